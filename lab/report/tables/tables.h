// Every table of a report. A builder returns NULL when the run has nothing for its table.
#ifndef REPORT_TABLES_H
#define REPORT_TABLES_H

#include "../verdict.h"
#include "grid.h"

// Where a table has columns for each system, they are those of `data->systems`, in that order.
typedef Table *TableBuilder(const Dataset *data);

TableBuilder paper_pure_table, paper_imperative_table, paper_memory_table, published_table;
TableBuilder pure_table, imperative_table, long_table, extra_table, overhead_table;
TableBuilder baselines_table, allocation_table, ablation_table;
TableBuilder memory_table, rss_table, min_heap_table, heap_sweep_table, lower_bound_table;
TableBuilder pauses_table, counters_table, promotions_table, operations_table;
TableBuilder simulated_table, simulated_time_table, simulated_costs_table, simulated_error_table;
TableBuilder times_table, oversubscribed_table, graphs_table, problems_table;
TableBuilder claims_table, targets_table, parallelism_table;

// The paper's columns for one system: Ts and GCs, or T1, overhead, TP, speedup and GCP.
void add_timing_columns(Grid *grid, const char *system);
// Likewise Ms, or I1 and IP.
void add_memory_columns(Grid *grid, const char *system);

// The events that some run counted.
Words counted_events(const Dataset *data);
// How many of the paper's claims have each verdict, by measurement.
void tally_claims(const Dataset *data, size_t tally[VERDICTS]);
// "reproduced", "inconclusive" and so on.
const char *claim_verdict_text(Verdict verdict);

// What simulated workers spend their time on. The query's key is one of these.
Words simulated_activities(void);
Measure measure_activity_share;
// The simulated time over the measured one, less 1.
Measure measure_simulation_error;
bool case_was_simulated(const Case *c);

bool case_was_swept(const Case *c);
// Whether a series without a limit is shown with the case's sweep: that of a swept system on as
// many workers, or that of a malloc system.
bool belongs_beside_sweep(const Case *c, const Series *series);

#endif
