#include "counters_files.h"

#include "support/support.h"

#include <dirent.h>
#include <sys/resource.h>

enum { FILES_TO_SPARE = 16 }; /* for what the harness opens while the counters are running */

static size_t open_files(void) {
  size_t count = 0;
  DIR *folder = opendir("/proc/self/fd");
  while (folder && readdir(folder))
    count++;
  if (folder)
    closedir(folder);
  return count;
}

struct file_budget claim_files(uint32_t workers) {
  struct rlimit limit = {0};
  getrlimit(RLIMIT_NOFILE, &limit);
  if (setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max}) == 0)
    limit.rlim_cur = limit.rlim_max;
  size_t others = open_files() + FILES_TO_SPARE;
  size_t free_files = limit.rlim_cur > others ? limit.rlim_cur - others : 0;
  return (struct file_budget){workers, limit.rlim_cur, others, free_files / workers};
}

const char *why_too_few_files(struct file_budget budget, size_t per_worker) {
  return lab_format(
      "with this event, %u workers need %zu open files, and ulimit -n cannot be raised "
      "above %zu; name fewer in --events",
      budget.workers, budget.for_others + per_worker * budget.workers, budget.limit);
}
