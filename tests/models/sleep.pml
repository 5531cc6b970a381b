/* No wake-up is lost. An owner offers two forks whose tasks block until both run, and then sleeps
 * until they are done; two thieves may fall asleep at any moment. A lost wake-up is a deadlock.
 *
 * Mirrors: fall_asleep, rouse, wake_worker, wake_a_thief, search, run_stolen, offer_oldest_fork. */
#define THREADS 3
#define OWNER 0

#define SLEEP(worker) (worker)
#define DONE(offer) (THREADS + offer)
#define LOCATIONS (THREADS + 2)
#include "store-buffers.inc"

#define AWAKE 0
#define ASLEEP_AS_THIEF 1
#define ASLEEP_AT_JOIN 2

byte offered, stolen, sleeping_thieves;

inline rouse(worker, sleep) {
  atomic {
    fence(self);
    roused = (sleep != AWAKE && memory[SLEEP(worker)] == sleep);
    memory[SLEEP(worker)] = (roused -> AWAKE : memory[SLEEP(worker)])
  }
  if
  :: roused && sleep == ASLEEP_AS_THIEF -> sleeping_thieves--
  :: else
  fi
}

inline wake_a_thief() {
  for (other : 1 .. THREADS - 1) {
    if
    :: sleeping_thieves == 0 -> break
    :: else
    fi;
    seen = LOAD(self, SLEEP(other));
    roused = false;
    if
    :: seen == ASLEEP_AS_THIEF -> rouse(other, seen)
    :: else
    fi;
    if
    :: roused -> break
    :: else
    fi
  }
  atomic { other = 0; seen = 0; roused = false }
}

#define IS_OVER(sleep) (sleep == ASLEEP_AS_THIEF -> stolen < offered : LOAD(self, DONE(offer)))

inline fall_asleep(sleep) {
  if
  :: sleep == ASLEEP_AS_THIEF -> sleeping_thieves++
  :: else
  fi;
#ifdef BROKEN_SLEEPER_WITHOUT_FENCE
  store_release(self, SLEEP(self), sleep);
#else
  store_seq_cst(self, SLEEP(self), sleep);
#endif
#ifndef BROKEN_NO_LAST_LOOK
  if
  :: IS_OVER(sleep) -> rouse(self, sleep); roused = false
  :: else
  fi;
#endif
  LOAD(self, SLEEP(self)) == AWAKE /* futex_wait */
}

active proctype owner() {
  byte self = _pid - THREADS, offer, other, seen;
  bool roused;
  for (offer : 0 .. 1) {
    offered++;
    wake_a_thief()
  }
  for (offer : 0 .. 1) {
    do
    :: LOAD(self, DONE(offer)) -> break
    :: else -> fall_asleep(ASLEEP_AT_JOIN)
    od
  }
}

active [THREADS - 1] proctype thief() {
  byte self = _pid - THREADS, offer, other, seen;
  bool roused;
  do
  :: atomic { stolen < offered; offer = stolen; stolen++ } break
  :: fall_asleep(ASLEEP_AS_THIEF) /* a search can miss an offer */
  od;
  if
  :: sleeping_thieves > 0 && stolen < offered -> wake_a_thief()
  :: else
  fi;
  stolen == 2;
#ifdef BROKEN_WAKER_WITHOUT_FENCE
  store_release(self, DONE(offer), true);
#else
  store_seq_cst(self, DONE(offer), true);
#endif
  seen = LOAD(self, SLEEP(OWNER));
  rouse(OWNER, seen)
}
