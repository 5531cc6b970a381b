#include "contents.h"

#include "findings.h"
#include "pool.h"
#include "tables/tables.h"

#include <string.h>

enum {
  PRINTED = 1,    // in the terminal, unasked
  FOLDED = 2,     // on the page
  TUNED_ONLY = 4, // as shown; the systems as published have a table of their own
  RELEASED = 8,   // version 0.1.0 wrote it, with a column or more for each system
};

static const char paper[] = "The paper's tables",
                  tuned[] = "The same tables, for the tuned systems",
                  memory[] = "Allocation, memory and pauses", simulation[] = "Simulated",
                  details[] = "Details";

static const struct Kind {
  const char *chapter, *name;
  TableBuilder *table;
  ChartBuilder *chart;
  unsigned traits;
  const char *guide; // a chart has its caption instead
} kinds[] = {
    {NULL, "overview", NULL, overview_chart, 0, NULL},

    {paper, "paper-pure", paper_pure_table, NULL, PRINTED,
     "Each of our systems stands to the left of the compiler that it follows. The figures for one "
     "worker compare directly, and the others only on a machine of the paper's size."},
    {paper, "paper-imperative", paper_imperative_table, NULL, PRINTED,
     "The same columns for programs that mutate. Look at usp-tree, where hh-paper promotes."},
    {paper, "paper-memory", paper_memory_table, NULL, PRINTED,
     "An inflation of 2 means twice the peak heap of the sequential system."},
    {paper, "claims", claims_table, NULL, PRINTED,
     "Only \"reproduced\" and \"not reproduced\" are verdicts. The others say why this run cannot "
     "give one."},
    {paper, "scaling", NULL, scaling_chart, 0, NULL},

    {tuned, "pure", pure_table, NULL, PRINTED | TUNED_ONLY | RELEASED,
     "Every ratio is to seq. A lower overhead and a higher speedup are better."},
    {tuned, "imperative", imperative_table, NULL, PRINTED | TUNED_ONLY | RELEASED,
     "The same columns for programs that mutate."},
    {tuned, "memory", memory_table, NULL, PRINTED | TUNED_ONLY | RELEASED,
     "An inflation of 2 means twice the peak heap of seq."},
    {tuned, "long", long_table, NULL, PRINTED,
     "Larger inputs, for benchmarks that end too soon on this machine at the paper's size."},
    {tuned, "baselines", baselines_table, NULL, PRINTED | TUNED_ONLY | RELEASED,
     "0.50 means that hh takes half the time of the system named above the column."},
    {tuned, "overhead", overhead_table, NULL, 0,
     "The gap between a system's two columns is what running in parallel costs it."},
    {tuned, "speedup", NULL, speedup_chart, 0, NULL},

    {memory, "allocation", allocation_table, NULL, PRINTED,
     "Programs made of small objects, which tell memory managers apart. Read a time together with "
     "the memory that bought it."},
    {memory, "tradeoff", NULL, tradeoff_chart, 0, NULL},
    {memory, "minheap", min_heap_table, NULL, PRINTED,
     "The closer a minimum heap is to the live data, the less room the collector needs for "
     "itself."},
    {memory, "heap-sweep", heap_sweep_table, NULL, FOLDED,
     "Every run under a heap limit, with the same system's run without one."},
    {memory, "lower-bound", lower_bound_table, NULL, 0,
     "1.30 means that managing memory adds at least 30% to the cost of this program."},
    {memory, "rss", rss_table, NULL, PRINTED | RELEASED,
     "The one measure of memory that every system has, malloc included."},
    {memory, "pauses", pauses_table, NULL, 0,
     "The worst pause is what a program that must respond would notice."},
    {memory, "pauses", NULL, pauses_chart, 0, NULL},

    {simulation, "simulated", simulated_table, NULL, PRINTED,
     "What the real runtime does with virtual workers. Take the speedups as upper estimates."},
    {simulation, "simulated-speedup", NULL, simulated_speedup_chart, 0, NULL},
    {simulation, "simulated-time", NULL, simulated_time_chart, 0, NULL},
    {simulation, "simulated-time", simulated_time_table, NULL, FOLDED,
     "Whatever is not working is lost speedup, and the largest other share names the cause."},
    {simulation, "simulated-gc-share", NULL, simulated_gc_share_chart, 0, NULL},
    {simulation, "simulated-inflation", NULL, simulated_inflation_chart, 0, NULL},
    {simulation, "simulated-costs", simulated_costs_table, NULL, 0,
     "A row far from 1 depends on the assumed costs, and deserves the least trust."},
    {simulation, "simulated-error", simulated_error_table, NULL, PRINTED,
     "The test of the simulator, wherever this run both measured and simulated the same thing."},

    {details, "problems", problems_table, NULL, PRINTED,
     "Everything that was planned and gave no figure, with the reason."},
    {details, "targets", targets_table, NULL, PRINTED,
     "The goals that the project has set for hh, and whether this run meets them."},
    {details, "extra", extra_table, NULL, PRINTED | RELEASED,
     "The paper's columns for benchmarks that it did not have, and for labelled cases."},
    {details, "ablation", ablation_table, NULL, PRINTED,
     "What each variant's setting costs or saves, against its base system."},
    {details, "operations", operations_table, NULL, PRINTED,
     "The cost of one read, write, fork, steal or allocation, as in the paper's Figure 8."},
    {details, "promotions", promotions_table, NULL, PRINTED,
     "How often a write made an object move to an ancestor's heap, and how much moved."},
    {details, "counters", counters_table, NULL, PRINTED | RELEASED,
     "Counts that help to explain a difference in time."},
    {details, "counters", NULL, counters_chart, 0, NULL},
    {details, "gc-share", NULL, gc_share_chart, 0, NULL},
    {details, "inflation", NULL, inflation_chart, 0, NULL},
    {details, "heap", NULL, heap_chart, 0, NULL},
    {details, "oversubscribed", oversubscribed_table, NULL, PRINTED,
     "A slowdown near 1 means that extra workers do no harm."},
    {details, "graphs", graphs_table, NULL, PRINTED,
     "What the graph benchmarks ran on. Check that a file was read as you meant it."},
    {details, "paper", published_table, NULL, FOLDED,
     "Each published figure, followed by ours as published and ours tuned."},
    {details, "parallelism", parallelism_table, NULL, FOLDED,
     "How much parallelism each program has, and the speedups that this alone would allow."},
    {details, "predictions", NULL, predictions_chart, 0, NULL},
    {details, "times", times_table, NULL, FOLDED,
     "Two times differ for certain only if their intervals do not overlap."},
};

