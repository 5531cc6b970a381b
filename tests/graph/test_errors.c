// Bad input is refused with the file, the line and the cause, and never gives a partial graph.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "fixture.h"

#define MTX "%%MatrixMarket matrix coordinate pattern general\n"

static const struct {
  const char *name, *text, *message;
} bad_files[] = {
    {"f", "", "f:1: the file is empty"},
    {"f", "\n\n", "f:2: the graph is empty"},
    {"f", "# nothing\nsource,target\n", "f:2: the graph is empty"},
    {"f", "1 2\n-3 4\n", "f:2: the source id '-3' is negative"},
    {"f", "1 -2\n3 4\n", "f:1: the target id '-2' is negative"},
    {"f", "1 2\n\n3 x\n", "f:3: the target id 'x' is not a whole number"},
    {"f", "1 x\n3 4\n", "f:1: the target id 'x' is not a whole number"},
    {"f", "x 1\n3 4\n", "f:1: the source id 'x' is not a whole number"},
    {"f", "about 30\t7\n3\t4\n", "f:1: the source id 'about' is not"},
    {"f", "about 30,7\n3,4\n", "f:1: the source id 'about' is not"},
    {"f", "source,target\nann,bob\n1,2\n", "f:2: the source id 'ann' is not"},
    {"f", "a b\nann bob\nbob eve\n", "f:2: the source id 'ann' is not"},
    {"f", "1 2\n3 4.5\n", "f:2: the target id '4.5' is not"},
    {"f", "1 2\n3 4x\n", "f:2: the target id '4x' is not"},
    {"f", "1;2\n1.000;2\n", "f:2: the source id '1.000' is not"},
    {"f", "1;2\n1,234;5\n", "f:2: the target id '234;5' is not"},
    {"f", "1 2\n3 \x1B[2J\n", "f:2: the target id '?[2J' is not"},
    {"f", "1,2\n#N/A,3\n", "f:2: the source id '#N/A' is not"},
    {"f", "1,2,9\n3,,9\n", "f:2: the target id is missing"},
    {"f", "1,2\n,4\n", "f:2: the source id is missing"},
    {"f", ",0,1\n,1,2\n", "f:2: the source id is missing"},
    {"f", "source,target\n7\n1,2\n", "f:2: the target id is missing"},
    {"f", "source target\n7\n1 2\n", "f:2: the target id is missing"},
    {"f", "1,2\n#DIV/0!,3\n", "f:2: the source id '#DIV/0!' is not"},
    {"f", "1,2\n3,#REF!\n", "f:2: the target id '#REF!' is not"},
    {"f", "1,2\n3,1.25e+01\n", "f:2: the target id '1.25e+01' is not"},
    {"f", "1,2\n3,1.23457E+11\n", "f:2: the target id '1.23457E+11' may have been rounded"},
    {"f", "1,2\n3,9.007199254740993000e+15\n", "may have been rounded"},
    {"f", "1 2\n3", "f:2: the target id is missing"},
    {"f", "1 9223372036854775809\n",
     "f:1: the target id '9223372036854775809' is larger than 2^63"},
    {"f", "1 18446744073709551617\n", "is larger than 2^63"},
    {"f", "# Nodes: 3 Edges: 3\n1 2\n2 3\n", "f:3: truncated: found 2 of the 3 edges that line 1"},
    {"f", "# Nodes: 3 Edges: 3\n", "f:1: truncated: found 0 of the 3 edges"},
    {"f", "# Nodes: 3 Edges: 900000000000000\n1 2\n", "f:1: the declared size"},
    {"f", "% sym\n% 3 3 3\n1 2\n", "f:3: truncated: found 1 of the 3 edges that line 2"},
    {"f", "% bip unweighted\n1 1\n", "f:1: the graph is bipartite"},
    {"f", MTX, "f:1: truncated"},
    {"f", MTX "3 3 2\n1 2\n", "f:3: truncated: found 1 of the 2 entries that line 2"},
    {"f", MTX "3 3 1\n1 2\n2 3\n", "f:4: more entries than the 1"},
    {"f", MTX "3 3 1\n0 2\n", "f:3: the vertex id 0 is outside the range 1 to 3"},
    {"f", MTX "3 3 1\n1 4\n", "f:3: the vertex id 4 is outside"},
    {"f", MTX "3 4 1\n1 2\n", "f:2: the matrix is 3 by 4"},
    {"f", MTX "3 3 0\n", "f:2: the graph is empty"},
    {"f", MTX "0 0 0\n", "f:2: the graph is empty"},
    {"f", MTX "5000000000 5000000000 1\n1 2\n",
     "f:2: the declared size, 5000000000 vertices, cannot"},
    {"f", MTX "3 3 9223372036854775808\n1 2\n", "edges, cannot fit in"},
    {"f", "%%MatrixMarket matrix array real general\n1 1\n1\n", "f:1: only a 'coordinate'"},
    {"f", "%%MatrixMarket matrix coordinate real symetric\n", "f:1: the banner must say"},
    {"f.mtx", "3 3 1\n1 2\n", "f.mtx:1: the banner '%%MatrixMarket"},
    {"f.graph", "3 3\n2 3\n1 3\n", "f.graph:3: truncated: found 2 of the 3 vertex rows"},
    {"f", "4 3\n2 3 4\n1\n", "f:3: truncated: found 2 of the 4 vertex rows"},
    {"f.graph", "3 3\n2 3\n1 3\n1", "f.graph:4: truncated: found 2 of the 3 edges"},
    {"f.graph", "3 2\n2 3\n1 3\n1 2\n", "more edges than the 2"},
    {"f.graph", "2 1\n2\n1\n1\n", "f.graph:4: more vertex rows than the 2"},
    {"f.graph", "3 1\n2\n3\n\n", "listed at only one of its ends"},
    {"f.graph", "2 1 1\n2 5\n1\n", "f.graph:3: an edge weight is missing"},
    {"f.graph", "2 1 7\n2\n1\n", "f.graph:1: expected the METIS header"},
    {"f.graph", "1 2\n2 3\n", "(read as metis; --graph-format overrides)"},
    {"f", "p sp 3 2\na 1 2 1\n", "f:2: truncated: found 1 of the 2 arcs"},
    {"f", "p sp 3 1\nx 1 2 1\n", "f:2: truncated: found 0 of the 1 arcs"},
    {"f", "p sp 3 1\nroad 1 2 1\n", "f:2: expected an edge"},
    {"f", "p sp 3 1\na 1 2 1\na 2 3 1\n", "f:3: more arcs than the 1"},
    {"f", "p edge 3 3\ne 1 2\ne 2 3\n", "f:3: truncated: found 2 of the 3 edges"},
    {"f", "id,src,dst\n1,1,2\n2,2,3\nTotal,3,5\n", "f:4: this row sums up the others"},
    {"f", "p cnf 3 1\n1 2 0\n", "f:1: this is a Boolean formula"},
    {"f", "p hs 3 1\n1 2 3\n", "f:1: this is a hypergraph"},
    {"f", "c x\ns td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n", "this is a tree decomposition"},
    {"f", "graph [\n node [ id 1 ]\n]\n", "this is GML"},
    {"f", "Creator \"x\"\ngraph\n[\n", "this is GML"},
    {"f", "strict digraph G {\n1 -> 2;\n}\n", "this is Graphviz DOT"},
    {"f", "<?xml version='1.0'?>\n<graphml>\n", "this is GraphML"},
    {"f", "<?xml version='1.0'?>\n<gexf>\n", "this is GEXF"},
    {"f.txt", "\n<!DOCTYPE html>\n<html>\n", "this is a web page"},
    {"f", "{\"links\": []}\n", "this is JSON"},
    {"f", "DL N = 3\nData:\n0 1 1\n1 0 0\n0 0 0\n", "this is a UCINET DL matrix"},
    {"f.lgl", "# 1\n2 5\n# 2\n3 7\n", "this is an LGL file"},
    {"f.gr", "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 3\n", "this is a SteinLib file"},
    {"f", "1 2 5\n2 3\n3 4\n6 1\n", "f:1: this is an adjacency list"},
    {"f.csv", "id,a1,a2,a3\n1,2,3,4\n2,3,,\n3,1,4,\n4,,,\n", "pass --graph-format adjlist"},
    {"f", "1 2\n2\n3 1\n", "for an adjacency list, pass --graph-format adjlist"},
    {"f", "0 1 1\n0 0 1\n0 0 0\n", "f:1: this is a dense matrix"},
    {"f", "0 0 1 0 1\n1 0 0 0 1\n1 1 0 0 0\n0 1 1 0 0\n", "this is a dense matrix"},
    {"f", "2020-01-01 1 2\n2020-01-02 2 3\n", "--graph-columns says which columns hold them"},
    {"f", "4\n3\n0 1\n1 2\n", "f:4: truncated: found 2 of the 3 edges that line 1"},
    {"f", "3\n10 11\n11 12\n", "f:1: this single number is not an edge"},
    {"f", "*Vertices 2\n*Arcs\n1 3\n", "f:3: the vertex id 3 is outside the range 1 to 2"},
    {"f", "*Vertices 2\n*Matrix\n0 1\n1\n", "f:4: truncated: found 3 of the 4 entries"},
    {"f", "*Vertices 2\n*Arcs\n1 2\n*Network b\n", "f:4: a second network begins here"},
    {"f", MTX "1 2\n2 3\n", "f:2: the line 'rows columns entries' is missing"},
    {"f", MTX "% 3 3 3\n1 2\n2 3\n", "f:4: truncated: found 2 of the 3 entries that line 2"},
    {"f.graph", "3 2\n2\n3\n\n", "only one of its ends; pass --directed"},
    {"f", "4 3\n2 3\n4\n\n\n", "only one of its ends; pass --directed"},
    {"f", "p sp 3 1\na 1 -2 1\n", "f:2: the vertex id '-2' is negative"},
    {"f.gr", "a 1 2 1\n", "the problem line 'p sp VERTICES ARCS' is missing"},
    {"f", "AdjacencyGraph\n2\n", "f:2: truncated: the edge count is missing"},
    {"f", "AdjacencyGraph\n2\n2\n0\n", "f:4: truncated: found 1 of the 2 offsets"},
    {"f", "AdjacencyGraph\n2\n2\n0\n1\n1\n", "f:6: truncated: found 1 of the 2 edges"},
    {"f", "AdjacencyGraph\n2\n2\n0\n3\n1\n0\n", "f:5: the offset 3 is out of order"},
    {"f", "AdjacencyGraph\n2\n1\n0\n1\n2\n", "f:6: the vertex id 2 is outside the range 0 to 1"},
    {"f", "AdjacencyGraph\n2\n1\n0\n1\n1\n0\n", "f:7: more edges than the 1"},
    {"f", "WeightedAdjacencyGraph\n2\n1\n0\n1\n1\n", "found 0 of the 1 weights"},
    {"f", "PK\3\4....", "zip archive"},
    {"f", "BZh91AY&SY", "bzip2"},
};

