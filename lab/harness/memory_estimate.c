#include "memory_estimate.h"

#include "system.h"

#include <math.h>

static const double PROCESS_BYTES = 64 << 20, WORKER_BYTES = 16 << 20;

double memory_estimate_bytes(const struct request *request, const struct trial *trial,
                             const struct graph_estimate *graph) {
  const struct benchmark *benchmark = request->benchmark;
  double live = benchmark->live_bytes ? benchmark->live_bytes(trial) : 0;
  double heap = (live + (double)graph->bytes) * (this_system.frees_by_hand ? 1.25 : 2);
  if (request->runtime.max_heap_bytes)
    heap = fmin(heap, (double)request->runtime.max_heap_bytes);
  return fmax(heap, (double)graph->load_bytes) + PROCESS_BYTES + WORKER_BYTES * trial->workers;
}
