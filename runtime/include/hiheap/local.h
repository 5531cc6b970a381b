/* The per-thread state that the fast paths use. */
#ifndef HIHEAP_LOCAL_H
#define HIHEAP_LOCAL_H

#define HH_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define HH_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

struct hh_heap;

/* The right half of a fork whose left half is running. */
struct hh_fork {
  uintptr_t code; /* the task's address, with HH_RETURNS_REF for an hh_ref_task */
  void *env;
#ifdef HH_SYSTEM_DLG
  hh_ref **roots; /* the roots below this are all that the task can reach */
#endif
};

#define HH_RETURNS_REF ((uintptr_t)1 << 63)

struct hh_local {
  char *frontier, *limit; /* the bump allocator */
  hh_ref **roots;         /* top of the stack of root addresses */
  struct hh_fork *forks;  /* top of the stack of pending forks */
  struct hh_fork *first_private_fork;
  struct hh_heap *leaf;
  /* The leaf or an ancestor, such that no heap between the two has an object of its own. So the
   * home's objects may point to anything that the task can reach. */
  struct hh_heap *home;
  const uintptr_t *page_labels; /* by page number */
  const uint8_t *card_flags;    /* by address, in cards */
  /* Only hh-paper uses these two. */
  uint64_t mutable_flags; /* the header bits of a new mutable object */
  hh_ref writing;         /* the object that this worker is in the middle of writing to */
  /* Forks below this address go the slow way. Thieves read it, so it has a cache line to itself. */
  uintptr_t fork_limit __attribute__((aligned(64)));
};

HH_API extern __thread struct hh_local hh_local __attribute__((tls_model("initial-exec")));

/* The empty statement makes the compiler use a plain address. Through a segment register and an
 * offset, Zen processors take several times longer to read back what was just stored. */
HH_INLINE struct hh_local *hh_self(void) {
  struct hh_local *local = &hh_local;
  __asm__("" : "+r"(local));
  return local;
}

#if defined(HH_CHECKING) && !defined(HH_SYSTEM_MALLOC) && !defined(HH_SYSTEM_BOEHM)
/* Stops the run unless `object` is NULL, or live and visible to the calling task. */
HH_API void hh_check_object(hh_ref object);
/* These stop the run if the call would break the rule of hh_data, or of hh_init_ref. */
HH_API void hh_check_data(hh_ref object);
HH_API void hh_check_init(hh_ref object);
/* Notes for those rules that `value` has been stored in `object`. */
HH_API void hh_check_stored(hh_ref object, hh_ref value);
/* Likewise, that `value` has been passed to hh_write_ref or hh_cas_ref. */
HH_API void hh_check_value(hh_ref value);
/* A seeded chance to lose the processor inside a critical window. */
HH_API void hh_check_window(void);
#else
HH_INLINE void hh_check_object(hh_ref object) {
  (void)object;
}
HH_INLINE void hh_check_data(hh_ref object) {
  (void)object;
}
HH_INLINE void hh_check_init(hh_ref object) {
  (void)object;
}
HH_INLINE void hh_check_stored(hh_ref object, hh_ref value) {
  (void)object;
  (void)value;
}
HH_INLINE void hh_check_value(hh_ref value) {
  (void)value;
}
HH_INLINE void hh_check_window(void) {}
#endif

#endif
