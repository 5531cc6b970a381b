/* The collector's memory. It has no option for huge pages, so this file defines mmap for the whole
 * program, which works with its static and its shared library alike. The collector's calls are
 * served from one region; everyone else's go to the kernel.
 *
 * That also shows how much the collector has taken for its tables: block headers with their mark
 * bytes, and the mark stack. Its own limit leaves them out, and that of our collectors does not. */
#include "../../base/sizes.h"
#include "../malloc/region.h"
#include "boehm.h"

#include <errno.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The heap grows by up to 16 MiB at a time, and its blocks get their headers later, as they are
 * used. The header of a 4 KiB block of small objects takes less than a tenth of that. */
#define MOST_GROWTH_BYTES (16 * MIB)
#define HEAP_PER_HEADER_BYTE 10

__thread bool in_collector;

static struct region region;
/* Guarded by the collector's lock. The collector never unmaps. */
static size_t mapped_bytes;

void pages_prepare(void) {
  regions_prepare();
  region = EMPTY_REGION;
}

/* The collector cannot recover if it is refused a table, so only the heap's growth is stopped. */
void pages_apply_limit(void) {
  size_t limit = hhrt.options.max_heap_bytes;
  size_t tables = excess(mapped_bytes, collector_stats().heapsize_full);
  size_t headers_to_come = min_size(limit, MOST_GROWTH_BYTES) / HEAP_PER_HEADER_BYTE;
  /* To the collector, 0 means no limit. */
  GC_set_max_heap_size(limit ? max_size(excess(limit, tables + headers_to_come), 1) : 0);
}

static void *map_for_collector(size_t bytes) {
  void *start = region_take(&region, bytes, (size_t)sysconf(_SC_PAGESIZE));
  if (!start) {
    errno = ENOMEM;
    return MAP_FAILED;
  }
  /* If this is for the heap, it counts as a table until the collector reports that it has grown. */
  mapped_bytes += bytes;
  pages_apply_limit();
  return start;
}

HH_API void *mmap(void *hint, size_t bytes, int protection, int flags, int file, off_t offset) {
  if (in_collector && (flags & MAP_ANONYMOUS) && !(flags & MAP_FIXED) && (protection & PROT_WRITE))
    return map_for_collector(bytes);
  return (void *)syscall(SYS_mmap, hint, bytes, (long)protection, (long)flags, (long)file, offset);
}

HH_API void *mmap64(void *hint, size_t bytes, int protection, int flags, int file, off64_t offset) {
  return mmap(hint, bytes, protection, flags, file, offset);
}

/* A build that never unmaps, as is usual for version 7, calls this instead. It asks for 0 bytes
 * only to see whether the next piece will begin on a page. */
HH_API void *sbrk(intptr_t bytes) {
  extern void *__sbrk(intptr_t bytes);
  if (!in_collector || bytes < 0)
    return __sbrk(bytes);
  return bytes ? map_for_collector((size_t)bytes) : region.start;
}

static void *maps_its_heap_here(void *unused) {
  (void)unused;
  return mapped_bytes >= collector_stats().heapsize_full ? &region : NULL;
}

const char *hh_foreign_page_note(void) {
  return GC_call_with_alloc_lock(maps_its_heap_here, NULL)
             ? NULL
             : "This build of the Boehm collector does not get its heap from mmap or sbrk, so it "
               "could not "
               "be given huge pages.";
}
