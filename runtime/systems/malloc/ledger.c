/* The checking build's malloc: it counts live bytes, stops at a release with the wrong size or a
 * second one, and poisons memory so that a use after release changes the answer. */
#include "../../scheduler/worker.h"
#include "allocator.h"

#include <stdlib.h>
#include <string.h>

enum { FRESH_BYTE = 0xa5, RELEASED_BYTE = 0xdb };

#define LIVE_MARK UINT64_C(0x6c69766520686572)

struct entry {
  uint64_t words, mark;
  uint64_t object[];
};

static _Atomic uint64_t live_bytes;

uint64_t ledger_live_bytes(void) {
  return atomic_load(&live_bytes);
}

uint64_t *hh_ledger_allocate(size_t words, bool zeroed) {
  struct entry *entry = malloc(sizeof *entry + words * 8);
  if (!entry)
    return NULL;
  entry->words = words;
  entry->mark = LIVE_MARK;
  atomic_fetch_add(&live_bytes, words * 8);
  return memset(entry->object, zeroed ? 0 : FRESH_BYTE, words * 8);
}

void hh_ledger_free(uint64_t *start, size_t words) {
  struct entry *entry = (struct entry *)start - 1;
  if (entry->mark != LIVE_MARK)
    runtime_fail(HH_LIMIT_REACHED,
                 "an object was released twice, or a record as an array, or an array as a record");
  if (entry->words != words)
    runtime_fail(HH_LIMIT_REACHED, "an object of %zu words was released as one of %zu",
                 (size_t)entry->words, words);
  atomic_fetch_sub(&live_bytes, words * 8);
  memset(entry, RELEASED_BYTE, sizeof *entry + words * 8);
  /* Or the compiler drops the stores to memory that is about to be freed. */
  __asm__ volatile("" : : "r"(entry) : "memory");
  free(entry);
}
