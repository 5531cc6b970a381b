// How long collections keep a task from running.
#include "tables.h"

#include "../pool.h"

#include <math.h>

// The median and the percentile are those of a typical repetition. The worst is that of all.
static Figure measure_pause(const Case *c, Query query) {
  Figure pause = measure_median(c, query);
  Query count = query;
  count.key = "count";
  if (measure_median(c, count).value == 0 && !(pause.value > 0))
    return figure_missing("it never paused");
  for (size_t i = 0; same_text(query.key, "max_s") && i < pause.above.count; i++)
    pause.value = fmax(pause.value, pause.above.values[i]);
  return pause;
}

Table *pauses_table(const Dataset *data) {
  static const struct {
    const char *name, *key;
  } statistics[] = {{"median", "median_s"}, {"99%", "p99_s"}, {"worst", "max_s"}};
  Grid grid = grid_new(data, pool_format("Pauses on %s", workers_text(data->workers)), NULL);
  grid_add_rows(&grid, dataset_select(data, case_is_program), NULL);
  for (size_t i = 0; i < data->systems.count; i++)
    for (size_t k = 0; k < LENGTH_OF(statistics); k++) {
      Query query = {.system = data->systems.items[i],
                     .workers = data->workers,
                     .object = "pauses",
                     .key = statistics[k].key};
      grid_add(&grid, (Heading){query.system, statistics[k].name, NULL, UNIT_MILLISECONDS, 0},
               measure_pause, query, MEAN_NONE);
    }
  return grid_finish(&grid,
                     "Milliseconds: the median pause and the 99th percentile of a typical "
                     "repetition, and the worst pause of all repetitions. A local collection "
                     "pauses one task, and a global one every worker. Sequential systems have one "
                     "worker.");
}
