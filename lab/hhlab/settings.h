// What a measurement can be told, the same in a config and on the command line.
// The parsers refuse bad text, naming `where`: a flag, or a file's line and key.
#ifndef HHLAB_SETTINGS_H
#define HHLAB_SETTINGS_H

#include "catalog.h"

enum setting {
  SETTING_SIZE,
  SETTING_GRAIN,
  SETTING_SEED,
  SETTING_EVENTS,
  SETTING_MAX_HEAP,
  SETTING_POLICY,
  SETTING_WARMUP,
  SETTING_ITERATIONS,
  SETTING_PRIME,
  SETTING_GRAPH,
  SETTING_GRAPH_FORMAT,
  SETTING_GRAPH_COLUMNS,
  SETTING_SOURCE,
  SETTING_DIRECTED,
  SETTING_CACHE_DIR,
  SETTING_TRACE,
  SETTING_PICTURE,
  SETTING_CPUS,
  SETTING_PIN,
  SETTING_SIM_COSTS,
  SETTING_SCALE_WORK,
  SETTING_COUNT
};

// Values as the harness takes them; NULL leaves the harness its default.
struct settings {
  const char *value[SETTING_COUNT];
};

struct workers {
  unsigned *counts; // ascending
  size_t length;
};

struct factors {
  double *values; // ascending
  size_t length;
};

enum { MOST_WORKERS = 4096, MOST_REPETITIONS = 10000, MOST_ITERATIONS = 1000000 };

// The setting with this flag or key name, or SETTING_COUNT.
enum setting settings_find(const char *name);
// Policies are checked against `system`, which no other setting needs.
void settings_parse(struct settings *settings, enum setting setting, const char *text,
                    const struct system *system, const char *where);
void settings_append_flags(const struct settings *settings, struct words *argv);

uint64_t settings_parse_count(const char *text, uint64_t least, uint64_t most, const char *where);
double settings_parse_timeout(const char *text, const char *where);
bool settings_parse_switch(const char *text, const char *where);
// Items between commas, semicolons or spaces, without brackets and quotes. Refuses an empty list.
struct words settings_parse_list(const char *text, const char *where);
// A count, "max" for `cores`, or a multiple or fraction of those, such as 8*max or max/2.
unsigned settings_parse_worker_count(const char *text, unsigned cores, const char *where);
// A list of those and of ranges such as 1-8. "auto" is 1, 2, 4, ... and `cores`; "none" is empty.
struct workers settings_parse_workers(const char *text, unsigned cores, const char *where);
// A list such as "1.25, 1.5, 2", or "none".
struct factors settings_parse_factors(const char *text, const char *where);
// A count, or a multiple of `cores`, rounded up. Returns it as the harness takes it.
const char *settings_parse_iterations(const char *text, unsigned cores, const char *where);
// A factor, which may be a multiple of `cores`, as in 0.5*max.
double settings_parse_scale(const char *text, unsigned cores, const char *where);

#endif
