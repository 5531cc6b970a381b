#include "clearing.h"

#include "../base/sizes.h"
#include "jobs.h"

#include <string.h>

/* Below this, one worker is done before a sleeper has woken. */
#define LEAST_SHARED_BYTES MIB
#define SMALLEST_PIECE_BYTES (256 * KIB)
#define LARGEST_PIECE_BYTES (2 * MIB) /* the usual size of a huge page */

struct clearing {
  struct job job;
  uintptr_t begin, end;
  size_t piece_bytes;
  _Alignas(CACHE_LINE) _Atomic uintptr_t next_piece;
};

static void clear_pieces(struct job *job) {
  struct clearing *clearing = (struct clearing *)job;
  size_t bytes = clearing->piece_bytes;
  for (uintptr_t piece; (piece = atomic_fetch_add(&clearing->next_piece, bytes)) < clearing->end;) {
    uintptr_t begin = max_size(piece, clearing->begin);
    memset((void *)begin, 0, min_size(piece + bytes, clearing->end) - begin);
  }
}

void clear_memory(void *start, size_t bytes) {
  if (bytes < LEAST_SHARED_BYTES || !this_worker || !may_recruit()) {
    memset(start, 0, bytes);
    return;
  }
  /* Whole huge pages where there are enough, so that two workers do not fault on the same one. */
  uint32_t workers = (uint32_t)min_size(hhrt.worker_count, hhrt.processors);
  size_t piece_bytes = LARGEST_PIECE_BYTES;
  while (piece_bytes > SMALLEST_PIECE_BYTES && piece_bytes * workers > bytes)
    piece_bytes /= 2;
  uintptr_t begin = (uintptr_t)start;
  struct clearing clearing = {.job = {.help = clear_pieces, .is_program_work = true},
                              .begin = begin,
                              .end = begin + bytes,
                              .piece_bytes = piece_bytes,
                              .next_piece = begin - begin % piece_bytes};
  recruit(&clearing.job, (uint32_t)min_size(bytes / piece_bytes, workers) - 1);
  clear_pieces(&clearing.job);
  dismiss_helpers(&clearing.job);
}
