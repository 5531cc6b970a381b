#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "fixture.h"

#define TEXT "1 2\n2 3\n"
#define GRAPH "directed 1:2 2:3 3:"

static struct graph_options with_cache(const char *folder) {
  return (struct graph_options){.path = write_text("graph.txt", TEXT),
                                .cache_dir = scratch_path(folder)};
}

static bool comes_from_cache(struct graph_options options) {
  struct graph graph = must_load(options);
  graph_free(&graph);
  return graph.cached;
}

// Its name within the scratch folder.
static const char *only_file_in(const char *folder) {
  static char name[256];
  (void)snprintf(name, sizeof name, "%s/*", folder);
  glob_t files;
  assert_int_equal(glob(scratch_path(name), 0, NULL, &files), 0);
  assert_int_equal(files.gl_pathc, 1);
  (void)snprintf(name, sizeof name, "%s/%s", folder, basename(files.gl_pathv[0]));
  globfree(&files);
  return name;
}

static void second_load_is_cached(void **state) {
  (void)state;
  struct graph_options options = with_cache("new/nested");
  struct graph first = must_load(options), second = must_load(options);
  assert_false(first.cached);
  assert_true(second.cached);
  assert_true(second.convert_s == first.convert_s);
  graph_free(&first);
  graph_free(&second);
  assert_loads_as(options, GRAPH);
  options.has_source = true;
  options.source_id = 3;
  assert_true(comes_from_cache(options));
  options.source_id = 4;
  assert_refused(options, "the source 4 is not in the graph");
}

static void each_reading_has_its_own_entry(void **state) {
  (void)state;
  struct graph_options options = with_cache("readings");
  assert_loads_as(options, GRAPH);
  options.direction = GRAPH_UNDIRECTED;
  assert_loads_as(options, "undirected 1:2 2:1,3 3:2");
  options.direction = GRAPH_AS_DECLARED;
  assert_true(comes_from_cache(options));
  options.columns = "2,1";
  assert_loads_as(options, "directed 1: 2:1 3:2");
  options.columns = NULL;
  options.format = "mtx";
  assert_refused(options, "banner");
}

static void the_description_and_warnings_are_cached(void **state) {
  (void)state;
  struct graph_options options = {.path = write_text("header.csv", "0,1\n1,2\n"),
                                  .format = "csv",
                                  .cache_dir = scratch_path("warnings")};
  struct graph first = must_load(options), second = must_load(options);
  assert_true(second.cached);
  assert_warning(&second, "header.csv:1: the first row");
  assert_memory_equal(&first.reading, &second.reading, sizeof first.reading);
  assert_int_equal(first.fingerprint, second.fingerprint);
  graph_free(&first);
  graph_free(&second);
  options.format = "edges"; // the same reader, but without the doubt
  assert_loads_as(options, "directed 0:1 1:2 2:");
}

static void an_entry_of_an_older_version_is_rebuilt(void **state) {
  (void)state;
  struct graph_options options = with_cache("older");
  assert_loads_as(options, GRAPH);
  const char *name = only_file_in("older");
  size_t count;
  char *bytes = read_file(scratch_path(name), &count);
  memcpy(bytes + 8, &(uint64_t){2}, sizeof(uint64_t)); // the version follows the magic bytes
  write_bytes(name, bytes, count);
  free(bytes);
  assert_false(comes_from_cache(options));
  assert_true(comes_from_cache(options));
  only_file_in("older");
}

static void assert_not_cached_for_another_file(struct graph_options options) {
  for (int load = 0; load < 2; load++) {
    struct graph graph = must_load(options);
    assert_false(graph.cached);
    assert_warning(&graph, "is not a cache file and was left alone");
    graph_free(&graph);
  }
}

