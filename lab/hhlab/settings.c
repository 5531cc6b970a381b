#include "settings.h"

#include "names.h"
#include "support/number.h"

#include <inttypes.h>
#include <string.h>

static const char *const setting_names[SETTING_COUNT] = {
    [SETTING_SIZE] = "size",           [SETTING_GRAIN] = "grain",
    [SETTING_SEED] = "seed",           [SETTING_EVENTS] = "events",
    [SETTING_MAX_HEAP] = "max-heap",   [SETTING_POLICY] = "policy",
    [SETTING_WARMUP] = "warmup",       [SETTING_PRIME] = "prime",
    [SETTING_GRAPH] = "graph",         [SETTING_GRAPH_FORMAT] = "graph-format",
    [SETTING_SOURCE] = "source",       [SETTING_DIRECTED] = "directed",
    [SETTING_CACHE_DIR] = "cache-dir", [SETTING_TRACE] = "trace",
    [SETTING_PICTURE] = "picture",
};

enum setting settings_find(const char *name) {
  enum setting setting = 0;
  while (setting < SETTING_COUNT && !lab_same(setting_names[setting], name))
    setting++;
  return setting;
}

static void refuse_problem(const char *problem, const char *text, const char *where) {
  if (problem)
    lab_refuse("%s: '%s' %s", where, text, problem);
}

uint64_t settings_parse_count(const char *text, uint64_t least, uint64_t most, const char *where) {
  uint64_t count = 0;
  refuse_problem(number_parse_count(text, &count), text, where);
  if (count < least || count > most)
    lab_refuse("%s: '%s' must be at %s %" PRIu64, where, text, count < least ? "least" : "most",
               count < least ? least : most);
  return count;
}

double settings_parse_timeout(const char *text, const char *where) {
  double seconds = 0;
  refuse_problem(number_parse_seconds(text, &seconds), text, where);
  return seconds;
}

bool settings_parse_switch(const char *text, const char *where) {
  bool on = false;
  refuse_problem(number_parse_switch(text, &on), text, where);
  return on;
}

struct words settings_parse_list(const char *text, const char *where) {
  struct words items = lab_split(text, ",; \t[]\"'");
  if (!items.count)
    lab_refuse("%s: the list is empty", where);
  return items;
}

// Drops the spaces around `sign`, so that "1 - 8" and "a = off" are one item each.
static const char *close_up(const char *text, char sign) {
  char *closed = lab_allocate(strlen(text) + 1);
  for (char *out = closed; *text;) {
    size_t spaces = strspn(text, " \t");
    if (spaces && (text[spaces] == sign || (out > closed && out[-1] == sign)))
      text += spaces;
    else
      for (size_t n = spaces ? spaces : 1; n; n--)
        *out++ = *text++;
  }
  return closed;
}

static unsigned parse_worker_count(const char *text, unsigned cores, const char *where) {
  return names_equal(text, "max") ? cores
                                  : (unsigned)settings_parse_count(text, 1, MOST_WORKERS, where);
}

struct workers settings_parse_workers(const char *text, unsigned cores, const char *where) {
  bool chosen[MOST_WORKERS + 1] = {false};
  cores = cores < MOST_WORKERS ? cores : MOST_WORKERS;
  struct words items = settings_parse_list(close_up(close_up(text, '-'), '.'), where);
  for (size_t i = 0; i < items.count; i++) {
    const char *item = items.items[i];
    if (names_equal(item, "auto")) {
      for (unsigned count = 1; count < cores; count *= 2)
        chosen[count] = true;
      chosen[cores] = true;
      continue;
    }
    if (!strpbrk(item, "0123456789"))
      names_choose(lab_split("auto max", " "), item, "worker count", where);
    const char *dots = strstr(item, "..");
    const char *dash = dots ? dots : strchr(item + 1, '-');
    unsigned first = parse_worker_count(dash ? lab_format("%.*s", (int)(dash - item), item) : item,
                                        cores, where);
    unsigned last = dash ? parse_worker_count(dash + (dots ? 2 : 1), cores, where) : first;
    if (last < first)
      lab_refuse("%s: the range '%s' runs backwards", where, item);
    for (unsigned count = first; count <= last; count++)
      chosen[count] = true;
  }
  struct workers workers = {0};
  for (unsigned count = 1; count <= MOST_WORKERS; count++)
    if (chosen[count]) {
      workers.counts = lab_grow(workers.counts, workers.length, sizeof count);
      workers.counts[workers.length++] = count;
    }
  return workers;
}

