/* Freed chunks stay out of use for a while, so that a stale reference still finds them free. */
#include "../base/sizes.h"
#include "../chunks/arena.h"
#include "../chunks/poison.h"
#include "../chunks/space.h"
#include "checking.h"

#include <string.h>

#define QUARANTINE_BYTES (256 * KIB)
/* Neither a header nor an address. */
#define POISON_BYTE 0xdb

static __thread struct chunk_list held;

void quarantine(struct chunk *chunk) {
  while (load_relaxed(&held.bytes) > QUARANTINE_BYTES) {
    struct chunk *oldest = held.first;
    remove_chunk(&held, oldest);
    return_pages(oldest);
  }
  memset(chunk_start(chunk), POISON_BYTE, chunk_bytes(chunk));
  poison(chunk_start(chunk), chunk_bytes(chunk));
  append_chunk(&held, chunk);
}
