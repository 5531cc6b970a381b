// Each format, in the forms in which people write it, gives exactly the graph that it describes.
#include <stdlib.h>
#include <string.h>

#include "fixture.h"

#define DIRECTED "directed 1:2,3 2:3 3:"
#define UNDIRECTED "undirected 1:2,3 2:1,3 3:1,2"
#define PATH_AND_ISOLATED "undirected 1:3 2: 3:1,4 4:3 5:"
#define MTX "%%MatrixMarket matrix coordinate "

static const struct sample {
  const char *name, *text, *graph;
} samples[] = {
    {"plain", "1 2\n1 3\n2 3\n", DIRECTED},
    {"unordered", "2 3\n1 3\n1 2\n", DIRECTED},
    {"tabs", "1\t2\n1\t3\n2\t3\n", DIRECTED},
    {"aligned", "  1   2 \n\t1\t\t3\t\n 2 \t 3\n", DIRECTED},
    {"commas", "1,2\n1, 3\n2 , 3,\n", DIRECTED},
    {"semicolons", "1;2;0,5\n1;3;1,5\n2;3;2\n", DIRECTED},
    {"bars", "1|2\n1|3\n2|3\n", DIRECTED},
    {"quoted", "\"1\",\"2\"\n\"1\",\" 3 \",\"a,\"\"b\"\"\"\n'2','3'\n", DIRECTED},
    {"spelt", "+1 2.0\n001 3.00\n2 00000000000000000000000003\n", DIRECTED},
    {"blank-lines", "\n\n1 2\n \t\n1 3\n,,\n2 3\n\n\x1A", DIRECTED},
    {"comments", "# a\n% b\n// c\n1 2 # d\n# 7 8\n1,3 # e\n2 3#f\n", DIRECTED},
    {"extra-columns", "1 2 0.5 1999\n1 3 {'w': -1}\n2 3\n", DIRECTED},
    {"repeats-and-loops", "1 1\n1 2\n1 2\n1 3\n3 3\n2 3\n1 2\n", DIRECTED},
    {"header", "a,b\n1,2\n1,3\n2,3\n", DIRECTED},
    {"titles", "sep=;\nRoads of Wales;;\n;;\nid_1;id_2\n1;2\n1;3\n2;3\n", DIRECTED},
    {"title-with-number", "2024 road network\n1 2\n1 3\n2 3\n", DIRECTED},
    {"title-with-year", "Roads of Wales, 2024\n1,2\n1,3\n2,3\n", DIRECTED},
    {"title-with-names", "Edges from A to B\n1 2\n1 3\n2 3\n", DIRECTED},
    {"named-columns", "Kind,Target,Source\nold road,2,1\n,3,1\nx,3,2\n", DIRECTED},
    {"named-tabs", "edge id\tFromNodeId\tToNodeId\n7\t1\t2\n\t1\t3\n9\t2\t3\n", DIRECTED},
    {"frame-index", ",0,1\n0,1,2\n1,1,3\n2,2,3\n", DIRECTED},
    {"tab-index", "\ta\tb\n0\t1\t2\n1\t1\t3\n2\t2\t3\n", DIRECTED},
    {"indented", "\t0\t1\n\t1\t2\n", "directed 0:1 1:2 2:"},
    {"exponents", "1e+05 4.257E+03\n0.000000000000000000e+00 1.234567890123000000e+12\n",
     "directed 0:1234567890123 4257: 100000:4257 1234567890123:"},
    {"stray-separators", "1 2,\n1 3;;\n2 3\n", DIRECTED},
    {"r-index", "\"\",\"a\",\"b\"\n\"1\",1,2\n\"2\",1,3\n\"3\",2,3\n", DIRECTED},
    {"snap", "# Undirected graph: x\n# Nodes: 3 Edges: 3\n1\t2\n3\t1\n2\t3\n", UNDIRECTED},
    {"snap.graph", "# Directed graph\n# Nodes: 3 Edges: 3\n1\t2\n1\t3\n2\t3\n", DIRECTED},
    {"snap-both-ways", "# undirected\n# Nodes: 2 Edges: 1\n1 2\n2 1\n", "undirected 1:2 2:1"},
    {"gaps", "400000007 0\n0 9223372036854775808\n4294967296 4294967295\n",
     "directed 0:9223372036854775808 400000007:0 4294967295: 4294967296:4294967295 "
     "9223372036854775808:"},
    {"only-a-loop", "5 5\n", "directed 5:"},
    {"out.sym", "% sym unweighted\n% 3 3 3\n1 2\n1 3\n2 3\n", UNDIRECTED},
    {"out.asym", "% asym posweighted\n1 2  1.5\n1 3  2\n2 3  1e-3\n", DIRECTED},
    {"general", MTX "real general\n% c\n3 3 3\n1 2 .5\n1 3 -1e3\n2 3 0\n", DIRECTED},
    {"symmetric", MTX "pattern symmetric\n5 5 3\n3 1\n\n4 3\n4 4\n", PATH_AND_ISOLATED},
    {"skew", MTX "real skew-symmetric\n3 3 3\n2 1 1\n3 1 1\n3 2 1\n", UNDIRECTED},
    {"one-percent", "%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n1 3\n2 3\n",
     DIRECTED},
    {"case.txt",
     "A title\n%%MATRIXMARKET Matrix Coordinate Pattern SYMMETRIC\n3,3,3\n2,1\n3,1\n3,2\n",
     UNDIRECTED},
    {"bound", MTX "pattern general\n100000001 100000001 1\n100000001 7\n",
     "directed 7: 100000001:7"},
    {"isolated.graph", "% c\n5 2\n3\n\n% c\n1 4\n3\n\n", PATH_AND_ISOLATED},
    {"metis-by-shape", "5 2\n3\n\n1 4\n3\n\n\n\n", PATH_AND_ISOLATED},
    {"spaced-metis", "4 5\n\n2 3 4\n\n1 3\n\n1 2 4\n\n1 3\n",
     "undirected 1:2,3,4 2:1,3 3:1,2,4 4:1,3"},
    {"uniform.graph", "A title\n3 3\n2 3\n1 3\n1 2\n", UNDIRECTED},
    {"blank-lines.graph", "\n3 3\n\n2 3\n\n1 3\n\n1 2\n", UNDIRECTED},
    {"loops.graph", "3 5\n1 2 3 2\n1 1 3\n1 2\n", UNDIRECTED},
    {"edge-weights", "3 3 1\n2 9 3 9\n1 9 3 9\n1 9 2 9\n", UNDIRECTED},
    {"all-weights.metis", "3 3 111 2\n7 7 7 2 9 3 9\n7 7 7 1 9 3 9\n7 7 7 1 9 2 9\n", UNDIRECTED},
    {"dimacs", "c x\np sp 3 3\nc 1 2\na 1 2 7\n\nA\t1\t3\t7\na,2,3,7\n", DIRECTED},
    {"colouring", "p edge 3 3\ne 1 2\ne 1 3\ne 2 3\n", UNDIRECTED},
    {"pace.gr", "p tw 3 3\n1 2\n1 3\n2 3\n", UNDIRECTED},
    {"unknown-problem", "p new 3 3\ne 1 2\nw 1 9\ne 1 3\ne 2 3\n", UNDIRECTED},
    {"no-problem", "p 3 3\na 1 2\na 1 3\na 2 3\n", DIRECTED},
    {"flow.max", "p max 3 3\nn 1 s\nn 3 t\na 1 2 5\na 1 3 5\na 2 3 5\n", DIRECTED},
    {"two-sides.gr", "p ocr 1 2 2 1\n2\n1\n3\n1 2\n1 3\n", "undirected 1:2,3 2:1 3:1"},
    {"paired-names", "when,caller_id,callee_id\n1 May,1,2\n2 May,1,3\n3 May,2,3\n", DIRECTED},
    {"paired-reversed", "receiver sender\n2 1\n3 1\n3 2\n", DIRECTED},
    {"paired-numbers", "id;user1;user2\n7;1;2\n8;1;3\n9;2;3\n", DIRECTED},
    {"t-i-j", "t i j Ci Cj\n20 1 2 A B\n20 1 3 A B\n40 2 3 B B\n", DIRECTED},
    {"times-behind", "who,whom,start,end\n1,2,1990,2010\n1,3,1991,2011\n2,3,1992,2012\n", DIRECTED},
    {"series", "V1,V2,V3\n1,2,70\n1,3,80\n2,3,90\n", DIRECTED},
    {"two-indexes", ",Unnamed: 0,p,q\n0,0,1,2\n1,1,1,3\n2,2,2,3\n", DIRECTED},
    {"row-names", "\"to\",\"from\"\n\"1\",2,1\n\"5\",3,1\n\"3\",3,2\n", DIRECTED},
    {"row-names-alone", "\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n", DIRECTED},
    {"unnamed-weight", "source target\n1 2 5\n1 3 6\n2 3 7\n", DIRECTED},
    {"comment-names", "% Columns: timestamp, u, v\n% more\n9 1 2\n9 1 3\n9 2 3\n", DIRECTED},
    {"comment-label", "# Format: src dst\n1 2 7\n1 3 7\n2 3 7\n", DIRECTED},
    {"comment-sentence", "# source to target\n# src -> dst\n1 2 7\n1 3 7\n2 3 7\n", DIRECTED},
    {"tntp", "<END OF METADATA>\n~\tinit_node\tterm_node\n1\t2\t7\n1\t3\t7\n2\t3\t7\n", DIRECTED},
    {"quoted-numbers", "\"0\",\"1\"\n1,2\n1,3\n2,3\n", DIRECTED},
    {"zero-one", "0 1\n1 2\n2 0\n", "directed 0:1 1:2 2:0"},
    {"weighted-path", "1 2 4\n2 3 1\n3 4 2\n4 5 3\n", "directed 1:2 2:3 3:4 4:5 5:"},
    {"counts", "3 3\n1 2 9\n1 3 9\n2 3 9\n", DIRECTED},
    {"size-line", "3 3 3\n1 2\n1 3\n2 3\n", DIRECTED},
    {"count-rows", "3\n3\n1 2\n1 3\n2 3\n", DIRECTED},
    {"direction-label", "# Unweighted, undirected\n1 2\n1 3\n2 3\n", UNDIRECTED},
    {"not-directed", "# directed: false\n1 2\n1 3\n2 3\n", UNDIRECTED},
    {"not-undirected", "# undirected = no\n1 2\n1 3\n2 3\n", DIRECTED},
    {"gephi", "Id;Type;Source;Target\n0;undirected;2;1\n1;Undirected;1;3\n2;Undirected;2;3\n",
     UNDIRECTED},
    {"gephi-mixed", "Source,Target,Type\n1,2,\n1,3,Undirected\n2,3,Directed\n",
     "directed 1:2,3 2:3 3:1"},
    {"gephi-wide-ids", "9000000000,1,Undirected\n1,2,Undirected\n",
     "undirected 1:2,9000000000 2:1 9000000000:1"},
    {"gephi-mutual", "Source,Target,Type\n1,2,Mutual\n1,3,Undirected.\n2,3,Undirected\n",
     UNDIRECTED},
    {"directed-column", "source,target,directed\n1,2,False\n1,3,0\n2,3,false\n", UNDIRECTED},
    {"commented-edge", "# time 1 2\n1 2 7\n1 3 7\n2 3 7\n", DIRECTED},
    {"other-type", "Source,Target,Type\n1,2,road\n1,3,rail\n2,3,road\n", DIRECTED},
    {"commented-size", MTX "real general\n% 3 3 4\n1 1 5\n1 2 5\n1 3 5\n2 3 5\n", DIRECTED},
    {"both-sizes", MTX "real general\n% 9 9 9\n3 3 3\n1 2 5\n1 3 5\n2 3 5\n", DIRECTED},
    {"konect-size", MTX "pattern general\n% 2 3 3\n1 2\n1 3\n", "directed 1:2,3 2: 3:"},
    {"ring", "5 5\n2 5\n1 3\n2 4\n3 5\n1 4\n", "undirected 1:2,5 2:1,3 3:2,4 4:3,5 5:1,4"},
    {"a.adjlist", "# undirected\n1 3\n2\n3 4 1\n5\n", PATH_AND_ISOLATED},
    {"colons", "3\n1: 2 3 #\n2 : 3\n3:\n", DIRECTED},
    {"multiline", "# GMT\n1 2\n2 {}\n3 {'weight': 2}\n2 1\n3 {}\n3 0\n", DIRECTED},
    {"pajek-edges", "*Network a\n*Vertices 5\n1 \"a b\" 0.1 0.2\n2 2 2\n*Edges\n3 1 0.5\n3 4\n",
     PATH_AND_ISOLATED},
    {"pajek-mixed",
     "*vertices 3\n*arcslist\n1 2\n2 3\n3\n*edges :2\n1 3\n*Partition\n*vertices 3\n1\n1\n2\n",
     "directed 1:2,3 2:3 3:1"},
    {"pajek-matrix", "*Vertices 3\n*Matrix\n0 1 0.5\n0.0 0 -1\n0 0 0\n", DIRECTED},
    {"pajek-two-mode", "*Vertices 3 1\n*Matrix\n0 1\n", "undirected 1:3 2: 3:1"},
    {"ucinet", "DL n=3\nformat = edgelist1\ndata:\n1 2\n1 3\n2 3\n", DIRECTED},
    {"pbbs", "AdjacencyGraph\n4\n3\n0\n2\n2\n3\n2\n1\n0\n", "directed 0:1,2 1: 2:0 3:"},
    {"weighted-pbbs", "WeightedAdjacencyGraph\n2 2\n0 1\n1 0\n-7 0.5\n", "directed 0:1 1:0"},
};

