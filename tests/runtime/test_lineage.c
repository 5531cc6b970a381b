/* Ancestors in a made-up chain of steals. */
#include <stdlib.h>

#include "../../runtime/scheduler/lineage.h"
#include "support/shapes.h"
#include "support/suite.h"

struct steal {
  struct offer offer;
  struct task task;
};

/* A pause asks this for every task. Step by step, it would outlast the watchdog. */
static void every_task_of_a_long_chain_finds_its_ancestors(void) {
  size_t length = scaled(500000, 1000);
  struct steal *chain = aligned_alloc(CACHE_LINE, length * sizeof *chain);
  CHECK(chain);
  for (size_t i = 0; i < length; i++) {
    chain[i] = (struct steal){.offer.task = i ? &chain[i - 1].task : NULL,
                              .task.origin = i ? &chain[i].offer : NULL};
    join_lineage(&chain[i].task);
  }
  for (size_t i = 0; i < length; i++) {
    const struct task *task = &chain[i].task;
    CHECK(ancestor_of(task, 0) == &chain[0].task);
    CHECK(ancestor_of(task, i / 3) == &chain[i / 3].task);
    CHECK(ancestor_of(task, i) == task && ancestor_of(task, i + 1) == task);
  }
  free(chain);
}

static const struct test tests[] = {
    IN_PROCESS(every_task_of_a_long_chain_finds_its_ancestors, PARALLEL),
};
SUITE(tests)
