// Sets its options from code, and prints what the run then reports. Compiles as C and as C++.
#include <hiheap.h>
#include <stdio.h>
#include <string.h>

static void root(void *env) {
  hh_ref array = hh_new_word_array(HH_MUTABLE, *(size_t *)env);
  HH_ROOTS(&array);
  hh_write_word(array, 0, 42);
  hh_collect();
  printf("hiheap %s, %u workers, %s, read %lu\n", hh_version(), hh_worker_count(),
         hh_read_stats(HH_ALL_WORKERS).collections ? "collected" : "never collected",
         hh_read_word(array, 0));
}

int main(int argc, char **argv) {
  static hh_options options;
  options.workers = 3;
  options.max_heap_bytes = 64 << 20;
  options.print_stats = true;
  size_t words = argc > 1 && strcmp(argv[1], "too-much") == 0 ? 16 << 20 : 16;
  return hh_run(&options, root, &words);
}
