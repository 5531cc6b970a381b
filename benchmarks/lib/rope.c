#include "rope.h"

// Ropes up to this weight are released by one task.
enum { RELEASE_GRAIN = 1 << 17 };

static hh_ref new_node(hh_ref left, hh_ref right, size_t weight) {
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){left, right}, 1);
  ((uint64_t *)hh_data(node))[ROPE_WEIGHT] = weight;
  return node;
}

hh_ref rope_tip(hh_ref piece, size_t weight) {
  return new_node(NULL, piece, weight);
}

hh_ref rope_join(hh_ref_pair parts) {
  if (!parts.left || !parts.right)
    return parts.left ? parts.left : parts.right;
  return new_node(parts.left, parts.right, rope_weight(parts.left) + rope_weight(parts.right));
}

// Only the malloc systems get here. Their objects never move, so a task's argument needs no root.
static uint64_t release_task(void *env) {
  hh_ref rope = env;
  if (rope_is_tip(rope)) {
    hh_release_array(rope_piece(rope));
  } else if (rope_weight(rope) > RELEASE_GRAIN) {
    hh_par_words(release_task, rope_left(rope), release_task, rope_right(rope));
  } else {
    release_task(rope_left(rope));
    release_task(rope_right(rope));
  }
  hh_release_record(rope, ROPE_FIELDS);
  return 0;
}

void rope_release(hh_ref rope) {
  if (HH_NEEDS_RELEASE && rope)
    release_task(rope);
}
