/* Parallel loops. */
#include "worker.h"

struct loop {
  size_t grain;
  void (*body)(size_t begin, size_t end, void *env);
  void *env;
};

struct range {
  const struct loop *loop;
  size_t begin, end;
};

static uint64_t run_range(void *env) {
  const struct range *range = env;
  const struct loop *loop = range->loop;
  if (range->end - range->begin <= loop->grain) {
    loop->body(range->begin, range->end, loop->env);
    return 0;
  }
  size_t middle = range->begin + (range->end - range->begin) / 2;
  struct range left = {loop, range->begin, middle};
  struct range right = {loop, middle, range->end};
  hh_par_words(run_range, &left, run_range, &right);
  return 0;
}

void hh_parallel_for(size_t begin, size_t end, size_t grain,
                     void (*body)(size_t begin, size_t end, void *env), void *env) {
  struct loop loop = {grain ? grain : 1, body, env};
  struct range range = {&loop, begin, end};
  require_task("hh_parallel_for");
  if (begin < end)
    run_range(&range);
}
