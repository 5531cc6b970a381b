/* A compare-and-swap that fails has stored nothing, so its value's data may still be written
 * through hh_data. Here swaps lose real races; the random programs also lose them on purpose. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

enum { NEXT, HEIGHT };

static size_t nodes_each(void) {
  return scaled(25000, 500);
}

static uint64_t height_above(hh_ref node) {
  return node ? hh_read_word(node, HEIGHT) + 1 : 1;
}

/* A lock-free stack whose nodes record their height. */
static void push_nodes(uint32_t member, void *env) {
  (void)member;
  hh_ref *top = env;
  hh_ref below = NULL;
  HH_ROOTS(&below);
  for (size_t i = 0; i < nodes_each(); i++) {
    hh_ref node = hh_new_record(HH_MUTABLE, 1, NULL, 1);
    /* Every other node first tries the top that the last one saw, and so loses even on one core. */
    for (bool stale = i % 2;; stale = false) {
      below = stale ? below : hh_read_ref(*top, 0);
      hh_write_ref(node, NEXT, below);
      ((uint64_t *)hh_data(node))[HEIGHT] = height_above(below);
      if (hh_cas_ref(*top, 0, below, node))
        break;
    }
  }
}

static void a_lost_swap_loses_no_write(void) {
  hh_ref top = new_cell(NULL);
  HH_ROOTS(&top);
  uint32_t members = hh_worker_count() < 4 ? hh_worker_count() : 4;
  run_team(members, push_nodes, &top);
  uint64_t height = members * nodes_each();
  for (hh_ref node = hh_read_ref(top, 0); node; node = hh_read_ref(node, NEXT))
    CHECK_EQUAL(hh_read_word(node, HEIGHT), height--);
  CHECK_EQUAL(height, 0);
}

static const struct test tests[] = {IN_EVERY_RUN(a_lost_swap_loses_no_write)};
SUITE(tests)
