#include "catalog.h"

#include "child.h"
#include "names.h"
#include "paths.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LIST_TIMEOUT_SECONDS = 60 };

static struct catalog loaded = {
    .systems = {
        {"seq", "forks are calls; a sequential copying collector", .sequential = true,
         .has_checking_build = true},
        {"stw", "parallel tasks; one thread collects while the world is stopped",
         .has_checking_build = true, .measures_span = true},
        {"dlg", "a heap per worker and a global heap", .has_checking_build = true,
         .measures_span = true},
        {"hh-paper", "hierarchical heaps with the paper's policies", .has_checking_build = true,
         .measures_span = true},
        {"hh", "hierarchical heaps, tuned", .has_checking_build = true, .measures_span = true},
        {"jemalloc", "malloc and free from jemalloc", .has_checking_build = true,
         .package = "libjemalloc-dev"},
        {"mimalloc", "malloc and free from mimalloc", .package = "libmimalloc-dev"},
        {"boehm", "the Boehm collector with parallel marking", .package = "libgc-dev"},
    }};

static void add_benchmark(const json_t *entry) {
  struct benchmark benchmark = {.name = lab_get_text(entry, "name"),
                                .group = lab_get_text(entry, "group"),
                                .summary = lab_get_text(entry, "summary"),
                                .order = json_integer_value(json_object_get(entry, "order")),
                                .size = json_integer_value(json_object_get(entry, "size")),
                                .grain = json_integer_value(json_object_get(entry, "grain")),
                                .reads_graph = json_is_true(json_object_get(entry, "graph"))};
  if (!benchmark.name || !benchmark.group)
    return;
  for (size_t i = 0; i < loaded.benchmark_count; i++)
    if (lab_same(loaded.benchmarks[i].name, benchmark.name))
      return;
  loaded.benchmarks = lab_grow(loaded.benchmarks, loaded.benchmark_count, sizeof benchmark);
  loaded.benchmarks[loaded.benchmark_count++] = benchmark;
}

static int group_rank(const char *group) {
  return lab_same(group, "pure")         ? 0
         : lab_same(group, "imperative") ? 1
         : lab_same(group, "extra")      ? 2
                                         : 3;
}

static int compare_benchmarks(const void *left, const void *right) {
  const struct benchmark *a = left;
  const struct benchmark *b = right;
  if (group_rank(a->group) != group_rank(b->group))
    return group_rank(a->group) - group_rank(b->group);
  return a->order == b->order ? strcmp(a->name, b->name) : a->order < b->order ? -1 : 1;
}

static void ask_harness(struct system *system, const char *suffix) {
  system->harness = lab_format("%s/harness-%s%s", paths_harness_folder(), system->name, suffix);
  if (!paths_exists(system->harness)) {
    system->missing = system->package
                          ? lab_format("not built; install %s and run make again", system->package)
                          : lab_format("harness-%s%s is not built; run make", system->name, suffix);
    return;
  }
  struct child_result result =
      child_run((const char *[]){system->harness, "--list", NULL}, LIST_TIMEOUT_SECONDS);
  json_t *listing = json_loads(result.output, 0, NULL);
  const json_t *benchmarks = json_object_get(listing, "benchmarks");
  if (result.exit_status != 0 || !json_is_array(benchmarks)) {
    system->missing = lab_format("its harness gives no listing: %s", child_failure(&result));
    json_decref(listing);
    return;
  }
  system->listing = listing;
  for (size_t i = 0; i < json_array_size(benchmarks); i++)
    add_benchmark(json_array_get(benchmarks, i));
  if (loaded.benchmarks)
    qsort(loaded.benchmarks, loaded.benchmark_count, sizeof *loaded.benchmarks, compare_benchmarks);
}

const struct catalog *catalog_load(void) {
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    if (!loaded.systems[i].harness)
      ask_harness(&loaded.systems[i], "");
  return &loaded;
}

const struct catalog *catalog_require(void) {
  if (!catalog_load()->benchmark_count)
    lab_exit(LAB_FAILED, "no harness works: %s", loaded.systems[0].missing);
  return &loaded;
}

const struct catalog *catalog_load_one(const char *name, bool checking_build,
                                       const struct system **system) {
  struct system *chosen =
      &loaded.systems[names_choose(catalog_system_names(), name, "system", "--system")];
  if (checking_build && !chosen->has_checking_build)
    lab_refuse("--check: %s has no checking build; that of jemalloc checks releases", chosen->name);
  ask_harness(chosen, checking_build ? "-check" : "");
  if (chosen->missing)
    lab_refuse("system %s is missing: %s", chosen->name, chosen->missing);
  *system = chosen;
  return &loaded;
}

struct words catalog_system_names(void) {
  struct words names = {0};
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    lab_append(&names, loaded.systems[i].name);
  return names;
}

struct words catalog_benchmark_names(const struct catalog *catalog) {
  struct words names = {0};
  for (size_t i = 0; i < catalog->benchmark_count; i++)
    lab_append(&names, catalog->benchmarks[i].name);
  return names;
}

bool catalog_system_runs(const struct system *system, const struct benchmark *benchmark) {
  const json_t *benchmarks = json_object_get(system->listing, "benchmarks");
  for (size_t i = 0; i < json_array_size(benchmarks); i++)
    if (lab_same(lab_get_text(json_array_get(benchmarks, i), "name"), benchmark->name))
      return true;
  return false;
}

const char *catalog_fact(const struct catalog *catalog, const char *key) {
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    if (catalog->systems[i].listing)
      return lab_get_text(catalog->systems[i].listing, key);
  return NULL;
}

static uint64_t hash_stamp(uint64_t hash, const char *path) {
  struct stat status = {0};
  stat(path, &status);
  hash = lab_hash(hash, &status.st_ino, sizeof status.st_ino);
  hash = lab_hash(hash, &status.st_size, sizeof status.st_size);
  return lab_hash(hash, &status.st_ctim, sizeof status.st_ctim);
}

static uint64_t hash_contents(uint64_t hash, const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return hash;
  char block[1 << 16];
  for (size_t got; (got = fread(block, 1, sizeof block, file));)
    hash = lab_hash(hash, block, got);
  fclose(file);
  return hash;
}

static uint64_t hash_harnesses(const struct catalog *catalog,
                               uint64_t (*hash_file)(uint64_t, const char *)) {
  uint64_t hash = LAB_HASH_START;
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    if (catalog->systems[i].listing)
      hash = hash_file(hash, catalog->systems[i].harness);
  return hash;
}

const char *catalog_build_id(const struct catalog *catalog) {
  static uint64_t hashed_stamps;
  static const char *id;
  uint64_t stamps = hash_harnesses(catalog, hash_stamp);
  if (!id || stamps != hashed_stamps)
    id = lab_format("%016" PRIx64, hash_harnesses(catalog, hash_contents));
  hashed_stamps = stamps;
  return id;
}