static void a_users_file_with_an_entrys_name_is_left_alone(void **state) {
  (void)state;
  struct graph_options options = with_cache("taken");
  assert_loads_as(options, GRAPH);
  const char *entry = write_text(only_file_in("taken"), "my notes");
  assert_not_cached_for_another_file(options);
  size_t count;
  char *text = read_file(entry, &count);
  assert_string_equal(text, "my notes");
  free(text);

  assert_int_equal(unlink(entry), 0);
  assert_int_equal(symlink(scratch_path("nowhere"), entry), 0);
  assert_not_cached_for_another_file(options);
  struct stat status;
  assert_int_equal(lstat(entry, &status), 0);
  assert_true(S_ISLNK(status.st_mode));
  only_file_in("taken");
}

static void stale_despite_equal_size_and_time(void **state) {
  (void)state;
  struct graph_options options = with_cache("stale");
  assert_loads_as(options, GRAPH);
  struct stat before;
  assert_int_equal(stat(options.path, &before), 0);
  write_text("graph.txt", "1 2\n2 4\n");
  assert_int_equal(
      utimensat(AT_FDCWD, options.path, (struct timespec[]){before.st_atim, before.st_mtim}, 0), 0);
  assert_loads_as(options, "directed 1:2 2:4 4:");
  assert_true(comes_from_cache(options));
  only_file_in("stale");
}

static void any_damage_is_rebuilt(void **state) {
  (void)state;
  struct graph_options options = with_cache("damaged");
  assert_loads_as(options, GRAPH);
  const char *name = only_file_in("damaged");
  size_t count;
  char *bytes = read_file(scratch_path(name), &count);
  // Every byte at both ends of the file, and a sample of the text in the middle.
  for (size_t i = 0; i < count; i += i < 128 || i + 128 > count ? 1 : 31) {
    bytes[i] ^= 1;
    write_bytes(name, bytes, count);
    bytes[i] ^= 1;
    assert_false(comes_from_cache(options));
    write_bytes(name, bytes, i);
    assert_false(comes_from_cache(options));
    assert_true(comes_from_cache(options));
  }
  assert_true(comes_from_cache(options));
  assert_loads_as(options, GRAPH);
  free(bytes);
}

static void a_cache_that_cannot_be_written_is_done_without(void **state) {
  (void)state;
  struct graph_options options =
      with_cache("graph.txt/below-a-file"); // root cannot write here either
  assert_loads_as(options, GRAPH);
  assert_false(comes_from_cache(options));

  options = with_cache("limited");
  struct rlimit limit;
  assert_int_equal(getrlimit(RLIMIT_FSIZE, &limit), 0);
  assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, limit.rlim_max}), 0);
  struct graph graph;
  struct graph_error error;
  bool loaded = graph_load(&options, &graph, &error);
  assert_int_equal(setrlimit(RLIMIT_FSIZE, &limit), 0);
  assert_true(loaded);
  graph_free(&graph);
  assert_false(comes_from_cache(options));
}

static void abandoned_partial_files_are_removed(void **state) {
  (void)state;
  struct graph_options options = with_cache("partial");
  assert_int_equal(mkdir(options.cache_dir, 0700), 0);
  const char *old = write_text("partial/a-0123456789abcdef.csr.partial-1-1", "");
  const char *in_use = write_text("partial/a-0123456789abcdef.csr.partial-2-2", "");
  const char *not_ours[] = {write_text("partial/b-0123456789abcdef.csr.partial-1-1", "my notes"),
                            write_text("partial/mine.csr.partial-1-1", "")};
  const struct timespec long_ago[] = {{1, 0}, {1, 0}};
  assert_int_equal(utimensat(AT_FDCWD, old, long_ago, 0), 0);
  for (size_t i = 0; i < COUNT_OF(not_ours); i++)
    assert_int_equal(utimensat(AT_FDCWD, not_ours[i], long_ago, 0), 0);
  assert_loads_as(options, GRAPH);
  assert_int_equal(access(old, F_OK), -1);
  assert_int_equal(access(in_use, F_OK), 0);
  for (size_t i = 0; i < COUNT_OF(not_ours); i++)
    assert_int_equal(access(not_ours[i], F_OK), 0);
}

