/* SplitMix64. */
#ifndef RANDOM_RNG_H
#define RANDOM_RNG_H

#include <stdbool.h>
#include <stdint.h>

struct rng {
  uint64_t state;
};

static inline uint64_t rng_next(struct rng *rng) {
  uint64_t bits = rng->state += UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
  return bits ^ bits >> 31;
}

/* 0 if `bound` is. */
static inline uint32_t rng_below(struct rng *rng, uint32_t bound) {
  return (uint32_t)((rng_next(rng) >> 32) * bound >> 32);
}

static inline bool rng_one_in(struct rng *rng, uint32_t odds) {
  return rng_below(rng, odds) == 0;
}

#endif
