/* The collector is generational, and works on any subtree of the hierarchy (the paper's Figure 14).
 * Each object stays in its own heap.
 *
 * A young collection copies the young survivors to old chunks (copying.c). A full collection marks
 * all that is live (marking.c), and frees the chunks without a mark (sweeping.c); if those that are
 * left waste too much, it compacts the sparse ones (compaction.c). Every phase is parallel
 * (phase.h). After any collection the zone has no young data. */
#include "collection.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/segments.h"
#include "../chunks/usage.h"
#include "../scheduler/span.h"
#include "../scheduler/task.h"
#include "allocation.h"
#include "checks.h"
#include "compaction.h"
#include "copying.h"
#include "marking.h"
#include "sizing.h"
#include "sweeping.h"

__thread size_t committed_after_collection;

static size_t zone_roots(const struct zone *zone) {
  size_t roots = 0;
  for (size_t i = 0; i < zone->task_count; i++)
    roots += count_roots(zone->tasks[i]);
  return roots;
}

/* Without all the pointers to young objects, or without room for copies, it keeps them all. */
static void collect_young(struct zone *zone) {
  if (zone->unremembered_depth > zone->top->depth ||
      committed_bytes() + zone->young_bytes / 2 > heap_limit()) {
    zone->tally.unremembered = true;
    sweep_zone(zone, SWEEP_NOTHING);
    return;
  }
  copy_survivors(zone);
  note_peak();
  sweep_zone(zone, SWEEP_YOUNG);
  zone->tally.traced_young_bytes += zone->tally.copied_bytes;
}

/* Returns the live bytes. */
static size_t collect_in_place(struct zone *zone, bool thoroughly) {
  zone->unremembered_depth = 0; /* marking finds out anew */
  mark_zone(zone);
  size_t live_bytes = zone->tally.small_bytes + zone->tally.large_bytes;
  size_t waste = excess(zone->tally.marked_chunk_bytes, zone->tally.small_bytes);
  size_t workers = zone->top == root_heap ? hhrt.worker_count : 1;
  /* The chunks that waste under a quarter of the mean hold under a quarter of the waste. */
  if (waste > (thoroughly ? live_bytes / 64 : tolerated_waste(live_bytes, workers)))
    compact_zone(zone, (double)waste / (double)zone->tally.marked_chunk_bytes / 4);
  else
    sweep_zone(zone, SWEEP_ALL);
  return live_bytes;
}

static size_t kept_bytes(const struct zone *zone) {
  size_t bytes = 0;
  for (size_t i = 0; i < zone->tree_count; i++)
    bytes += list_bytes(&zone->survivors[i].chunks);
  return bytes;
}

static size_t collect_by_copying(struct zone *zone) {
  copy_survivors(zone);
  note_peak();
  sweep_zone(zone, SWEEP_YOUNG);
  return kept_bytes(zone);
}

/* While a task that does not answer keeps the world from being collected, each part that can be
 * collected follows the world's rule for itself. */
static bool is_overdue(const struct zone *zone) {
  return world_is_due() &&
         zone->bytes + requested_bytes >= full_threshold(zone->top->live_bytes, 1, 0);
}

static void close_and_age(struct zone *zone, bool swept_old) {
  close_zone(zone, swept_old);
  note_peak();
  age_segments(zone->tally.freed_bytes);
}

static void collect_once(struct zone *zone, enum collection_kind kind) {
  struct hh_heap *top = zone->top;
  zone->parallel = policy_on(HH_PARALLEL_COLLECTION) && (!AS_PUBLISHED || HAS_PRIVATE_HEAPS);
  note_peak();
  open_zone(zone);
  top->root_count = zone_roots(zone);
  bool full = AS_PUBLISHED || kind != COLLECT_YOUNG || is_overdue(zone);
  size_t live_bytes = 0;
  if (AS_PUBLISHED || (full && make_all_young(zone)))
    live_bytes = collect_by_copying(zone);
  else if (full)
    live_bytes = collect_in_place(zone, kind == COLLECT_THOROUGHLY);
  else
    collect_young(zone);
  /* Each heap needs a page, however little is live in it. Where such waste is much of what was
   * kept, it must count as live, or the next collection would be due at once. */
  size_t needed_bytes = max_size(live_bytes, kept_bytes(zone) / 4 * 3) + requested_bytes;
  close_and_age(zone, full);

  if (full)
    top->live_bytes = needed_bytes;
  if (full && top == root_heap) {
    note_live_bytes(live_bytes + requested_bytes);
    schedule_world(needed_bytes, top->root_count, zone->young_bytes,
                   zone->tally.traced_young_bytes);
  }
  note_collection_cost(live_bytes + zone->tally.copied_bytes + top->root_count * sizeof(hh_ref));
  count_up(COUNT_COLLECTIONS, 1);
  count_up(COUNT_FULL_COLLECTIONS, full);
  count_up(COUNT_COPIED_BYTES, zone->tally.copied_bytes);
  committed_after_collection = committed_bytes();
}

