/* Huge pages for the collector, which has no option for them. build.mk points its calls of mmap
 * here, and its heap and tables are then carved from one region. */
#include "../malloc/region.h"

#include <stdbool.h>
#include <sys/mman.h>
#include <unistd.h>

/* The collector never unmaps. */
void *hh_boehm_mmap(void *hint, size_t bytes, int protection, int flags, int file, off_t offset) {
  bool plain = (flags & MAP_ANONYMOUS) && !(flags & MAP_FIXED) && (protection & PROT_WRITE);
  void *taken = plain ? take_huge_pages(bytes, (size_t)sysconf(_SC_PAGESIZE)) : NULL;
  return taken ? taken : mmap(hint, bytes, protection, flags, file, offset);
}
