/* Shared memory behind a store buffer per thread. Define THREADS and LOCATIONS first.
 *
 * A load may pass the thread's earlier stores, as on x86. A relaxed store may also pass earlier
 * stores to other locations, as on aarch64. Loads keep their order, so acquire is not modelled. */
#define BUFFER_SIZE 3

typedef pending_store { byte location; byte value; bit releases }
typedef store_buffer { byte size; pending_store stores[BUFFER_SIZE] }

byte memory[LOCATIONS];
store_buffer buffers[THREADS];
hidden byte cursor;

#define PENDING(thread, i) buffers[thread].stores[i]
#define PENDS(thread, i, place) (buffers[thread].size > i && PENDING(thread, i).location == (place))
#define DRAINED(thread) (buffers[thread].size == 0)

#define LOAD(thread, place) \
  (PENDS(thread, 2, place) -> PENDING(thread, 2).value : \
  (PENDS(thread, 1, place) -> PENDING(thread, 1).value : \
  (PENDS(thread, 0, place) -> PENDING(thread, 0).value : memory[place])))

inline buffer_store(thread, place, stored, ordered) {
  atomic {
    buffers[thread].size < BUFFER_SIZE;
    PENDING(thread, buffers[thread].size).location = place;
    PENDING(thread, buffers[thread].size).value = stored;
    PENDING(thread, buffers[thread].size).releases = ordered;
    buffers[thread].size++
  }
}

#define store_relaxed(thread, place, stored) buffer_store(thread, place, stored, 0)
#define store_release(thread, place, stored) buffer_store(thread, place, stored, 1)
#define store_seq_cst(thread, place, stored) atomic { DRAINED(thread); memory[place] = stored }
#define fence(thread) DRAINED(thread)

inline commit(thread, i) {
  memory[PENDING(thread, i).location] = PENDING(thread, i).value;
  buffers[thread].size--;
  for (cursor : i .. BUFFER_SIZE - 2) {
    PENDING(thread, cursor).location = PENDING(thread, cursor + 1).location;
    PENDING(thread, cursor).value = PENDING(thread, cursor + 1).value;
    PENDING(thread, cursor).releases = PENDING(thread, cursor + 1).releases
  }
  PENDING(thread, BUFFER_SIZE - 1).location = 0;
  PENDING(thread, BUFFER_SIZE - 1).value = 0;
  PENDING(thread, BUFFER_SIZE - 1).releases = 0
}

#define MAY_PASS(thread, i) \
  (buffers[thread].size > i && !PENDING(thread, i).releases && \
   !PENDS(thread, 0, PENDING(thread, i).location) && \
   (i == 1 || !PENDS(thread, 1, PENDING(thread, i).location)))

/* Declared first, so their process numbers are those of the threads that they serve. */
active [THREADS] proctype drain() {
end:
  do
  :: d_step { !DRAINED(_pid); commit(_pid, 0) }
  :: d_step { MAY_PASS(_pid, 1); commit(_pid, 1) }
  :: d_step { MAY_PASS(_pid, 2); commit(_pid, 2) }
  od
}
