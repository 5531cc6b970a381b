// The model: seq takes Ts, and a system takes Ts * overhead * (serial + (1 - serial) / workers).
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
    {"hh-paper", NULL, 1.5, 0.01, 0.08, 1.8},
    {"hh", NULL, 1.02, 0.002, 0.02, 1.05},
    {"jemalloc", NULL, 1.25, 0.005, NAN, NAN},
    {"mimalloc", NULL, 1.15, 0.004, NAN, NAN},
    {"boehm", NULL, 2, 0.05, 0.25, 2.5},
    {"hh", "small-pages", 1.53, 0.002, 0.02, 0.84},
};

typedef struct {
  const char *name, *group;
  double size;
  int order;
} ModelCase;

static const ModelCase other_cases[] = {
    {"binary-trees", "extra", 20, 20},
    {"hash-set", "extra", 1e7, 21},
    {"churn", "extra", 2000, 22},
    {"operations", "micro", 1e6, 30},
    {"collect-tree", "micro", 1024, 31},
    {"quicksort", "micro", 1e7, 32},
    {"fib:fine", "pure", 40, 0},
    {"churn:short", "extra", 200, 22},
    {"msort:oversubscribed", "imperative", 1e7, 10},
};

typedef struct {
  Synthetic run;
  FILE *out;
  int written, planned;
} Writer;

static json_t *number(double value) {
  return isnan(value) ? json_null() : json_real(value);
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
  return json_pack("{so}", "histogram", histogram);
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
  double heap = 1e7 * (1 + c.order) * system.inflation * (1 + 0.02 * (workers - 1));
  double promotions = dlg ? 50 * (workers - 1) : strstr(c.name, "usp-tree") ? 3e6 : 0;
  if (!dlg && strncmp(system.name, "hh", 2) != 0)
    promotions = NAN;
  json_object_update_new(
      record, json_pack("{sf so so sf sf so so so so s{sf sn} s{ss} so so}", "time_s", time, "gc_s",
                        number(system.gc_share * time * workers), "peak_heap_bytes", number(heap),
                        "max_rss_bytes", 4e6 + (collected ? heap : 1.1e7 * (1 + c.order)),
                        "allocated_bytes", 3e8 * c.order, "collections",
                        number(round(100 * system.gc_share * c.order)), "promotions",
                        number(promotions), "promoted_bytes", number(24 * promotions), "steals",
                        number(same_text(system.name, "seq") ? NAN : 40.0 * (workers - 1)),
                        "counters", "PAPI_TOT_CYC", round(3e9 * time * workers), "PAPI_TLB_DM",
                        "counter_errors", "PAPI_TLB_DM", "no such event on a synthetic machine",
                        "pauses", collected ? pauses(system, c.order) : json_null(), "heap_samples",
                        collected ? heap_samples(time, heap) : json_null()));
  if (same_text(c.name, "operations"))
    json_object_set_new(record, "metrics", operation_costs(system, workers));
  if (c.size == 0)
    json_object_update_new(record,
                           json_pack("{si s{ss sb si si sf sf}}", "reached", 3072441, "graph",
                                     "name", "synthetic", "generated", 1, "vertices", 3072441,
                                     "edges", 117185083, "load_s", 0.25, "convert_s", 4.5));
}

// Repetition -1 is the span run.
static void write_record(Writer *writer, ModelCase c, ModelSystem system, int workers,
                         int repetition) {
  double work = sequential_time(c) * system.overhead, serial = serial_share(c, system);
  double time = work * (serial + (1 - serial) / fmin(workers, writer->run.cores));
  time *= 1 + writer->run.noise * sin(writer->planned * 12.9898) * (c.order % 7 == 3 ? 4 : 1);
  json_t *record = json_pack(
      "{si ss ss ss si ss ss? ss si si sb sf si si ss ss ss si si}", "format", 1, "benchmark",
      pool_format("%.*s", (int)strcspn(c.name, ":"), c.name), "case", c.name, "group", c.group,
      "order", c.order, "system", system.name, "variant", system.variant, "policies",
      system.variant ? "huge-pages=off" : "", "workers", workers, "cores", writer->run.cores,
      "oversubscribed", workers > writer->run.cores, "size", c.size, "grain",
      same_text(c.name, "fib:fine") ? 1 : 25, "seed", 1, "status", "ok", "checksum",
      pool_format("%016x", c.order), "mode", repetition < 0 ? "span" : "time", "repetition",
      repetition < 0 ? 0 : repetition, "plan_index", writer->planned++);
  add_measurements(record, c, system, workers, repetition < 0 ? 100 * time : time);
  if (repetition < 0)
    json_object_set_new(record, "span",
                        json_pack("{sf sf sf sf}", "work_s", work, "span_s", work / 500,
                                  "span_without_gc_s", work / 1000, "exclusive_s", work * serial));
  if (!writer->run.edit || writer->run.edit(record)) {
    json_dumpf(record, writer->out, JSON_COMPACT | JSON_REAL_PRECISION(12));
    fputc('\n', writer->out);
    writer->written++;
  }
  json_decref(record);
}

static void write_case(Writer *writer, ModelCase c) {
  static const int ladder[] = {1, 2, 8, 16, 36, 72};
  bool crowded = strstr(c.name, ":oversubscribed") != NULL;
  for (size_t s = 0; s < LENGTH_OF(systems); s++) {
    ModelSystem system = systems[s];
    bool sequential = same_text(system.name, "seq");
    if ((same_text(c.name, "quicksort") && !sequential) ||
        (crowded && (!same_text(system.name, "hh") || system.variant)))
      continue;
    for (size_t w = 0; w < LENGTH_OF(ladder); w++) {
      int workers = ladder[w];
      if (crowded ? workers == 2 || workers == 16 : workers <= (sequential ? 1 : writer->run.cores))
        for (int r = 0; r < writer->run.repetitions; r++)
          write_record(writer, c, system, workers, r);
    }
    if (s >= 1 && s <= 4 && !strchr(c.name, ':') && !same_text(c.group, "micro"))
      write_record(writer, c, system, 1, -1);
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
