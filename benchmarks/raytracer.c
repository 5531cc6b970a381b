// Renders an n×n picture as a sequence of pixels. The time goes to arithmetic, and the pixels are
// all that is allocated.
//
// Work: O(n²). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/scene.h"
#include "lib/sequence.h"
#include "lib/trials.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void render(uint64_t *restrict pixels, size_t begin, size_t count, const void *env) {
  const struct trial *trial = env;
  for (size_t i = 0; i < count; i++)
    pixels[i] = scene_pixel(trial->size, begin + i);
}

static void run(struct trial *trial) {
  trial->output = seq_tabulate(trial->size * trial->size, trial->grain, render, trial);
}

static const char *cannot_write(void) {
  static char message[512];
  snprintf(message, sizeof message, "cannot write the picture: %s", strerror(errno));
  return message;
}

// As a binary PPM.
static const char *write_picture(const struct trial *trial) {
  FILE *file = fopen(trial->picture, "ab");
  if (!file)
    return cannot_write();
  fprintf(file, "P6\n%" PRIu64 " %" PRIu64 "\n255\n", trial->size, trial->size);
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t pixel; seq_read(&reader, &pixel);)
    fwrite((uint8_t[]){(uint8_t)(pixel >> 16), (uint8_t)(pixel >> 8), (uint8_t)pixel}, 3, 1, file);
  bool failed = ferror(file);
  return fclose(file) != 0 || failed ? cannot_write() : NULL;
}

// Traces each pixel again, without tasks or the heap.
static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  if (seq_length(trial->output) != trial->size * trial->size)
    return "the picture has the wrong number of pixels";
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t i = 0, pixel; seq_read(&reader, &pixel); i++)
    if (pixel != scene_pixel(trial->size, i))
      return "a pixel has the wrong colour";
  return trial->picture ? write_picture(trial) : NULL;
}

static const char *refuse(const struct trial *trial) {
  return trial->size < 1 || trial->size > 1 << 16 ? "the size must be from 1 to 2^16" : NULL;
}

static double live_bytes(const struct trial *trial) {
  return sequence_bytes(&(struct trial){.size = trial->size * trial->size, .grain = trial->grain});
}

BENCHMARK(.name = "raytracer", .summary = "render spheres with shadows and reflection",
          .group = GROUP_PURE, .order = 10, .size = 600, .grain = 300, .growth = {.power = 2},
          .refuse = refuse, .live_bytes = live_bytes, .allocated_bytes = live_bytes, .run = run,
          .verify = verify, .release_output = release_output_sequence)
