// Patterns of forking that several benchmarks share. All may collect.
#ifndef LIB_TASKS_H
#define LIB_TASKS_H

#include <hiheap.h>

// Empties a root, so that it does not keep alive what is handed on. Does not collect.
static inline hh_ref take_root(hh_ref *root) {
  hh_ref object = *root;
  *root = NULL;
  return object;
}

// Calls `function` on both references in parallel. The left one can die during its call. The right
// one stays rooted until the join, since only the left half of a fork may empty its parent's root.
hh_ref_pair par_on_both(hh_ref (*function)(hh_ref), hh_ref_pair arguments);

// Runs `task` on both arguments: as a fork if `parallel`, else as two calls.
static inline hh_ref_pair par_if(bool parallel, hh_ref_task task, void *left, void *right) {
  if (parallel)
    return hh_par(task, left, task, right);
  hh_ref first = task(left);
  HH_ROOTS(&first);
  hh_ref second = task(right);
  return (hh_ref_pair){first, second};
}

// An immutable array of make(0), make(1), …, each of which may collect. Runs of at most `grain`
// are made by one task. The array is filled after the last join, so nothing is promoted.
hh_ref tabulate_refs(size_t length, size_t grain, hh_ref (*make)(size_t index, void *env),
                     void *env);

// Releases an array of arrays, in parallel.
void release_rows(hh_ref rows);

#endif
