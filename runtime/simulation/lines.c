/* A line is either exclusive to the worker that wrote it last, or shared by those that have read it
 * since. A miss costs one transfer, or a remote one if it involves another socket. A write, and the
 * first read after it, occupy the line for that time, so contended accesses queue. Further reads
 * overlap, as they do when a shared cache serves them.
 *
 * Only accesses that reach a hook are known, and a line is never evicted for lack of room. */
#include "lines.h"

#include "timeline.h"

#include <string.h>

#define LINE_SHIFT 6
#define SET_BITS 12
#define WAYS 4
#define HOLDER_WORDS (HH_MAX_SIMULATED_WORKERS / 64)
/* A line that has not moved for this long is taken to be private, so that its owner may write it
 * while ahead of the others. */
#define CONTENDED_NS 200000

struct line {
  uintptr_t number; /* its address without the low bits, or 0 */
  double free_at_ns, contended_until_ns;
  uint32_t sockets; /* a bit for each that has a copy */
  bool exclusive;
  uint64_t holders[HOLDER_WORDS];
};

_Static_assert(HH_MAX_SIMULATED_WORKERS <= 32 * HH_SIMULATED_SOCKET_CORES, "a bit for each socket");

static struct line lines[1 << SET_BITS][WAYS];
static bool in_use;

void forget_lines(void) {
  if (in_use)
    memset(lines, 0, sizeof lines);
  in_use = !is_exploring();
}

static uint32_t own_socket(void) {
  return UINT32_C(1) << self->index / HH_SIMULATED_SOCKET_CORES;
}

static bool holds(const struct line *line) {
  return line->holders[self->index / 64] >> self->index % 64 & 1;
}

static void take_copy(struct line *line, bool exclusive) {
  if (exclusive) {
    memset(line->holders, 0, sizeof line->holders);
    line->sockets = 0;
  }
  line->holders[self->index / 64] |= UINT64_C(1) << self->index % 64;
  line->sockets |= own_socket();
  line->exclusive = exclusive;
}

/* An unknown line replaces the one of its set that was written longest ago, and starts as the
 * caller's: the host's own miss on it is already in the caller's time. */
static struct line *find_line(const volatile void *place) {
  uintptr_t number = (uintptr_t)place >> LINE_SHIFT;
  struct line *set = lines[number * UINT64_C(0x9e3779b97f4a7c15) >> (64 - SET_BITS)], *oldest = set;
  for (struct line *line = set; line < set + WAYS; line++) {
    if (line->number == number)
      return line;
    if (line->free_at_ns < oldest->free_at_ns)
      oldest = line;
  }
  *oldest = (struct line){.number = number, .free_at_ns = 1};
  take_copy(oldest, true);
  return oldest;
}

bool is_cached(const volatile void *place) {
  return holds(find_line(place));
}

static bool hits(const struct line *line, bool writes) {
  return holds(line) && (line->exclusive || !writes);
}

static double transfer(struct line *line, bool writes) {
  bool remote = writes ? line->sockets & ~own_socket() : !(line->sockets & own_socket());
  double start_ns = line->free_at_ns > self->clock_ns ? line->free_at_ns : self->clock_ns;
  double end_ns = start_ns + cost_of(remote ? HH_COST_REMOTE_LINE : HH_COST_LINE);
  if (writes || line->exclusive)
    line->free_at_ns = end_ns;
  line->contended_until_ns = end_ns + CONTENDED_NS;
  take_copy(line, writes);
  return end_ns - self->clock_ns;
}

double access_line(const volatile void *place, bool writes) {
  struct line *line = find_line(place);
  if (hits(line, writes) && self->clock_ns > line->contended_until_ns) {
    keep_pace();
    line = find_line(place);
  }
  if (!hits(line, writes) || self->clock_ns <= line->contended_until_ns) {
    await_turn();
    line = find_line(place);
  }
  if (!hits(line, writes))
    return transfer(line, writes);
  /* A worker whose clock is earlier must not see this write before it happened. */
  if (writes)
    line->free_at_ns = self->clock_ns;
  return 0;
}
