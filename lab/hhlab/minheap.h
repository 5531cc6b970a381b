// The smallest heap limit under which a run completes.
//
// The search widens a bracket from a first guess, until the run fails at its lower end and
// completes at its upper end. It then bisects until the ends are within 2% of each other.
// Completing is not quite monotonic in the limit, since the limit also moves the collections. So on
// one worker, where a run can be repeated, the answer is tried 5% above and below, and the search
// goes on from there if either result contradicts it.
#ifndef HHLAB_MINHEAP_H
#define HHLAB_MINHEAP_H

#include "job.h"

struct minheap_search {
  // Returns 1 if the run completes under the limit, 0 if it runs out of memory, and -1 to give up.
  int (*completes)(uint64_t limit, void *context);
  void *context;
  uint64_t guess;
  double first_step; // how far off the guess is likely to be, as a factor above 1
  bool confirm;

  uint64_t answer; // 0 if the search was given up
  bool confirmed;
};
void minheap_search(struct minheap_search *search);

// Searches with real runs, and returns a record of mode "minheap". `live_bytes` shortens the
// search, and is 0 if unknown. With `verbose`, each run gets a line on standard error.
json_t *minheap_find(const struct job *job, double live_bytes, bool verbose);

#endif
