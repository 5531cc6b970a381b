#include "settings.h"

#include "names.h"
#include "simulation/costs.h"
#include "support/number.h"
#include "support/resources.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CPU_NUMBER = 65535 };

static const char *const setting_names[SETTING_COUNT] = {
    [SETTING_SIZE] = "size",
    [SETTING_GRAIN] = "grain",
    [SETTING_SEED] = "seed",
    [SETTING_EVENTS] = "events",
    [SETTING_MAX_HEAP] = "max-heap",
    [SETTING_POLICY] = "policy",
    [SETTING_WARMUP] = "warmup",
    [SETTING_PRIME] = "prime",
    [SETTING_GRAPH] = "graph",
    [SETTING_GRAPH_FORMAT] = "graph-format",
    [SETTING_SOURCE] = "source",
    [SETTING_DIRECTED] = "directed",
    [SETTING_CACHE_DIR] = "cache-dir",
    [SETTING_TRACE] = "trace",
    [SETTING_PICTURE] = "picture",
    [SETTING_GRAPH_COLUMNS] = "graph-columns",
    [SETTING_CPUS] = "cpus",
    [SETTING_ITERATIONS] = "iterations",
    [SETTING_PIN] = "pin",
    [SETTING_SIM_COSTS] = "sim-costs",
    [SETTING_SCALE_WORK] = "scale-work",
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

static void warn_if_doubtful(const char *text, const char *where) {
  if (number_doubt(text))
    lab_warn("%s: '%s' %s", where, text, number_doubt(text));
}

uint64_t settings_parse_count(const char *text, uint64_t least, uint64_t most, const char *where) {
  uint64_t count = 0;
  refuse_problem(number_parse_count(text, &count), text, where);
  if (count < least || count > most)
    lab_refuse("%s: '%s' must be at %s %" PRIu64, where, text, count < least ? "least" : "most",
               count < least ? least : most);
  warn_if_doubtful(text, where);
  return count;
}

double settings_parse_timeout(const char *text, const char *where) {
  double seconds = 0;
  refuse_problem(number_parse_seconds(text, &seconds), text, where);
  warn_if_doubtful(text, where);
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

static const char *close_up_arithmetic(const char *text) {
  return close_up(close_up(text, '*'), '/');
}

static double parse_factor(const char *text, const char *where) {
  double factor = 0;
  refuse_problem(number_parse_factor(text, &factor), text, where);
  return factor;
}

// How many times the cores "max", "8*max", "max*8" or "max/2" is; 0 if the text has no "max".
static double multiple_of_max(const char *text, const char *where) {
  const char *lower = lab_lower(close_up_arithmetic(text));
  const char *max = strstr(lower, "max");
  if (!max)
    return 0;
  const char *after = max + strlen("max");
  if (max == lower && !*after)
    return 1;
  if (max == lower && strchr("*/", *after))
    return pow(parse_factor(after + 1, where), *after == '*' ? 1 : -1);
  if (max > lower && !*after && strchr("*x", max[-1]))
    return parse_factor(lab_format("%.*s", (int)(max - lower - 1), lower), where);
  lab_refuse("%s: '%s' is not like max, 8*max or max/2", where, text);
}

double settings_parse_scale(const char *text, unsigned cores, const char *where) {
  double multiple = multiple_of_max(text, where);
  return multiple ? multiple * cores : parse_factor(text, where);
}

const char *settings_parse_iterations(const char *text, unsigned cores, const char *where) {
  double multiple = multiple_of_max(text, where);
  return lab_format("%" PRIu64, multiple
                                    ? (uint64_t)fmin(ceil(multiple * cores - 1e-9), MOST_ITERATIONS)
                                    : settings_parse_count(text, 1, MOST_ITERATIONS, where));
}

unsigned settings_parse_worker_count(const char *text, unsigned cores, const char *where) {
  double multiple = multiple_of_max(text, where);
  if (multiple)
    return (unsigned)fmin(fmax(1, multiple * cores + 1e-9), MOST_WORKERS);
  // In a config, workers are a list, so here a comma cannot be taken to group thousands.
  uint64_t joined = 0;
  if (number_doubt(text) && !number_parse_count(text, &joined))
    lab_refuse("%s: '%s' is ambiguous: it could be %" PRIu64 " workers, or the list %s; write one "
               "count without a comma, or use a config for several",
               where, text, joined, lab_join(lab_split(text, ","), " and "));
  return (unsigned)settings_parse_count(text, 1, MOST_WORKERS, where);
}

static bool is_none(const char *text) {
  return lab_contains(lab_split("none no off", " "), lab_lower(text));
}

static int compare_factors(const void *left, const void *right) {
  double a = *(const double *)left, b = *(const double *)right;
  return (a > b) - (a < b);
}

// Where the decimal mark is a comma, "1,25; 1,5" is two factors, and "1,5" one.
static void check_decimal_commas(const char *text, const char *where) {
  if (strchr(text, '.'))
    return;
  struct words spaced = lab_split(text, "; \t");
  for (size_t i = 0; i < spaced.count; i++) {
    struct words parts = lab_split(spaced.items[i], ",[]");
    if (parts.count != 2)
      continue;
    const char *whole = parts.items[0], *fraction = parts.items[1];
    if (spaced.count > 1 || *fraction == '0' || lab_same(whole, "0"))
      lab_refuse("%s: '%s,%s' is ambiguous: it could be %s.%s, or the list %s and %s; write a "
                 "decimal point, or a space after the comma",
                 where, whole, fraction, whole, fraction, whole, fraction);
    lab_warn("%s: '%s' is read as the list %s and %s, not as %s.%s", where, text, whole, fraction,
             whole, fraction);
  }
}

struct factors settings_parse_factors(const char *text, const char *where) {
  if (is_none(text))
    return (struct factors){0};
  check_decimal_commas(text, where);
  struct words items = settings_parse_list(text, where);
  struct factors factors = {lab_allocate(items.count * sizeof *factors.values), items.count};
  for (size_t i = 0; i < items.count; i++)
    factors.values[i] = parse_factor(items.items[i], where);
  qsort(factors.values, factors.length, sizeof *factors.values, compare_factors);
  for (size_t i = 1; i < factors.length; i++)
    if (factors.values[i] == factors.values[i - 1])
      lab_refuse("%s: the factor %g is named twice", where, factors.values[i]);
  return factors;
}

struct workers settings_parse_workers(const char *text, unsigned cores, const char *where) {
  if (is_none(text))
    return (struct workers){0};
  bool chosen[MOST_WORKERS + 1] = {false};
  cores = cores < MOST_WORKERS ? cores : MOST_WORKERS;
  struct words items =
      settings_parse_list(close_up_arithmetic(close_up(close_up(text, '-'), '.')), where);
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
    if (i > 0 && item[0] == '0' && strspn(item, "0123456789") == 3)
      lab_refuse("%s: '%s' is ambiguous: it could hold %s%s, or both %s and %s; write a count "
                 "without separators",
                 where, text, items.items[i - 1], item, items.items[i - 1], item);
    const char *dots = strstr(item, "..");
    const char *dash = dots ? dots : strchr(item + 1, '-');
    unsigned first = settings_parse_worker_count(
        dash ? lab_format("%.*s", (int)(dash - item), item) : item, cores, where);
    unsigned last = dash ? settings_parse_worker_count(dash + (dots ? 2 : 1), cores, where) : first;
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

static const char *parse_cpus(const char *text, const char *where) {
  const char *list = lab_join(settings_parse_list(close_up(text, '-'), where), ",");
  struct words ranges = lab_split(list, ",");
  for (size_t i = 0; i < ranges.count; i++) {
    char *end;
    unsigned long first = strtoul(ranges.items[i], &end, 10);
    unsigned long last =
        *end == '-' && isdigit((unsigned char)end[1]) ? strtoul(end + 1, &end, 10) : first;
    if (!isdigit((unsigned char)*ranges.items[i]) || *end || last < first || last > MOST_CPU_NUMBER)
      lab_refuse("%s: '%s' is not a list of processors, such as 0-17,36", where, text);
  }
  if (!resources_cores_among(list))
    lab_refuse("%s: this process may use none of the processors %s", where, list);
  return list;
}

static const char *parse_costs(const char *text, const char *where) {
  char *costs = lab_lower(lab_join(settings_parse_list(close_up(text, '='), where), ","));
  for (char *c = costs; (c = strchr(c, '_'));)
    *c = '-';
  char error[256];
  struct hh_costs parsed = hh_default_costs();
  if (!hh_parse_costs(costs, &parsed, error, sizeof error))
    lab_refuse("%s: %s", where, error);
  return costs;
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
  case SETTING_SCALE_WORK:
    return lab_format("%.9f", parse_factor(text, where));
  case SETTING_ITERATIONS:
    return parse_decimal(text, 1, MOST_ITERATIONS, where);
  case SETTING_CPUS:
    return parse_cpus(text, where);
  case SETTING_PIN:
    return settings_parse_switch(text, where) ? "yes" : "no";
  case SETTING_SIM_COSTS:
    return parse_costs(text, where);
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
