// A reading that the file casts doubt on gives a warning, and the flag that the warning names
// settles it. Every load says how the file was read.
#include <string.h>

#include "fixture.h"

#define ROUND "directed 1:2,5 2:3 3:4 4: 5: 6:1"
#define TRIANGLE "directed 1:2,3 2:3 3:"

static const struct {
  const char *text, *warning;
  struct graph_options settled;
  const char *graph; // under `settled`
} doubtful[] = {
    {"0 1 2\n1 2 3\n2 3 4\n3 1 5\n4 6 1\n", "pass --graph-columns 2,3", {.columns = "2,3"}, ROUND},
    {"31220 1 2 A\n31220 2 3 A\n31220 3 4 B\n31240 1 5 A\n31240 6 1 B\n",
     "columns 2 and 3 look more like two ends",
     {.columns = "2,3"},
     ROUND},
    {"1 900 2\n2 950 3\n3 910 4\n1 990 5\n6 905 1\n",
     "pass --graph-columns 1,3",
     {.columns = "1,3"},
     ROUND},
    {"time,who,whom\n1,1,2\n1,2,3\n1,3,4\n2,1,5\n2,6,1\n",
     "f:1: columns 'time' and 'who'",
     {.columns = "WHO, whom"},
     ROUND},
    {"id,who,whom\n51,1,2\n52,2,3\n53,3,4\n54,1,5\n55,6,1\n",
     "no 'id' occurs twice",
     {.columns = "who,3"},
     ROUND},
    {"from to\n1 1 2\n2 2 3\n3 3 4\n4 1 5\n5 6 1\n",
     "taken for row names",
     {.columns = "from,to"},
     ROUND},
    {"# road from to\n7 1 2\n7 1 3\n7 2 3\n",
     "f:1: if this comment names the columns",
     {.columns = "from,to"},
     TRIANGLE},
    {"a,b,from,to\n1,2,1990,1995\n1,3,1991,1992\n2,3,1990,1999\n",
     "'a' and 'b' could be as well",
     {.columns = "a,b"},
     TRIANGLE},
    {"1 2 7 7 7 7 7 7\n1 3 7 7 7 7 7 7\n2 3 7 7 7 7 7 7\n",
     "8 columns or more",
     {.columns = "1,2"},
     TRIANGLE},
    {"user_id,item_id\n1,3\n1,2\n2,3\n", "seems to be bipartite", {.columns = "1,2"}, TRIANGLE},
    {"1 2 1\n1 3 0\n1 4 0\n2 1 0\n2 3 1\n2 4 0\n3 1 0\n3 2 0\n3 4 1\n4 1 0\n4 2 0\n4 3 0\n",
     "many have the weight 0",
     {.columns = "1,2"},
     "directed 1:2,3,4 2:1,3,4 3:1,2,4 4:1,2,3"},
    {"0,1\n0,2\n2,1\n",
     "f:1: the first row was read as the edge 0 -> 1",
     {.format = "edges"},
     "directed 0:1,2 1: 2:1"},
    {"0\t1\n1\t2\n1\t3\n2\t3\n", "may be a header", {.format = "edges-with-header"}, TRIANGLE},
    {"0,1,2\n1,2,0.5\n1,3,0.5\n2,3,1.5\n",
     "may be a header",
     {.format = "edges-with-header"},
     TRIANGLE},
    {"0 1 0\n1 2 0\n2 3 1\n3 4 2\n4 5 4\n5 6 3\n6 7 6\n7 8 5\n8 9 7\n",
     "rises in every row",
     {.columns = "2,3"},
     "directed 0: 1:0 2:0 3:1 4:2 5:4 6:3 7:6 8:5 9:7"},
    {"# edge from to\n1 2 7\n1 3 7\n2 3 7\n",
     "if this comment names",
     {.columns = "1,2"},
     TRIANGLE},
    {"3 2\n1 2\n1 3\n",
     "was read as an edge, but it may be the counts",
     {.format = "edges"},
     "directed 1:2,3 2: 3:2"},
    {"3 9\n1 2\n1 3\n2 3\n",
     "(3 rows follow, with ids up to 3)",
     {.format = "edges-with-header"},
     TRIANGLE},
    {"9\n1 2\n1 3\n2 3\n", "may be cut short", {.format = "edges-with-header"}, TRIANGLE},
    {"1 2 70\n2 3\n3 1 80\n",
     "the rows differ in length",
     {.format = "edges"},
     "directed 1:2 2:3 3:1"},
    {"# 1\n1 2\n1 3\n# 2\n2 3\n", "in an LGL file", {.format = "edges"}, TRIANGLE},
    {"# roads of Wales, which are undirected\n1 2\n1 3\n2 3\n",
     "f:1: the graph was read as directed",
     {.direction = GRAPH_DIRECTED},
     TRIANGLE},
    {"p new 3 3\n1 2\n1 3\n2 3\n",
     "this kind of problem is unknown",
     {.direction = GRAPH_DIRECTED},
     TRIANGLE},
};