static void check(const struct sample *sample, const char *bytes, size_t count) {
  assert_loads_as((struct graph_options){.path = write_bytes(sample->name, bytes, count)},
                  sample->graph);
}

static void each_sample_plain_and_gzipped(void **state) {
  (void)state;
  for (const struct sample *sample = samples; sample < samples + COUNT_OF(samples); sample++) {
    size_t length = strlen(sample->text);
    check(sample, sample->text, length);
    check(sample, sample->text, length - 1); // no final newline
    char name[64];
    (void)snprintf(name, sizeof name, "%s.gz", sample->name);
    assert_loads_as((struct graph_options){.path = write_gzip(name, sample->text, length)},
                    sample->graph);
  }
}

struct encoding {
  const char *mark, *newline;
  size_t unit_bytes, ascii_byte;
};

static size_t encode(const struct encoding *encoding, const char *text, char *out) {
  size_t count = *encoding->mark ? max_u64(strlen(encoding->mark), encoding->unit_bytes) : 0;
  memcpy(out, encoding->mark, strlen(encoding->mark) + 1);
  for (; *text; text++) {
    const char single[] = {*text, '\0'};
    for (const char *c = *text == '\n' ? encoding->newline : single; *c; c++) {
      out[count + encoding->ascii_byte] = *c;
      count += encoding->unit_bytes;
    }
  }
  return count;
}