static void processes_share_a_folder(void **state) {
  (void)state;
  enum { PROCESSES = 4 };
  struct graph_options options = {.size = 100000, .seed = 3};
  struct graph expected = must_load(options);
  uint64_t usp = breadth_first_search(&expected).usp;
  options.cache_dir = scratch_path("shared");
  for (int i = 0; i < PROCESSES; i++)
    if (fork() == 0) {
      struct graph graph;
      struct graph_error error;
      _exit(graph_load(&options, &graph, &error) && breadth_first_search(&graph).usp == usp ? 0
                                                                                            : 1);
    }
  for (int i = 0, status = -1; i < PROCESSES; i++) {
    assert_true(wait(&status) > 0);
    assert_int_equal(status, 0);
  }
  const char *name = only_file_in("shared");
  struct graph cached = must_load(options);
  assert_true(cached.cached);
  assert_int_equal(unlink(scratch_path(name)), 0); // a loaded graph outlives its file
  graph_evict(&cached, cached.targets, cached.target_count * sizeof *cached.targets);
  assert_same_graph(&cached, &expected);
  graph_free(&cached);
  graph_free(&expected);
}

static void copying_keeps_the_arrays_readable(void **state) {
  (void)state;
  struct graph_options options = with_cache("copied");
  for (int use_cache = 1; use_cache >= 0; use_cache--) {
    options.cache_dir = use_cache ? options.cache_dir : NULL;
    struct graph graph = must_load(options);
    uint32_t copy[2];
    graph_copy(&graph, copy, graph.targets, sizeof copy);
    assert_memory_equal(copy, ((uint32_t[]){1, 2}), sizeof copy);
    assert_memory_equal(graph.targets, copy, sizeof copy);
    graph_free(&graph);
  }
}

static long resident_file_kib(void) {
  static const char label[] = "RssFile:";
  long kib = -1;
  FILE *status = fopen("/proc/self/status", "r");
  for (char line[256]; fgets(line, sizeof line, status);)
    if (strncmp(line, label, strlen(label)) == 0)
      kib = strtol(line + strlen(label), NULL, 10);
  fclose(status);
  assert_true(kib >= 0);
  return kib;
}

static void copying_leaves_no_second_copy_resident(void **state) {
  (void)state;
  struct graph_options options = {.size = 100000, .cache_dir = scratch_path("resident")};
  struct graph graph;
  struct graph_error error;
  assert_true(graph_load(&options, &graph, &error));
  size_t bytes = graph.target_count * sizeof *graph.targets;
  void *copy = malloc(bytes);
  long before = resident_file_kib();
  graph_copy(&graph, copy, graph.targets, bytes);
  assert_true(resident_file_kib() - before < (long)(bytes / 1024 / 4));
  assert_int_equal(memcmp(copy, graph.targets, bytes), 0);
  free(copy);
  graph_free(&graph);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(second_load_is_cached),
      cmocka_unit_test(each_reading_has_its_own_entry),
      cmocka_unit_test(the_description_and_warnings_are_cached),
      cmocka_unit_test(an_entry_of_an_older_version_is_rebuilt),
      cmocka_unit_test(a_users_file_with_an_entrys_name_is_left_alone),
      cmocka_unit_test(stale_despite_equal_size_and_time),
      cmocka_unit_test(any_damage_is_rebuilt),
      cmocka_unit_test(a_cache_that_cannot_be_written_is_done_without),
      cmocka_unit_test(abandoned_partial_files_are_removed),
      cmocka_unit_test(processes_share_a_folder),
      cmocka_unit_test(copying_keeps_the_arrays_readable),
      cmocka_unit_test(copying_leaves_no_second_copy_resident),
  };
  return cmocka_run_group_tests_name("graph cache", tests, create_scratch, remove_scratch);
}
