#include "tasks.h"

enum { RELEASE_GRAIN = 32 }; // rows

struct call {
  hh_ref (*function)(hh_ref);
  hh_ref argument;
};

static hh_ref call_left(void *env) {
  struct call *call = env;
  return call->function(take_root(&call->argument));
}

static hh_ref call_right(void *env) {
  const struct call *call = env;
  return call->function(call->argument);
}

hh_ref_pair par_on_both(hh_ref (*function)(hh_ref), hh_ref_pair arguments) {
  struct call left = {function, arguments.left}, right = {function, arguments.right};
  HH_ROOTS(&left.argument, &right.argument);
  return hh_par(call_left, &left, call_right, &right);
}

struct maker {
  size_t grain;
  hh_ref (*make)(size_t index, void *env);
  void *env;
};

struct range {
  const struct maker *maker;
  size_t begin, length;
};

// Gathers the elements in a tree of pairs, whose shape follows from the length.
static hh_ref make_tree(void *env) {
  const struct range *range = env;
  const struct maker *maker = range->maker;
  if (range->length == 1)
    return maker->make(range->begin, maker->env);
  size_t half = range->length / 2;
  struct range left = {maker, range->begin, half};
  struct range right = {maker, range->begin + half, range->length - half};
  hh_ref_pair trees = par_if(range->length > maker->grain, make_tree, &left, &right);
  return hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){trees.left, trees.right}, 0);
}

static void move_elements(hh_ref tree, hh_ref array, size_t begin, size_t length) {
  if (length == 1) {
    hh_init_ref(array, begin, tree);
    return;
  }
  size_t half = length / 2;
  move_elements(hh_get_ref(tree, 0), array, begin, half);
  move_elements(hh_get_ref(tree, 1), array, begin + half, length - half);
  hh_release_record(tree, 2);
}

hh_ref tabulate_refs(size_t length, size_t grain, hh_ref (*make)(size_t index, void *env),
                     void *env) {
  if (length == 0)
    return hh_new_ref_array(HH_IMMUTABLE, 0);
  struct maker maker = {grain, make, env};
  hh_ref tree = make_tree(&(struct range){&maker, 0, length});
  HH_ROOTS(&tree);
  hh_ref array = hh_new_ref_array(HH_IMMUTABLE, length);
  move_elements(tree, array, 0, length);
  return array;
}

// Only the malloc systems get here. Their objects never move, so a task's argument needs no root.
static void release_some_rows(size_t begin, size_t end, void *rows) {
  for (size_t i = begin; i < end; i++)
    hh_release_array(hh_get_ref(rows, i));
}

void release_rows(hh_ref rows) {
  if (!HH_NEEDS_RELEASE)
    return;
  hh_parallel_for(0, hh_length(rows), RELEASE_GRAIN, release_some_rows, rows);
  hh_release_array(rows);
}
