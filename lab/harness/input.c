#include "input.h"

#include "exit.h"
#include "memory_estimate.h"
#include "scaling.h"

#include <math.h>

static struct trial checked_trial(const struct request *request, struct graph *graph) {
  struct trial trial = {.size = graph ? graph->vertex_count : request->size,
                        .grain = request->grain,
                        .seed = request->seed,
                        .workers = request->runtime.workers,
                        .graph = graph};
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
  for (size_t i = 0; i < graph->reading.warning_count; i++)
    warn_user("%s", graph->reading.warnings[i].text);
  return checked_trial(request, graph);
}

struct input_estimate input_estimate(const struct request *request) {
  const struct benchmark *benchmark = request->benchmark;
  struct graph_estimate estimate = {0};
  struct graph_error error;
  if (benchmark->uses_graph && !graph_estimate(&request->graph, &estimate, &error))
    refuse_usage("%s", error.text);
  struct graph outline = {.vertex_count =
                              (uint32_t)fmin((double)estimate.vertex_count, GRAPH_MAX_VERTICES),
                          .target_count = estimate.target_count};
  struct trial trial = checked_trial(request, benchmark->uses_graph ? &outline : NULL);

  double work = relative_work(benchmark, trial.size);
  if (request->graph.path) /* a search's work follows the edges */
    work = (double)estimate.target_count / (2.0 * GRAPH_ORKUT_EDGES);
  return (struct input_estimate){memory_estimate_bytes(request, &trial, &estimate),
                                 work * (double)request->iterations};
}
