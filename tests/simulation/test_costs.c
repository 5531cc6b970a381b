/* The costs: how they are written, and what a run refuses. */
#include <stdlib.h>
#include <string.h>

#include "../../runtime/simulation/simulation.h"
#include "../runtime/support/suite.h"

static void settings_apply_from_left_to_right(void) {
  struct hh_costs costs = hh_default_costs();
  char error[256];
  CHECK(hh_parse_costs("line=100, scale=0.5,wake=7", &costs, error, sizeof error));
  CHECK_EQUAL(costs.ns[HH_COST_LINE], 50);
  CHECK_EQUAL(costs.ns[HH_COST_WAKE], 7);
  CHECK_EQUAL(costs.ns[HH_COST_MEMBARRIER], hh_cost_table[HH_COST_MEMBARRIER].default_ns / 2);
}

static void bad_settings_are_named_and_change_nothing(void) {
  static const char *const cases[][2] = {
      {"line=1,lines=2", "unknown cost 'lines'; there are line, remote-line,"},
      {"line", "expected line=NANOSECONDS"},
      {"line=", "expected line=NANOSECONDS"},
      {"line=-1", "'line=-1'"},
      {"wake=5us", "'wake=5us'"},
      {"scale=nan", "expected scale=FACTOR"},
      {"line=1000000001", "at most 1000000000 ns"},
      {"scale=1000000", "at most 1000000000 ns"}};
  const struct hh_costs defaults = hh_default_costs();
  for (size_t i = 0; i < COUNT(cases); i++) {
    struct hh_costs costs = defaults;
    char error[256] = "";
    CHECK(!hh_parse_costs(cases[i][0], &costs, error, sizeof error));
    CHECK(strstr(error, cases[i][1]));
    CHECK(memcmp(&costs, &defaults, sizeof costs) == 0);
  }
}

static void read_report(void *report) {
  hh_read_simulation_report(report);
}

static void the_environment_sets_costs(void) {
  struct hh_simulation_report report;
  CHECK(setenv("HH_SIM_COSTS", "remote-line=321", 1) == 0);
  CHECK_EQUAL(hh_run(&(hh_options){.workers = 2}, read_report, &report), HH_OK);
  CHECK_EQUAL(report.costs.ns[HH_COST_REMOTE_LINE], 321);
}

static void check_refusal(uint32_t workers, const char *message) {
  struct hh_simulation_report report;
  CHECK_EQUAL(hh_run(&(hh_options){.workers = workers}, read_report, &report), HH_BAD_OPTION);
  CHECK(strstr(hh_error(), message));
}

static void what_cannot_be_simulated_is_refused(void) {
  check_refusal(HH_MAX_SIMULATED_WORKERS + 1, "at most 512 workers");
  CHECK(setenv("HH_SIM_SEED", "-3", 1) == 0);
  check_refusal(2, "HH_SIM_SEED=-3");
  CHECK(setenv("HH_SIM_COSTS", "line=fast", 1) == 0);
  check_refusal(2, "HH_SIM_COSTS: 'line=fast'");
}

static const struct test tests[] = {
    IN_PROCESS(settings_apply_from_left_to_right, true),
    IN_PROCESS(bad_settings_are_named_and_change_nothing, true),
    IN_PROCESS(the_environment_sets_costs, true),
    IN_PROCESS(what_cannot_be_simulated_is_refused, true),
};
SUITE(tests)