static void each_doubt_and_its_flag(void **state) {
  (void)state;
  for (size_t i = 0; i < COUNT_OF(doubtful); i++) {
    struct graph_options settled = doubtful[i].settled;
    settled.path = write_text("f", doubtful[i].text);
    struct graph graph = must_load((struct graph_options){.path = settled.path});
    assert_warning(&graph, doubtful[i].warning);
    graph_free(&graph);
    assert_loads_as(settled, doubtful[i].graph);
  }
}

static void assert_warns(struct graph_options options, const char *warning) {
  struct graph graph = must_load(options);
  assert_warning(&graph, warning);
  graph_free(&graph);
}

static void doubts_that_only_an_edit_settles(void **state) {
  (void)state;
  assert_warns((struct graph_options){.path = write_text("f", "p edge 3 4\ne 1 2\ne 2 3\n")},
               "f:1: this line declares 4 edges, but 2 follow");
  assert_warns((struct graph_options){.path = write_text("f", "p edge 3 1\ne 1 2\ne 2 1\n")},
               "declares 1 edges, but 2 follow");
  assert_warns((struct graph_options){.path = write_text("f.adjlist", "1 2 2 3\n2 1 3\n3 0\n")},
               "if it is a degree");
}

// The reader sees only its first block when it decides how to read, and only a few sources in it.
static const char *write_large(const char *first_row, const char *row_format) {
  enum { VERTICES = 3000, DEGREE = 20 };
  const char *path = scratch_path("large");
  FILE *file = fopen(path, "w");
  fputs(first_row, file);
  for (unsigned edge = 0; edge < VERTICES * DEGREE; edge++) {
    unsigned source = edge / DEGREE;
    unsigned target = (source + 1 + (unsigned)(mix_bits(edge) % (VERTICES - 1))) % VERTICES;
    fprintf(file, row_format, source, target, (unsigned)(mix_bits(~edge) % VERTICES),
            1000000 + edge / 3);
  }
  fclose(file);
  return path;
}

static uint64_t fingerprint_without_warning(struct graph_options options) {
  struct graph graph = must_load(options);
  assert_warning(&graph, NULL);
  graph_free(&graph);
  return graph.fingerprint;
}

static void large_files(void **state) {
  (void)state;
  struct graph_options options = {.path = write_large("", "%u %u\n")};
  uint64_t plain = fingerprint_without_warning(options);
  write_large("", "%u %u %u %u\n"); // weights in the range of the ids, and times
  assert_int_equal(fingerprint_without_warning(options), plain);
  write_large("3000 60000\n", "%u %u\n");
  assert_int_equal(fingerprint_without_warning(options), plain);
  write_large("3000 70000\n", "%u %u\n");
  assert_warns(options, "60000 rows follow");
  write_large("", "%4$u %1$u %2$u %3$u\n");
  assert_warns(options, "pass --graph-columns 2,3");
  options.columns = "2,3";
  assert_int_equal(fingerprint_without_warning(options), plain);
}

