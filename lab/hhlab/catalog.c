#include "catalog.h"

#include "child.h"
#include "names.h"
#include "paths.h"
#include "processor.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LIST_TIMEOUT_SECONDS = 60 };

#define OURS .is_ours = true, .collects = true

static struct catalog loaded = {
    .systems = {
        {"seq-paper", "the paper's sequential baseline: forks are calls", OURS,
         .as_published = true, .sequential = true},
        {"stw-paper", "the paper's parallel baseline: one thread collects while all others wait",
         OURS, .as_published = true},
        {"hh-paper", "hierarchical heaps as published", OURS, .as_published = true},
        {"seq", "forks are calls; one heap", OURS, .sequential = true},
        {"stw", "parallel tasks; one heap, collected while all tasks are stopped", OURS},
        {"dlg", "a heap per worker and a global heap", OURS},
        {"hh", "hierarchical heaps, tuned", OURS},
        {"jemalloc", "malloc and free from jemalloc", .collects = false},
        {"mimalloc", "malloc and free from mimalloc", .collects = false},
        {"boehm", "the Boehm collector with parallel marking", .collects = true},
    }};

static void add_benchmark(const json_t *entry) {
  const json_t *growth = json_object_get(entry, "growth");
  struct benchmark benchmark = {.name = lab_get_text(entry, "name"),
                                .group = lab_get_text(entry, "group"),
                                .also_in = lab_get_text(entry, "also_in"),
                                .summary = lab_get_text(entry, "summary"),
                                .order = json_integer_value(json_object_get(entry, "order")),
                                .size = json_integer_value(json_object_get(entry, "size")),
                                .grain = json_integer_value(json_object_get(entry, "grain")),
                                .growth_base = lab_get_number(growth, "base"),
                                .growth_power = growth ? lab_get_number(growth, "power") : 1,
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
  static const char *const groups[] = {"pure", "imperative", "allocation", "extra"};
  int rank = 0;
  while (rank < (int)LAB_COUNT(groups) && !lab_same(groups[rank], group))
    rank++;
  return rank;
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
  system->simulator = lab_format("%s/harness-%s-sim", paths_harness_folder(), system->name);
  if (!paths_exists(system->harness)) {
    // The build leaves the reason here when it leaves a library out.
    const char *reason =
        lab_read_fact(lab_format("%s/harness-%s.missing", paths_harness_folder(), system->name));
    system->missing =
        reason ? reason : lab_format("harness-%s%s is not built; run make", system->name, suffix);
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
  processor_require_fit();
  if (!catalog_load()->benchmark_count)
    lab_exit(LAB_FAILED, "no harness works: %s", loaded.systems[0].missing);
  return &loaded;
}

const struct catalog *catalog_load_one(const char *name, bool checking_build,
                                       const struct system **system) {
  struct system *chosen =
      &loaded.systems[names_choose(catalog_system_names(), name, "system", "--system")];
  if (checking_build && !chosen->is_ours && !lab_same(chosen->name, "jemalloc"))
    lab_refuse("--check: %s has no checking build; that of jemalloc checks releases", chosen->name);
  processor_require_fit();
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

struct words catalog_group_names(const struct catalog *catalog) {
  struct words names = {0};
  for (size_t i = 0; i < catalog->benchmark_count; i++) {
    const char *groups[] = {catalog->benchmarks[i].group, catalog->benchmarks[i].also_in};
    for (size_t g = 0; g < LAB_COUNT(groups); g++)
      if (groups[g] && !lab_contains(names, groups[g]))
        lab_append(&names, groups[g]);
  }
  return names;
}

const struct benchmark *catalog_benchmark(const struct catalog *catalog, const char *name) {
  for (size_t i = 0; i < catalog->benchmark_count; i++)
    if (lab_same(catalog->benchmarks[i].name, name))
      return &catalog->benchmarks[i];
  return NULL;
}

const char *catalog_simulator_missing(const struct system *system) {
  if (!system->is_ours)
    return lab_format("%s is a library, and only our own collectors can be simulated",
                      system->name);
  return paths_exists(system->simulator)
             ? NULL
             : lab_format("harness-%s-sim is not built; run make", system->name);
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

static uint64_t hash_harnesses(const struct catalog *catalog,
                               uint64_t (*hash_file)(uint64_t, const char *)) {
  uint64_t hash = LAB_HASH_START;
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    if (catalog->systems[i].listing)
      hash = hash_file(hash_file(hash, catalog->systems[i].harness), catalog->systems[i].simulator);
  return hash;
}

const char *catalog_build_id(const struct catalog *catalog) {
  static uint64_t hashed_stamps;
  static const char *id;
  uint64_t stamps = hash_harnesses(catalog, hash_stamp);
  if (!id || stamps != hashed_stamps)
    id = lab_format("%016" PRIx64, hash_harnesses(catalog, paths_hash_contents));
  hashed_stamps = stamps;
  return id;
}
