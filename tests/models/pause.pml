/* The pause for a subtree collection. While a pause holds, no other task that it covers touches the
 * heap, and rival leaders never deadlock.
 *
 * The root task has a thief, MIDDLE, which has a thief, INNER. Each may start, suspend at a join,
 * reach a safe point, or lead a pause of the whole tree or, but for the root, of MIDDLE's subtree.
 * A lock's critical section is one step. What is accessed without a lock is sequentially
 * consistent, so there are no store buffers.
 *
 * With time-outs, a leader may give up and mark the late task. No mark may outlast its task's
 * running, or pauses would be refused for as long as that worker stays idle.
 *
 * Mirrors: try_pause, attempt_pause, announce, await_stop, must_stop, end_pause, covers, is_paused,
 * obey_pauses, start_running, suspend_task, wait_out_pauses, mark, stop_straggling. */
#if defined(BROKEN_MARK_WITHOUT_SECOND_LOOK)
#define WITH_TIME_OUTS
#endif
#define TASKS 3
#define ROOT 0
#define MIDDLE 1
#define NONE TASKS
#define ACTIONS 2

bool running[TASKS];
byte owner[TASKS] = NONE; /* the registry: the owner of the pause that each task leads */
byte pauses;
bool straggling[TASKS];
byte finished;
bool touching[TASKS]; /* what the checks see */

#define COVERS(leader, task) (owner[leader] <= (task))
#define REGISTRY_COVERS(task) (COVERS(0, task) || COVERS(1, task) || COVERS(2, task))

inline is_paused(answer) {
  if
  :: pauses == 0 -> answer = false
  :: else -> answer = REGISTRY_COVERS(_pid)
  fi
}

inline stop_running() {
  running[_pid] = false;
  straggling[_pid] = false
}

inline suspend_task() {
  touching[_pid] = false;
  stop_running()
}

inline mark(task) {
  straggling[task] = true;
#ifndef BROKEN_MARK_WITHOUT_SECOND_LOOK
  if
  :: !running[task] -> straggling[task] = false
  :: else
  fi
#endif
}

inline start_running() {
  do
  ::
#ifdef BROKEN_LOOK_BEFORE_PUBLISHING
    is_paused(paused);
    running[_pid] = true;
#else
    running[_pid] = true;
    is_paused(paused);
#endif
    if
    :: paused ->
      stop_running();
      !REGISTRY_COVERS(_pid) /* wait_out_pauses */
#ifdef BROKEN_NO_LOOK_AFTER_WAITING
      ; running[_pid] = true; break
#endif
    :: else -> break
    fi
  od;
  touching[_pid] = true
}

inline obey_pauses() {
  is_paused(paused);
  if
  :: paused -> suspend_task(); !REGISTRY_COVERS(_pid); start_running()
  :: else
  fi
}

inline lead_pause(subtree) {
  d_step { /* announce */
#ifdef BROKEN_COVERED_TASK_MAY_LEAD
    paused = false;
#else
    paused = REGISTRY_COVERS(_pid);
#endif
    if
    :: !paused -> owner[_pid] = subtree; pauses++
    :: else
    fi
  }
  if
  :: paused -> obey_pauses()
  :: else ->
    for (other : 0 .. TASKS - 1) { /* await_stop; the time-out must not be needed here */
      if
      :: other == _pid || !running[other] || !COVERS(_pid, other)
#ifdef WITH_TIME_OUTS
      :: else -> mark(other); break
#endif
      fi
    }
    if
    :: other == TASKS -> /* the collection, at any moment of which this may be evaluated */
      assert((_pid == 0 || !COVERS(_pid, 0) || !touching[0]) &&
             (_pid == 1 || !COVERS(_pid, 1) || !touching[1]) &&
             (_pid == 2 || !COVERS(_pid, 2) || !touching[2]))
    :: else
    fi;
    d_step { owner[_pid] = NONE; pauses--; other = 0 } /* end_pause */
  fi
}

active [TASKS] proctype task() {
  byte action, other;
  bool paused;
  start_running();
  for (action : 1 .. ACTIONS) {
    if
    :: obey_pauses()
    :: suspend_task(); start_running()
    :: lead_pause(ROOT)
    :: _pid != ROOT -> lead_pause(MIDDLE)
    fi
  }
  suspend_task();
  atomic {
    finished++;
    assert(finished < TASKS || !(straggling[0] || straggling[1] || straggling[2]))
  }
}
