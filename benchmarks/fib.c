// Computes the nth Fibonacci number by naive recursion. Nothing is allocated, so this measures
// forks alone.
//
// Work: O(φ^n). Span: O(n + φ^grain).
#include "benchmark.h"

static uint64_t grain;

// A compiler that finds these functions pure merges their repeated calls, and does so only where
// forks are calls. This empty statement is a side effect that keeps the work equal.
#define KEEP_EVERY_CALL() __asm__ volatile("")

static uint64_t fib_sequential(uint64_t n) {
  if (n < 2)
    return n;
  KEEP_EVERY_CALL();
  return fib_sequential(n - 1) + fib_sequential(n - 2);
}

// Inline, so that gcc unrolls the recursion with real forks as it does where they are calls.
static inline uint64_t fib(void *argument) {
  uintptr_t n = (uintptr_t)argument;
  if (n < 2)
    return n;
  if (n <= grain)
    return fib_sequential(n);
  KEEP_EVERY_CALL();
  hh_word_pair results = hh_par_words(fib, (void *)(n - 1), fib, (void *)(n - 2));
  return results.left + results.right;
}

static void run(struct trial *trial) {
  grain = trial->grain;
  trial->value = fib((void *)(uintptr_t)trial->size);
}

static const char *verify(struct trial *trial) {
  uint64_t current = 0, next = 1;
  for (uint64_t i = 0; i < trial->size; i++) {
    uint64_t sum = current + next;
    current = next;
    next = sum;
  }
  trial->checksum = trial->value;
  return trial->value == current ? NULL : "the result is not the Fibonacci number";
}

static const char *refuse(const struct trial *trial) {
  return trial->size > 93 ? "the size must be at most 93, or the result exceeds 64 bits" : NULL;
}

static double live_bytes(const struct trial *trial) {
  (void)trial;
  return 0;
}

BENCHMARK(.name = "fib", .summary = "Fibonacci number by naive recursion", .group = GROUP_PURE,
          .order = 1, .size = 42, .grain = 25, .growth = {.base = 1.618}, .refuse = refuse,
          .live_bytes = live_bytes, .run = run, .verify = verify)
