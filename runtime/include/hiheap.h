/* hiheap: nested fork/join on hierarchical, garbage-collected heaps.
 *
 * After Guatto, Westrick, Raghunathan, Acar and Fluet, "Hierarchical Memory Management for Mutable
 * State", PPoPP 2018. docs/api.md is the reference; the headers under hiheap/ are the inlined fast
 * paths and not part of the interface.
 *
 * The rule for roots: a function marked "may collect" can move or free any object. A reference that
 * is used after such a call must sit in a variable named by HH_ROOTS, and a pointer from hh_data
 * must be fetched again. A child task may read its ancestors' roots and never assigns to them,
 * except that the left half of a fork may set to NULL one of its parent's that no other reads. */
#ifndef HIHEAP_H
#define HIHEAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HH_VERSION "0.2.0"

#define HH_API __attribute__((visibility("default")))
#define HH_INLINE static inline __attribute__((always_inline, unused))

#ifdef __cplusplus
extern "C" {
#endif

/* An object is a row of 8-byte fields: references first, then data words. NULL is a reference. */
typedef struct hh_object *hh_ref;

typedef enum { HH_IMMUTABLE, HH_MUTABLE } hh_mutability;

#define HH_MAX_RECORD_FIELDS 16382
#define HH_MAX_ARRAY_LENGTH ((UINT64_C(1) << 34) - 1)
#define HH_MAX_WORKERS 4096

/* ---- Running ---- */

typedef enum { HH_OK, HH_BAD_OPTION = 2, HH_OUT_OF_MEMORY = 3, HH_LIMIT_REACHED = 4 } hh_status;

/* What sets hh apart from the paper. All are on unless listed in hh_options.disabled_policies. */
typedef enum {
  HH_LAZY_SPLIT = 1 << 0,
  HH_PARALLEL_PROMOTION = 1 << 1,
  HH_SUBTREE_COLLECTION = 1 << 2,
  HH_PARALLEL_COLLECTION = 1 << 3,
  HH_HUGE_PAGES = 1 << 4,
  HH_WARM_CHUNKS = 1 << 5,
  HH_ADAPTIVE_SIZING = 1 << 6,
  HH_HEAP_DROPPING = 1 << 7,
} hh_policy;

/* Disabling these gives the paper's tree of heaps, whose leaves are collected by one thread each.
 */
#define HH_NOT_IN_PAPER                                                                            \
  (HH_LAZY_SPLIT | HH_PARALLEL_PROMOTION | HH_SUBTREE_COLLECTION | HH_PARALLEL_COLLECTION |        \
   HH_HEAP_DROPPING)

typedef struct {
  const char *name;
  hh_policy policy;
  const char *summary;
} hh_policy_info;

typedef enum {
  HH_EVENT_TASK = 1 << 0,       /* the root task or a stolen one ran */
  HH_EVENT_STEAL = 1 << 1,      /* amount: the victim */
  HH_EVENT_COLLECTION = 1 << 2, /* this worker led one, waiting included; amount: bytes copied */
  HH_EVENT_GC_ASSIST = 1 << 3,  /* it waited for, or helped, one; amount: 1 if it had no task */
  HH_EVENT_PROMOTION = 1 << 4,  /* amount: bytes promoted */
  HH_EVENT_HEAP_SIZE = 1 << 5,  /* amount: bytes in all heaps */
} hh_event_kind;

typedef struct {
  hh_event_kind kind;
  uint32_t worker;
  uint64_t start_ns, end_ns; /* CLOCK_MONOTONIC */
  uint64_t amount;
} hh_event;

/* Whether each worker is bound to a processor of its own. That makes times repeatable, but two
 * programs that both pin take the same processors unless they are given different `cpus`. */
typedef enum { HH_PIN_DEFAULT, HH_PIN_YES, HH_PIN_NO } hh_pinning;

/* A zero field takes its value from the environment variable named, else from the default. */
typedef struct {
  uint32_t workers;           /* HH_WORKERS; one per core that the process may use */
  uint32_t disabled_policies; /* HH_POLICY, as in "huge-pages=off,lazy-split=off" */
  size_t max_heap_bytes;      /* HH_MAX_HEAP; no limit */
  size_t stack_bytes;         /* HH_STACK; 256 MiB a worker, which bounds the nesting of forks */
  bool print_stats;           /* HH_STATS=1: a summary on stderr when the run ends */
  bool ignore_environment;
  bool measure_span; /* needs one worker; fills the span fields of hh_stats */
  /* Called on the worker concerned, for the kinds in the mask. It must not call the runtime. */
  uint32_t observed_events;
  void (*observer)(const hh_event *event, void *context);
  void *observer_context;
  /* Called when the run cannot go on; must not return. By default: print, then _exit(status). */
  void (*on_failure)(hh_status status, const char *message);
  uint64_t stress_seed; /* HH_STRESS_SEED; checking builds: seeded yields and forced steals */
  const char *cpus;     /* HH_CPUS, as in "0-17,36"; every processor that the process may use */
  hh_pinning pinning;   /* HH_PIN=yes or no; not pinned */
  bool measure_live;    /* collects everything often, so that peak_live_bytes is close; slow */
  uint64_t reserved[6];
} hh_options;

/* Starts the workers, runs `root` on the first, then frees every heap and thread. `options` may be
 * NULL. One run at a time in a process. On any status but HH_OK, `root` has not run and hh_error
 * says why. */
HH_API hh_status hh_run(const hh_options *options, void (*root)(void *env), void *env);
HH_API const char *hh_error(void);

HH_API const char *hh_version(void);
/* The policies that this build can switch, ending in one whose name is NULL. */
HH_API const hh_policy_info *hh_policies(void);
/* Applies "name=on,name=off" to a mask of disabled policies. On false, hh_error says why. */
HH_API bool hh_parse_policies(const char *text, uint32_t *disabled_policies);
/* The default number of workers: the physical cores that the process may use, or its control
 * group's CPU quota if that is less. */
HH_API uint32_t hh_available_cores(void);
/* The same among the processors of a list such as hh_options.cpus, or among all for NULL. On 0, the
 * list is at fault and hh_error says why. */
HH_API uint32_t hh_cores_among(const char *cpus);

/* Everything below is for use inside a run. */

HH_API uint32_t hh_worker_count(void);
HH_API uint32_t hh_worker_index(void);
/* Calls `action` on every worker's thread, and waits. Only outside all forks; `action` must not
 * touch the heap or fork. */
HH_API void hh_on_each_worker(void (*action)(uint32_t worker, void *env), void *env);

/* ---- Tasks: all may collect ---- */

typedef hh_ref (*hh_ref_task)(void *env);
typedef uint64_t (*hh_word_task)(void *env);

typedef struct {
  hh_ref left, right;
} hh_ref_pair;

typedef struct {
  uint64_t left, right;
} hh_word_pair;

/* Runs both tasks, in parallel if a worker is free, and returns their results. */
HH_INLINE hh_ref_pair hh_par(hh_ref_task left, void *left_env, hh_ref_task right, void *right_env);
HH_INLINE hh_word_pair hh_par_words(hh_word_task left, void *left_env, hh_word_task right,
                                    void *right_env);
/* Halves [begin, end) down to ranges of at most `grain`, and calls `body` on each. */
HH_API void hh_parallel_for(size_t begin, size_t end, size_t grain,
                            void (*body)(size_t begin, size_t end, void *env), void *env);
/* For long loops that neither allocate nor fork: lets collections and idle workers proceed. */
HH_API void hh_poll(void);
/* Collects all that the policies allow: the whole hierarchy, by default. */
HH_API void hh_collect(void);

/* ---- Allocation: all may collect ---- */

/* The first `refs` fields come from `initial`, which needs no roots and is clobbered; NULL makes
 * them all NULL. The `words` data fields that follow are uninitialised. */
HH_INLINE hh_ref hh_new_record(hh_mutability mutability, size_t refs, hh_ref *initial,
                               size_t words);
HH_INLINE hh_ref hh_new_ref_array(hh_mutability mutability, size_t length);  /* all NULL */
HH_INLINE hh_ref hh_new_word_array(hh_mutability mutability, size_t length); /* uninitialised */

/* ---- Nothing below collects ---- */

/* HH_ROOTS(&a, &b) makes the initialised variables a and b roots until the end of the scope. */

/* Say where an object dies. They cost nothing here; only the malloc baselines act on them. */
HH_INLINE void hh_release_record(hh_ref record, size_t fields);
HH_INLINE void hh_release_array(hh_ref array);

/* In fields. Arrays only. */
HH_INLINE size_t hh_length(hh_ref array);
/* Identity. The paper's promotion leaves copies behind, so use == only to compare with NULL. */
HH_INLINE bool hh_same(hh_ref a, hh_ref b);

/* The address of field 0. Through it, any task may read an immutable object's data, and read and
 * write the data of an object that has not yet been stored in any other. */
HH_INLINE void *hh_data(hh_ref object);
/* Sets a reference of a new object: before the next call that may collect, and before the object
 * is passed to hh_write_ref or hh_cas_ref as a value. */
HH_INLINE void hh_init_ref(hh_ref object, size_t field, hh_ref value);

/* Fields that never change: one load. */
HH_INLINE hh_ref hh_get_ref(hh_ref object, size_t field);
HH_INLINE uint64_t hh_get_word(hh_ref object, size_t field);

/* Fields of HH_MUTABLE objects. Reads acquire, writes release, and compare-and-swap does both. */
HH_INLINE hh_ref hh_read_ref(hh_ref object, size_t field);
HH_INLINE void hh_write_ref(hh_ref object, size_t field, hh_ref value);
HH_INLINE bool hh_cas_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired);
HH_INLINE uint64_t hh_read_word(hh_ref object, size_t field);
HH_INLINE void hh_write_word(hh_ref object, size_t field, uint64_t value);
HH_INLINE bool hh_cas_word(hh_ref object, size_t field, uint64_t expected, uint64_t desired);
/* The same on packed data; `index` counts elements of that width from field 0. */
HH_INLINE uint32_t hh_read_u32(hh_ref object, size_t index);
HH_INLINE void hh_write_u32(hh_ref object, size_t index, uint32_t value);
HH_INLINE bool hh_cas_u32(hh_ref object, size_t index, uint32_t expected, uint32_t desired);
HH_INLINE uint8_t hh_read_u8(hh_ref object, size_t index);
HH_INLINE void hh_write_u8(hh_ref object, size_t index, uint8_t value);
HH_INLINE bool hh_cas_u8(hh_ref object, size_t index, uint8_t expected, uint8_t desired);

