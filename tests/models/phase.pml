/* Work stealing and termination in a phase of a collection. A leader and two helpers share some
 * items of work, each of which may push another. A helper may lose patience and leave whenever it
 * has no work. When the phase is declared over, every item has been done, once, and no worker is
 * left waiting. Every access is a locked instruction or under a lock, but for the hints in `count`;
 * so there are no store buffers, and a thief may try any list whatever its hint says.
 *
 * Mirrors: run_phase, help, drain, share_work, take_work, steal_work. */
#define WORKERS 3
#define LEADER 0
#define FIRST_ITEMS 4
#define LATER_ITEMS 1

byte public[WORKERS];
bool locked[WORKERS];
byte busy = 1;
bool over;
byte unpushed = LATER_ITEMS;
byte undone = FIRST_ITEMS; /* what the checks see */

inline lock(list) {
#ifdef BROKEN_OWNER_TAKES_NO_LOCK
  atomic { list == _pid || !locked[list]; locked[list] = locked[list] || list != _pid }
#else
  atomic { !locked[list]; locked[list] = true }
#endif
}

inline unlock(list) {
#ifdef BROKEN_OWNER_TAKES_NO_LOCK
  locked[list] = locked[list] && list == _pid
#else
  locked[list] = false
#endif
}

inline take_half(list) {
  atomic { private = public[list] - public[list] / 2; public[list] = public[list] / 2 }
}

inline take_step() {
  atomic {
    assert(!over && undone > 0);
    if
    :: unpushed > 0 -> unpushed--
    :: private--; undone--
    fi
  }
}

inline share_work() {
  if
  :: private >= 2 && public[_pid] == 0 ->
    lock(_pid);
    atomic { public[_pid] = private / 2; private = private - private / 2 }
    unlock(_pid)
  :: true /* it has nothing to share, or nobody to share with */
  fi
}

inline drain() {
  do
  :: private > 0 -> take_step(); share_work()
  :: else ->
#ifdef BROKEN_OWN_LIST_FORGOTTEN
    break
#else
    lock(_pid);
    take_half(_pid);
    unlock(_pid);
    if
    :: private == 0 -> break
    :: else
    fi
#endif
  od;
  atomic { busy--; last = busy == 0 }
#ifdef BROKEN_OVER_WHEN_THE_LEADER_IS_DRY
  last = _pid == LEADER;
#endif
  atomic { over = over || last; assert(!last || undone == 0); last = false }
}

inline steal_from(list) {
  lock(list);
  take_half(list);
#ifdef BROKEN_BUSY_AFTER_UNLOCKING
  unlock(list);
  busy = busy + (private > 0)
#else
  busy = busy + (private > 0);
  unlock(list)
#endif
}

active [WORKERS] proctype worker() {
  byte private = (_pid == LEADER -> FIRST_ITEMS : 0), victim;
  bool last;
  do
  :: private > 0 -> drain()
  :: private == 0 && over -> break
  :: private == 0 && _pid != LEADER -> break
  :: atomic {
      private == 0 && !over && public[0] + public[1] + public[2] > 0 ->
      select (victim : 0 .. WORKERS - 1)
    }
    steal_from(victim);
    victim = 0
  od;
  assert(_pid != LEADER || undone == 0)
}
