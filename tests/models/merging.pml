/* Promotion by merging. Two tasks have the heaps below. Each stores an object of any heap on its
 * path in an object of any ancestor, and the first then stores one of its leaf's too.
 * An object is taken to reach everything in its heap and above, so one that is stored must belong
 * to the target or higher, with all the heaps between. That must hold from the moment of the store.
 *
 *   0 - 1 - 2 - 3   the first task's leaf
 *            \- 4   the second's
 *
 * A link is set by a locked instruction and then only shortened, and a chunk's label only moves
 * along links. A stale one still leads to the same heap, so there are no store buffers.
 *
 * Mirrors: hh_needs_barrier, hh_write_barrier, promote_for, promote, merge_heaps, resolve_heap,
 * resolve_chain. */
#define HEAPS 5
#define NONE 9
#define PARENT(heap) (heap == 4 -> 2 : heap - 1)
#define DEPTH(heap) (heap == 4 -> 3 : heap)
#define LEAF (3 + _pid)

byte merged_into[HEAPS] = NONE;
byte label[HEAPS] = {0, 1, 2, 3, 4}; /* of the chunk that began in each heap */
/* What the checks see: for each heap, the highest one that an object of it has been stored in. */
byte stored_in[HEAPS] = NONE;

#define UP(heap) (merged_into[heap] == NONE -> heap : merged_into[heap])

hidden byte owner[HEAPS], each;

inline check() {
  for (each : 0 .. HEAPS - 1) {
    owner[each] = (merged_into[each] == NONE -> each : owner[UP(each)])
  }
  for (each : 1 .. HEAPS - 1) {
    assert(owner[each] == each || owner[each] == owner[PARENT(each)]);
    assert(stored_in[each] == NONE || DEPTH(owner[each]) <= DEPTH(owner[stored_in[each]]))
  }
}

inline resolve_heap(at) {
  do
  :: atomic { next = merged_into[at]; if :: next == NONE -> next = 0; break :: else fi }
    atomic {
      after = merged_into[next];
      if
      :: after == NONE -> at = next; next = 0; after = 0; break
      :: else
      fi
    }
    atomic { merged_into[at] = after; at = after; next = 0; after = 0 }
  od
}

inline merge(merged) {
  atomic {
    merged_into[merged] = (merged_into[merged] == NONE -> target : merged_into[merged]);
    merged = 0
  }
}

inline merge_heaps() {
  do
  :: atomic { DEPTH(heap) > DEPTH(target) -> path[count] = heap; count++; heap = PARENT(heap) }
#ifdef BROKEN_ONLY_THE_HEAP_OF_THE_VALUE
    break;
#endif
    resolve_heap(heap)
  :: else -> break
  od;
  heap = 0;
#ifdef BROKEN_FROM_THE_BOTTOM_UP
  for (heap : 0 .. count - 1) {
    merge(path[heap])
  }
  count = 0
#else
  do
  :: atomic { count > 0 -> count--; merge(path[count]) }
  :: else -> break
  od
#endif
}

inline promote_for() {
  heap = target;
  resolve_heap(target);
  atomic { label[object] = (target != heap -> target : label[object]); heap = 0 }
  heap = label[value];
  resolve_heap(heap);
#ifndef BROKEN_NO_PROMOTION
  merge_heaps();
#endif
#ifdef BROKEN_HOME_IS_THE_TARGET
  home = target
#else
  home = LEAF;
  resolve_heap(home)
#endif
}

inline write() {
  target = label[object];
  if
  :: target != home && (merged_into[target] != NONE || target != label[value]) -> promote_for()
  :: else
  fi;
  skip; /* spin lets no jump land on a d_step */
  d_step {
    stored_in[value] = (object < stored_in[value] -> object : stored_in[value]);
    check();
    target = 0; heap = 0; object = 0; value = 0
  }
}

active [2] proctype task() {
  byte home = LEAF, object, value, target, heap, next, after, count, path[3];
  atomic {
    select (object : 0 .. 2);
    select (value : 1 .. 3);
    value = (value == 3 -> LEAF : value)
  }
  write();
  if
  :: _pid == 0 -> atomic { select (object : 0 .. 2); value = LEAF } write()
  :: else
  fi
}
