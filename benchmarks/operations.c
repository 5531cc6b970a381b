// Measures the nanoseconds for each operation of the paper's Figure 8, and for a fork, a steal and
// an allocation. Each is repeated n times on an object in the cache, so the figures are
// throughputs. A loop is so short that one interruption would multiply its time, so the fastest of
// five rounds counts.
//
// Only a stolen task is sure to have a heap of its own. So one worker measures local objects, forks
// and allocation, and a run with more workers measures distant and promoted objects, and steals.
//
// Work and span: O(n).
#include "benchmark.h"
#include "lib/box.h"
#include "lib/stopwatch.h"

#include <math.h>
#include <sched.h>

enum { CELL_REF, CELL_WORD, CELL_CONSTANT, CELL_FIELDS };
enum { ROUNDS = 5, CONSTANT = 42, BATCH = 512, SPINS_BEFORE_YIELD = 1 << 12 };
// How many times fewer than `size` the slow operations are repeated.
enum { PROMOTION_RARITY = 50, STEAL_RARITY = 2000 };

enum place { LOCAL, DISTANT, PROMOTED, PLACES };
enum access { READ_IMMUTABLE, READ_MUTABLE, WRITE_DATA, WRITE_POINTER, WRITE_PROMOTING, ACCESSES };

static struct {
  double accesses[PLACES][ACCESSES], fork, steal, allocate;
  const char *fault;
} found;

// Neither is an instruction. They keep the compiler from hoisting an operation, or dropping it.
#define DISGUISE(value) __asm__ volatile("" : "+r"(value))
#define USE(value) __asm__ volatile("" : : "r"(value))

// fmin ignores the NAN that stands for no round yet.
static void keep_fastest(double *ns_each, uint64_t total_ns, uint64_t count) {
  *ns_each = fmin(*ns_each, (double)total_ns / (double)count);
}

// Unrolled, so that the loop adds little to an operation of one instruction.
#define TIME_EACH(result, count, cell, operation)                                                  \
  do {                                                                                             \
    uint64_t start_ns = monotonic_ns();                                                            \
    _Pragma("GCC unroll 8") for (uint64_t i = 0; i < (count); i++) {                               \
      DISGUISE(cell);                                                                              \
      operation;                                                                                   \
    }                                                                                              \
    keep_fastest(&(result), monotonic_ns() - start_ns, count);                                     \
  } while (0)

static hh_ref new_cell(void) {
  hh_ref cell = hh_new_record(HH_MUTABLE, 1, NULL, CELL_FIELDS - 1);
  hh_write_word(cell, CELL_WORD, 0);
  hh_write_word(cell, CELL_CONSTANT, CONSTANT);
  return cell;
}

// Does not collect. Storing `target` in the cell must not promote it.
static void time_accesses(enum place place, hh_ref cell, hh_ref target, uint64_t count) {
  double *ns = found.accesses[place];
  TIME_EACH(ns[READ_IMMUTABLE], count, cell, USE(hh_get_word(cell, CELL_CONSTANT)));
  TIME_EACH(ns[READ_MUTABLE], count, cell, USE(hh_read_word(cell, CELL_WORD)));
  TIME_EACH(ns[WRITE_DATA], count, cell, hh_write_word(cell, CELL_WORD, i));
  TIME_EACH(ns[WRITE_POINTER], count, cell, hh_write_ref(cell, CELL_REF, target));
  if (hh_get_word(cell, CELL_CONSTANT) != CONSTANT || hh_read_word(cell, CELL_WORD) != count - 1 ||
      !hh_same(hh_read_ref(cell, CELL_REF), target))
    found.fault = "a field does not hold what was last written";
}

static uint64_t own_promotions(void) {
  return hh_read_stats(hh_worker_index()).promotions;
}

// Stores a new object in a distant cell, and says whether that promoted it.
static bool promote_into(hh_ref distant, hh_ref object) {
  uint64_t before = own_promotions();
  hh_write_ref(distant, CELL_REF, object);
  return own_promotions() != before;
}

// Chained in immutable pairs, since storing them in a mutable array could promote them.
static hh_ref new_box_list(void) {
  hh_ref list = NULL;
  HH_ROOTS(&list);
  for (size_t i = 0; i < BATCH; i++) {
    hh_ref box = new_box(i);
    list = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){box, list}, 0);
  }
  return list;
}

// Each write stores a new box in an ancestor's object. A system that promotes by copying pays for
// each; one that merges heaps pays once for many. Making the boxes is not timed.
static void time_promoting_writes(enum place place, const hh_ref *distant, uint64_t count) {
  uint64_t total_ns = 0, writes = 0;
  for (; writes < count; writes += BATCH) {
    hh_ref list = new_box_list();
    HH_ROOTS(&list);
    hh_ref cell = *distant;
    if (place == PROMOTED) {
      cell = new_cell();
      promote_into(*distant, cell);
    }
    hh_ref boxes[BATCH];
    for (size_t i = 0; i < BATCH; i++, list = hh_get_ref(list, 1))
      boxes[i] = hh_get_ref(list, 0);

    uint64_t start_ns = monotonic_ns();
    for (size_t i = 0; i < BATCH; i++)
      hh_write_ref(cell, CELL_REF, boxes[i]);
    total_ns += monotonic_ns() - start_ns;
    if (unbox(hh_read_ref(cell, CELL_REF)) != 0)
      found.fault = "an ancestor's object does not hold the box that was last stored in it";
  }
  keep_fastest(&found.accesses[place][WRITE_PROMOTING], total_ns, writes);
}

// A fork whose left half waits until a thief has begun the right half.
struct forced_steal {
  bool begun;
  void (*body)(const hh_ref *distant, uint64_t count);
  const hh_ref *distant;
  uint64_t count;
};

