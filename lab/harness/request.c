#include "request.h"

#include "exit.h"
#include "registry.h"
#include "support/number.h"
#include "support/resources.h"
#include "support/support.h"
#include "system.h"

#include <inttypes.h>
#include <string.h>

#define DEFAULT_EVENTS "PAPI_TOT_CYC,PAPI_TOT_INS,PAPI_L2_DCM,PAPI_TLB_DM"

enum { DEFAULT_SEED = 1, MOST_WARMUPS = 10000 };

/* The options as typed; a switch that was given holds its own name. */
struct given {
  const char *benchmark, *workers, *size, *grain, *seed, *events, *max_heap, *policy, *warmup;
  const char *graph, *graph_format, *source, *directed, *undirected, *cache_dir;
  const char *prime, *trace, *picture, *span, *dry_run, *prepare, *list;
};

static const struct option {
  const char *name;
  size_t offset;
  bool is_switch, about_graph;
} options[] = {
#define AT(member) .offset = offsetof(struct given, member)
    {"--workers", AT(workers)},
    {"--size", AT(size)},
    {"--grain", AT(grain)},
    {"--seed", AT(seed)},
    {"--events", AT(events)},
    {"--max-heap", AT(max_heap)},
    {"--policy", AT(policy)},
    {"--warmup", AT(warmup)},
    {"--prime", AT(prime)},
    {"--graph", AT(graph), .about_graph = true},
    {"--graph-format", AT(graph_format), .about_graph = true},
    {"--source", AT(source), .about_graph = true},
    {"--directed", AT(directed), .is_switch = true, .about_graph = true},
    {"--undirected", AT(undirected), .is_switch = true, .about_graph = true},
    {"--cache-dir", AT(cache_dir)},
    {"--trace", AT(trace)},
    {"--picture", AT(picture)},
    {"--span", AT(span), .is_switch = true},
    {"--dry-run", AT(dry_run), .is_switch = true},
    {"--prepare", AT(prepare), .is_switch = true},
    {"--list", AT(list), .is_switch = true},
#undef AT
};

static const char **slot_of(struct given *given, const struct option *option) {
  return (const char **)((char *)given + option->offset);
}

static const struct option *find_option(const char *name) {
  for (size_t i = 0; i < LAB_COUNT(options); i++)
    if (lab_same(options[i].name, name))
      return &options[i];
  refuse_usage("unknown option '%s'; 'hhlab help exec' shows them", name);
}

static struct given read_arguments(int argc, char **argv) {
  struct given given = {0};
  for (int i = 1; i < argc; i++) {
    if (argv[i][0] != '-') {
      if (given.benchmark)
        refuse_usage("two benchmarks are named: %s and %s", given.benchmark, argv[i]);
      given.benchmark = argv[i];
      continue;
    }
    const struct option *option = find_option(argv[i]);
    if (*slot_of(&given, option))
      refuse_usage("%s is given twice", option->name);
    if (!option->is_switch && ++i == argc)
      refuse_usage("%s needs a value", option->name);
    *slot_of(&given, option) = argv[i];
  }
  return given;
}

static void refuse_conflicts(struct given *given, const struct benchmark *benchmark) {
  for (size_t i = 0; i < LAB_COUNT(options); i++)
    if (options[i].about_graph && *slot_of(given, &options[i]) && !benchmark->uses_graph)
      refuse_usage("%s does not apply, as %s reads no graph", options[i].name, benchmark->name);
  if (given->directed && given->undirected)
    refuse_usage("--directed and --undirected exclude each other");
  if (given->dry_run && given->prepare)
    refuse_usage("--dry-run and --prepare exclude each other");
  if (given->graph && given->size)
    refuse_usage("--size is that of a generated graph, and does not apply with --graph");
  if (!given->graph && (given->graph_format || given->directed))
    refuse_usage("%s describes a file, and needs --graph",
                 given->directed ? given->directed : "--graph-format");
}