static bool full_would_be_cheap(const struct zone *zone) {
  size_t bytes = 0, weight = 0;
  for (size_t i = 0; i < zone->heaps.count; i++) {
    bytes += list_bytes(&zone->heaps.items[i]->old);
    weight += zone->heaps.items[i]->old.weight;
  }
  return old_data_is_due(zone->top, bytes, weight);
}

/* Returns the bytes that it copied. */
static uint64_t collect(struct zone *zone, enum collection_kind kind, struct survival *survival) {
  collect_once(zone, kind);
  uint64_t copied_bytes = zone->tally.copied_bytes;
  size_t young_bytes = zone->young_bytes, traced_bytes = zone->tally.traced_young_bytes;
  if (full_would_be_cheap(zone)) {
    collect_once(zone, COLLECT_FULL);
    copied_bytes += zone->tally.copied_bytes;
  }
  note_survival(survival, young_bytes, traced_bytes);
  release_zone(zone);
  return copied_bytes;
}

static uint64_t start_time(void) {
  mark_collection(true);
  return monotonic_ns();
}

static uint64_t count_time(uint64_t start_ns, uint64_t copied_bytes) {
  uint64_t elapsed_ns = monotonic_ns() - start_ns;
  count_up(COUNT_GC_NS, elapsed_ns);
  emit_event(HH_EVENT_COLLECTION, start_ns, copied_bytes);
  mark_collection(false);
  return elapsed_ns;
}

void collect_leaf(struct task *task, hh_ref **roots_begin, enum collection_kind kind) {
  uint64_t start_ns = start_time();
  save_task(task);
  struct task *roots = &(struct task){.roots_begin = roots_begin, .roots_end = task->roots_end};
  struct zone zone = {.top = task->leaf, .tasks = &roots, .task_count = 1};
  add_to_zone(&zone, task->leaf);
  uint64_t copied_bytes = collect(&zone, kind, &leaf_survival);
  manager_resume_task(task);
  count_time(start_ns, copied_bytes);
}

void drop_leaf(struct task *task) {
  if (!heap_bytes(task->leaf))
    return;
  uint64_t start_ns = monotonic_ns();
  park_allocator();
  note_peak();
  struct zone zone = {.top = task->leaf};
  add_to_zone(&zone, task->leaf);
  open_zone(&zone);
  /* With no task there is no root, so this marks nothing, and only empties the remembered sets. */
  mark_zone(&zone);
  sweep_zone(&zone, SWEEP_ALL);
  close_and_age(&zone, true);
  release_zone(&zone);
  task->leaf->unremembered_depth = 0;
  load_allocator(task->leaf);
  count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
}

enum pause_outcome collect_shared(struct task *task, const struct shared_collection *collection) {
  uint64_t start_ns = start_time();
  struct hh_heap *top = collection->top;
  struct pause pause = {.owner = collection->owner, .level = top->depth};
  enum pause_outcome outcome = try_pause(&pause, collection->urgent);
  /* Tasks outside a merged heap's subtree can reach its objects. */
  if (outcome == PAUSE_HOLDS && is_merged(top)) {
    end_pause(&pause);
    outcome = PAUSE_TIMED_OUT;
  }
  if (outcome == PAUSE_TIMED_OUT)
    count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
  if (outcome != PAUSE_HOLDS) {
    mark_collection(false);
    return outcome;
  }

  save_task(task);
  struct zone zone = {.top = top, .tasks = pause.tasks, .task_count = pause.task_count};
  collection->add_heaps(&zone);
  uint64_t copied_bytes = collect(&zone, collection->kind, &top->survival);
  count_up(COUNT_SHARED_COLLECTIONS, pause.task_count > 1);
  manager_resume_task(task);
  end_pause(&pause);
  uint64_t elapsed_ns = count_time(start_ns, copied_bytes);
  if (!zone.parallel && top == root_heap)
    add_exclusive_time(elapsed_ns);
  return outcome;
}
