/* Parallel marking with a bitmap, depth first. A structure that was allocated together is mostly
 * visited in address order, so the word of the bitmap that is being set stays in a register. A
 * reference that leads far away waits in a short queue while its object is fetched (Cher, Hosking
 * and Vijaykumar, ASPLOS 2004), so several cache misses are under way at once.
 *
 * Two workers may both find an object unmarked, and both scan it. That is rare, and only counts its
 * bytes twice. */
#include "marking.h"

#include "../base/sizes.h"
#include "checks.h"
#include "mark_bits.h"
#include "object.h"
#include "remembered_scan.h"

#define QUEUE_LENGTH 16
/* An object this close to the last is in the cache already, or on its way. */
#define NEAR_BYTES 1024
/* The references of an object with no more go on a stack that lasts for one step. */
#define FEW_REFS 8
#define STACK_LENGTH (CHECKING ? 8 : 512)
/* Deeper than any balanced tree makes that stack. */
#define DEEP_STACK (CHECKING ? 4 : 64)

/* The state of one step. */
struct marker {
  struct work row;
  hh_ref *top;
  ptrdiff_t words_left; /* to mark before the step ends */
  uintptr_t last_block;
  size_t queue_end;
  bool racing;
  hh_ref queue[QUEUE_LENGTH]; /* a ring; NULL where it is empty */
  /* Its length is checked only between two blocks, and a block has at most this many more. */
  hh_ref stack[STACK_LENGTH + 64 + FEW_REFS];
};

HH_INLINE void set_bits(mark_word *word, uint64_t bits, bool racing) {
  if (racing)
    __atomic_fetch_or(word, bits, __ATOMIC_RELAXED);
  else
    *word |= bits;
}

static void push_fields(struct collector *collector, hh_ref object) {
  size_t refs = ref_count(hh_peek_header(object));
  if (refs)
    push_slots(&collector->work, (hh_ref *)object, (hh_ref *)object + refs);
}

/* True if it is a small chunk of the zone. */
static bool mark_chunk(struct collector *collector, struct chunk *chunk) {
  uint8_t state = load_relaxed(&chunk->state);
  if (!(state & CHUNK_MARKED)) {
    if (!in_zone(chunk_heap(chunk))) {
      collector->tally.unremembered |= !(chunk_label(chunk) & HH_OLD);
      return false;
    }
    state = atomic_fetch_or_explicit(&chunk->state, CHUNK_MARKED, memory_order_relaxed);
  }
  if (state == CHUNK_SMALL) {
    collector->tally.marked_chunk_bytes += chunk_bytes(chunk);
    set_label(chunk, chunk_label(chunk) | LABEL_MARKED);
  }
  if (state & (CHUNK_SMALL | CHUNK_MARKED))
    return state & CHUNK_SMALL;
  collector->tally.large_bytes += chunk_bytes(chunk);
  check_unchanged(large_object(chunk), hh_peek_header(large_object(chunk)));
  if (!(state & CHUNK_OPAQUE))
    push_fields(collector, large_object(chunk));
  return false;
}

/* Marks any object, and puts its fields on the work list. */
static void mark(struct collector *collector, hh_ref object) {
  mark_word *word = mark_word_of(hh_header(object));
  size_t first = mark_bit_of(hh_header(object));
  if (!mark_chunk(collector, chunk_of(object)) ||
      __atomic_load_n(word, __ATOMIC_RELAXED) >> first & 1)
    return;
  uint64_t header = hh_peek_header(object);
  check_unchanged(object, header);
  for (size_t words = field_count(header) + 1, here; words; words -= here, first = 0) {
    here = min_size(words, 64 - first);
    set_bits(word++, UINT64_MAX >> (64 - here) << first, collector->racing);
  }
  collector->tally.small_bytes += object_bytes(field_count(header));
  push_fields(collector, object);
}

/* The common cases of `mark`, in a loop without calls. A block is the memory that one word of the
 * bitmap describes. It starts with `object`, which is NULL or from the queue, and goes on with the
 * stack and the row. Returns an object that needs `mark`; or NULL when they are empty, or the step
 * is over. */