static void each_bad_file(void **state) {
  (void)state;
  for (size_t i = 0; i < COUNT_OF(bad_files); i++) {
    struct graph_options options = {.path = write_text(bad_files[i].name, bad_files[i].text)};
    assert_refused(options, bad_files[i].message);
    struct graph_estimate estimate;
    struct graph_error error;
    assert_false(graph_estimate(&options, &estimate, &error));
    assert_non_null(strstr(error.text, bad_files[i].message));
  }
}

static void bytes_that_are_not_text(void **state) {
  (void)state;
  assert_refused((struct graph_options){.path = write_bytes("f", "\177ELF\0\0\0\0", 8)}, "binary");
  assert_refused((struct graph_options){.path = write_bytes("f", "1\0 \0002\0\n\0003", 9)},
                 "f:2: truncated: the file ends in the middle of a character");
}

static void gzip_cut_anywhere_or_damaged(void **state) {
  (void)state;
  const char text[] = "1 2\n2 3\n3 4\n4 5\n5 66\n";
  size_t count;
  char *bytes = read_file(write_gzip("whole.gz", text, strlen(text)), &count);
  for (size_t cut = 2; cut < count; cut++)
    assert_refused((struct graph_options){.path = write_bytes("cut.gz", bytes, cut)},
                   "the gzip stream is cut short");
  bytes[count - 6] ^= 1; // in the CRC
  assert_refused((struct graph_options){.path = write_bytes("bad.gz", bytes, count)},
                 "the gzip stream is damaged");
  free(bytes);
}