static uint64_t count_or(uint64_t fallback, const char *option, const char *text, uint64_t least,
                         uint64_t most) {
  if (!text)
    return fallback;
  uint64_t count = 0;
  const char *problem = number_parse_count(text, &count);
  if (problem)
    refuse_usage("%s: '%s' %s", option, text, problem);
  if (count < least || count > most)
    refuse_usage("%s: '%s' must be from %" PRIu64 " to %" PRIu64, option, text, least, most);
  return count;
}

static uint64_t bytes_or(uint64_t fallback, const char *option, const char *text) {
  uint64_t bytes = fallback;
  const char *problem = text ? number_parse_bytes(text, &bytes) : NULL;
  if (problem)
    refuse_usage("%s: '%s' %s", option, text, problem);
  return bytes;
}

/* Workers beyond a cgroup's CPU quota are throttled, which is as bad as sharing a core. */
static uint32_t usable_cores(void) {
  uint32_t cores = hh_available_cores();
  double quota = resources_cpu_quota("");
  return quota <= 0 || quota >= cores ? cores : quota < 1 ? 1 : (uint32_t)quota;
}

static hh_options runtime_options(const struct given *given, uint32_t cores) {
  bool needs_one = this_system.sequential || given->span;
  hh_options runtime = {.workers = (uint32_t)count_or(needs_one ? 1 : cores, "--workers",
                                                      given->workers, 1, HH_MAX_WORKERS),
                        .disabled_policies = this_system.disabled_policies,
                        .max_heap_bytes = bytes_or(0, "--max-heap", given->max_heap),
                        .measure_span = given->span};
  if (given->max_heap && !runtime.max_heap_bytes)
    refuse_usage("--max-heap: '%s' must be above 0", given->max_heap);
  if (needs_one && runtime.workers > 1)
    refuse_usage("--workers: %s needs one worker", given->span ? given->span : this_system.name);
  if (given->policy && !hh_parse_policies(given->policy, &runtime.disabled_policies))
    refuse_usage("--policy: %s", hh_error());
  return runtime;
}

static struct graph_options graph_options(const struct given *given, uint64_t size, uint64_t seed) {
  return (struct graph_options){.path = given->graph,
                                .size = size,
                                .seed = seed,
                                .format = given->graph_format,
                                .direction = given->directed     ? GRAPH_DIRECTED
                                             : given->undirected ? GRAPH_UNDIRECTED
                                                                 : GRAPH_AS_DECLARED,
                                .has_source = given->source,
                                .source_id = count_or(0, "--source", given->source, 0, UINT64_MAX),
                                .cache_dir = given->cache_dir};
}

struct request request_parse(int argc, char **argv) {
  struct given given = read_arguments(argc, argv);
  if (given.list)
    return (struct request){.action = ACTION_LIST};
  if (!given.benchmark)
    refuse_usage("usage: harness-%s BENCH [OPTION]... | --list\n"
                 "'hhlab exec' starts this program, and 'hhlab help exec' shows the options",
                 this_system.name);
  const struct benchmark *benchmark = registry_find(given.benchmark);
  refuse_conflicts(&given, benchmark);

  struct request request = {.action = given.dry_run   ? ACTION_DRY_RUN
                                      : given.prepare ? ACTION_PREPARE
                                                      : ACTION_MEASURE,
                            .benchmark = benchmark,
                            .size = count_or(benchmark->size, "--size", given.size, 0, INT64_MAX),
                            .grain = count_or(benchmark->grain ? benchmark->grain : 1, "--grain",
                                              given.grain, 1, INT64_MAX),
                            .seed = count_or(DEFAULT_SEED, "--seed", given.seed, 0, UINT64_MAX),
                            .warmups = count_or(0, "--warmup", given.warmup, 0, MOST_WARMUPS),
                            .prime_bytes = bytes_or(PRIME_AS_NEEDED, "--prime", given.prime),
                            .events = given.events ? given.events : DEFAULT_EVENTS,
                            .policies = given.policy ? given.policy : "",
                            .trace = given.trace,
                            .picture = given.picture,
                            .cores = usable_cores()};
  request.runtime = runtime_options(&given, request.cores);
  request.graph = graph_options(&given, request.size, request.seed);
  return request;
}
