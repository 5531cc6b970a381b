#include "quarantine.h"

#include "../base/sizes.h"
#include "arena.h"
#include "poison.h"
#include "space.h"

#include <string.h>

#define QUARANTINE_BYTES (256 * KIB)
/* A word of these is neither a header nor an address. */
#define POISON_BYTE 0xdb

static __thread struct {
  struct chunk *oldest, *newest;
  size_t bytes;
} held;

void quarantine(struct chunk *chunk) {
  while (held.bytes > QUARANTINE_BYTES) {
    struct chunk *oldest = held.oldest;
    held.oldest = oldest->next;
    held.bytes -= chunk_bytes(oldest);
    return_pages(oldest);
  }
  memset(chunk_start(chunk), POISON_BYTE, chunk_bytes(chunk));
  poison(chunk_start(chunk), chunk_bytes(chunk));
  chunk->next = NULL;
  *(held.oldest ? &held.newest->next : &held.oldest) = chunk;
  held.newest = chunk;
  held.bytes += chunk_bytes(chunk);
}
