/* What the kernel says that this process uses: processor time, page faults and memory. */
#ifndef HARNESS_PROCESS_USAGE_H
#define HARNESS_PROCESS_USAGE_H

#include <stdint.h>

/* Forgets earlier peaks, such as that of parsing a graph. Warns where the kernel cannot. */
void resident_reset_peak(void);
uint64_t resident_peak_bytes(void);

/* Totals since the process began, over all its threads. */
struct process_usage {
  uint64_t cpu_ns; /* user and system */
  uint64_t page_faults;
};

/* On each worker's thread, before the usage is read. */
void process_usage_attach(uint32_t worker);
struct process_usage process_usage_now(uint32_t workers);

/* Resident anonymous memory, and how much of it is in huge pages. HH_NOT_MEASURED if unknown. */
struct page_use {
  uint64_t anonymous_bytes, huge_page_bytes;
};

struct page_use page_use_now(void);

#endif