static void each_sample_in_each_encoding(void **state) {
  (void)state;
  static const struct encoding encodings[] = {
      {"", "\r\n", 1, 0},         {"", "\r", 1, 0},         {"\xEF\xBB\xBF", "\r\n", 1, 0},
      {"\xFF\xFE", "\r\n", 2, 0}, {"\xFE\xFF", "\n", 2, 1}, {"", "\n", 2, 0},
      {"", "\n", 2, 1},           {"\xFF\xFE", "\n", 4, 0}, {"", "\r\r\n", 1, 0}};
  for (size_t s = 0; s < COUNT_OF(samples); s++)
    for (size_t e = 0; e < COUNT_OF(encodings); e++) {
      char bytes[1024] = "";
      check(&samples[s], bytes, encode(&encodings[e], samples[s].text, bytes));
    }
}

static void options_override_the_file(void **state) {
  (void)state;
  const char *path = write_text("list", "1 2\n1 3\n2 3\n");
  assert_loads_as((struct graph_options){.path = path, .direction = GRAPH_UNDIRECTED}, UNDIRECTED);
  path = write_text("sym", "% sym\n1 2\n1 3\n2 3\n");
  assert_loads_as((struct graph_options){.path = path, .direction = GRAPH_DIRECTED}, DIRECTED);
  path = write_text("list.graph", "1 2\n1 3\n2 3\n");
  assert_loads_as((struct graph_options){.path = path, .format = "SNAP"}, DIRECTED);
  path = write_text("bip", "% bip\n1 2\n1 3\n2 3\n");
  assert_loads_as((struct graph_options){.path = path, .format = "edges"}, DIRECTED);
  path = write_text("either", "3 3\n2 3\n1 3\n1 2\n");
  assert_loads_as((struct graph_options){.path = path, .format = "edges"}, DIRECTED);
  assert_loads_as((struct graph_options){.path = path, .format = "metis"}, UNDIRECTED);
  assert_loads_as(
      (struct graph_options){.path = path, .format = "metis", .direction = GRAPH_DIRECTED},
      "directed 1:2,3 2:1,3 3:1,2");
}

