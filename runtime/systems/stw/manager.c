/* Stop the world: tasks allocate in parallel, and one thread copies while all others wait. On one
 * worker this is also seq's collector. */
#include "../checking/checking.h"
#include "../flat/flat.h"

const bool workers_collect_alone = false;

void manager_finish_task(struct task *task) {
  (void)task;
}

void manager_offer(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_poll(struct task *task) {
  /* Each worker's chances stop all the others, so each takes its share of them. */
  if (take_chance() && random_below(hhrt.worker_count) == 0)
    collect_world(task, false);
  collect_world_if_due(task);
}
