#include "phase.h"

#include "../base/sizes.h"
#include "../scheduler/waiting.h"
#include "phase_span.h"

#include <stdlib.h>
#include <string.h>

/* Unless it has paused other tasks, the leader first works alone for about as long as waking a
 * helper takes. */
#define ALONE_NS 30000
/* A helper that finds no work for this long is of more use as a thief. */
#define HELPER_PATIENCE_NS 50000

struct public_list {
  _Alignas(CACHE_LINE) struct spinlock lock;
  _Atomic size_t count; /* may be read without the lock */
  struct worklist work;
  bool listed; /* among the phase's members */
};

struct phase {
  struct job job; /* first, so that it leads here */
  struct zone *zone;
  const struct phase_actions *actions;
  const void *context;
  struct public_list *lists; /* by worker; made when the leader first asks for help */
  _Atomic uint32_t *members; /* 1 + the index of each worker that has shared work */
  _Alignas(CACHE_LINE) _Atomic uint32_t member_count;
  /* Workers with work, public work included. Once it is 0 it stays so, and the phase is over. */
  _Alignas(CACHE_LINE) _Atomic uint32_t busy;
};

static void push_indices(struct worklist *list, size_t begin, size_t end) {
  push_slots(list, (hh_ref *)(begin * WORK_TAG_COUNT + WORK_INDICES), (hh_ref *)end);
}

void push_batches(struct collector *collector, const struct chunk_list *list) {
  for (struct chunk *batch = list->first_batch; batch; batch = batch->next_batch)
    push_tagged(&collector->work, WORK_BATCH, batch);
}

static void take_step(const struct phase *phase, struct collector *collector) {
  if (slots_are_next(&collector->work)) {
    phase->actions->visit_slots(collector);
    return;
  }
  struct work work = *--collector->work.top;
  enum work_tag tag = tag_of_work(work);
  void *pointer = (void *)((uintptr_t)work.begin - tag);
  if (tag == WORK_BATCH) {
    phase->actions->visit_batch(collector, pointer);
  } else if (tag == WORK_BLOCKS) {
    phase->actions->visit_blocks(collector, pointer);
  } else {
    size_t index = (uintptr_t)work.begin / WORK_TAG_COUNT;
    for (size_t end = (size_t)work.end, middle; end - index > 1; end = middle) {
      middle = index + (end - index) / 2;
      push_indices(&collector->work, middle, end);
    }
    phase->actions->visit_index(collector, index);
  }
}

static void make_public_lists(struct phase *phase) {
  size_t bytes = hhrt.worker_count * (sizeof *phase->lists + sizeof *phase->members);
  bytes = round_up(bytes, CACHE_LINE);
  phase->lists = aligned_alloc(CACHE_LINE, bytes);
  if (!phase->lists)
    runtime_fail(HH_OUT_OF_MEMORY, "out of memory: the system refused a collection's work lists");
  memset(phase->lists, 0, bytes);
  phase->members = (_Atomic uint32_t *)(phase->lists + hhrt.worker_count);
}

/* Whether any other worker is in the phase, or on its way. */
static bool ask_for_help(struct phase *phase, size_t wanted) {
  /* Checking builds take every helper, so that two cores can show the races of many. */
  size_t most = (hhrt.options.stress_seed ? hhrt.worker_count : hhrt.processors) - 1;
  uint32_t helpers = load_relaxed(&phase->job.helpers);
  bool all_are_busy = load_relaxed(&phase->busy) > helpers;
  if (helpers >= most || !all_are_busy || !may_recruit())
    return helpers;
  if (!phase->lists)
    make_public_lists(phase);
  return recruit(&phase->job, (uint32_t)min_size(wanted, most - helpers)) + helpers;
}

static void share_work(struct phase *phase, struct collector *collector) {
  size_t count = work_count(&collector->work) / 2;
  if (!count || !ask_for_help(phase, count))
    return;
  struct public_list *own = &phase->lists[this_worker->index];
  if (load_relaxed(&own->count))
    return;
  collector->racing = true;
  spin_lock(&own->lock);
  move_oldest_work(&own->work, &collector->work, count);
  store_relaxed(&own->count, count);
  spin_unlock(&own->lock);
  if (!own->listed) {
    own->listed = true;
    store_relaxed(&phase->members[atomic_fetch_add(&phase->member_count, 1)],
                  this_worker->index + 1);
  }
}

/* Takes half of the list. A thief becomes busy under the lock, while the owner still is. */
static bool take_work(struct phase *phase, struct collector *collector, struct public_list *list,
                      bool as_thief) {
  spin_lock(&list->lock);
  size_t count = work_count(&list->work);
  move_oldest_work(&collector->work, &list->work, count - count / 2);
  store_relaxed(&list->count, count / 2);
  if (count && as_thief)
    atomic_fetch_add(&phase->busy, 1);
  spin_unlock(&list->lock);
  return count;
}