/* For a loop over one mutable word array. Accesses through a view are those above, but they skip
 * the barrier where they can. A view is no root: take it again after
 * a call that may collect. */
typedef struct {
  hh_ref array;
  bool may_have_copies;
} hh_view;

HH_INLINE hh_view hh_view_of(hh_ref array);
HH_INLINE uint64_t hh_view_read_word(hh_view view, size_t index);
HH_INLINE void hh_view_write_word(hh_view view, size_t index, uint64_t value);
HH_INLINE bool hh_view_cas_word(hh_view view, size_t index, uint64_t expected, uint64_t desired);
HH_INLINE uint32_t hh_view_read_u32(hh_view view, size_t index);
HH_INLINE void hh_view_write_u32(hh_view view, size_t index, uint32_t value);
HH_INLINE bool hh_view_cas_u32(hh_view view, size_t index, uint32_t expected, uint32_t desired);
HH_INLINE uint8_t hh_view_read_u8(hh_view view, size_t index);
HH_INLINE void hh_view_write_u8(hh_view view, size_t index, uint8_t value);
HH_INLINE bool hh_view_cas_u8(hh_view view, size_t index, uint8_t expected, uint8_t desired);

/* ---- Statistics, since the run began or hh_reset_stats ---- */

#define HH_NOT_MEASURED UINT64_MAX

