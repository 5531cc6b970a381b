/* A worker's page faults count as its processor time. But the host of a virtual machine may have
 * taken the page back, and a fault on a huge page then lasts twenty times as long. In a run of a
 * few virtual milliseconds, one of those on the critical path outweighs everything else.
 *
 * So the simulator touches pages as the heap takes them, and charges a slow fault as a usual one.
 * A single page is charged to its taker, who is about to touch it. A large object is touched later,
 * and by anyone. It is left alone until a slow fault has been seen; after that, its faults are a
 * debt that all workers pay off in proportion to the time for which they compute. */
#include "page_faults.h"

#include "report.h"
#include "stopwatch.h"

#include <sys/mman.h>

#define HUGE_BYTES ((uintptr_t)2 << 20)
/* Clearing 2 MiB takes about 100 microseconds. */
#define SLOW_FAULT_NS 500000
/* A fault that is quicker than this gave only a small page. */
#define SMALL_FAULT_NS 20000
/* Writing a fresh page takes about twice as long again as writing a resident one. */
#define DEBT_PER_NS 2

static struct {
  double usual_sum_ns, debt_ns;
  uint64_t usual_count;
  bool has_seen_slow;
} faults;

void forget_page_faults(void) {
  faults.debt_ns = 0;
}

static bool is_resident(void *page) {
  unsigned char vector[1];
  return mincore(page, 1, vector) != 0 || vector[0] & 1;
}

/* A write that changes nothing. A read would only map the kernel's page of zeroes. */
static double time_touch(void *page) {
  restart_stopwatch();
  __atomic_fetch_add((volatile char *)page, 0, __ATOMIC_RELAXED);
  return stop_stopwatch(0);
}

static void note_usual(double ns) {
  faults.usual_sum_ns += ns;
  faults.usual_count++;
}

/* The kernel gives out again the page that it was given last, which the host has now supplied. */
static double time_second_fault(void) {
  char *mapped =
      mmap(NULL, 2 * HUGE_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED)
    return SLOW_FAULT_NS;
  char *page = mapped + -(uintptr_t)mapped % HUGE_BYTES;
  madvise(page, HUGE_BYTES, MADV_HUGEPAGE);
  time_touch(page);
  madvise(page, HUGE_BYTES, MADV_DONTNEED);
  double ns = time_touch(page);
  munmap(mapped, 2 * HUGE_BYTES);
  return ns < SLOW_FAULT_NS ? ns : SLOW_FAULT_NS;
}

static double fault_in(void *page) {
  if (is_resident(page))
    return 0;
  double ns = time_touch(page);
  if (ns < SLOW_FAULT_NS) {
    if (ns > SMALL_FAULT_NS)
      note_usual(ns);
    return ns;
  }
  faults.has_seen_slow = true;
  if (!faults.usual_count)
    note_usual(time_second_fault());
  return faults.usual_sum_ns / (double)faults.usual_count;
}

void simulate_taken_pages(void *start, size_t bytes) {
  if (!self || is_exploring())
    return;
  enter_simulator();
  uintptr_t page = (uintptr_t)start, end = page + bytes;
  spend_time(self, fault_in(start));
  for (page += HUGE_BYTES - page % HUGE_BYTES; page < end; page += HUGE_BYTES) {
    if (bytes <= HUGE_BYTES)
      spend_time(self, fault_in((void *)page));
    else if (faults.has_seen_slow)
      faults.debt_ns += fault_in((void *)page);
  }
  leave_simulator();
}

double share_of_page_faults(double computed_ns) {
  double ns =
      computed_ns * DEBT_PER_NS < faults.debt_ns ? computed_ns * DEBT_PER_NS : faults.debt_ns;
  faults.debt_ns -= ns;
  return ns;
}
