/* What is the same for every manager that is another library: one heap, which ignores tasks. */
#include "../../scheduler/worker.h"

const struct manager_traits manager_traits = {.spare_offers = 2};

void hh_foreign_exhausted(size_t fields) {
  if (hhrt.options.max_heap_bytes)
    runtime_fail(HH_OUT_OF_MEMORY,
                 "out of memory: no room for an object of %zu fields under the heap limit of %zu "
                 "bytes",
                 fields, hhrt.options.max_heap_bytes);
  runtime_fail(HH_OUT_OF_MEMORY, "out of memory: no room for an object of %zu fields", fields);
}

void manager_create_task(struct task *task) {
  (void)task;
}
void manager_resume_task(struct task *task) {
  (void)task;
}
void manager_suspend_task(struct task *task) {
  (void)task;
}
void manager_finish_task(struct task *task) {
  (void)task;
}
void manager_poll(struct task *task) {
  (void)task;
}

void manager_offer(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_start_right(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_join(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}
