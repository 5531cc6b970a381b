/* The disturbances of a checking build: collections at every chance, and lost processors. */
#include "../base/builds.h"
#include "../base/sizes.h"
#include "../heaps/checks.h"
#include "../heaps/remembered_scan.h"

#define BYTES_PER_CHANCE 4096
#define WINDOWS_PER_YIELD 32

/* Each chance to collect pays off a little of what the last collection cost. */
static __thread size_t unpaid_bytes;

bool stress_collection_is_due(void) {
  note_new_object(NULL);
  unpaid_bytes = excess(unpaid_bytes, BYTES_PER_CHANCE);
  return unpaid_bytes == 0;
}

void note_collection_cost(size_t bytes) {
  unpaid_bytes = bytes;
}

/* Without a seed the aim is to find a program's missing roots, so everything moves every time. With
 * one it is to find the runtime's faults, so every kind of collection has its turn. */
enum collection_kind stress_collection_kind(void) {
  if (!hhrt.options.stress_seed)
    return COLLECT_FULL;
  uint32_t choice = random_below(8);
  return choice == 0 ? COLLECT_THOROUGHLY : choice == 1 ? COLLECT_FULL : COLLECT_YOUNG;
}

static void forget_all(struct collector *collector, size_t index) {
  push_remembered(collector, collector->zone->heaps.items[index], true);
}

bool make_all_young(struct zone *zone) {
  if (hhrt.options.stress_seed && random_below(4))
    return false;
  static const struct phase_actions actions = {.visit_index = forget_all,
                                               .visit_blocks = forget_remembered};
  run_phase(zone, &actions, zone->heaps.count, NULL);
  for (size_t i = 0; i < zone->heaps.count; i++) {
    struct hh_heap *heap = zone->heaps.items[i];
    relabel_chunks(&heap->young, &heap->old, young_label(heap));
  }
  return true;
}

void hh_check_window(void) {
  if (hhrt.options.stress_seed && this_worker && random_below(WINDOWS_PER_YIELD) == 0)
    yield_processor();
}
