#include "timeline.h"

static void widen(struct stretch *stretch, struct sample sample) {
  if (!stretch->used || sample.bytes < stretch->lowest.bytes)
    stretch->lowest = sample;
  if (!stretch->used || sample.bytes > stretch->highest.bytes)
    stretch->highest = sample;
  stretch->used = true;
}

static void double_stretches(struct timeline *timeline) {
  for (size_t i = 0; i < TIMELINE_STRETCHES; i++) {
    struct stretch old = timeline->stretches[i];
    timeline->stretches[i].used = false;
    if (old.used) {
      widen(&timeline->stretches[i / 2], old.lowest);
      widen(&timeline->stretches[i / 2], old.highest);
    }
  }
  timeline->log_stretch_ns++;
}

void timeline_add(struct timeline *timeline, struct sample sample) {
  while (sample.ns >> timeline->log_stretch_ns >= TIMELINE_STRETCHES)
    double_stretches(timeline);
  widen(&timeline->stretches[sample.ns >> timeline->log_stretch_ns], sample);
}

size_t timeline_samples(const struct timeline *timeline,
                        struct sample samples[TIMELINE_MOST_SAMPLES]) {
  size_t count = 0;
  for (size_t i = 0; i < TIMELINE_STRETCHES; i++) {
    const struct stretch *stretch = &timeline->stretches[i];
    if (!stretch->used)
      continue;
    bool rises = stretch->lowest.ns <= stretch->highest.ns;
    samples[count++] = rises ? stretch->lowest : stretch->highest;
    if (stretch->lowest.bytes != stretch->highest.bytes)
      samples[count++] = rises ? stretch->highest : stretch->lowest;
  }
  return count;
}
