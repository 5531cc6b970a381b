/* Promotion against reads, writes and compare-and-swap. One task promotes a shared, mutable object
 * twice while two others use its field through the oldest copy. No update is lost or applied twice,
 * and no read goes back in time.
 *
 * Mirrors: hh_announce_write, hh_begin_write, hh_begin_write_slow, announce, hh_end_write,
 * hh_master, find_master, settled_header, claim, await_writers, copy_claimed,
 * publish_copies. */
#define THREADS 3
#define PROMOTER 0
#define COPIES 3

#define HEADER(copy) (copy)
#define FIELD(copy) (COPIES + copy)
#define WRITING(thread) (2 * COPIES + thread - 1) /* a copy plus one, or 0 */
#define LOCATIONS (2 * COPIES + THREADS - 1)
#include "store-buffers.inc"

#define FORWARDED 1 /* to the next copy */
#define BUSY 2

#if defined(WITH_FENCED_WRITERS) || defined(BROKEN_FENCED_WRITER_WITHOUT_FENCE)
#define FENCED true
#else
#define FENCED false
#endif

#if defined(WITH_COMPARE_AND_SWAP) || defined(BROKEN_SWAP_UNANNOUNCED)
#define SWAPPING
#endif

byte updates, finished; /* what the checks see */

inline await_writers() {
  for (other : 1 .. THREADS - 1) { /* membarrier: each thread passes a fence at some moment */
#ifndef BROKEN_NO_MEMBARRIER
    FENCED || DRAINED(other)
#else
    skip
#endif
  }
#ifndef BROKEN_NO_WAIT_FOR_WRITERS
  for (other : 1 .. THREADS - 1) {
    LOAD(PROMOTER, WRITING(other)) != copy + 1
  }
#endif
  other = 0
}

active proctype promoter() {
  byte copy, other, value;
  for (copy : 0 .. COPIES - 2) {
    store_seq_cst(PROMOTER, HEADER(copy), BUSY); /* claim */
    await_writers();
    value = LOAD(PROMOTER, FIELD(copy)); /* copy_claimed */
    atomic { store_relaxed(PROMOTER, FIELD(copy + 1), value); value = 0 }
#ifdef BROKEN_RELAXED_FORWARDING
    store_relaxed(PROMOTER, HEADER(copy), FORWARDED)
#else
    store_release(PROMOTER, HEADER(copy), FORWARDED | BUSY);
    store_release(PROMOTER, HEADER(copy), FORWARDED) /* publish_copies */
#endif
  }
  atomic {
    finished == THREADS - 1 && DRAINED(0) && DRAINED(1) && DRAINED(2);
    assert(memory[FIELD(COPIES - 1)] == updates)
  }
}

#define SELF (_pid - THREADS)

inline find_master() {
  do
  :: atomic { LOAD(SELF, HEADER(copy)) == FORWARDED; copy++ }
  :: !(LOAD(SELF, HEADER(copy)) & FORWARDED) -> break
  od
}

inline read() {
  copy = 0;
  find_master();
  atomic { value = LOAD(SELF, FIELD(copy)); assert(value >= latest); latest = value; copy = 0 }
}

inline hh_end_write() {
#ifdef BROKEN_RELAXED_END_OF_WRITE
  store_relaxed(SELF, WRITING(SELF), 0)
#else
  store_release(SELF, WRITING(SELF), 0)
#endif
}

/* The fast path is the slow path's first turn. */
inline hh_begin_write() {
  do
  ::
#ifdef WITH_FENCED_WRITERS
    store_seq_cst(SELF, WRITING(SELF), copy + 1);
#else
    store_release(SELF, WRITING(SELF), copy + 1);
#endif
    if
    :: LOAD(SELF, HEADER(copy)) == 0 -> break
    :: else -> hh_end_write()
    fi;
    atomic { !(LOAD(SELF, HEADER(copy)) & BUSY); copy = copy + LOAD(SELF, HEADER(copy)) }
  od
}

inline write(stored) {
#ifdef BROKEN_WRITE_AGAIN_IF_FORWARDED
  do /* the paper's writeNonptr, even with a fence */
  :: store_seq_cst(SELF, FIELD(copy), stored);
    if
    :: LOAD(SELF, HEADER(copy)) == 0 -> break
    :: else -> LOAD(SELF, HEADER(copy)) == FORWARDED; copy++
    fi
  od
#else
  hh_begin_write();
  store_release(SELF, FIELD(copy), stored);
  hh_end_write()
#endif
}

inline increment() {
#ifdef BROKEN_SWAP_UNANNOUNCED
  find_master();
#else
  hh_begin_write();
#endif
  atomic {
    fence(SELF);
    if
    :: memory[FIELD(copy)] == value -> memory[FIELD(copy)]++; updates++; latest++
    :: else -> assert(updates > value) /* it fails only for a reason */
    fi
  }
  hh_end_write()
}

/* With plain writes the two take turns: the first writes 1, and the second 2 if it reads that. */
active [THREADS - 1] proctype user() {
  byte copy, value, latest;
#ifdef SWAPPING
  read();
  increment();
#else
  if
  :: SELF == 2 -> read()
  :: else
  fi;
  if
  :: value + 1 == SELF -> write(SELF); atomic { updates++; latest = SELF }
  :: else
  fi;
#endif
  read();
  atomic { finished++; value = 0; latest = 0 }
}