static uint64_t await_thief(void *env) {
  struct forced_steal *steal = env;
  for (uint64_t spins = 1; !__atomic_load_n(&steal->begun, __ATOMIC_RELAXED); spins++) {
    hh_poll();
    if (spins % SPINS_BEFORE_YIELD == 0)
      sched_yield();
  }
  return 0;
}

static uint64_t act_as_thief(void *env) {
  struct forced_steal *steal = env;
  __atomic_store_n(&steal->begun, true, __ATOMIC_RELAXED);
  if (steal->body)
    steal->body(steal->distant, steal->count);
  return 0;
}

static void run_on_thief(struct forced_steal steal) {
  hh_par_words(await_thief, &steal, act_as_thief, &steal);
}

static void time_from_below(const hh_ref *distant, uint64_t count) {
  time_accesses(DISTANT, *distant, *distant, count);

  hh_ref box = new_box(0);
  bool boxes_promote = promote_into(*distant, box);
  release_box(box);
  if (boxes_promote)
    time_promoting_writes(DISTANT, distant, count / PROMOTION_RARITY + 1);

  hh_ref cell = new_cell();
  bool cells_promote = promote_into(*distant, cell);
  if (cells_promote)
    time_accesses(PROMOTED, cell, *distant, count);
  hh_release_record(cell, CELL_FIELDS);
  if (cells_promote)
    time_promoting_writes(PROMOTED, distant, count / PROMOTION_RARITY + 1);
}

// From the fork to the end of its join.
static void time_steals(uint64_t count) {
  uint64_t start_ns = monotonic_ns();
  for (uint64_t i = 0; i < count; i++)
    run_on_thief((struct forced_steal){0});
  keep_fastest(&found.steal, monotonic_ns() - start_ns, count);
}

// The argument and the result are the number of tasks that do not fork.
static uint64_t fork_tree(void *argument) {
  uintptr_t tasks = (uintptr_t)argument;
  DISGUISE(tasks);
  if (tasks == 1)
    return 1;
  hh_word_pair counts =
      hh_par_words(fork_tree, (void *)(tasks / 2), fork_tree, (void *)(tasks - tasks / 2));
  return counts.left + counts.right;
}

// With its join, and the calls of its two halves.
static void time_forks(uint64_t count) {
  uint64_t start_ns = monotonic_ns(), tasks = fork_tree((void *)(uintptr_t)(count + 1));
  keep_fastest(&found.fork, monotonic_ns() - start_ns, count);
  if (tasks != count + 1)
    found.fault = "a tree of forks has lost or gained tasks";
}

// Records of two fields that die in batches, with their frees or their share of the collections.
// Freeing each at once would empty and refill one of malloc's pages every time.
static void time_allocations(uint64_t count) {
  uint64_t start_ns = monotonic_ns(), made = 0;
  for (; made < count; made += BATCH) {
    hh_ref list = NULL;
    for (uint64_t i = 0; i < BATCH; i++) {
      list = hh_new_record(HH_IMMUTABLE, 1, (hh_ref[]){list}, 1);
      ((uint64_t *)hh_data(list))[1] = i;
    }
    __asm__ volatile("" : : "r"(list) : "memory");
    for (hh_ref rest; HH_NEEDS_RELEASE && list; list = rest) {
      rest = hh_get_ref(list, 0);
      hh_release_record(list, 2);
    }
  }
  keep_fastest(&found.allocate, monotonic_ns() - start_ns, made);
}

static void time_round(uint64_t count) {
  hh_ref cell = new_cell();
  HH_ROOTS(&cell);
  if (hh_worker_count() == 1) {
    time_accesses(LOCAL, cell, cell, count);
    time_forks(count);
  } else {
    run_on_thief((struct forced_steal){.body = time_from_below, .distant = &cell, .count = count});
    time_steals(count / STEAL_RARITY + 1);
  }
  hh_release_record(cell, CELL_FIELDS);
}

static void run(struct trial *trial) {
  for (enum place place = 0; place < PLACES; place++)
    for (enum access access = 0; access < ACCESSES; access++)
      found.accesses[place][access] = NAN;
  found.fork = found.steal = found.allocate = NAN;

  for (int round = 0; round < ROUNDS; round++)
    time_round(trial->size);
  // In one piece, or the fastest round would be one without a collection.
  if (hh_worker_count() == 1)
    time_allocations(ROUNDS * trial->size);
}

static void report(struct trial *trial, const char *name, double ns) {
  trial->metrics[trial->metric_count++] = (struct metric){name, ns};
}

// There is no answer to sum up: the operations checked their own effects.
static const char *verify(struct trial *trial) {
#define NAMES_AT(place)                                                                            \
  {                                                                                                \
    place "/read-immutable", place "/read-mutable", place "/write-data", place "/write-pointer",   \
        place "/write-promoting"                                                                   \
  }
  static const char *const names[PLACES][ACCESSES] = {NAMES_AT("local"), NAMES_AT("distant"),
                                                      NAMES_AT("promoted")};
  for (enum place place = 0; place < PLACES; place++)
    for (enum access access = 0; access < ACCESSES; access++)
      report(trial, names[place][access], found.accesses[place][access]);
  report(trial, "fork", found.fork);
  report(trial, "steal", found.steal);
  report(trial, "allocate", found.allocate);
  return found.fault;
}

static const char *refuse(const struct trial *trial) {
  return trial->size ? NULL
                     : "the size is the number of repetitions in a round, and must be at least 1";
}

BENCHMARK(.name = "operations", .summary = "nanoseconds per read, write, fork, steal, allocation",
          .group = GROUP_MICRO, .size = 4000000, .grain = 1, .refuse = refuse, .run = run,
          .verify = verify)
