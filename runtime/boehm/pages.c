/* Huge pages for the collector, which has no option for them. build.mk points its calls of mmap
 * here, and its heap and tables are then carved from one region. */
#include "../base/sizes.h"
#include "../malloc/region.h"

#include <stdbool.h>
#include <sys/mman.h>
#include <unistd.h>

/* The collector calls it under its lock, and never unmaps. */
void *hh_boehm_mmap(void *hint, size_t bytes, int protection, int flags, int file, off_t offset) {
  static struct region unused;
  static bool reserved;
  if (!reserved)
    unused = reserve_huge_region();
  reserved = true;

  size_t taken = round_up(bytes, (size_t)sysconf(_SC_PAGESIZE));
  bool plain = (flags & MAP_ANONYMOUS) && !(flags & MAP_FIXED) && (protection & PROT_WRITE);
  if (!plain || taken > unused.bytes)
    return mmap(hint, bytes, protection, flags, file, offset);
  unused.start += taken;
  unused.bytes -= taken;
  return unused.start - taken;
}
