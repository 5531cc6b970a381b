/* The checking build stops a program that breaks the rules, at once. */
#include <sched.h>
#include <signal.h>

#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

static void using_an_object_without_a_root(void) {
  hh_ref box = new_box(1);
  new_box(2);
  hh_read_word(box, 0);
}

static void rooting_an_object_too_late(void) {
  hh_ref box = new_box(1);
  hh_poll();
  HH_ROOTS(&box);
  hh_poll();
}

static void rooting_an_uninitialised_variable(void) {
  hh_ref rubbish = (hh_ref)&rubbish;
  HH_ROOTS(&rubbish);
  hh_poll();
}

static void a_stale_data_pointer_reads_poison(void) {
  hh_ref box = new_box(1);
  HH_ROOTS(&box);
  const volatile uint64_t *data = hh_data(box);
  hh_poll();
  CHECK_THAT(*data, !=, 1);
  CHECK_EQUAL(hh_read_word(box, 0), 1);
}

/* The owner keeps still meanwhile, so the object is live and only in the wrong heap. */
static void pass_a_reference_sideways(uint32_t member, void *env) {
  _Atomic(hh_ref) *leak = env;
  if (member == 0) {
    atomic_store(leak, new_box(1));
    while (atomic_load(leak))
      sched_yield();
    return;
  }
  while (!atomic_load(leak))
    hh_poll();
  hh_read_word(atomic_load(leak), 0);
  atomic_store(leak, NULL);
}

static void using_a_siblings_object(void) {
  _Atomic(hh_ref) leak = NULL;
  run_team(2, pass_a_reference_sideways, &leak);
}

/* A store through hh_data has no barrier, and is not for references. */
static hh_ref point_down(void *env) {
  hh_ref box = new_box(1);
  HH_ROOTS(&box);
  *(hh_ref *)hh_data(*(hh_ref *)env) = box;
  hh_collect();
  return NULL;
}

static void leaving_a_pointer_that_points_down(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  run_stolen(point_down, &cell);
}

static void initialising_after_an_allocation(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  hh_ref box = new_box(1);
  hh_init_ref(cell, 0, box);
}

static void initialising_after_a_poll(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  hh_poll();
  hh_init_ref(cell, 0, NULL);
}

static void initialising_after_a_lost_swap(void) {
  hh_ref holder = new_cell(NULL);
  HH_ROOTS(&holder);
  hh_ref cell = new_cell(NULL);
  CHECK(!hh_cas_ref(holder, 0, holder, cell));
  hh_init_ref(cell, 0, NULL);
}

static void taking_the_data_of_a_stored_mutable_object(void) {
  hh_data(hh_read_ref(new_cell(new_box(1)), 0));
}

static void changing_a_stored_immutable_object(void) {
  hh_ref cell = new_cell(new_list(HH_IMMUTABLE, 1));
  HH_ROOTS(&cell);
  ((uint64_t *)hh_data(hh_read_ref(cell, 0)))[1] = 2;
  hh_collect();
}

/* As a user would run it. A stress seed would vary the kind of collection. */
#define ABORTS(body, workers_, message_)                                                           \
  IN_RUN(body, CHECKING, .workers = (workers_), .hh_only = true, .unseeded = true,                 \
         .status = 128 + SIGABRT, .message = (message_))

static const struct test tests[] = {
    ABORTS(using_an_object_without_a_root, 1, "is in freed memory"),
    ABORTS(rooting_an_object_too_late, 1, "is in freed memory"),
    ABORTS(rooting_an_uninitialised_variable, 1, "is not an object"),
    IN_RUN(a_stale_data_pointer_reads_poison, CHECKING && !INSTRUMENTED, .workers = 1,
           .unseeded = true),
    ABORTS(using_a_siblings_object, 2, "the reference"),
    ABORTS(initialising_after_an_allocation, 1, "was passed to hh_init_ref"),
    ABORTS(initialising_after_a_poll, 1, "was passed to hh_init_ref"),
    ABORTS(initialising_after_a_lost_swap, 1, "was passed to hh_init_ref"),
    ABORTS(taking_the_data_of_a_stored_mutable_object, 1, "was passed to hh_data"),
    ABORTS(changing_a_stored_immutable_object, 1, "was written through hh_data"),
    ABORTS(leaving_a_pointer_that_points_down, 2, "the field"),
};
SUITE(tests)
