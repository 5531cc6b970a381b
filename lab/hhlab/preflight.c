#include "preflight.h"

#include "support/resources.h"

#include <unistd.h>

enum { MEMORY_WAIT_SECONDS = 600, MEMORY_POLL_SECONDS = 2 };

// What we may expect to have: the room at the start, or when a wait for more last failed.
static double usual_room;

static double room_now(void) {
  return (double)resources_memory_room("").bytes;
}

static void heed_harness(const struct cell *cell, const struct child_result *result) {
  if (result->exit_status == HARNESS_BAD_INPUT)
    lab_refuse("%s: %s: %s", cell->origin->where, job_describe(&cell->job),
               lab_trimmed(result->errors));
  job_relay_warnings(result);
}

void preflight_validate(struct plan *plan, const char *cache_folder) {
  usual_room = room_now();
  for (size_t i = 0; i < plan->cell_count; i++) {
    struct cell *cell = &plan->cells[i];
    if (cell->job.benchmark->reads_graph)
      cell->job.settings.value[SETTING_CACHE_DIR] = cache_folder;
    if (cell->unrunnable)
      continue;
    // Any other failure is left for the run itself to meet and record.
    struct child_result result = job_launch(&cell->job, "--dry-run");
    heed_harness(cell, &result);
    json_t *estimate = json_loads(result.output, 0, NULL);
    if (!estimate) // an absurd size may give more than a JSON integer holds
      estimate = json_loads(result.output, JSON_DECODE_INT_AS_REAL, NULL);
    cell->memory_bytes = lab_get_number(estimate, "memory_bytes");
    json_decref(estimate);
  }
}

const char *preflight_obstacle(const struct cell *cell) {
  if (cell->unrunnable)
    return cell->unrunnable;
  struct memory_room room = resources_memory_room("");
  if (cell->memory_bytes <= (double)room.bytes)
    return NULL;
  return lab_format("needs about %s of memory, and %s leaves %s",
                    lab_show_bytes(cell->memory_bytes), room.bound,
                    lab_show_bytes((double)room.bytes));
}

void preflight_await_memory(const struct cell *cell) {
  if (cell->memory_bytes > usual_room || cell->memory_bytes <= room_now())
    return;
  lab_say("%s %s; waiting up to %s for more", job_describe(&cell->job), preflight_obstacle(cell),
          lab_show_duration(MEMORY_WAIT_SECONDS));
  for (double end = lab_now() + MEMORY_WAIT_SECONDS; lab_now() < end;) {
    sleep(MEMORY_POLL_SECONDS);
    if (cell->memory_bytes <= room_now())
      return;
  }
  usual_room = room_now();
}

// The flags that decide which graph is loaded, and whether it is acceptable.
static const char *graph_flags(const struct job *job) {
  static const enum setting deciding[] = {SETTING_GRAPH, SETTING_GRAPH_FORMAT, SETTING_DIRECTED,
                                          SETTING_SIZE,  SETTING_SEED,         SETTING_SOURCE};
  struct settings settings = {0};
  for (size_t i = 0; i < LAB_COUNT(deciding); i++)
    settings.value[deciding[i]] = job->settings.value[deciding[i]];
  struct words flags = {0};
  lab_append(&flags, lab_format("%lld", job->benchmark->size));
  settings_append_flags(&settings, &flags);
  return lab_join(flags, " ");
}

void preflight_prepare_graphs(struct plan *plan) {
  struct words prepared = {0};
  for (size_t i = 0; i < plan->run_count; i++) {
    const struct cell *cell = plan->runs[i].cell;
    if (plan->runs[i].recorded || !cell->job.benchmark->reads_graph)
      continue;
    const char *flags = graph_flags(&cell->job);
    if (lab_contains(prepared, flags) || preflight_obstacle(cell))
      continue;
    lab_append(&prepared, flags);
    const char *file = cell->job.settings.value[SETTING_GRAPH];
    const char *graph = file ? file : lab_format("the generated graph of %s", cell->job.case_name);
    lab_say("preparing %s", graph);
    struct child_result result = job_launch(&cell->job, "--prepare");
    heed_harness(cell, &result);
    if (result.exit_status != 0)
      lab_say("could not prepare %s: %s", graph, child_failure(&result));
  }
}
