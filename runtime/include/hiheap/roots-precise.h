/* Precise roots: a stack of the addresses of variables, popped when their scope ends. */
#ifndef HIHEAP_ROOTS_PRECISE_H
#define HIHEAP_ROOTS_PRECISE_H

/* Two stores a root, after inlining. */
HH_INLINE hh_ref **hh_push_roots(hh_ref *const *variables, size_t count) {
  hh_ref **base = hh_self()->roots;
  for (size_t i = 0; i < count; i++)
    base[i] = variables[i];
  hh_self()->roots = base + count;
  return base;
}

HH_INLINE void hh_pop_roots(hh_ref **const *base) {
  hh_self()->roots = *base;
}

#define HH_ROOTS_NAMED(id, ...)                                                                    \
  hh_ref *const hh_variables_##id[] = {__VA_ARGS__};                                               \
  hh_ref **const hh_scope_##id __attribute__((cleanup(hh_pop_roots), unused)) =                    \
      hh_push_roots(hh_variables_##id, sizeof hh_variables_##id / sizeof(hh_ref *))
#define HH_ROOTS_NUMBERED(id, ...) HH_ROOTS_NAMED(id, __VA_ARGS__)
#define HH_ROOTS(...) HH_ROOTS_NUMBERED(__COUNTER__, __VA_ARGS__)

#endif
