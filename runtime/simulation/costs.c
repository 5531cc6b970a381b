#include "costs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LATENCY_SURVEY                                                                             \
  "Xeon E5-2695 v4 (18 cores, of the same generation as the paper's processor), from "             \
  "github.com/nviennot/core-to-core-latency"
#define OUR_CALIBRATION "hhlab calibrate on two cores of an AMD EPYC (Zen 3) under KVM"

const struct hh_cost_info hh_cost_table[HH_COST_KINDS] = {
    [HH_COST_LINE] = {"line", 44, "a cache line moves between two cores of one socket",
                      LATENCY_SURVEY},
    [HH_COST_REMOTE_LINE] = {"remote-line", 118, "a cache line moves between sockets",
                             LATENCY_SURVEY},
    [HH_COST_WAKE] = {"wake", 14200, "from the start of a futex wake-up until the sleeper runs",
                      OUR_CALIBRATION},
    [HH_COST_WAKE_CALL] = {"wake-call", 3100, "the waker's system call, for each sleeper",
                           OUR_CALIBRATION},
    [HH_COST_MEMBARRIER] = {"membarrier", 4000, "a membarrier, to its caller", OUR_CALIBRATION},
    [HH_COST_INTERRUPT] = {"interrupt", 2700, "a membarrier, to each other worker that is awake",
                           OUR_CALIBRATION},
};

struct hh_costs hh_default_costs(void) {
  struct hh_costs costs;
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    costs.ns[i] = hh_cost_table[i].default_ns;
  return costs;
}

static bool is_word(const char *text, size_t length, const char *word) {
  return strlen(word) == length && strncmp(text, word, length) == 0;
}

/* Digits with at most one point. Not strtod, which takes "nan" and depends on the locale. */
static bool parse_number(const char *text, const char *end, double *number) {
  double divisor = 1;
  bool has_point = false, has_digit = false;
  for (*number = 0; text < end; text++) {
    if (*text == '.' && !has_point) {
      has_point = true;
    } else if (*text >= '0' && *text <= '9') {
      has_digit = true;
      *number = *number * 10 + (*text - '0');
      divisor *= has_point ? 10 : 1;
    } else {
      return false;
    }
  }
  *number /= divisor;
  return has_digit;
}

static bool set_cost(uint64_t *cost, double ns) {
  if (!(ns <= HH_MAX_COST_NS))
    return false;
  *cost = (uint64_t)(2 * ns + 1) / 2;
  return true;
}

static void refuse_name(const char *name, size_t length, char *error, size_t error_size) {
  char known[128] = "";
  for (size_t i = 0, used = 0; i < HH_COST_KINDS && used < sizeof known; i++)
    used += (size_t)snprintf(known + used, sizeof known - used, "%s, ", hh_cost_table[i].name);
  snprintf(error, error_size, "unknown cost '%.*s'; there are %sand scale for all of them",
           (int)length, name, known);
}

static bool apply_setting(const char *setting, size_t length, struct hh_costs *costs, char *error,
                          size_t error_size) {
  size_t name_length = strcspn(setting, "=, ");
  bool scales = is_word(setting, name_length, "scale");
  size_t kind = 0;
  while (kind < HH_COST_KINDS && !is_word(setting, name_length, hh_cost_table[kind].name))
    kind++;
  if (!scales && kind == HH_COST_KINDS) {
    refuse_name(setting, name_length, error, error_size);
    return false;
  }
  double number = 0;
  if (name_length == length ||
      !parse_number(setting + name_length + 1, setting + length, &number)) {
    snprintf(error, error_size, "'%.*s': expected %.*s=%s", (int)length, setting, (int)name_length,
             setting, scales ? "FACTOR, such as 0.5" : "NANOSECONDS, such as 100");
    return false;
  }
  bool fits = scales || set_cost(&costs->ns[kind], number);
  for (size_t i = 0; scales && i < HH_COST_KINDS; i++)
    fits &= set_cost(&costs->ns[i], (double)costs->ns[i] * number);
  if (!fits)
    snprintf(error, error_size, "'%.*s': a cost is at most %d ns", (int)length, setting,
             HH_MAX_COST_NS);
  return fits;
}

bool hh_parse_costs(const char *text, struct hh_costs *costs, char *error, size_t error_size) {
  struct hh_costs parsed = *costs;
  for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
    size_t length = strcspn(text, ", ");
    if (!apply_setting(text, length, &parsed, error, error_size))
      return false;
    text += length;
  }
  *costs = parsed;
  return true;
}