Words table_names(bool printed_only) {
  Words names = {0};
  for (size_t i = 0; i < LENGTH_OF(kinds); i++)
    if (kinds[i].table && (!printed_only || (kinds[i].traits & PRINTED)))
      words_add(&names, kinds[i].name);
  return names;
}

Words chart_names(void) {
  Words names = {0};
  for (size_t i = 0; i < LENGTH_OF(kinds); i++)
    if (kinds[i].chart)
      words_add(&names, kinds[i].name);
  return names;
}

// A plot travels without the tables' marks, so it repeats what they would say.
static const char *chart_footnote(const Dataset *data, const Chart *chart) {
  Words notes = {0}, other_pages = {0};
  bool crowded = false, too_short = false;
  for (size_t i = 0; i < chart->cases.count; i++)
    for (size_t s = 0; s < chart->cases.items[i]->series_count; s++) {
      const Series *series = chart->cases.items[i]->series[s];
      if (series->key.kind != chart->kind || !words_contain(data->systems, series->key.system))
        continue;
      crowded |= series->oversubscribed && series->key.workers == data->workers;
      too_short |= series->too_short;
      if (series->other_pages)
        words_intern(&other_pages, series->key.system);
    }
  uint64_t systems = 0;
  for (size_t i = 0; i < data->systems.count; i++)
    systems |= dataset_system_bit(data, data->systems.items[i]);
  const char *settings = settings_note(chart->cases, chart->kind, systems);
  words_add(&notes, provenance(data, chart->cases, chart->kind));
  if (settings)
    words_add(&notes, settings);
  if (crowded)
    words_add(&notes, pool_format("%s are more than the cores.", workers_text(data->workers)));
  if (too_short)
    words_add(&notes, "Some times are too short to trust.");
  if (other_pages.count)
    words_add(&notes, pool_format("# Other pages than hh's: %s.", words_list(other_pages)));
  if (data->warnings.count)
    words_add(&notes, "The run has warnings: see report.html.");
  return words_join(notes, " ");
}

static const Table *table_with_systems(const struct Kind *kind, const Dataset *data,
                                       Words systems) {
  Dataset view = *data;
  view.systems = systems;
  Table *table = kind->table(&view);
  if (table)
    table->name = kind->name;
  return table;
}

static Item table_item(const struct Kind *kind, const Dataset *data) {
  Words shown = {0};
  for (size_t i = 0; i < data->systems.count; i++)
    if (!(kind->traits & TUNED_ONLY) || !system_is_as_published(data->systems.items[i]))
      words_add(&shown, data->systems.items[i]);
  Item item = {.guide = kind->guide, .table = table_with_systems(kind, data, shown)};
  item.table_in_files =
      kind->traits & RELEASED
          ? table_with_systems(kind, data, systems_in_released_order(data->systems))
          : item.table;
  return item;
}

static Item chart_item(const struct Kind *kind, const Dataset *data) {
  Chart chart = kind->chart(data);
  if (chart.curve_count == 0)
    return (Item){0};
  chart.name = kind->name;
  chart.footnote = chart_footnote(data, &chart);
  return (Item){.guide = chart.caption,
                .chart = memcpy(pool_alloc(sizeof chart), &chart, sizeof chart)};
}

Contents contents_build(const Dataset *data) {
  Contents contents = {.data = data, .findings = findings_of(data), .doubts = doubts_about(data)};
  for (const struct Kind *kind = kinds; kind < kinds + LENGTH_OF(kinds); kind++) {
    Item item = kind->table ? table_item(kind, data) : chart_item(kind, data);
    item.name = kind->name;
    item.chapter = kind->chapter;
    item.folded = kind->traits & FOLDED;
    if (item.table_in_files || item.chart)
      POOL_APPEND(contents.items, contents.item_count, item);
  }
  return contents;
}
