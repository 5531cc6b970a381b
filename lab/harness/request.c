#include "request.h"

#include "affinity.h"
#include "environment.h"
#include "exit.h"
#include "registry.h"
#include "scaling.h"
#include "support/number.h"
#include "support/resources.h"
#include "support/support.h"
#include "system.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_EVENTS "PAPI_TOT_CYC,PAPI_TOT_INS,PAPI_L2_DCM,PAPI_TLB_DM"

enum { DEFAULT_SEED = 1, MOST_WARMUPS = 10000, MOST_ITERATIONS = 1000000 };

/* The options as typed; a switch that was given holds its own name. */
struct given {
  const char *benchmark, *workers, *size, *grain, *seed, *events, *max_heap, *policy, *warmup;
  const char *graph, *graph_format, *graph_columns, *source, *directed, *undirected, *cache_dir;
  const char *prime, *trace, *picture, *span, *dry_run, *prepare, *list;
  const char *scale_work, *iterations, *cpus, *pin, *live, *simulate, *sim_costs;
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
    {"--scale-work", AT(scale_work)},
    {"--iterations", AT(iterations)},
    {"--cpus", AT(cpus)},
    {"--pin", AT(pin)},
    {"--graph", AT(graph), .about_graph = true},
    {"--graph-format", AT(graph_format), .about_graph = true},
    {"--graph-columns", AT(graph_columns), .about_graph = true},
    {"--source", AT(source), .about_graph = true},
    {"--directed", AT(directed), .is_switch = true, .about_graph = true},
    {"--undirected", AT(undirected), .is_switch = true, .about_graph = true},
    {"--cache-dir", AT(cache_dir)},
    {"--trace", AT(trace)},
    {"--picture", AT(picture)},
    {"--span", AT(span), .is_switch = true},
    {"--live", AT(live), .is_switch = true},
    {"--simulate", AT(simulate), .is_switch = true},
    {"--sim-costs", AT(sim_costs)},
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
  const char *about_file = given->directed        ? given->directed
                           : given->graph_format  ? "--graph-format"
                           : given->graph_columns ? "--graph-columns"
                                                  : NULL;
  if (about_file && !given->graph)
    refuse_usage("%s describes a file, and needs --graph", about_file);
}

static void refuse_wrong_mode(const struct given *given, const struct benchmark *benchmark) {
  if (given->simulate && !hh_is_simulated())
    refuse_usage("--simulate needs harness-%s-sim", this_system.name);
  if (given->live && given->span)
    refuse_usage("--live and --span exclude each other");
  if (hh_is_simulated() && (given->live || given->span))
    refuse_usage("%s and --simulate exclude each other", given->live ? given->live : given->span);
  if (hh_is_simulated() && benchmark->group == GROUP_MICRO)
    refuse_usage("%s times the real machine, and cannot be simulated", benchmark->name);
  if (given->live && (this_system.library || this_system.as_published))
    refuse_usage("--live needs one of hh, seq, stw and dlg, not %s", this_system.name);
}

static bool counts_events(const struct given *given) {
  return !given->live && !hh_is_simulated();
}

static void drop(const char **value, const char *option, const char *reason) {
  if (*value)
    warn_user("%s has no effect: %s", option, reason);
  *value = NULL;
}

static void drop_idle_options(struct given *given) {
  if (given->graph) {
    drop(&given->size, "--size", "it is the size of a generated graph, and --graph names a file");
    drop(&given->scale_work, "--scale-work", "a graph file has a size of its own");
  }
  if (given->live)
    drop(&given->trace, "--trace", "a --live run is not timed");
  if (!hh_is_simulated())
    drop(&given->sim_costs, "--sim-costs", "this run is not simulated");
  if (!counts_events(given) && given->events && strcasecmp(given->events, "none") != 0)
    drop(&given->events, "--events", "only a run that is timed on the real machine counts events");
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
static uint32_t usable_cores(const char *cpus) {
  uint32_t cores = hh_cores_among(cpus);
  if (cores == 0)
    refuse_usage("--cpus: %s", hh_error());
  double quota = resources_cpu_quota("");
  return quota <= 0 || quota >= cores ? cores : quota < 1 ? 1 : (uint32_t)quota;
}

static double factor_of(const char *option, const char *text) {
  char *end = NULL;
  double factor = strtod(text, &end);
  if (end == text || *end || !isfinite(factor) || factor <= 0)
    refuse_usage("%s: '%s' must be a number above 0, such as 0.5 or 72", option, text);
  return factor;
}

static hh_pinning pinning_of(const char *text) {
  bool pinned = true;
  const char *problem = text ? number_parse_switch(text, &pinned) : NULL;
  if (problem)
    refuse_usage("--pin: '%s' %s", text, problem);
  return pinned && !hh_is_simulated() ? HH_PIN_YES : HH_PIN_NO;
}

static struct hh_costs costs_of(const char *text) {
  struct hh_costs costs = hh_default_costs();
  char error[512];
  if (text && !hh_parse_costs(text, &costs, error, sizeof error))
    refuse_usage("--sim-costs: %s", error);
  return costs;
}

static hh_options runtime_options(const struct given *given, uint32_t cores) {
  bool needs_one = this_system.sequential || given->span;
  uint32_t most = hh_is_simulated() ? HH_MAX_SIMULATED_WORKERS : HH_MAX_WORKERS;
  hh_options runtime = {
      .workers = (uint32_t)count_or(needs_one ? 1 : cores, "--workers", given->workers, 1, most),
      .disabled_policies = this_system.disabled_policies,
      .max_heap_bytes = bytes_or(0, "--max-heap", given->max_heap),
      .cpus = hh_is_simulated() ? NULL : given->cpus,
      .pinning = pinning_of(given->pin),
      .measure_live = given->live,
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
                                .columns = given->graph_columns,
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
  refuse_wrong_mode(&given, benchmark);
  drop_idle_options(&given);
  struct words environment = environment_vet();

  struct request request = {
      .action = given.dry_run   ? ACTION_DRY_RUN
                : given.prepare ? ACTION_PREPARE
                                : ACTION_MEASURE,
      .benchmark = benchmark,
      .size = count_or(benchmark->size, "--size", given.size, 0, INT64_MAX),
      .grain = count_or(benchmark_grain(benchmark), "--grain", given.grain, 1, INT64_MAX),
      .seed = count_or(DEFAULT_SEED, "--seed", given.seed, 0, UINT64_MAX),
      .warmups = count_or(0, "--warmup", given.warmup, 0, MOST_WARMUPS),
      .prime_bytes = bytes_or(PRIME_AS_NEEDED, "--prime", given.prime),
      .iterations = count_or(1, "--iterations", given.iterations, 1, MOST_ITERATIONS),
      .events = given.events            ? given.events
                : counts_events(&given) ? DEFAULT_EVENTS
                                        : "none",
      .policies = given.policy ? given.policy : "",
      .trace = given.trace,
      .picture = given.picture,
      .costs = costs_of(given.sim_costs),
      .environment = environment,
      .cores = usable_cores(given.cpus)};
  request.affinity = affinity_confine(given.cpus);
  if (given.scale_work)
    request.size = size_for_work(
        benchmark,
        (struct trial){.size = request.size, .grain = request.grain, .seed = request.seed},
        factor_of("--scale-work", given.scale_work));
  request.runtime = runtime_options(&given, request.cores);
  request.graph = graph_options(&given, request.size, request.seed);
  return request;
}
