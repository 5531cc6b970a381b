/* Stop the world: tasks allocate in parallel in one heap, and every collection pauses them all. In
 * stw the paused workers share the collection. In stw-paper one of them does it alone. */
#include "../../base/builds.h"
#include "../../heaps/checks.h"
#include "../../heaps/system.h"
#include "../flat/flat.h"

const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING |
                (AS_PUBLISHED ? 0 : HH_PARALLEL_COLLECTION),
    .spare_offers = 2,
};

void start_system(void) {}
void start_system_worker(void) {}

void stop_system_worker(void) {
  delete_worker_leaf();
}

void manager_finish_task(struct task *task) {
  (void)task;
}

void manager_offer(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_poll(struct task *task) {
  /* Each worker's stress collections stop all the others, so each takes its share of them. */
  if (stress_collection_is_due() && random_below(hhrt.worker_count) == 0)
    collect_world(task, stress_collection_kind(), false);
  collect_world_if_due(task);
}