static void one_way_metis_in_either_direction(void **state) {
  (void)state;
  struct graph_options options = {.path = write_text("one-way.graph", "3 3\n2\n\n1 2\n")};
  options.direction = GRAPH_DIRECTED;
  assert_loads_as(options, "directed 1:2 2: 3:1,2");
  options.direction = GRAPH_UNDIRECTED;
  assert_loads_as(options, UNDIRECTED);
}

static void a_dense_matrix_is_read_only_on_request(void **state) {
  (void)state;
  static const char *const from_zero = "directed 0:1,2 1:2 2:";
  const char *const matrices[][2] = {
      {"0 1 1\n0 0 1\n0 0 0\n", from_zero},
      {"3\n0.0e+00 2.5e-01 -1\n0.0 0 7\n-0.0 0 0\n", from_zero},
      {"1,2,3\n0,5,5\n0,0,5\n0,0,0\n", DIRECTED},
      {"\t1\t2\t3\n1\t0\t5\t5\n2\t0\t0\t5\n3\t0\t0\t0\n", DIRECTED},
      {"id;30;10;20\n30;0;0;0\n10;1;0;1\n20;1;0;0\n", "directed 10:20,30 20:30 30:"},
      {"\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 1\n\"2\" 0 0 1\n\"3\" 0 0 0\n", DIRECTED},
      {",ann lee,bob,eve\nann lee,0,1,1\nbob,0,0,1\neve,0,0,0\n", from_zero},
  };
  for (size_t i = 0; i < COUNT_OF(matrices); i++) {
    struct graph_options options = {.path = write_text("matrix", matrices[i][0])};
    assert_refused(options, "this is a dense matrix");
    options.format = "matrix";
    assert_loads_as(options, matrices[i][1]);
  }
  const char *const broken[][2] = {
      {"0 1 1\n0 0 1\n", "f:1: the table that begins here is 2 by 3"},
      {"0 1 1\n0 NA 1\n0 0 0\n", "f:3: the table that begins here is 1 by 3"},
      {",2,1,3\n1,0,1,1\n2,0,0,1\n3,0,0,0\n",
       "f:1: column 1 is labelled 2, but row 1 is labelled 1"},
  };
  for (size_t i = 0; i < COUNT_OF(broken); i++)
    assert_refused(
        (struct graph_options){.path = write_text("f", broken[i][0]), .format = "matrix"},
        broken[i][1]);
}

