// The pseudo-random keys from which every input is made.
#ifndef LIB_KEYS_H
#define LIB_KEYS_H

#include <stdint.h>

#define KEY_STRIDE UINT64_C(0x9E3779B97F4A7C15)

// Output number `index` of SplitMix64. It is a bijection of the index, so no key repeats.
static inline uint64_t key_at(uint64_t seed, uint64_t index) {
  uint64_t z = seed + (index + 1) * KEY_STRIDE;
  z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
  return z ^ z >> 31;
}

// The inverse of key_at, step by step: it tells a verifier whether a word is one of the inputs.
static inline uint64_t index_of_key(uint64_t seed, uint64_t key) {
  uint64_t z = (key ^ key >> 31 ^ key >> 62) * UINT64_C(0x319642B2D24D8EC3);
  z = (z ^ z >> 27 ^ z >> 54) * UINT64_C(0x96DE1B173F119089);
  z = z ^ z >> 30 ^ z >> 60;
  return (z - seed) * UINT64_C(0xF1DE83E19937733D) - 1;
}

// The `size` inputs of dedup and hash-set are drawn from this many different keys.
static inline uint64_t key_pool_size(uint64_t size) {
  return size < 10 ? 1 : size / 10;
}

// Writes `count` of those inputs, from number `begin` on.
static inline void fill_repeating_keys(uint64_t *keys, uint64_t seed, uint64_t size, uint64_t begin,
                                       uint64_t count) {
  uint64_t pool_size = key_pool_size(size), reciprocal = UINT64_MAX / pool_size;
  for (uint64_t i = 0; i < count; i++)
    keys[i] = key_at(seed, begin + i);
  // Barrett's reduction, to save a division a key: the quotient is right, or one too small.
  for (uint64_t i = 0; i < count; i++)
    keys[i] -= (uint64_t)((unsigned __int128)keys[i] * reciprocal >> 64) * pool_size;
  for (uint64_t i = 0; i < count; i++)
    keys[i] = key_at(seed, keys[i] < pool_size ? keys[i] : keys[i] - pool_size);
}

#endif
