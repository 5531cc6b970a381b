#include "options.h"

#include "../base/sizes.h"
#include "failure.h"
#include "manager.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MAX_STACK_BYTES (16 * GIB)
#define MIN_HEAP_BYTES MIB

static const char *variable(const char *name) {
  const char *text = getenv(name);
  return text && *text ? text : NULL;
}

/* Reads digits, and returns what follows them, or NULL. */
static const char *read_digits(const char *text, uint64_t *value) {
  char *rest = NULL;
  errno = 0;
  *value = strtoull(text, &rest, 10);
  return isdigit((unsigned char)*text) && errno == 0 ? rest : NULL;
}

static bool read_count(const char *name, uint64_t least, uint64_t most, uint64_t *value) {
  const char *text = variable(name);
  if (*value || !text)
    return true;
  const char *rest = read_digits(text, value);
  if (rest && !*rest && *value >= least && *value <= most)
    return true;
  runtime_refuse(HH_BAD_OPTION, "%s=%s: expected a whole number from %ju to %ju", name, text,
                 (uintmax_t)least, (uintmax_t)most);
  return false;
}

static bool read_bytes(const char *name, size_t *bytes) {
  static const char units[] = "KMGT";
  const char *text = variable(name);
  if (*bytes || !text)
    return true;
  uint64_t value = 0;
  const char *rest = read_digits(text, &value);
  const char *unit = rest && *rest ? strchr(units, toupper((unsigned char)*rest)) : NULL;
  size_t shift = unit ? 10 * (size_t)(unit - units + 1) : 0;
  rest = unit ? rest + 1 : rest;
  if (rest && (!*rest || !strcasecmp(rest, "B") || (unit && !strcasecmp(rest, "iB"))) && value &&
      value <= SIZE_MAX >> shift) {
    *bytes = value << shift;
    return true;
  }
  runtime_refuse(HH_BAD_OPTION, "%s=%s: expected a size such as 512M or 4G", name, text);
  return false;
}

static bool read_policies(uint32_t *disabled) {
  const char *text = variable("HH_POLICY");
  if (*disabled || !text || hh_parse_policies(text, disabled))
    return true;
  char cause[300];
  snprintf(cause, sizeof cause, "%s", hh_error());
  runtime_refuse(HH_BAD_OPTION, "HH_POLICY: %s", cause);
  return false;
}

static bool read_pinning(hh_pinning *pinning) {
  const char *text = variable("HH_PIN");
  if (*pinning != HH_PIN_DEFAULT || !text)
    return true;
  if (!strcasecmp(text, "yes") || !strcmp(text, "1"))
    *pinning = HH_PIN_YES;
  else if (!strcasecmp(text, "no") || !strcmp(text, "0"))
    *pinning = HH_PIN_NO;
  else
    runtime_refuse(HH_BAD_OPTION, "HH_PIN=%s: expected yes or no", text);
  return *pinning != HH_PIN_DEFAULT;
}

static bool read_environment(hh_options *options) {
  uint64_t workers = options->workers;
  uint64_t print_stats = options->print_stats;
  bool valid = read_count("HH_WORKERS", 1, HH_MAX_WORKERS, &workers) &&
               read_count("HH_STATS", 0, 1, &print_stats) &&
               read_count("HH_STRESS_SEED", 0, UINT64_MAX, &options->stress_seed) &&
               read_bytes("HH_MAX_HEAP", &options->max_heap_bytes) &&
               read_bytes("HH_STACK", &options->stack_bytes) &&
               read_policies(&options->disabled_policies) && read_pinning(&options->pinning);
  if (!options->cpus)
    options->cpus = variable("HH_CPUS");
  options->workers = (uint32_t)workers;
  options->print_stats = print_stats;
  return valid;
}

hh_status resolve_options(hh_options *options) {
  if (!options->ignore_environment && !read_environment(options))
    return HH_BAD_OPTION;
  if (options->workers > HH_MAX_WORKERS)
    return runtime_refuse(HH_BAD_OPTION, "%u workers (HH_WORKERS): the limit is %d",
                          options->workers, HH_MAX_WORKERS);
  if (options->measure_span && options->workers > 1)
    return runtime_refuse(HH_BAD_OPTION, "measure_span needs one worker, not %u", options->workers);
  if (options->stack_bytes &&
      (options->stack_bytes < MIN_STACK_BYTES || options->stack_bytes > MAX_STACK_BYTES))
    return runtime_refuse(HH_BAD_OPTION, "a stack of %zu bytes (HH_STACK): expected 1M to 16G",
                          options->stack_bytes);
  if (options->max_heap_bytes && options->max_heap_bytes < MIN_HEAP_BYTES)
    return runtime_refuse(HH_BAD_OPTION, "a heap limit of %zu bytes (HH_MAX_HEAP): the least is 1M",
                          options->max_heap_bytes);
  if ((unsigned)options->pinning > HH_PIN_NO)
    return runtime_refuse(HH_BAD_OPTION, "pinning is %d: expected HH_PIN_YES or HH_PIN_NO",
                          (int)options->pinning);
  if (options->cpus && !hh_cores_among(options->cpus))
    return HH_BAD_OPTION;
  if (manager_traits.sequential || options->measure_span)
    options->workers = 1;
  if (!options->observer)
    options->observed_events = 0;
  options->disabled_policies &= manager_traits.policies;
  return HH_OK;
}