static uint64_t source_id(struct graph_options options) {
  struct graph graph = must_load(options);
  uint64_t id = graph.ids[graph.source];
  graph_free(&graph);
  return id;
}

static void source_is_the_smallest_id_with_an_edge_out(void **state) {
  (void)state;
  const char *path = write_text("source", "90 10\n20 20\n50 10\n");
  assert_int_equal(source_id((struct graph_options){.path = path}), 50);
  assert_int_equal(source_id((struct graph_options){.path = path, .direction = GRAPH_UNDIRECTED}),
                   10);
  assert_int_equal(
      source_id((struct graph_options){.path = path, .has_source = true, .source_id = 20}), 20);
}

static void a_row_may_be_longer_than_a_block(void **state) {
  (void)state;
  enum { LEAVES = 200000 };
  const char *path = scratch_path("star");
  FILE *file = fopen(path, "w");
  fprintf(file, "%d %d\n", LEAVES + 1, LEAVES);
  for (int leaf = 2; leaf <= LEAVES + 1; leaf++)
    fprintf(file, "%d ", leaf);
  for (int leaf = 0; leaf < LEAVES; leaf++)
    fputs("\n1", file);
  fclose(file);
  struct graph graph = must_load((struct graph_options){.path = path});
  assert_int_equal(graph.offsets[1], LEAVES);
  assert_int_equal(graph.edge_count, LEAVES);
  graph_free(&graph);
}

static void the_projects_own_inputs_agree(void **state) {
  (void)state;
  static const char *const paths[] = {"inputs/kite.txt",    "inputs/kite.csv",    "inputs/kite.mtx",
                                      "inputs/kite.konect", "inputs/kite.graph",  "inputs/kite.gr",
                                      "inputs/kite.net",    "inputs/kite.adjlist"};
  for (size_t i = 0; i < COUNT_OF(paths); i++)
    assert_loads_as((struct graph_options){.path = paths[i], .direction = GRAPH_UNDIRECTED},
                    "undirected 1:2,3 2:1,3,4 3:1,2,5 4:2,5,6 5:3,4,6 6:4,5,7 7:6");
  assert_loads_as((struct graph_options){.path = "inputs/kite.adj"},
                  "directed 0:1,2 1:0,2,3 2:0,1,4 3:1,4,5 4:2,3,5 5:3,4,6 6:5");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_sample_plain_and_gzipped),
      cmocka_unit_test(each_sample_in_each_encoding),
      cmocka_unit_test(options_override_the_file),
      cmocka_unit_test(one_way_metis_in_either_direction),
      cmocka_unit_test(a_dense_matrix_is_read_only_on_request),
      cmocka_unit_test(source_is_the_smallest_id_with_an_edge_out),
      cmocka_unit_test(a_row_may_be_longer_than_a_block),
      cmocka_unit_test(the_projects_own_inputs_agree),
  };
  return cmocka_run_group_tests_name("graph formats", tests, create_scratch, remove_scratch);
}
