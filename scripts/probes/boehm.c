/* Succeeds if this Boehm collector can be the baseline; otherwise says why not. See configure.sh.
 */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdio.h>

#if GC_VERSION_MAJOR * 100 + GC_VERSION_MINOR < 706
#error version 7.6 or later is needed
#endif
_Static_assert(GC_GRANULE_BYTES == 16, "objects must be sized in units of 16 bytes");

/* What a build without threads, or with a small configuration, lacks. */
void *volatile needed[] = {
    (void *)GC_register_my_thread,      (void *)GC_get_parallel,        (void *)GC_set_mark_bit,
    (void *)GC_get_prof_stats_unsafe,   (void *)GC_generic_malloc_many, (void *)GC_push_all_eager,
    (void *)GC_set_on_collection_event, (void *)GC_set_push_other_roots};

int main(void) {
  unsigned version = GC_get_version();
  if (version >> 8 != (GC_VERSION_MAJOR << 8 | GC_VERSION_MINOR)) {
    printf("its header is of version %d.%d, and its library of %u.%u\n", GC_VERSION_MAJOR,
           GC_VERSION_MINOR, version >> 16, version >> 8 & 255);
    return 1;
  }
  GC_INIT();
  /* A debugging build, which should not be timed anyway, aborts here. */
  GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 0);
  return !GC_malloc_kind(16, GC_I_NORMAL);
}
