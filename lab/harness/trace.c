#include "trace.h"

#include "exit.h"
#include "support/support.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
  FIRST_CAPACITY = 1 << 10,
  MOST_SLICES = 1 << 20,       /* a worker */
  PROMOTION_GAP_NS = 20 * 1000 /* closer ones become one slice: a run can make many millions */
};

struct slice {
  hh_event event;
  uint64_t count;
};

struct track {
  struct slice *slices;
  size_t length, capacity;
  uint64_t dropped;
  char apart[128]; /* from the next worker's cache lines */
};

static struct track *tracks;
static uint32_t track_count;

void trace_begin(uint32_t workers) {
  track_count = workers;
  tracks = lab_allocate(workers * sizeof *tracks);
}

/* A heap size is a counter, not a slice, so it does not end a row of promotions. */
static bool extend_promotions(struct track *track, const hh_event *event) {
  size_t end = track->length;
  if (end && track->slices[end - 1].event.kind == HH_EVENT_HEAP_SIZE)
    end--;
  struct slice *last = end ? &track->slices[end - 1] : NULL;
  if (!last || event->kind != HH_EVENT_PROMOTION || last->event.kind != HH_EVENT_PROMOTION ||
      event->start_ns - last->event.end_ns > PROMOTION_GAP_NS)
    return false;
  last->event.end_ns = event->end_ns;
  last->event.amount += event->amount;
  last->count++;
  return true;
}

static bool make_room(struct track *track) {
  if (track->length < track->capacity)
    return true;
  size_t capacity = track->capacity ? 2 * track->capacity : FIRST_CAPACITY;
  struct slice *slices =
      capacity <= MOST_SLICES ? realloc(track->slices, capacity * sizeof *slices) : NULL;
  if (!slices)
    return false;
  track->slices = slices;
  track->capacity = capacity;
  return true;
}

void trace_add(uint32_t writer, const hh_event *event) {
  struct track *track = &tracks[writer];
  if (extend_promotions(track, event))
    return;
  if (make_room(track))
    track->slices[track->length++] = (struct slice){*event, 1};
  else
    track->dropped++;
}

static double microseconds_into(struct interval region, uint64_t ns) {
  ns = ns < region.start_ns ? region.start_ns : ns > region.end_ns ? region.end_ns : ns;
  return (double)(ns - region.start_ns) / 1e3;
}

static void write_slice(FILE *file, const struct slice *slice, struct interval region) {
  const hh_event *event = &slice->event;
  double start = microseconds_into(region, event->start_ns);
  double end = microseconds_into(region, event->end_ns);
  fprintf(file, ",\n{\"pid\":1,\"tid\":%" PRIu32 ",", event->worker + 1);
  if (event->kind & (HH_EVENT_STEAL | HH_EVENT_HEAP_SIZE))
    fprintf(file, "\"ts\":%.3f,", end);
  else
    fprintf(file, "\"ph\":\"X\",\"ts\":%.3f,\"dur\":%.3f,", start, end - start);
  switch (event->kind) {
  case HH_EVENT_TASK:
    fputs("\"name\":\"task\"}", file);
    break;
  case HH_EVENT_STEAL:
    fprintf(file, "\"ph\":\"i\",\"s\":\"t\",\"name\":\"steal\",\"args\":{\"victim\":%" PRIu64 "}}",
            event->amount);
    break;
  case HH_EVENT_COLLECTION:
    fprintf(file, "\"name\":\"collection\",\"args\":{\"copied bytes\":%" PRIu64 "}}",
            event->amount);
    break;
  case HH_EVENT_GC_ASSIST:
    fputs("\"name\":\"paused or helping\"}", file);
    break;
  case HH_EVENT_PROMOTION:
    fprintf(file, "\"name\":\"promotion\",\"args\":{\"count\":%" PRIu64 ",\"bytes\":%" PRIu64 "}}",
            slice->count, event->amount);
    break;
  case HH_EVENT_HEAP_SIZE:
    fprintf(file, "\"ph\":\"C\",\"name\":\"heap\",\"args\":{\"bytes\":%" PRIu64 "}}",
            event->amount);
    break;
  }
}

void trace_write(const struct output_file *output, const char *title, struct interval region) {
  FILE *file = fopen(output->draft, "ae");
  if (!file)
    refuse_usage("--trace: cannot write %s: %s", output->path, strerror(errno));
  fprintf(file,
          "{\"displayTimeUnit\":\"ns\",\"traceEvents\":[\n"
          "{\"pid\":1,\"ph\":\"M\",\"name\":\"process_name\",\"args\":{\"name\":\"%s\"}}",
          title);
  uint64_t dropped = 0;
  for (uint32_t worker = 0; worker < track_count; worker++) {
    struct track *track = &tracks[worker];
    /* Threads are numbered from 1, as Perfetto takes 0 for the kernel's idle thread. */
    fprintf(file,
            ",\n{\"pid\":1,\"tid\":%" PRIu32 ",\"ph\":\"M\",\"name\":\"thread_name\","
            "\"args\":{\"name\":\"worker %" PRIu32 "\"}}",
            worker + 1, worker);
    for (size_t i = 0; i < track->length; i++)
      write_slice(file, &track->slices[i], region);
    dropped += track->dropped;
    free(track->slices);
  }
  fputs("\n]}\n", file);
  bool failed = ferror(file);
  if (fclose(file) != 0 || failed)
    refuse_usage("--trace: cannot write %s: %s", output->path, strerror(errno));
  output_file_finish(output);
  if (dropped)
    warn_user("the trace lacks the last %" PRIu64 " events; trace a smaller size", dropped);
}
