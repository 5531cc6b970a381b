// Every table of a report. A builder returns NULL when the run has nothing for its table.
#ifndef REPORT_TABLES_H
#define REPORT_TABLES_H

#include "../table.h"

typedef Table *TableBuilder(const Dataset *data);

TableBuilder pure_table, imperative_table, extra_table, baselines_table, ablation_table;
TableBuilder memory_table, rss_table;
TableBuilder counters_table, promotions_table, operations_table;
TableBuilder times_table, oversubscribed_table, graphs_table, problems_table;
TableBuilder published_table, claims_table, targets_table, parallelism_table;

// The events that some run counted, and a sentence for each reason why others were not.
Words counted_events(const Dataset *data);
Words uncounted_events(const Dataset *data);

#endif