static __attribute__((noinline)) hh_ref mark_short_objects(struct marker *marker, hh_ref object) {
  hh_ref *top = marker->top, *slot = marker->row.begin;
  ptrdiff_t words_left = marker->words_left;
  uintptr_t block = 0;
  uint64_t bits = 0; /* the block's word, not yet written back */
  for (bool fetched = object;; fetched = false) {
    if (fetched) {
    } else if (top != marker->stack) {
      object = *--top;
    } else if (slot == marker->row.end) {
      object = NULL;
      break;
    } else if (!(object = *slot++)) {
      continue;
    } else {
      check_edge(slot - 1);
    }
    uintptr_t start = (uintptr_t)hh_header(object);
    if (start - block >= BYTES_PER_MARK_WORD) {
      if (words_left <= 0 || top >= marker->stack + STACK_LENGTH) {
        *top++ = object;
        object = NULL;
        break;
      }
      if (!fetched && HH_UNLIKELY(!(label_of(object) & LABEL_MARKED)))
        break;
      if (start - marker->last_block + NEAR_BYTES > 2 * NEAR_BYTES && !fetched) {
        __builtin_prefetch((void *)start);
        __builtin_prefetch((hh_ref *)object + 1);
        __builtin_prefetch(mark_word_of((void *)start), 1);
        hh_ref *place = &marker->queue[marker->queue_end++ % QUEUE_LENGTH], oldest = *place;
        *place = object;
        if (!(object = oldest))
          continue;
        start = (uintptr_t)hh_header(object);
      }
      if (__atomic_load_n(mark_word_of((void *)start), __ATOMIC_RELAXED) >>
              mark_bit_of((void *)start) &
          1)
        continue;
      if (block)
        set_bits(mark_word_of((void *)block), bits, marker->racing);
      marker->last_block = block = start & ~(BYTES_PER_MARK_WORD - 1);
      bits = __atomic_load_n(mark_word_of((void *)block), __ATOMIC_RELAXED);
    }
    size_t first = (start - block) / sizeof(uint64_t);
    if (bits >> first & 1)
      continue;
    uint64_t header = hh_peek_header(object);
    size_t refs = header >> HH_REFS_SHIFT & HH_ALL_REFS, last = first + field_count(header);
    if (HH_UNLIKELY(refs > FEW_REFS) && (refs = ref_count(header)) > FEW_REFS)
      break;
    if (HH_LIKELY(last < 64)) {
      bits |= (UINT64_C(2) << last) - (UINT64_C(1) << first);
    } else if (last < 128) {
      bits |= UINT64_MAX << first;
      set_bits(mark_word_of((void *)block) + 1, UINT64_MAX >> (127 - last), marker->racing);
    } else {
      break;
    }
    check_unchanged(object, header);
    prefetch_older(object);
    words_left -= (ptrdiff_t)field_count(header) + 1;
    for (hh_ref *field = (hh_ref *)object; refs; refs--, field++) {
      if (CHECKING && *field)
        check_edge(field);
      *top = *field;
      top += *top != NULL;
    }
  }
  if (block)
    set_bits(mark_word_of((void *)block), bits, marker->racing);
  marker->top = top;
  marker->row.begin = slot;
  marker->words_left = words_left;
  return object;
}

static hh_ref take_newest_queued(struct marker *marker) {
  hh_ref *place = &marker->queue[(marker->queue_end - 1) % QUEUE_LENGTH], object = *place;
  *place = NULL;
  marker->queue_end -= object != NULL;
  return object;
}

/* Moves what is left to the work list. A deep stack means a list whose elements are piling up under
 * its tail, so then the elements go on top. */
static void end_step(struct collector *collector, struct marker *marker) {
  if (marker->row.begin != marker->row.end)
    push_slots(&collector->work, marker->row.begin, marker->row.end);
  for (hh_ref object; (object = take_newest_queued(marker));)
    mark(collector, object);
  size_t depth = (size_t)(marker->top - marker->stack);
  for (size_t i = 0; i < depth; i++)
    mark(collector, marker->stack[depth > DEEP_STACK ? depth - 1 - i : i]);
}

static void mark_slots(struct collector *collector) {
  const ptrdiff_t words_per_step = 8 * SLOTS_PER_STEP;
  struct marker marker;
  memset(&marker, 0, offsetof(struct marker, stack));
  marker.top = marker.stack;
  marker.words_left = words_per_step;
  marker.racing = collector->racing;
  size_t slots = 0;
  for (hh_ref next = NULL;;) {
    hh_ref object = mark_short_objects(&marker, next);
    next = NULL;
    if (object) {
      mark(collector, object);
      continue;
    }
    if (marker.top != marker.stack || slots >= 2 * SLOTS_PER_STEP)
      break;
    if (slots_are_next(&collector->work)) {
      marker.row = pop_slots(&collector->work);
      slots += (size_t)(marker.row.end - marker.row.begin);
    } else if (!(next = take_newest_queued(&marker))) {
      break;
    }
  }
  collector->tally.small_bytes += (size_t)(words_per_step - marker.words_left) * sizeof(uint64_t);
  end_step(collector, &marker);
}

static void push_root(hh_ref *root, void *collector) {
  check_root(root);
  if (*root && in_zone(heap_of(*root)))
    push_slots(&((struct collector *)collector)->work, root, root + 1);
}

/* First the tasks, then the heaps. All survivors become old, so nothing needs remembering. */
static void visit_index(struct collector *collector, size_t index) {
  struct zone *zone = collector->zone;
  if (index < zone->task_count)
    visit_roots(zone, zone->tasks[index], push_root, collector);
  else
    push_remembered(collector, zone->heaps.items[index - zone->task_count], true);
}

void mark_zone(struct zone *zone) {
  static const struct phase_actions actions = {
      .visit_index = visit_index, .visit_blocks = forget_remembered, .visit_slots = mark_slots};
  run_phase(zone, &actions, zone->task_count + zone->heaps.count, NULL);
}
