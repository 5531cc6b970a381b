#include "input.h"

#include "exit.h"
#include "system.h"

#include <math.h>

/* A collector needs room for garbage and for copies; malloc only rounds sizes up. */
static const double COLLECTOR_FACTOR = 2, MALLOC_FACTOR = 1.25;
static const double PROCESS_BYTES = 64 << 20, WORKER_BYTES = 4 << 20;

static struct trial checked_trial(const struct request *request, struct graph *graph) {
  struct trial trial = {.size = graph ? graph->vertex_count : request->size,
                        .grain = request->grain,
                        .seed = request->seed,
                        .graph = graph,
                        .picture = request->picture};
  const struct benchmark *benchmark = request->benchmark;
  const char *refusal = benchmark->refuse ? benchmark->refuse(&trial) : NULL;
  if (refusal)
    refuse_usage("%s: %s", benchmark->name, refusal);
  return trial;
}

struct trial input_load(const struct request *request, struct graph *graph) {
  if (!request->benchmark->uses_graph)
    return checked_trial(request, NULL);
  struct graph_error error;
  if (!graph_load(&request->graph, graph, &error))
    refuse_usage("%s", error.text);
  return checked_trial(request, graph);
}

double input_estimate_bytes(const struct request *request) {
  const struct benchmark *benchmark = request->benchmark;
  struct graph_estimate estimate = {0};
  struct graph_error error;
  if (benchmark->uses_graph && !graph_estimate(&request->graph, &estimate, &error))
    refuse_usage("%s", error.text);
  struct graph outline = {.vertex_count =
                              (uint32_t)fmin((double)estimate.vertex_count, GRAPH_MAX_VERTICES),
                          .target_count = estimate.target_count};
  struct trial trial = checked_trial(request, benchmark->uses_graph ? &outline : NULL);

  double live = benchmark->live_bytes ? benchmark->live_bytes(&trial) : 0;
  double heap = (live + (double)estimate.bytes) *
                (this_system.frees_by_hand ? MALLOC_FACTOR : COLLECTOR_FACTOR);
  if (request->runtime.max_heap_bytes)
    heap = fmin(heap, (double)request->runtime.max_heap_bytes);
  return fmax(heap, (double)estimate.load_bytes) + PROCESS_BYTES +
         WORKER_BYTES * request->runtime.workers;
}