static void columns_chosen_by_the_user(void **state) {
  (void)state;
  static const char *const readings[][2] = {
      {"2 1\n3 1\n3 2\n", "2,1"},
      {"2020-01-01 10:00,1,2\n2020-01-01 11:00,1,3\n2020-01-02 09:00,2,3\n", "2,3"},
      {"e 1 2\ne 1 3\ne 2 3\n", "2,3"},
      {"source,target,x y,z\n7,8,1,2\n7,8,1,3\n7,8,2,3\n", "x y,z"},
      {"A title\nname\tp\tq\nann\t1\t2\n\t1\t3\nbob lee\t2\t3\n", "2,3"},
      {"\"p\" \"q\"\n\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n", "p,q"},
      {"% k p q\n5 1 2\n5 1 3\n5 2 3\n", "p,q"},
  };
  for (size_t i = 0; i < COUNT_OF(readings); i++)
    assert_loads_as((struct graph_options){.path = write_text("f.graph", readings[i][0]),
                                           .columns = readings[i][1]},
                    TRIANGLE);
  static const char *const faults[][2] = {
      {"1", "needs two columns"},
      {"1,2,3", "needs two columns"},
      {"1,", "needs two columns"},
      {"0,1", "counts columns from 1"},
      {"2,2", "names one column twice"},
      {"p,1", "names one column twice"},
      {"1,99999999999999999999", "too large"},
      {"p,r", "f:2: --graph-columns asks for 'p' and 'r'"},
      {"1,3", "f:2: the target id is missing"},
  };
  const char *path = write_text("f", "p,q\n1,2\n");
  for (size_t i = 0; i < COUNT_OF(faults); i++)
    assert_refused((struct graph_options){.path = path, .format = "csv", .columns = faults[i][0]},
                   faults[i][1]);
  assert_refused((struct graph_options){.path = "inputs/kite.mtx", .columns = "1,2"},
                 "applies to edge lists, but the format is mtx");
}

static void the_description_says_how_the_file_was_read(void **state) {
  (void)state;
  struct graph graph = must_load(
      (struct graph_options){.path = write_text("f", "t,dst,src\n0,2,1\n0,3,1\n0,3,1\n")});
  assert_string_equal(graph.reading.format, "edges");
  assert_string_equal(graph.reading.columns, "3,2");
  assert_non_null(strstr(graph.reading.description,
                         "f: read as edges, columns 3 (src) and 2 (dst), directed (the file does "
                         "not say): 3 vertices, 2 edges, fingerprint "));
  graph_free(&graph);
  graph = must_load((struct graph_options){.path = "inputs/kite.graph"});
  assert_string_equal(graph.reading.columns, "");
  // Published records hold fingerprints, so this one must never change.
  assert_string_equal(
      graph.reading.description,
      "inputs/kite.graph: read as metis, undirected (as the file says): 7 vertices, "
      "9 edges, fingerprint 8cc6a301a7b1bd30");
  graph_free(&graph);
}

static void the_fingerprint_identifies_the_graph(void **state) {
  (void)state;
  static const char *const unlike[] = {"1 2\n2 3\n",
                                       "2 1\n3 2\n",
                                       "1 2\n1 3\n",
                                       "1 2\n2 4\n",
                                       "# undirected\n1 2\n2 3\n",
                                       "1 2\n2 1\n2 3\n3 2\n",
                                       "1 2\n2 3\n4 4\n"};
  uint64_t found[COUNT_OF(unlike)];
  for (size_t i = 0; i < COUNT_OF(unlike); i++) {
    found[i] = fingerprint_without_warning(
        (struct graph_options){.path = write_text("f", unlike[i]), .format = "edges"});
    for (size_t j = 0; j < i; j++)
      assert_int_not_equal(found[i], found[j]);
  }
  assert_int_equal(fingerprint_without_warning((struct graph_options){.path = "inputs/kite.mtx"}),
                   fingerprint_without_warning((struct graph_options){
                       .path = "inputs/kite.txt", .has_source = true, .source_id = 3}));
  assert_int_not_equal(fingerprint_without_warning((struct graph_options){.size = 500, .seed = 1}),
                       fingerprint_without_warning((struct graph_options){.size = 500, .seed = 2}));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_doubt_and_its_flag),
      cmocka_unit_test(doubts_that_only_an_edit_settles),
      cmocka_unit_test(large_files),
      cmocka_unit_test(columns_chosen_by_the_user),
      cmocka_unit_test(the_description_says_how_the_file_was_read),
      cmocka_unit_test(the_fingerprint_identifies_the_graph),
  };
  return cmocka_run_group_tests_name("graph doubts", tests, create_scratch, remove_scratch);
}
