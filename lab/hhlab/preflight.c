#include "preflight.h"

#include "estimate.h"
#include "support/resources.h"

#include <unistd.h>

enum { MEMORY_WAIT_SECONDS = 600, MEMORY_POLL_SECONDS = 2, QUICKLY_VALIDATED_CELLS = 200 };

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

// The cell of the same case whose answer holds for this one too, or NULL. Cells without a limit
// come first in a case.
static const struct cell *unlimited_twin(const struct plan *plan, const struct cell *cell) {
  if (!cell->job.heap_factor || cell->origin->settings.value[SETTING_MAX_HEAP])
    return NULL;
  for (const struct cell *other = cell; other-- > plan->cells && other->origin == cell->origin;)
    if (other->job.mode == MODE_TIME && other->job.system == cell->job.system &&
        other->job.variant == cell->job.variant && other->job.workers == cell->job.workers)
      return other;
  return NULL;
}

static void validate(const struct plan *plan, struct cell *cell) {
  const struct cell *twin = unlimited_twin(plan, cell);
  if (twin) {
    cell->memory_bytes = twin->memory_bytes;
    cell->job.known = json_deep_copy(twin->job.known);
    return;
  }
  // Any other failure is left for the run itself to meet and record.
  struct child_result result = job_launch(&cell->job, "--dry-run");
  heed_harness(cell, &result);
  json_t *answer = job_answer(&result);
  cell->memory_bytes = lab_get_number(answer, "memory_bytes");
  const json_t *record = json_object_get(answer, "record");
  cell->job.known = json_is_object(record) ? json_deep_copy(record) : json_object();
  json_decref(answer);
}

void preflight_validate(struct plan *plan, const char *cache_folder) {
  usual_room = room_now();
  if (plan->cell_count > QUICKLY_VALIDATED_CELLS)
    lab_say("validating %zu measurements", plan->cell_count);
  for (size_t i = 0; i < plan->cell_count; i++) {
    struct cell *cell = &plan->cells[i];
    if (cell->job.benchmark->reads_graph)
      cell->job.settings.value[SETTING_CACHE_DIR] = cache_folder;
    if (cell->unrunnable)
      continue;
    validate(plan, cell);
    cell->expected_seconds = cell->memory_bytes <= usual_room ? estimate_run_seconds(cell) : 0;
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
  static const enum setting deciding[] = {
      SETTING_GRAPH, SETTING_GRAPH_FORMAT, SETTING_GRAPH_COLUMNS, SETTING_DIRECTED,
      SETTING_SIZE,  SETTING_SEED,         SETTING_SOURCE};
  struct settings settings = {0};
  for (size_t i = 0; i < LAB_COUNT(deciding); i++)
    settings.value[deciding[i]] = job->settings.value[deciding[i]];
  struct words flags = {0};
  lab_append(&flags, lab_format("%lld", job->benchmark->size));
  settings_append_flags(&settings, &flags);
  return lab_join(flags, " ");
}

// Returns what the harness says of the graph, which may be nothing.
static json_t *prepare_graph(const struct cell *cell) {
  const char *file = cell->job.settings.value[SETTING_GRAPH];
  const char *graph = file ? file : lab_format("the generated graph of %s", cell->job.case_name);
  lab_say("preparing %s", graph);
  struct child_result result = job_launch(&cell->job, "--prepare");
  heed_harness(cell, &result);
  if (result.exit_status != 0)
    lab_say("could not prepare %s: %s", graph, child_failure(&result));
  json_t *answer = job_answer(&result);
  json_t *facts = json_object();
  // How long this loading took says nothing of a run that failed.
  json_object_set(json_object_get(answer, "graph"), "load_s", json_null());
  json_object_set(json_object_get(answer, "graph"), "convert_s", json_null());
  json_object_set(facts, "graph", json_object_get(answer, "graph"));
  json_object_set(facts, "source", json_object_get(answer, "source"));
  json_decref(answer);
  return facts;
}

void preflight_prepare_graphs(struct plan *plan) {
  json_t *prepared = json_object(); // by the graph's flags
  for (size_t i = 0; i < plan->run_count; i++) {
    const struct cell *cell = plan->runs[i].cell;
    if (plan->runs[i].recorded || !cell->job.benchmark->reads_graph)
      continue;
    const char *flags = graph_flags(&cell->job);
    if (!json_object_get(prepared, flags) && !preflight_obstacle(cell))
      json_object_set_new_nocheck(prepared, flags, prepare_graph(cell));
  }
  for (size_t i = 0; i < plan->cell_count; i++) {
    const struct job *job = &plan->cells[i].job;
    if (job->benchmark->reads_graph)
      json_object_update(job->known, json_object_get(prepared, graph_flags(job)));
  }
  json_decref(prepared);
}
