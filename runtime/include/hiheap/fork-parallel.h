/* Forks as entries on a private stack: no fence, no heap, no task record. All else is deferred to
 * the moment at which a fork is offered to thieves. */
#ifndef HIHEAP_FORK_PARALLEL_H
#define HIHEAP_FORK_PARALLEL_H

HH_API void hh_fork_slow(void);
/* Finishes an offered fork, here or by waiting for its thief, and returns the right result. */
HH_API uint64_t hh_join_slow(void);

#if defined(__x86_64__)
#define HH_READ_STACK_POINTER "mov %%rsp, %0"
#elif defined(__aarch64__)
#define HH_READ_STACK_POINTER "mov %0, sp"
#else
#error "hiheap runs on x86-64 and aarch64"
#endif

HH_INLINE uintptr_t hh_stack_pointer(void) {
  uintptr_t pointer;
  __asm__(HH_READ_STACK_POINTER : "=r"(pointer));
  return pointer;
}

/* When gcc can see the variable, it keeps the top of the fork stack in a register from one inlined
 * fork to the next, which saves a third of a fork's time. clang does better with hh_self. */
HH_INLINE struct hh_local *hh_fork_state(void) {
#ifdef __clang__
  return hh_self();
#else
  return &hh_local;
#endif
}

#ifdef HH_SYSTEM_DLG
HH_INLINE void hh_note_roots(struct hh_fork *fork) {
  fork->roots = hh_self()->roots;
}
#else
HH_INLINE void hh_note_roots(struct hh_fork *fork) {
  (void)fork;
}
#endif

/* One compare tests at once for a full stack and for requests from other workers: they raise
 * fork_limit to the top of the address space. */
HH_INLINE void hh_check_fork_limit(void) {
  if (HH_UNLIKELY(hh_stack_pointer() <
                  __atomic_load_n(&hh_fork_state()->fork_limit, __ATOMIC_RELAXED)))
    hh_fork_slow();
}

HH_INLINE struct hh_fork *hh_push_fork(uintptr_t code, void *env) {
  struct hh_fork *fork = hh_fork_state()->forks;
  fork->code = code;
  fork->env = env;
  hh_note_roots(fork);
  hh_fork_state()->forks = fork + 1;
  hh_check_fork_limit();
  return fork;
}

/* False if the fork has been offered. A poked worker stops here as it does at a fork: a deep
 * recursion may meet no other safe point on its way back, and would keep its forks from thieves. */
HH_INLINE bool hh_pop_private_fork(struct hh_fork *fork) {
  if (HH_UNLIKELY(fork < hh_fork_state()->first_private_fork))
    return false;
  hh_fork_state()->forks = fork;
  hh_check_fork_limit();
  return true;
}

HH_INLINE hh_ref_pair hh_par(hh_ref_task left, void *left_env, hh_ref_task right, void *right_env) {
  struct hh_fork *fork = hh_push_fork((uintptr_t)right | HH_RETURNS_REF, right_env);
  hh_ref left_result = left(left_env);
  HH_ROOTS(&left_result);
  hh_ref right_result = hh_pop_private_fork(fork) ? right(right_env) : (hh_ref)hh_join_slow();
  hh_ref_pair results = {left_result, right_result};
  return results;
}

HH_INLINE hh_word_pair hh_par_words(hh_word_task left, void *left_env, hh_word_task right,
                                    void *right_env) {
  struct hh_fork *fork = hh_push_fork((uintptr_t)right, right_env);
  hh_word_pair results;
  results.left = left(left_env);
  results.right = hh_pop_private_fork(fork) ? right(right_env) : hh_join_slow();
  return results;
}

#endif
