/* The roots that the Boehm collector would not find on the workers' call stacks: their free lists,
 * and the results of stolen forks that have not been joined. */
#include "boehm.h"

static GC_push_other_roots_proc push_thread_stacks;
/* By worker; NULL for one that is not running. Guarded by the collector's lock. */
static struct hh_free_lists *free_lists[HH_MAX_WORKERS];

/* Links inside unscanned objects are not followed, so each free object is marked by hand. */
static void keep_free_lists(const struct hh_free_lists *lists) {
  for (size_t kind = 0; kind < HH_BOEHM_KINDS; kind++)
    for (size_t size = 0; size < HH_BOEHM_SIZES; size++)
      for (void **object = lists->first[kind][size]; object; object = *object)
        GC_set_mark_bit(object);
}

/* The offer just past the newest, or NULL. A join pops its offer before it reads the result. */
static struct offer *last_joined(const struct worker *worker) {
  size_t index = (size_t)(worker->local->first_private_fork - worker->forks);
  return index < worker->offer_capacity ? &worker->offers[index] : NULL;
}

static void push_stolen_results(const struct worker *worker) {
  struct offer *last = last_joined(worker);
  struct offer *end = last ? last + 1 : worker->offers + worker->offer_capacity;
  for (struct offer *offer = worker->offers; offer < end; offer++)
    if (offer->result)
      GC_push_all_eager((char *)&offer->result, (char *)(&offer->result + 1));
}

static void push_roots(void) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (free_lists[i])
      keep_free_lists(free_lists[i]);
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (free_lists[i])
      push_stolen_results(&hhrt.workers[i]);
  push_thread_stacks();
}

/* The megabytes of tables in PAPI and other libraries would be scanned at every collection. */
static int is_main_program(const char *library, void *start, size_t bytes) {
  (void)start;
  (void)bytes;
  return !library || !*library;
}

void roots_install(void) {
  GC_register_has_static_roots_callback(is_main_program);
  push_thread_stacks = GC_get_push_other_roots();
  GC_set_push_other_roots(push_roots);
}

static void *set_free_lists(void *lists) {
  free_lists[this_worker->index] = lists;
  return NULL;
}

void roots_add_worker(struct worker *worker) {
  struct GC_stack_base stack = {.mem_base = worker->stack_base + worker->stack_bytes};
  GC_register_my_thread(&stack);
  GC_call_with_alloc_lock(set_free_lists, &hh_free_lists);
}

void roots_remove_worker(struct worker *worker) {
  (void)worker;
  GC_call_with_alloc_lock(set_free_lists, NULL);
  GC_unregister_my_thread();
}

void roots_forget_joined_result(void) {
  struct offer *offer = last_joined(this_worker);
  if (offer && offer->result)
    offer->result = 0;
}
