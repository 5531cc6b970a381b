/* Promotion of graphs. Two promoters enter a shared cycle at different objects, while a writer
 * points one of these at a third. Each object is copied at most once, no copy that another task can
 * reach points down, the write is kept, and nobody waits for ever.
 *
 * writes.pml shows that the handshake keeps writes and copying apart, so here it is sequentially
 * consistent. Headers change only by compare-and-swap and by their holder's release stores.
 *
 * Mirrors: promote_graph, claim_reachable, claim_children, claim, claim_shared, drop_claims,
 * copy_claimed, link_copies, publish_copies, try_write, commit. */
#define OBJECTS 3 /* in the shared heap; the copy of object i is i + OBJECTS */
#define NULL 6 /* neither */
#define LIES_BELOW(object) ((object) < OBJECTS)

/* A header is one of these, or the index of the promoter that holds it, plus one. */
#define PLAIN 0
#define COPIED 8 /* forwarded and busy */
#define FORWARDED 9
#define OWN_CLAIM (_pid + 1)

byte header[OBJECTS];
byte field[2 * OBJECTS] = {1, 0, NULL, NULL, NULL, NULL};
byte writing = NULL;
bool has_copy[OBJECTS], written;

inline drop_claims() {
  for (i : 0 .. count - 1) {
    header[claimed[i]] = PLAIN
  }
  atomic { count = 0; scanned = 0; settled = 0; i = 0 }
}

inline claim(wanted) {
  object = wanted;
  do
  :: !LIES_BELOW(object) -> break
  :: atomic { LIES_BELOW(object) && header[object] != COPIED; seen = header[object] }
    if
    :: seen == FORWARDED || seen == OWN_CLAIM -> break
    :: seen == PLAIN -> /* claim_shared */
      atomic {
        if
#ifndef BROKEN_CLAIM_WITHOUT_CAS
        :: header[object] != PLAIN
#else
        :: false
#endif
        :: else -> header[object] = OWN_CLAIM; claimed[count] = object; count++
        fi
      }
#ifndef BROKEN_NOBODY_GIVES_WAY
    :: seen != PLAIN && seen < OWN_CLAIM -> drop_claims(); header[object] != seen; goto again
#endif
    :: else -> header[object] != seen
    fi
  od;
  atomic { object = 0; seen = 0 }
}

/* All that `from` reaches is in the target heap, and initialised. Three steps cover the graph. */
#define NEXT(object) ((object) == NULL -> NULL : field[object])
#define IS_WHOLE(from) \
  (!LIES_BELOW(NEXT(from)) && !LIES_BELOW(NEXT(NEXT(from))) && !LIES_BELOW(NEXT(NEXT(NEXT(from)))))

active [2] proctype promoter() {
  byte claimed[OBJECTS], count, scanned, settled, known, object, seen, i;
again:
  claim(_pid);
  do /* claim_reachable */
  :: scanned < count -> claim(field[claimed[scanned]]); scanned++
  :: scanned == count && settled == count -> break
  :: scanned == count && settled < count ->
    known = count;
    for (i : settled .. known - 1) { /* await_writers */
      writing != claimed[i]
    }
    do
    :: settled < known ->
#ifndef BROKEN_NO_SECOND_SCAN
      claim(field[claimed[settled]]);
#endif
      settled++
    :: else -> break
    od
  od;
  for (i : 0 .. count - 1) { /* copy_claimed */
    atomic { assert(!has_copy[claimed[i]]); has_copy[claimed[i]] = true }
    field[claimed[i] + OBJECTS] = field[claimed[i]];
#ifdef BROKEN_PUBLISH_BEFORE_LINKING
    header[claimed[i]] = FORWARDED
#else
    header[claimed[i]] = COPIED
#endif
  }
  for (i : 0 .. count - 1) { /* link_copies */
    object = field[claimed[i] + OBJECTS];
    if
    :: LIES_BELOW(object) -> assert(has_copy[object]); field[claimed[i] + OBJECTS] = object + OBJECTS
    :: else
    fi
  }
  for (i : 0 .. count - 1) { /* publish_copies */
    header[claimed[i]] = FORWARDED
  }
  assert(IS_WHOLE(_pid + OBJECTS));
  assert(!written || field[OBJECTS] == 2 + OBJECTS)
}

/* If the object has moved, try_write starts again as a third promoter, which is left out. */
active proctype writer() {
  writing = 0;
  if
  :: header[0] == PLAIN -> atomic { field[0] = 2; written = true }
  :: else
  fi;
  writing = NULL;
  atomic { header[0] == FORWARDED; assert(IS_WHOLE(OBJECTS)) }
}
