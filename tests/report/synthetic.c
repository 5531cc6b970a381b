// The model: seq takes Ts, and a system takes Ts * overhead * (serial + (1 - serial) / workers).
// Under a heap limit of f times the base, its GC share s makes that 1 + s / (f - 1) times as long,
// and it runs out of memory below its inflation times the live data. A simulation takes 0.9 times
// as long as the real thing would, and a tenth of that grows with the simulator's costs.
#include "synthetic.h"

#include "report/paper.h"
#include "report/pool.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *name, *variant;
  double overhead, serial, gc_share, inflation; // NaN where the system has no such figure
} ModelSystem;

static const ModelSystem systems[] = {
    {"seq", NULL, 1, 1, 0.05, 1},
    {"stw", NULL, 1.1, 0.1, 0.3, 1.2},
    {"dlg", NULL, 1.6, 0.02, 0.1, 2},
    {"hh", NULL, 1.02, 0.002, 0.02, 1.05},
    {"jemalloc", NULL, 1.25, 0.005, NAN, NAN},
    {"mimalloc", NULL, 1.15, 0.004, NAN, NAN},
    {"boehm", NULL, 2, 0.05, 0.25, 2.5},
    {"seq-paper", NULL, 1.2, 1, 0.1, 1.5},
    {"stw-paper", NULL, 1.5, 0.1, 0.4, 1.8},
    {"hh-paper", NULL, 1.8, 0.01, 0.08, 2.7},
    {"hh", "small-pages", 1.53, 0.002, 0.02, 0.84},
};

typedef struct {
  const char *name, *group;
  double size;
  int order;
} ModelCase;

static const ModelCase other_cases[] = {
    {"binary-trees", "allocation", 20, 18},
    {"hash-set", "allocation", 1e7, 19},
    {"churn", "allocation", 2000, 20},
    {"nqueens", "allocation", 13, 21},
    {"tree-set", "allocation", 2e6, 22},
    {"msort-strings", "allocation", 4e6, 23},
    {"nearest", "allocation", 2e6, 24},
    {"polynomial", "allocation", 20, 25},
    {"union-find", "allocation", 1e7, 26},
    {"resident", "allocation", 1e7, 27},
    {"boxed-map", "allocation", 2e6, 28},
    {"handoff", "allocation", 1 << 23, 29},
    {"my-own", "extra", 5, 33},
    {"operations", "micro", 1e6, 30},
    {"collect-tree", "micro", 1024, 31},
    {"quicksort", "micro", 1e7, 32},
    {"fib:fine", "pure", 40, 0},
    {"resident:small", "allocation", 1e6, 27},
    {"dmm:long", "pure", 2400, 6},
    {"msort:oversubscribed", "imperative", 1e7, 10},
};

typedef struct {
  Synthetic run;
  FILE *out;
  int planned;
} Writer;

static json_t *number(double value) {
  return isnan(value) ? json_null() : json_real(value);
}

static void merge(json_t *record, json_t *more) {
  json_object_update(record, more);
  json_decref(more);
}

static double live_bytes(ModelCase c) {
  return 1e7 * (1 + c.order);
}

static double grain_of(ModelCase c) {
  const PaperBenchmark *published = paper_benchmark(c.name);
  return published && published->grain ? published->grain : same_text(c.name, "fib:fine") ? 1 : 25;
}

static double sequential_time(ModelCase c) {
  return same_text(c.name, "msort") ? 0.8 : 1 + 0.25 * c.order;
}

static double serial_share(ModelCase c, ModelSystem system) {
  bool locks_paths = same_text(c.name, "usp-tree") && same_text(system.name, "hh-paper");
  return locks_paths ? 0.9 : system.serial;
}

static json_t *heap_samples(double time, double peak) {
  json_t *samples = json_array();
  for (int i = 0; i < 128; i++)
    json_array_append_new(samples, json_pack("[ff]", time * i / 127,
                                             round(peak * (i + 40) / 167 * (13 + i % 32) / 44)));
  return samples;
}

