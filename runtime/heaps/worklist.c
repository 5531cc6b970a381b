#include "worklist.h"

#include "../base/sizes.h"

#include <string.h>

#define HELPER_PATIENCE_NS 50000

static size_t length(const struct worklist *list) {
  return ((uintptr_t)list->top - (uintptr_t)list->bottom) / sizeof(struct slots);
}

void grow_worklist(struct worklist *list) {
  size_t count = length(list);
  size_t capacity = 2 * count + 60;
  list->bottom = resize_record(list->bottom, capacity * sizeof(struct slots));
  list->top = list->bottom + count;
  list->limit = list->bottom + capacity;
}

size_t sharable_count(const struct worklist *list) {
  return length(list) / 2;
}

void forget_oldest(struct worklist *list, size_t count) {
  memmove(list->bottom, list->bottom + count, (length(list) - count) * sizeof(struct slots));
  list->top -= count;
}

bool share_work(struct work_pool *pool, struct worklist *list) {
  size_t count = sharable_count(list);
  uint32_t copiers = load_relaxed(&pool->job.helpers) + 1;
  /* Checking builds take every helper, so that two cores can show the races of many. */
  uint32_t most = hhrt.options.stress_seed ? hhrt.worker_count : hhrt.processors;
  bool recruiting = copiers < most && may_recruit();
  if (!count || load_relaxed(&pool->size) || !(recruiting || load_relaxed(&pool->hungry)))
    return false;
  spin_lock(&pool->lock);
  for (size_t i = 0; i < count; i++)
    push_slots(&pool->list, list->bottom[i].begin, list->bottom[i].end);
  store_relaxed(&pool->size, length(&pool->list));
  spin_unlock(&pool->lock);
  forget_oldest(list, count);
  if (recruiting)
    recruit(&pool->job, (uint32_t)min_size(count, most - copiers));
  return true;
}

void finish_work(struct work_pool *pool) {
  atomic_fetch_sub(&pool->busy, 1);
}

/* Under the lock, where `busy` alone rises: an empty pool with nobody busy stays so. */
static bool take_work(struct work_pool *pool, struct worklist *list, bool *over) {
  spin_lock(&pool->lock);
  size_t count = divide_up(length(&pool->list), max_size(load_relaxed(&pool->hungry), 1));
  for (size_t i = count; i > 0; i--)
    push_slots(list, pool->list.top[-i].begin, pool->list.top[-i].end);
  if (count) {
    pool->list.top -= count;
    store_relaxed(&pool->size, length(&pool->list));
    atomic_fetch_add(&pool->busy, 1);
  }
  *over = atomic_load(&pool->busy) == 0;
  spin_unlock(&pool->lock);
  return count;
}

bool await_work(struct work_pool *pool, struct worklist *list, bool helper) {
  uint64_t deadline_ns = helper ? monotonic_ns() + HELPER_PATIENCE_NS : 0;
  bool found = false;
  bool over = false;
  atomic_fetch_add(&pool->hungry, 1);
  for (uint32_t turns = 0; !found && !over; spin(&turns)) {
    if (load_relaxed(&pool->size) || !load_relaxed(&pool->busy))
      found = take_work(pool, list, &over);
    else
      over = helper && monotonic_ns() > deadline_ns;
  }
  atomic_fetch_sub(&pool->hungry, 1);
  return found;
}
