// hhlab calibrate
#include "commands.h"
#include "flags.h"
#include "simulation/costs.h"

#include <inttypes.h>
#include <stdio.h>

static const struct flag flags[] = {{"json", NULL, "print one JSON object"}};
static const struct usage usage = {
    "calibrate", NULL,
    "Measures on this machine, which should be idle, what the simulator charges for\n"
    "communication between cores, and prints the result as a value for --sim-costs.",
    flags, LAB_COUNT(flags)};

// Only what was measured, so that a default is never passed off as a measurement.
static const char *as_setting(const struct hh_calibration *found) {
  struct words settings = {0};
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    if (!found->not_measured[i])
      lab_append(&settings, lab_format("%s=%" PRIu64, hh_cost_table[i].name, found->costs.ns[i]));
  return settings.count ? lab_join(settings, ",") : NULL;
}

static void show_json(const struct hh_calibration *found) {
  json_t *costs = json_object();
  for (size_t i = 0; i < HH_COST_KINDS; i++) {
    const struct hh_cost_info *cost = &hh_cost_table[i];
    json_t *measured =
        found->not_measured[i] ? json_null() : json_integer((json_int_t)found->costs.ns[i]);
    json_object_set_new(costs, cost->name,
                        json_pack("{so ss? sI ss ss}", "measured_ns", measured, "reason",
                                  found->not_measured[i], "default_ns",
                                  (json_int_t)cost->default_ns, "default_source", cost->source,
                                  "meaning", cost->meaning));
  }
  json_t *answer = json_pack("{so ss?}", "costs", costs, "sim_costs", as_setting(found));
  json_dumpf(answer, stdout, JSON_COMPACT);
  putchar('\n');
  json_decref(answer);
}

static void show_table(const struct hh_calibration *found) {
  printf("%-12s %9s %8s\n", "Cost in ns", "measured", "default");
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    printf("%-12s %9s %8" PRIu64 "  %s\n", hh_cost_table[i].name,
           found->not_measured[i] ? "none" : lab_format("%" PRIu64, found->costs.ns[i]),
           hh_cost_table[i].default_ns, hh_cost_table[i].meaning);
  putchar('\n');
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    if (found->not_measured[i])
      printf("%s was not measured: %s.\n", hh_cost_table[i].name, found->not_measured[i]);
  puts("The defaults come from:");
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    printf("  %-12s %s\n", hh_cost_table[i].name, hh_cost_table[i].source);
  if (as_setting(found))
    printf("\nTo simulate with the measured costs, give exec this option, or a config this key:\n"
           "  --sim-costs %s\n",
           as_setting(found));
}

int calibrate_command(int argc, char **argv) {
  struct arguments arguments = flags_parse(&usage, argc, argv);
  struct hh_calibration found = hh_calibrate();
  if (flags_get(&arguments, "json"))
    show_json(&found);
  else
    show_table(&found);
  return as_setting(&found) ? LAB_OK : LAB_FAILED;
}