static json_t *pauses(ModelSystem system, int order) {
  json_t *histogram = json_array();
  int typical = (int)(4 + 30 * system.gc_share) + order % 4;
  for (int bucket = 0; bucket < typical + 5; bucket++)
    json_array_append_new(histogram, json_integer(400 >> abs(bucket - typical)));
  return json_pack("{si sf sf sf so s{sf sf}}", "count", 1000, "median_s", system.gc_share / 100,
                   "p99_s", system.gc_share / 10, "max_s", system.gc_share, "histogram", histogram,
                   "steady", "median_s", 1e-4, "p99_s", 5e-4);
}

static json_t *operation_costs(ModelSystem system, int workers) {
  static const char *const places[] = {"local", "distant", "promoted"};
  static const char *const accesses[] = {"read-immutable", "read-mutable", "write-data",
                                         "write-pointer", "write-promoting"};
  json_t *costs = json_pack("{sf so sf}", "fork", 2 * system.overhead, "steal",
                            number(workers > 1 ? 900 : NAN), "allocate", system.overhead);
  bool hierarchical = strncmp(system.name, "hh", 2) == 0;
  for (int p = 0; p < (hierarchical ? 3 : 1); p++)
    for (int a = 0; a < 5; a++)
      json_object_set_new(costs, pool_format("%s/%s", places[p], accesses[a]),
                          number(p == 0 && a == 4 ? NAN : 0.25 * (1 + p * a * a)));
  return costs;
}

static void add_measurements(json_t *record, ModelCase c, ModelSystem system, int workers,
                             double time) {
  bool collected = !isnan(system.gc_share), dlg = same_text(system.name, "dlg");
  double heap = live_bytes(c) * system.inflation * (1 + 0.02 * (workers - 1));
  double promotions = dlg ? 50 * (workers - 1) : strstr(c.name, "usp-tree") ? 3e6 : 0;
  if (!dlg && strncmp(system.name, "hh", 2) != 0)
    promotions = NAN;
  merge(record,
        json_pack("{sf so so sf sf so so so so s{sf sn} s{ss} so so}", "time_s", time, "gc_s",
                  number(system.gc_share * time * workers), "peak_heap_bytes", number(heap),
                  "max_rss_bytes", 4e6 + (collected ? heap : 1.1e7 * (1 + c.order)),
                  "allocated_bytes", 3e8 * c.order, "collections",
                  number(round(100 * system.gc_share * c.order)), "promotions", number(promotions),
                  "promoted_bytes", number(24 * promotions), "steals",
                  number(system_is_sequential(system.name) ? NAN : 40.0 * (workers - 1)),
                  "counters", "PAPI_TOT_CYC", round(3e9 * time * workers), "PAPI_TLB_DM",
                  "counter_errors", "PAPI_TLB_DM", "no such event on a synthetic machine", "pauses",
                  collected ? pauses(system, c.order) : json_null(), "heap_samples",
                  collected ? heap_samples(time, heap) : json_null()));
  // Workers are busy, or look for work, throughout; one page in a hundred is a small one.
  merge(record,
        json_pack("{sf sf sf sf}", "cpu_s", time * workers, "page_faults", 1000.0,
                  "anonymous_bytes", live_bytes(c), "huge_page_bytes", 0.99 * live_bytes(c)));
  if (same_text(c.name, "operations"))
    json_object_set_new(record, "metrics", operation_costs(system, workers));
  if (c.size == 0)
    merge(record, json_pack("{si s{ss sb si si sf sf}}", "reached", 3072441, "graph", "name",
                            "synthetic", "generated", 1, "vertices", 3072441, "edges", 117185083,
                            "load_s", 0.25, "convert_s", 4.5));
}

static double model_time(ModelCase c, ModelSystem system, double cores) {
  double serial = serial_share(c, system);
  return sequential_time(c) * system.overhead * (serial + (1 - serial) / cores);
}

