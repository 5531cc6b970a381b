// A benchmark that makes the mistake which its size names.
#include "benchmark.h"

#include <signal.h>
#include <unistd.h>

enum mistake { NONE, WRONG_ANSWER, CRASH, HANG, LEAK, SECOND_RELEASE, WRONG_SIZE };
enum { FIELDS = 3 };

static void run(struct trial *trial) {
  trial->output = hh_new_record(HH_IMMUTABLE, 0, NULL, FIELDS);
  if (trial->size == CRASH)
    raise(SIGKILL);
  while (trial->size == HANG)
    pause();
}

static const char *verify(struct trial *trial) {
  return trial->size == WRONG_ANSWER ? "wrong on purpose" : NULL;
}

static void release_output(struct trial *trial) {
  if (trial->size != LEAK)
    hh_release_record(trial->output, FIELDS + (trial->size == WRONG_SIZE));
  if (trial->size == SECOND_RELEASE)
    hh_release_record(trial->output, FIELDS);
}

BENCHMARK(.name = "faulty", .summary = "goes wrong on demand", .run = run, .verify = verify,
          .release_output = release_output)
