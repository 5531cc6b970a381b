#include "systems.h"

#include "pool.h"

size_t system_rank(const char *system) {
  static const char *const order[KNOWN_SYSTEMS] = {"seq",       "stw",      "dlg",   "hh",
                                                   "jemalloc",  "mimalloc", "boehm", "seq-paper",
                                                   "stw-paper", "hh-paper"};
  size_t rank = 0;
  while (rank < KNOWN_SYSTEMS && !same_text(order[rank], system))
    rank++;
  return rank;
}

bool system_is_as_published(const char *system) {
  return same_text(system, "seq-paper") || same_text(system, "stw-paper") ||
         same_text(system, "hh-paper");
}

bool system_is_sequential(const char *system) {
  return same_text(system, "seq") || same_text(system, "seq-paper");
}

bool system_is_malloc(const char *system) {
  return same_text(system, "jemalloc") || same_text(system, "mimalloc");
}

Words systems_in_released_order(Words systems) {
  static const char *const released[] = {"seq", "stw",      "dlg",      "hh-paper",
                                         "hh",  "jemalloc", "mimalloc", "boehm"};
  Words ordered = {0};
  for (size_t i = 0; i < LENGTH_OF(released); i++)
    if (words_contain(systems, released[i]))
      words_add(&ordered, released[i]);
  for (size_t i = 0; i < systems.count; i++)
    words_intern(&ordered, systems.items[i]);
  return ordered;
}
