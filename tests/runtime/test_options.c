/* Options, from code and from the environment, and their errors. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/shapes.h"
#include "support/suite.h"

static void note_workers(void *env) {
  *(uint32_t *)env = hh_worker_count();
}

static uint32_t workers_given(const hh_options *options) {
  uint32_t workers = 0;
  CHECK_EQUAL(hh_run(options, note_workers, &workers), HH_OK);
  return workers;
}

static void check_error_names(const char *culprit) {
  if (!strstr(hh_error(), culprit))
    check_failed(__FILE__, __LINE__, "\"%s\" does not name %s", hh_error(), culprit);
}

static void check_refused(hh_options options, const char *culprit) {
  uint32_t workers = 0;
  if (hh_run(&options, note_workers, &workers) != HH_BAD_OPTION || workers != 0)
    check_failed(__FILE__, __LINE__, "a bad %s was not refused", culprit);
  check_error_names(culprit);
}

static void the_library_matches_its_header(void) {
  CHECK(strcmp(hh_version(), HH_VERSION) == 0);
}

static void the_default_is_a_worker_per_core(void) {
  CHECK_THAT(hh_available_cores(), >=, 1);
  CHECK_EQUAL(workers_given(NULL), PARALLEL ? hh_available_cores() : 1);
}

static void code_overrides_the_environment(void) {
  setenv("HH_WORKERS", "7", 1);
  CHECK_EQUAL(workers_given(NULL), 7);
  CHECK_EQUAL(workers_given(&(hh_options){.workers = 3}), 3);
  setenv("HH_MAX_HEAP", "nonsense", 1);
  CHECK_EQUAL(workers_given(&(hh_options){.ignore_environment = true}), hh_available_cores());
}

static void sizes_take_units(void) {
  const char *sizes[] = {"67108864", "65536K", "64M", "64m", "64MB", "64MiB", ""};
  for (size_t i = 0; i < COUNT(sizes); i++) {
    setenv("HH_MAX_HEAP", sizes[i], 1);
    setenv("HH_STACK", sizes[i], 1);
    CHECK_EQUAL(workers_given(&(hh_options){.workers = 1}), 1);
  }
  setenv("HH_MAX_HEAP", "1G", 1);
  CHECK_EQUAL(workers_given(&(hh_options){.workers = 1}), 1);
}

static void a_bad_variable_is_named(void) {
  static const char *const settings[][2] = {
      {"HH_WORKERS", "two"},
      {"HH_WORKERS", "-1"},
      {"HH_WORKERS", "2x"},
      {"HH_WORKERS", "4097"},
      {"HH_WORKERS", "1.5"},
      {"HH_WORKERS", "4294967298"},
      {"HH_MAX_HEAP", "lots"},
      {"HH_MAX_HEAP", "-1M"},
      {"HH_MAX_HEAP", "64Q"},
      {"HH_MAX_HEAP", "99999999999999999999999"},
      {"HH_MAX_HEAP", "nan"},
      {"HH_MAX_HEAP", "17179869185G"},
      {"HH_STACK", "deep"},
      {"HH_STACK", "100"},
      {"HH_STRESS_SEED", "any"},
      {"HH_STATS", "2"},
      {"HH_WORKERS", "0"},
      {"HH_MAX_HEAP", "1K"},
      {"HH_POLICY", "huge-pages=maybe"},
      {"HH_PIN", "maybe"},
      {"HH_CPUS", "all"},
      {"HH_CPUS", "0-"},
      {"HH_CPUS", "1-0"},
      {"HH_CPUS", "0,"},
      {"HH_CPUS", "0 1"},
      {"HH_CPUS", "65000"},
      {"HH_CPUS", "0-99999999999"},
  };
  for (size_t i = 0; i < COUNT(settings); i++) {
    fprintf(stderr, "%s=%s\n", settings[i][0], settings[i][1]);
    setenv(settings[i][0], settings[i][1], 1);
    check_refused((hh_options){0}, settings[i][0]);
    unsetenv(settings[i][0]);
  }
  CHECK_EQUAL(workers_given(&(hh_options){.workers = 1}), 1);
}

static void a_bad_option_is_named(void) {
  check_refused((hh_options){.workers = HH_MAX_WORKERS + 1}, "workers");
  check_refused((hh_options){.stack_bytes = 100}, "stack");
  check_refused((hh_options){.max_heap_bytes = 100}, "heap");
  check_refused((hh_options){.cpus = ""}, "processors");
  check_refused((hh_options){.pinning = (hh_pinning)3}, "pinning");
  CHECK_EQUAL(hh_run(NULL, NULL, NULL), HH_BAD_OPTION);
  check_refused((hh_options){.workers = 2, .measure_span = true}, "span");
}

static void every_policy_can_be_switched_alone(void) {
  uint32_t seen = 0;
  for (const hh_policy_info *info = hh_policies(); info->name; info++) {
    CHECK(*info->summary && !(seen & info->policy));
    seen |= info->policy;
    char text[64];
    uint32_t disabled = 0;
    snprintf(text, sizeof text, "%s=off", info->name);
    CHECK(hh_parse_policies(text, &disabled) && disabled == info->policy);
    CHECK_EQUAL(workers_given(&(hh_options){.workers = 1, .disabled_policies = disabled}), 1);
    snprintf(text, sizeof text, "%s=on", info->name);
    CHECK(hh_parse_policies(text, &disabled) && disabled == 0);
  }
  CHECK(!HIERARCHICAL || (seen & HH_NOT_IN_PAPER) == HH_NOT_IN_PAPER);
}

static void a_list_of_policies_applies_in_order(void) {
  uint32_t disabled = HH_WARM_CHUNKS;
  CHECK(hh_parse_policies("", &disabled) && disabled == HH_WARM_CHUNKS);
  CHECK(hh_parse_policies("huge-pages=off,lazy-split=off,huge-pages=on", &disabled));
  CHECK_EQUAL(disabled, HH_WARM_CHUNKS | HH_LAZY_SPLIT);
}

static void a_bad_policy_is_named(void) {
  static const char *const texts[][2] = {{"huge=off", "huge"},
                                         {"huge-pages", "huge-pages"},
                                         {"huge-pages=", "huge-pages"},
                                         {"huge-pages=offf", "offf"},
                                         {"huge-pages=off,turbo=on", "turbo"}};
  for (size_t i = 0; i < COUNT(texts); i++) {
    uint32_t disabled = 0;
    CHECK(!hh_parse_policies(texts[i][0], &disabled) && disabled == 0);
    check_error_names(texts[i][1]);
  }
}

static void a_run_cannot_start_inside_another(void) {
  check_refused((hh_options){.workers = 1}, "run");
  check_list(new_list(HH_IMMUTABLE, 10), 10);
}

static void the_environment_asks_for_statistics(void) {
  setenv("HH_STATS", "1", 1);
  run_with((hh_options){0}, hh_collect);
}

static void code_asks_for_statistics(void) {
  run_with((hh_options){.print_stats = true}, hh_collect);
}

static const struct test tests[] = {
    IN_PROCESS(the_library_matches_its_header, true),
    IN_PROCESS(the_default_is_a_worker_per_core, true),
    IN_PROCESS(code_overrides_the_environment, PARALLEL),
    IN_PROCESS(sizes_take_units, true),
    IN_PROCESS(a_bad_variable_is_named, true),
    IN_PROCESS(a_bad_option_is_named, true),
    IN_PROCESS(every_policy_can_be_switched_alone, true),
    IN_PROCESS(a_list_of_policies_applies_in_order, HIERARCHICAL),
    IN_PROCESS(a_bad_policy_is_named, HIERARCHICAL),
    IN_EVERY_RUN(a_run_cannot_start_inside_another),
    ENDS_WITH(the_environment_asks_for_statistics, true, HH_OK, "collections"),
    ENDS_WITH(code_asks_for_statistics, true, HH_OK, "collections"),
};
SUITE(tests)
