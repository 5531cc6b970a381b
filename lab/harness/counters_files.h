/* Each hardware counter of each worker is an open file, and `ulimit -n` is often 1024. */
#ifndef HARNESS_COUNTERS_FILES_H
#define HARNESS_COUNTERS_FILES_H

#include <stddef.h>
#include <stdint.h>

struct file_budget {
  uint32_t workers;
  size_t limit;      /* on the process's open files */
  size_t for_others; /* those that are not counters */
  size_t per_worker;
};

/* Raises the limit as far as this user may, and shares it out. */
struct file_budget claim_files(uint32_t workers);
/* The reason to give when each worker would need so many files. */
const char *why_too_few_files(struct file_budget budget, size_t per_worker);

#endif