typedef struct {
  uint64_t steals;
  uint64_t heap_splits;
  uint64_t allocated_bytes;
  uint64_t collections;
  uint64_t shared_collections; /* those that paused other tasks */
  uint64_t collection_assists; /* times that a worker joined in another's collection */
  uint64_t copied_bytes;
  uint64_t gc_ns; /* summed over workers, with the time that a collection kept them waiting */
  uint64_t promotions;
  uint64_t promoted_bytes;
  uint64_t heap_bytes; /* in chunks that belong to heaps now */
  uint64_t peak_heap_bytes;
  uint64_t work_ns, span_ns, span_without_gc_ns, exclusive_ns; /* with measure_span */
  uint64_t full_collections; /* those that covered old objects too */
  uint64_t peak_live_bytes;  /* the most that a full collection of all heaps has found alive */
  uint64_t reserved[6];
} hh_stats;

#define HH_ALL_WORKERS UINT32_MAX

/* One worker's counts, or their sum. The heap sizes and the span are always the whole run's. */
HH_API hh_stats hh_read_stats(uint32_t worker);
/* Only outside all forks. */
HH_API void hh_reset_stats(void);

/* The time from one fork or join to the next, and a mark of where in the program that was. */
typedef struct {
  uint32_t ns, place;
} hh_strand;

/* For measure_span. One preemption can be longer than the whole critical path. So several runs of a
 * program may share `strands`, zeroed at first, and each strand counts its least time in any run.
 * Lasts until it is called with no strands, or the statistics are reset. Only outside all forks. */
HH_API void hh_share_strands(hh_strand *strands, size_t capacity);

#include "hiheap/system.h"

#ifdef __cplusplus
}
#endif

#endif
