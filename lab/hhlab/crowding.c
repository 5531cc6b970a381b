#include "crowding.h"

#include "support/support.h"

#include <math.h>
#include <pthread.h>
#include <stdint.h>

enum { ROUNDS = 3, STEPS = 10000000, CHAINS = 6 };

// Independent products keep the multipliers busy, so two threads of one core get in each other's
// way.
static void *multiply(void *unused) {
  uint64_t products[CHAINS] = {0};
  for (uint64_t step = 0; step < STEPS; step++) {
#pragma GCC unroll 6
    for (size_t i = 0; i < CHAINS; i++) {
      products[i] *= step;
      __asm__ volatile("" : "+r"(products[i]));
    }
  }
  return unused;
}

static double seconds_with(unsigned count) {
  pthread_t *threads = lab_allocate(count * sizeof *threads);
  double start = lab_now();
  unsigned started = 0;
  while (started < count && pthread_create(&threads[started], NULL, multiply, NULL) == 0)
    started++;
  for (unsigned i = 0; i < started; i++)
    pthread_join(threads[i], NULL);
  return started == count ? lab_now() - start : NAN;
}

double crowding_slowdown(unsigned threads) {
  double alone = NAN, together = NAN;
  for (int round = 0; round < ROUNDS; round++) {
    alone = fmin(alone, seconds_with(1));
    together = fmin(together, seconds_with(threads));
  }
  return together / alone;
}
