#include "collection.h"

#include "../base/sizes.h"
#include "../checking/checking.h"
#include "../chunks/segments.h"
#include "../chunks/usage.h"
#include "../scheduler/span.h"
#include "../scheduler/task.h"
#include "allocation.h"
#include "copying.h"

#include <stdlib.h>

#define FIRST_PATIENCE_NS UINT64_C(10000000)
#define LONGEST_PATIENCE_NS UINT64_C(1000000000)
#define CHECKING_PATIENCE_NS UINT64_C(2000000)
/* What it costs to keep a large chunk or visit a root, in bytes copied. */
#define LARGE_CHUNK_COST 256
#define ROOT_COST 8

__thread size_t committed_after_collection;

/* Doubles whenever it runs out, so a program with long leaves is collected all the same. */
static _Atomic uint64_t patience_ns;

void reset_patience(void) {
  store_relaxed(&patience_ns, FIRST_PATIENCE_NS);
}

static void condemn_chunk(struct chunk *chunk, struct hh_heap *heap) {
  store_relaxed(&chunk->heap, heap);
  store_relaxed(&chunk->state, load_relaxed(&chunk->state) | CHUNK_CONDEMNED);
}

/* From both ends at once, since each step misses the cache. */
static void condemn(struct hh_heap *heap) {
  struct chunk *front = heap->chunks.first, *back = heap->chunks.last;
  for (size_t steps = divide_up(heap->chunks.count, 2); steps > 0; steps--) {
    condemn_chunk(front, heap);
    condemn_chunk(back, heap);
    front = front->next;
    back = back->previous;
  }
  delete_aliases(heap);
  heap->buffer.frontier = heap->buffer.limit = NULL;
  heap->survivors = (struct survivors){0};
  store_relaxed(&heap->promoted_bytes, 0);
}

/* Backwards, so that the next allocations take the oldest chunks in their old order. Chunks that
 * stay are only read. */
static void sweep_heap(struct hh_heap *heap) {
  size_t kept_large = 0;
  for (struct chunk *chunk = heap->chunks.last, *previous; chunk; chunk = previous) {
    previous = chunk->previous;
    uint8_t state = load_relaxed(&chunk->state);
    if (state & CHUNK_CONDEMNED) {
      remove_chunk(&heap->chunks, chunk);
      free_chunk(chunk);
    } else if (state & CHUNK_LARGE) {
      kept_large++;
    }
  }
  heap->survivors.cost += kept_large * LARGE_CHUNK_COST;
}

static void sweep(struct hh_heap *const *heaps, size_t count) {
  size_t freed_bytes = 0;
  note_peak();
  while (count--) {
    size_t bytes = heap_bytes(heaps[count]);
    sweep_heap(heaps[count]);
    freed_bytes += bytes - heap_bytes(heaps[count]);
  }
  note_peak();
  age_segments(freed_bytes);
}

/* The paper's collect (Figure 14), for any number of heaps. Each object stays in its own. */
static struct harvest collect(const struct zone *zone, struct hh_heap *leaf,
                              uint64_t *copied_bytes) {
  size_t old_bytes = 0, bytes = requested_bytes;
  bool has_root = false;
  for (size_t i = 0; i < zone->heap_count; i++)
    has_root |= zone->heaps[i] == root_heap;
  for (size_t i = 0; i < zone->heap_count; i++) {
    old_bytes += zone->heaps[i]->survivors.bytes;
    renew_stamp(zone->heaps[i], has_root);
    bytes += heap_bytes(zone->heaps[i]);
    condemn(zone->heaps[i]);
  }
  *copied_bytes = copy_survivors(zone);
  sweep(zone->heaps, zone->heap_count);

  for (size_t i = 0; i < zone->task_count; i++)
    leaf->survivors.cost +=
        ROOT_COST * (size_t)(zone->tasks[i]->roots_end - zone->tasks[i]->roots_begin);
  /* The object to come would otherwise make the heap due again at once. */
  leaf->survivors.bytes = requested_bytes;
  struct survivors total = {0};
  for (size_t i = 0; i < zone->heap_count; i++) {
    struct hh_heap *heap = zone->heaps[i];
    heap->zone_position = 0;
    heap->survivors.bytes += heap_bytes(heap);
    total.bytes += heap->survivors.bytes;
    total.cost += heap->survivors.cost;
  }
  pay_for_chance(total.cost);
  enum yield yield = judge_yield(excess(bytes, old_bytes), excess(bytes, total.bytes), total);
  for (size_t i = 0; i < zone->heap_count; i++)
    zone->heaps[i]->survivors.cost = expected_cost(zone->heaps[i]->survivors.cost, yield);
  count_up(COUNT_COLLECTIONS, 1);
  count_up(COUNT_COPIED_BYTES, *copied_bytes);
  committed_after_collection = committed_bytes();
  return (struct harvest){total, excess(bytes, total.bytes), yield};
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

struct harvest collect_leaf(struct task *task, hh_ref **roots_begin, bool parallel) {
  uint64_t start_ns = start_time();
  uint64_t copied_bytes = 0;
  save_task(task);
  struct task *roots = &(struct task){.roots_begin = roots_begin, .roots_end = task->roots_end};
  struct zone zone = {.heaps = &task->leaf,
                      .heap_count = 1,
                      .tasks = &roots,
                      .task_count = 1,
                      .parallel = parallel};
  task->leaf->zone_position = 1;
  struct harvest harvest = collect(&zone, task->leaf, &copied_bytes);
  manager_resume_task(task);
  count_time(start_ns, copied_bytes);
  return harvest;
}

void drop_leaf(struct task *task) {
  if (!task->leaf->chunks.first)
    return;
  uint64_t start_ns = monotonic_ns();
  park_allocator();
  condemn(task->leaf);
  sweep(&task->leaf, 1);
  load_allocator(task->leaf);
  count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
}

static uint64_t patience_for(const struct shared_collection *collection) {
  if (collection->urgent)
    return LONGEST_PATIENCE_NS;
  return CHECKING ? CHECKING_PATIENCE_NS : load_relaxed(&patience_ns);
}

enum pause_outcome collect_shared(struct task *task, const struct shared_collection *collection) {
  uint64_t start_ns = start_time();
  uint64_t copied_bytes = 0;
  struct pause pause = {.owner = collection->owner, .level = collection->level};
  enum pause_outcome outcome = begin_pause(&pause, patience_for(collection));
  if (outcome == PAUSE_TIMED_OUT) {
    store_relaxed(&patience_ns, min_size(2 * load_relaxed(&patience_ns), LONGEST_PATIENCE_NS));
    count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
    emit_event(HH_EVENT_GC_ASSIST, start_ns, 0);
  }
  if (outcome != PAUSE_HOLDS) {
    mark_collection(false);
    return outcome;
  }

  save_task(task);
  struct zone zone = {.tasks = pause.tasks,
                      .task_count = pause.task_count,
                      .level = pause.level,
                      .parallel = collection->parallel};
  collection->add_heaps(&zone);
  collection->conclude(&zone, collect(&zone, task->leaf, &copied_bytes));
  free(zone.heaps);
  count_up(COUNT_SHARED_COLLECTIONS, pause.task_count > 1);
  manager_resume_task(task);
  end_pause(&pause);
  uint64_t elapsed_ns = count_time(start_ns, copied_bytes);
  if (!collection->parallel && collection->level == 0)
    add_exclusive_time(elapsed_ns);
  return outcome;
}