static void drain(struct phase *phase, struct collector *collector) {
  bool sharing = CHECKING || collector->racing || phase->zone->task_count > 1;
  uint64_t alone_until_ns = sharing ? 0 : monotonic_ns() + ALONE_NS;
  do {
    while (work_count(&collector->work)) {
      take_step(phase, collector);
      note_progress();
      if (phase->zone->parallel && (sharing || (sharing = monotonic_ns() > alone_until_ns)))
        share_work(phase, collector);
    }
  } while (collector->racing &&
           take_work(phase, collector, &phase->lists[this_worker->index], false));
  atomic_fetch_sub(&phase->busy, 1);
}

/* False once the phase is over, or at the deadline. */
static bool steal_work(struct phase *phase, struct collector *collector, uint64_t deadline_ns) {
  /* The load of `busy` pairs with the decrement in drain, and shows all that the others did. */
  for (uint32_t turns = 0; atomic_load(&phase->busy); spin(&turns)) {
    uint32_t members = load_relaxed(&phase->member_count);
    for (uint32_t tries = 0; tries < min_size(members, 4); tries++) {
      uint32_t member = load_relaxed(&phase->members[random_below(members)]);
      if (member && atomic_load(&phase->lists[member - 1].count) &&
          take_work(phase, collector, &phase->lists[member - 1], true))
        return true;
    }
    if (turns % 16 == 15 && monotonic_ns() > deadline_ns)
      break;
  }
  return false;
}

void close_buffer(struct output *output) {
  struct chunk *chunk = output->open_chunk;
  if (!chunk)
    return;
  /* It is empty if the one copy in it lost a race. */
  if (output->buffer.frontier == chunk_start(chunk)) {
    free_chunk(chunk);
  } else {
    trim_chunk(chunk, output->buffer.frontier);
    add_chunk(&output->survivors.chunks, chunk);
  }
  output->open_chunk = NULL;
}

static void start_collector(const struct phase *phase, struct collector *collector) {
  size_t bytes = phase->zone->tree_count * sizeof(struct output);
  collector->zone = phase->zone;
  collector->context = phase->context;
  collector->outputs = memset(resize_record(NULL, bytes), 0, bytes);
}

static void add_tally(struct tally *sum, const struct tally *part) {
  sum->copied_bytes += part->copied_bytes;
  sum->scanned_bytes += part->scanned_bytes;
  sum->small_bytes += part->small_bytes;
  sum->large_bytes += part->large_bytes;
  sum->marked_chunk_bytes += part->marked_chunk_bytes;
  sum->freed_bytes += part->freed_bytes;
  sum->unremembered |= part->unremembered;
}

static bool is_empty(const struct survivors *survivors) {
  return !survivors->chunks.count && !survivors->outer.first;
}

static void stop_collector(struct collector *collector) {
  struct zone *zone = collector->zone;
  for (size_t i = 0; i < zone->tree_count; i++) {
    struct survivors *own = &collector->outputs[i].survivors, *all = &zone->survivors[i];
    close_buffer(&collector->outputs[i]);
    if (is_empty(own))
      continue;
    spin_lock(&zone->heaps.items[i]->lock);
    splice_chunks(&all->chunks, &own->chunks);
    move_remembered(&all->outer, &own->outer);
    spin_unlock(&zone->heaps.items[i]->lock);
  }
  spin_lock(&zone->lock);
  add_tally(&zone->tally, &collector->tally);
  spin_unlock(&zone->lock);
  free(collector->outputs);
  free(collector->work.bottom);
}

static void help(struct job *job) {
  struct phase *phase = (struct phase *)job;
  struct collector collector = {.racing = true};
  while (steal_work(phase, &collector, monotonic_ns() + HELPER_PATIENCE_NS)) {
    if (!collector.outputs)
      start_collector(phase, &collector);
    drain(phase, &collector);
  }
  if (collector.outputs)
    stop_collector(&collector);
}

static void drain_for_span(const struct phase *phase, struct collector *collector) {
  struct deferred_work deferred = {0};
  do {
    while (work_count(&collector->work)) {
      take_step(phase, collector);
      defer_older_half(&deferred, &collector->work);
    }
  } while (resume_deferred_work(&deferred, &collector->work));
}

void run_phase(struct zone *zone, const struct phase_actions *actions, size_t index_count,
               const void *context) {
  struct phase phase = {
      .job.help = help, .zone = zone, .actions = actions, .context = context, .busy = 1};
  struct collector collector = {0};
  start_collector(&phase, &collector);
  push_indices(&collector.work, 0, index_count);
  if (hhrt.options.measure_span && zone->parallel)
    drain_for_span(&phase, &collector);
  do
    drain(&phase, &collector);
  while (collector.racing && steal_work(&phase, &collector, UINT64_MAX));
  stop_collector(&collector);
  if (!phase.lists)
    return;
  dismiss_helpers(&phase.job);
  for (uint32_t i = 0; i < load_relaxed(&phase.member_count); i++)
    free(phase.lists[load_relaxed(&phase.members[i]) - 1].work.bottom);
  free(phase.lists);
}