static json_t *begin_record(Writer *writer, ModelCase c, ModelSystem system, int workers,
                            const char *mode) {
  return json_pack(
      "{si ss ss ss si ss ss? ss si si sb sf sf si ss ss ss si si si sn sn}", "format", 1,
      "benchmark", pool_format("%.*s", (int)strcspn(c.name, ":"), c.name), "case", c.name, "group",
      c.group, "order", c.order, "system", system.name, "variant", system.variant, "policies",
      system.variant ? "huge-pages=off" : "", "workers", workers, "cores", writer->run.cores,
      "oversubscribed", workers > writer->run.cores, "size", c.size, "grain", grain_of(c), "seed",
      1, "status", "ok", "checksum", pool_format("%016x", c.order), "mode", mode, "repetition", 0,
      "plan_index", writer->planned++, "warmup", 0, "prime", "max_heap_bytes");
}

static void end_record(Writer *writer, json_t *record) {
  if (!writer->run.edit || writer->run.edit(record)) {
    json_dumpf(record, writer->out, JSON_COMPACT | JSON_REAL_PRECISION(12));
    fputc('\n', writer->out);
  }
  json_decref(record);
}

// `factor` is that of a heap sweep, or 0.
static void write_timed(Writer *writer, ModelCase c, ModelSystem system, int workers,
                        double factor) {
  for (int repetition = 0; repetition < writer->run.repetitions; repetition++) {
    double time = model_time(c, system, fmin(workers, writer->run.cores));
    time *= 1 + writer->run.noise * sin(writer->planned * 12.9898) * (c.order % 7 == 3 ? 4 : 1);
    json_t *record = begin_record(writer, c, system, workers, "time");
    json_object_set_new(record, "repetition", json_integer(repetition));
    if (factor)
      merge(record, json_pack("{sf sf sf}", "heap_factor", factor, "heap_base_bytes", live_bytes(c),
                              "max_heap_bytes", factor * live_bytes(c)));
    if (factor && factor < system.inflation)
      merge(record, json_pack("{ss ss}", "status", "out-of-memory", "reason", "the heap is full"));
    else
      add_measurements(record, c, system, workers,
                       factor ? time * (1 + system.gc_share / (factor - 1)) : time);
    end_record(writer, record);
  }
}

static void write_span(Writer *writer, ModelCase c, ModelSystem system) {
  double work = model_time(c, system, 1);
  json_t *record = begin_record(writer, c, system, 1, "span");
  add_measurements(record, c, system, 1, 100 * work);
  json_object_set_new(record, "span",
                      json_pack("{sf sf sf sf}", "work_s", work, "span_s", work / 500,
                                "span_without_gc_s", work / 1000, "exclusive_s",
                                work * serial_share(c, system)));
  end_record(writer, record);
}

static void write_sweep(Writer *writer, ModelCase c, ModelSystem system) {
  static const double factors[] = {1.25, 1.5, 2, 4};
  int workers = system_is_sequential(system.name) ? 1 : writer->run.cores;
  json_t *record = begin_record(writer, c, system, workers, "minheap");
  json_object_set_new(record, "min_heap_bytes", json_real(live_bytes(c) * system.inflation));
  end_record(writer, record);
  if (same_text(system.name, "hh")) {
    record = begin_record(writer, c, system, 1, "live");
    json_object_set_new(record, "live_bytes", json_real(live_bytes(c)));
    end_record(writer, record);
  }
  for (size_t i = 0; i < LENGTH_OF(factors); i++)
    write_timed(writer, c, system, workers, factors[i]);
}

static void write_simulated(Writer *writer, ModelCase c, ModelSystem system, int workers,
                            double scale) {
  double time = 0.9 * model_time(c, system, workers) * (0.9 + 0.1 * scale), all = time * workers;
  double working = 0.9 * model_time(c, system, 1) * (1 - system.gc_share);
  double rest = fmax(0, all - working - system.gc_share * all);
  json_t *record = begin_record(writer, c, system, workers, "simulated");
  add_measurements(record, c, system, workers, time);
  merge(record,
        json_pack("{sf s{s{sf} s{sf sf sf sf sf sf sf} s{sf sf}}}", "sim_cost_scale", scale,
                  "simulation", "costs", "line", 100 * scale, "time_s", "working", working, "idle",
                  rest / 2, "stealing", rest / 4, "collecting", system.gc_share * all / 4, "pause",
                  system.gc_share * all * 3 / 4, "lock", rest / 8, "line", rest / 8, "waits",
                  "deque", rest / 16, "heap lock", rest / 8));
  end_record(writer, record);
}

