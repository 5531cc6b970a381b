#include "resident.h"

#include "support/support.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

void resident_reset_peak(void) {
  int file = open("/proc/self/clear_refs", O_WRONLY | O_CLOEXEC);
  if (file < 0 || !lab_write_all(file, "5", 1))
    fputs("peak RSS includes the set-up, as /proc/self/clear_refs cannot be written\n", stderr);
  if (file >= 0)
    close(file);
}

uint64_t resident_peak_bytes(void) {
  /* getrusage comes second: its figure survives exec, so it is at least that of our parent. */
  const char *status = lab_read_fact("/proc/self/status");
  uint64_t kibibytes = 0;
  if (status && lab_find_number(status, "VmHWM:", &kibibytes))
    return kibibytes * 1024;
  struct rusage usage = {0};
  getrusage(RUSAGE_SELF, &usage);
  return (uint64_t)usage.ru_maxrss * 1024;
}
