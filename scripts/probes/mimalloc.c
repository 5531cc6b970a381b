/* Succeeds if this mimalloc can be the baseline; otherwise says why not. See configure.sh. */
#include <mimalloc.h>
#include <stdio.h>

bool (*volatile manage)(void *, size_t, bool, bool, bool, int) = mi_manage_os_memory;

int main(void) {
  if (mi_version() != MI_MALLOC_VERSION) {
    printf("its header is of version %d, and its library of %d\n", MI_MALLOC_VERSION, mi_version());
    return 1;
  }
  mi_option_set_default(mi_option_use_numa_nodes, 0);
  mi_thread_init();
  void *object = mi_malloc_small(8);
  mi_free(object);
  return !object;
}