static const char *parse_policies(const char *text, const struct system *system,
                                  const char *where) {
  struct words known = {0};
  const json_t *listed = json_object_get(system->listing, "policies");
  for (size_t i = 0; i < json_array_size(listed); i++)
    lab_append(&known, lab_get_text(json_array_get(listed, i), "name"));

  struct words items = settings_parse_list(close_up(text, '='), where);
  struct words seen = {0};
  for (size_t i = 0; i < items.count; i++) {
    char *state = lab_format("%s", items.items[i]);
    const char *name = strsep(&state, "=");
    if (!state)
      lab_refuse("%s: write %s=on or %s=off", where, name, name);
    // A missing system cannot say which policies it has, and will not run.
    if (system->listing && !known.items)
      lab_refuse("%s: %s has no policies", where, system->name);
    if (known.items)
      name = known.items[names_choose(known, name, lab_format("%s policy", system->name), where)];
    if (lab_contains(seen, name))
      lab_refuse("%s: policy %s is set twice", where, name);
    lab_append(&seen, name);
    items.items[i] = lab_format("%s=%s", name, settings_parse_switch(state, where) ? "on" : "off");
  }
  return lab_join(items, ",");
}

static const char *parse_bytes(const char *text, bool may_be_zero, const char *where) {
  uint64_t bytes = 0;
  refuse_problem(number_parse_bytes(text, &bytes), text, where);
  refuse_problem(bytes || may_be_zero ? NULL : "must be above 0", text, where);
  return lab_format("%" PRIu64, bytes);
}

static const char *parse_decimal(const char *text, uint64_t least, uint64_t most,
                                 const char *where) {
  return lab_format("%" PRIu64, settings_parse_count(text, least, most, where));
}

static const char *parse_value(enum setting setting, const char *text, const struct system *system,
                               const char *where) {
  switch (setting) {
  case SETTING_SIZE:
    return parse_decimal(text, 0, INT64_MAX, where);
  case SETTING_GRAIN:
    return parse_decimal(text, 1, INT64_MAX, where);
  case SETTING_SEED:
  case SETTING_SOURCE:
    return parse_decimal(text, 0, UINT64_MAX, where);
  case SETTING_WARMUP:
    return parse_decimal(text, 0, MOST_REPETITIONS, where);
  case SETTING_MAX_HEAP:
  case SETTING_PRIME:
    return parse_bytes(text, setting == SETTING_PRIME, where);
  case SETTING_EVENTS:
    return lab_join(settings_parse_list(text, where), ",");
  case SETTING_POLICY:
    return parse_policies(text, system, where);
  case SETTING_DIRECTED:
    return settings_parse_switch(text, where) ? "--directed" : "--undirected";
  case SETTING_GRAPH_FORMAT:
    return lab_lower(text);
  default:
    return text;
  }
}

void settings_parse(struct settings *settings, enum setting setting, const char *text,
                    const struct system *system, const char *where) {
  if (!*text)
    lab_refuse("%s: the value is empty", where);
  settings->value[setting] = parse_value(setting, text, system, where);
}

void settings_append_flags(const struct settings *settings, struct words *argv) {
  for (enum setting setting = 0; setting < SETTING_COUNT; setting++) {
    if (!settings->value[setting])
      continue;
    if (setting != SETTING_DIRECTED) // its value is the flag
      lab_append(argv, lab_format("--%s", setting_names[setting]));
    lab_append(argv, settings->value[setting]);
  }
}
