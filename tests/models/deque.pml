/* An owner forks, offers and joins in any order while two thieves steal. Every fork runs exactly
 * once, with its own description, and its join gets its own result.
 *
 * Mirrors: hh_push_fork, hh_pop_private_fork, offer_oldest_fork, withdraw_offer, hh_join_slow,
 * await_thief, run_stolen, deque_offer, deque_take_back, deque_steal, deque_forget_stolen. */
#define THREADS 3
#define OWNER 0
#define DEPTH 2
#define FORKS 3

#define FORK(index) (index)
#define RESULT(index) (DEPTH + index)
#define DONE(index) (2 * DEPTH + index)
#define LOCATIONS (3 * DEPTH)
#include "store-buffers.inc"

byte head, tail; /* one word, changed only by locked instructions */
byte runs[FORKS + 1];

inline run_fork(fork) {
  atomic { assert(fork != 0 && runs[fork] == 0); runs[fork]++ }
}

inline deque_take_back(taken) {
  atomic { seen_head = head; seen_tail = tail }
  do
  :: seen_head >= seen_tail -> taken = false; break
  :: else ->
    atomic {
      fence(OWNER);
#ifdef BROKEN_TAKE_BACK_WITHOUT_CAS
      taken = true;
#else
      taken = (head == seen_head && tail == seen_tail);
#endif
      if
      :: taken -> tail--; seen_head = 0; seen_tail = 0
      :: else -> seen_head = head; seen_tail = tail
      fi
    }
    if
    :: taken -> break
    :: else
    fi
  od
}

active proctype owner() {
  byte forks, first_private, made, seen_head, seen_tail;
  byte pushed[DEPTH];
  bool got;
  do
  :: forks < DEPTH && made < FORKS -> /* hh_push_fork */
    made++;
    pushed[forks] = made;
    store_relaxed(OWNER, FORK(forks), made);
    forks++
  :: first_private < forks -> /* offer_oldest_fork */
    store_relaxed(OWNER, DONE(first_private), false);
    first_private++;
#ifdef BROKEN_RELAXED_OFFER
    tail++
#else
    atomic { fence(OWNER); tail++ }
#endif
  :: first_private > 0 -> /* withdraw_offer */
    deque_take_back(got);
    atomic { first_private = first_private - got; got = false }
  :: forks > first_private -> /* hh_pop_private_fork */
    forks--;
    run_fork(pushed[forks])
  :: forks > 0 && forks == first_private -> /* hh_join_slow */
    atomic { forks--; first_private-- }
    deque_take_back(got);
    if
    :: got -> run_fork(pushed[forks]); got = false
    :: else -> /* await_thief */
      LOAD(OWNER, DONE(forks));
      atomic { fence(OWNER); assert(head == tail && head == forks + 1); head--; tail-- }
      assert(LOAD(OWNER, RESULT(forks)) == pushed[forks] && runs[pushed[forks]] == 1)
    fi
  :: forks == 0 && made == FORKS -> break
  od;
  assert(head == 0 && tail == 0 && runs[1] + runs[2] + runs[3] == FORKS)
}

#define THIEF (_pid - THREADS)

active [THREADS - 1] proctype thief() {
  byte seen_head, seen_tail, fork;
  bool won;
end:
  do
  :: atomic { head < tail; seen_head = head; seen_tail = tail }
#ifdef BROKEN_READ_BEFORE_CAS
    fork = LOAD(THIEF, FORK(seen_head));
#endif
    atomic {
      fence(THIEF);
#ifdef BROKEN_STEAL_IGNORES_TAIL
      won = (head == seen_head);
#else
      won = (head == seen_head && tail == seen_tail);
#endif
      head = head + won;
      seen_tail = 0
    }
    if
    :: won -> /* run_stolen */
#ifndef BROKEN_READ_BEFORE_CAS
      fork = LOAD(THIEF, FORK(seen_head));
#endif
      run_fork(fork);
      store_relaxed(THIEF, RESULT(seen_head), fork);
#ifdef BROKEN_RELAXED_DONE
      store_relaxed(THIEF, DONE(seen_head), true)
#else
      store_seq_cst(THIEF, DONE(seen_head), true)
#endif
    :: else
    fi;
    atomic { seen_head = 0; fork = 0; won = false }
  od
}
