/* A worker's state as a promoter, as the rest of the runtime sees it. */
#ifndef PROMOTER_H
#define PROMOTER_H

#include "../heaps/heap.h"

#if defined(HH_SYSTEM_SEQ) || defined(HH_SYSTEM_STW)

static inline void start_promotion(void) {}
static inline uint64_t mutable_header_flags(void) {
  return HH_IS_MUTABLE;
}
static inline void stop_promoter(void) {}
static inline void close_promotion_buffers(uint32_t depth) {
  (void)depth;
}

#else

void start_promotion(void);
uint64_t mutable_header_flags(void);
void stop_promoter(void);
/* Gives up the chunks that the worker is filling in heaps at `depth` or deeper, which are about to
 * be joined or may be collected. */
void close_promotion_buffers(uint32_t depth);

#endif

#endif
