#include "phase.h"

#include "../base/sizes.h"
#include "../scheduler/waiting.h"
#include "phase_span.h"

#include <stdlib.h>
#include <string.h>

/* Unless it has paused other tasks, the leader first works alone for about as long as waking a
 * helper takes. */
#define ALONE_NS 30000
#define ALONE_STEPS 4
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
  _Alignas(CACHE_LINE)
      atomic_bool over; /* thieves watch this, and leave the line of `busy` alone */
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
  /* Those that a pause has stopped have nothing else to do. */
  if (!helpers && phase->zone->task_count > 1 && !hhrt.options.stress_seed)
    return recruit_all(&phase->job);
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
  move_half_of_work(&own->work, &collector->work);
  store_relaxed(&own->count, work_count(&own->work));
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
  if (!as_thief)
    spin_lock(&list->lock);
  else if (!spin_try_lock(&list->lock))
    return false;
  size_t count = work_count(&list->work);
  move_half_of_work(&collector->work, &list->work);
  store_relaxed(&list->count, count / 2);
  if (count && as_thief)
    atomic_fetch_add(&phase->busy, 1);
  spin_unlock(&list->lock);
  return count;
}

static void drain(struct phase *phase, struct collector *collector) {
  bool sharing = CHECKING || collector->racing || phase->zone->task_count > 1;
  size_t steps = 0;
  uint64_t alone_until_ns = sharing ? 0 : monotonic_ns() + ALONE_NS;
  do {
    while (work_count(&collector->work)) {
      take_step(phase, collector);
      note_progress();
      sharing = sharing || (++steps > ALONE_STEPS && monotonic_ns() > alone_until_ns);
      if (sharing && phase->zone->parallel)
        share_work(phase, collector);
    }
  } while (collector->racing && phase->lists &&
           take_work(phase, collector, &phase->lists[this_worker->index], false));
  if (atomic_fetch_sub(&phase->busy, 1) == 1)
    atomic_store(&phase->over, true);
}

/* False once the phase is over, or at the deadline. */
static bool steal_work(struct phase *phase, struct collector *collector, uint64_t deadline_ns) {
  /* The load of `over` pairs with the store in drain, and shows all that the others did. */
  for (uint32_t turns = 0; !atomic_load(&phase->over); spin(&turns)) {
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

static void add_count(size_t *sum, size_t part) {
  if (part)
    __atomic_fetch_add(sum, part, __ATOMIC_RELAXED);
}

static void add_tally(struct tally *sum, const struct tally *part) {
  add_count(&sum->copied_bytes, part->copied_bytes);
  add_count(&sum->traced_young_bytes, part->traced_young_bytes);
  add_count(&sum->small_bytes, part->small_bytes);
  add_count(&sum->large_bytes, part->large_bytes);
  add_count(&sum->marked_chunk_bytes, part->marked_chunk_bytes);
  add_count(&sum->freed_bytes, part->freed_bytes);
  if (part->unremembered)
    __atomic_store_n(&sum->unremembered, true, __ATOMIC_RELAXED);
}

static void stop_collector(struct collector *collector) {
  deliver_outputs(&collector->outputs, collector->zone);
  add_tally(&collector->zone->tally, &collector->tally);
  free(collector->work.bottom);
}

static void help(struct job *job) {
  struct phase *phase = (struct phase *)job;
  struct collector collector = {.zone = phase->zone, .context = phase->context, .racing = true};
  /* While the whole hierarchy is collected, there is no task to steal. */
  bool stays = phase->zone->top == root_heap && phase->zone->task_count > 1;
  while (steal_work(phase, &collector, stays ? UINT64_MAX : monotonic_ns() + HELPER_PATIENCE_NS))
    drain(phase, &collector);
  stop_collector(&collector);
}

static void drain_for_span(const struct phase *phase, struct collector *collector) {
  struct deferred_work deferred = {0};
  do {
    while (work_count(&collector->work)) {
      take_step(phase, collector);
      defer_half(&deferred, &collector->work);
    }
  } while (resume_deferred_work(&deferred, &collector->work));
}

void run_phase(struct zone *zone, const struct phase_actions *actions, size_t index_count,
               const void *context) {
  struct phase phase = {
      .job.help = help, .zone = zone, .actions = actions, .context = context, .busy = 1};
  struct collector collector = {.zone = zone, .context = context};
  push_indices(&collector.work, 0, index_count);
  if (hhrt.options.measure_span && zone->parallel)
    drain_for_span(&phase, &collector);
  do
    drain(&phase, &collector);
  while (phase.lists && collector.racing && steal_work(&phase, &collector, UINT64_MAX));
  stop_collector(&collector);
  if (!phase.lists)
    return;
  dismiss_helpers(&phase.job);
  for (uint32_t i = 0; i < load_relaxed(&phase.member_count); i++)
    free(phase.lists[load_relaxed(&phase.members[i]) - 1].work.bottom);
  free(phase.lists);
}
