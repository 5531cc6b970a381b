/* No wake-up is lost. An owner offers two forks whose tasks block until both run, and then sleeps
 * until they are done. Two thieves may fall asleep at any moment. At the end the owner wakes all
 * sleepers through a tree, here with a fan-out of one. A lost wake-up is a deadlock.
 *
 * The sets change only by locked instructions, which drain the store buffer.
 *
 * Mirrors: fall_asleep, take, take_any, wake, wake_the_next_few, wake_worker, wake_a_thief,
 * wake_sleepers, search, run_stolen, offer_oldest_fork, run_root_task. */
#define THREADS 3
#define OWNER 0

#define SLEEP(worker) (worker)
#define DONE(offer) (THREADS + offer)
#define LOCATIONS (THREADS + 2)
#include "store-buffers.inc"

#define AWAKE 0
#define ASLEEP_AS_THIEF 1
#define ASLEEP_AT_JOIN 2
#define TO_BE_WOKEN 0 /* the set that no kind of sleep uses */

byte offered, stolen;
bool finished;
byte sets[3];

inline take(set, worker) {
  atomic {
    fence(self);
    taken = (sets[set] >> worker) & 1;
    sets[set] = sets[set] & ~(1 << worker)
  }
}

inline wake(worker) {
  store_seq_cst(self, SLEEP(worker), AWAKE)
}

/* take_any, and then wake. Only thieves are ever in these two sets. */
inline wake_any(set) {
  do
  :: atomic { sets[set] == 0; break }
  :: atomic {
       if
       :: sets[set] & 2 -> other = 1
       :: sets[set] & 4 -> other = 2
       fi
     }
    take(set, other);
    if
    :: taken -> wake(other); break
    :: else
    fi
  od;
  atomic { other = 0; taken = false }
}

#define MUST_STAY_AWAKE(kind) \
  (kind == ASLEEP_AS_THIEF -> (is_idle -> finished : stolen < offered) : LOAD(self, DONE(offer)))

inline fall_asleep(kind) {
#ifdef BROKEN_LOOK_BEFORE_JOINING_THE_SET
  taken = MUST_STAY_AWAKE(kind);
#endif
  store_seq_cst(self, SLEEP(self), kind);
  sets[kind] = sets[kind] | (1 << self);
#ifndef BROKEN_LOOK_BEFORE_JOINING_THE_SET
  taken = MUST_STAY_AWAKE(kind);
#endif
  if
  :: taken -> take(kind, self)
  :: else
  fi;
  if
  :: taken -> wake(self); taken = false
  :: else ->
    LOAD(self, SLEEP(self)) == AWAKE; /* futex_wait */
#ifndef BROKEN_WOKEN_WAKES_NOBODY
    wake_any(TO_BE_WOKEN)
#endif
  fi
}

active proctype owner() {
  byte self = _pid - THREADS, offer, other;
  bool taken, is_idle;
  for (offer : 0 .. 1) {
    offered++;
    wake_any(ASLEEP_AS_THIEF)
  }
  for (offer : 0 .. 1) {
    do
    :: LOAD(self, DONE(offer)) -> break
    :: else -> fall_asleep(ASLEEP_AT_JOIN)
    od
  }
  finished = true;
  other = sets[ASLEEP_AS_THIEF]; /* wake_sleepers */
  atomic {
    other = other & sets[ASLEEP_AS_THIEF];
    sets[ASLEEP_AS_THIEF] = sets[ASLEEP_AS_THIEF] & ~other
  }
  sets[TO_BE_WOKEN] = sets[TO_BE_WOKEN] | other;
  wake_any(TO_BE_WOKEN)
}

active [THREADS - 1] proctype thief() {
  byte self = _pid - THREADS, offer, other;
  bool taken, is_idle;
  do
  :: atomic { stolen < offered; offer = stolen; stolen++ } break
  :: fall_asleep(ASLEEP_AS_THIEF) /* a search can miss an offer */
  od;
  if
  :: sets[ASLEEP_AS_THIEF] != 0 && stolen < offered -> wake_any(ASLEEP_AS_THIEF)
  :: else
  fi;
  stolen == 2;
#ifdef BROKEN_WAKER_WITHOUT_FENCE
  store_release(self, DONE(offer), true);
#else
  store_seq_cst(self, DONE(offer), true);
#endif
  if /* wake_worker */
  :: LOAD(self, SLEEP(OWNER)) != AWAKE -> take(ASLEEP_AT_JOIN, OWNER)
  :: else
  fi;
  if
  :: taken -> wake(OWNER)
  :: else
  fi;
  atomic { is_idle = true; offer = 0; taken = false }
  do
  :: finished -> break
  :: else -> fall_asleep(ASLEEP_AS_THIEF)
  od
}