static void write_simulations(Writer *writer, ModelCase c, ModelSystem system) {
  static const int ladder[] = {1, 2, 36, 72};
  bool sequential = system_is_sequential(system.name);
  for (size_t w = 0; w < (sequential ? 1 : LENGTH_OF(ladder)); w++)
    write_simulated(writer, c, system, ladder[w], 1);
  if (same_text(system.name, "hh")) {
    write_simulated(writer, c, system, 72, 0.5);
    write_simulated(writer, c, system, 72, 2);
  }
}

static void write_system(Writer *writer, ModelCase c, ModelSystem system) {
  static const int ladder[] = {1, 2, 8, 36, 72};
  bool sequential = system_is_sequential(system.name);
  for (size_t w = 0; w < LENGTH_OF(ladder); w++)
    if (ladder[w] <= (sequential ? 1 : writer->run.cores))
      write_timed(writer, c, system, ladder[w], 0);
  if (strchr(c.name, ':') || same_text(c.group, "micro") || system.variant ||
      system_is_malloc(system.name))
    return;
  if (writer->run.sweeps && same_text(c.group, "allocation"))
    write_sweep(writer, c, system);
  if (same_text(system.name, "boehm"))
    return;
  if (!sequential)
    write_span(writer, c, system);
  if (writer->run.simulations)
    write_simulations(writer, c, system);
}

static void write_case(Writer *writer, ModelCase c) {
  for (size_t s = 0; s < LENGTH_OF(systems); s++) {
    ModelSystem system = systems[s];
    if (!strstr(c.name, ":oversubscribed")) {
      if (!same_text(c.name, "quicksort") || same_text(system.name, "seq"))
        write_system(writer, c, system);
    } else if (same_text(system.name, "hh") && !system.variant) {
      write_timed(writer, c, system, writer->run.cores, 0);
      write_timed(writer, c, system, 8 * writer->run.cores, 0);
    }
  }
}

static FILE *create(const char *folder, const char *name) {
  const char *path = pool_format("%s/%s", folder, name);
  FILE *file = fopen(path, "w");
  if (!file) {
    perror(path);
    exit(1);
  }
  return file;
}

void synthetic_write(const char *folder, Synthetic run) {
  Writer writer = {.run = run, .out = create(folder, "runs.jsonl")};
  for (int i = 0; i < PAPER_BENCHMARKS + (int)LENGTH_OF(other_cases); i++) {
    if (run.shard && i % run.shard_count != run.shard - 1)
      continue;
    if (i >= PAPER_BENCHMARKS) {
      write_case(&writer, other_cases[i - PAPER_BENCHMARKS]);
      continue;
    }
    PaperBenchmark b = paper_benchmarks[i];
    write_case(&writer, (ModelCase){b.name, b.pure ? "pure" : "imperative", b.size, i});
  }
  fclose(writer.out);

  json_t *machine = json_pack(
      "{si ss si sf ss ss ss ss si so}", "format", 1, "cpu_model", "SYNTHETIC TEST DATA", "cores",
      run.cores, "memory_bytes", 64e9, "kernel", "none", "build_id", "synthetic", "date", "none",
      "config_name", "synthetic test data", "planned_runs", writer.planned, "shard",
      run.shard ? json_pack("{si si}", "index", run.shard, "count", run.shard_count) : json_null());
  FILE *file = create(folder, "machine.json");
  json_dumpf(machine, file, JSON_INDENT(2));
  json_decref(machine);
  fclose(file);
  file = create(folder, "config.ini");
  fprintf(file, "; Synthetic test data.\n[experiment]\nrepetitions = %d\n", run.repetitions);
  fclose(file);
}
