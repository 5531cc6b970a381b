/* Forks as calls. */
#ifndef HIHEAP_FORK_SEQUENTIAL_H
#define HIHEAP_FORK_SEQUENTIAL_H

HH_INLINE hh_ref_pair hh_par(hh_ref_task left, void *left_env, hh_ref_task right, void *right_env) {
  hh_ref left_result = left(left_env);
  HH_ROOTS(&left_result);
  hh_ref right_result = right(right_env);
  hh_ref_pair results = {left_result, right_result};
  return results;
}

HH_INLINE hh_word_pair hh_par_words(hh_word_task left, void *left_env, hh_word_task right,
                                    void *right_env) {
  hh_word_pair results;
  results.left = left(left_env);
  results.right = right(right_env);
  return results;
}

#endif