static void lines_are_counted_across_blocks(void **state) {
  (void)state;
  const char *path = scratch_path("long");
  FILE *file = fopen(path, "w");
  for (int line = 1; line < 300000; line++)
    fprintf(file, "%d %d\r\n", line, line + 1);
  fputs("7 seven\r\n", file);
  fclose(file);
  assert_refused((struct graph_options){.path = path}, "long:300000: the target id 'seven'");
}

static void bad_options(void **state) {
  (void)state;
  const char *path = write_text("f", "10 30\n"), *pipe = scratch_path("pipe");
  for (uint64_t id = 0; id <= 40; id += 20)
    assert_refused((struct graph_options){.path = path, .has_source = true, .source_id = id},
                   "0 is not in the graph, whose 2 vertices have ids between 10 and 30");
  assert_refused((struct graph_options){.path = path, .format = "gml"},
                 "unknown graph format 'gml'");
  assert_refused((struct graph_options){.path = scratch_path("absent")}, "No such file");
  assert_refused((struct graph_options){.path = scratch_path("")}, "is a folder");
  assert_int_equal(mkfifo(pipe, 0600), 0);
  assert_refused((struct graph_options){.path = pipe}, "is a pipe");
  assert_refused((struct graph_options){.size = 0}, "not 0");
  assert_refused((struct graph_options){.size = UINT32_MAX}, "1 to 4294967294 vertices");
  assert_refused((struct graph_options){.size = 5, .has_source = true, .source_id = 5},
                 "the source 5 is not in the graph");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_bad_file),
      cmocka_unit_test(bytes_that_are_not_text),
      cmocka_unit_test(gzip_cut_anywhere_or_damaged),
      cmocka_unit_test(lines_are_counted_across_blocks),
      cmocka_unit_test(bad_options),
  };
  return cmocka_run_group_tests_name("graph errors", tests, create_scratch, remove_scratch);
}
