/* The runner.   unit-SYSTEM [PATTERN]   runs the tests whose names match. */
#include "suite.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "process.h"

static struct CMUnitTest all_tests[256];
static size_t test_count;

uint32_t disabled_policies;

/* cmocka's handlers would jump into the runner from a child's worker. A crash must end the child,
 * through the sanitizer's handler if there is one. */
static const int crash_signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGSYS};
static struct sigaction crash_actions[COUNT(crash_signals)];

static void call_root(void *env) {
  (*(void (**)(void))env)();
}

void run_with(hh_options options, void (*root)(void)) {
  disabled_policies = options.disabled_policies;
  /* Sanitizers and emulators spend time on every page that is reserved. */
  if (INSTRUMENTED && !options.stack_bytes)
    options.stack_bytes = 2 * MIB;
  if (hh_run(&options, call_root, (void *)&root) != HH_OK)
    check_failed(__FILE__, __LINE__, "hh_run: %s", hh_error());
}

static void run_announced(const struct test *test, uint32_t workers, uint32_t policies) {
  fprintf(stderr, "with %u workers and disabled policies %#x\n", workers, policies);
  run_with((hh_options){.workers = workers,
                        .disabled_policies = policies,
                        .stress_seed = test->unseeded ? 0 : workers},
           test->body);
}

static void run_body(const void *argument) {
  const struct test *test = argument;
  for (size_t i = 0; i < COUNT(crash_signals); i++)
    sigaction(crash_signals[i], &crash_actions[i], NULL);
  if (test->workers == 0) {
    test->body();
    return;
  }
  uint32_t most_workers = test->or_more && PARALLEL ? 4 * test->workers : test->workers;
  for (uint32_t workers = test->workers; workers <= most_workers; workers *= 2) {
    run_announced(test, workers, 0);
    if (HIERARCHICAL && !test->hh_only)
      run_announced(test, workers, HH_NOT_IN_PAPER);
  }
}

static void judge_test(void **state) {
  const struct test *test = *state;
  struct outcome outcome = run_in_child(run_body, test);
  if (outcome.status == test->status && (!test->message || strstr(outcome.errors, test->message)))
    return;
  fputs(outcome.errors, stderr);
  if (outcome.status == SKIPPED_STATUS)
    skip();
  fail_msg("status %d; expected %d and \"%s\"", outcome.status, test->status,
           test->message ? test->message : "");
}

void add_tests(const struct test *tests, size_t count) {
  for (const struct test *test = tests; test < tests + count; test++) {
    if (!test->applies || (test->workers > 1 && !PARALLEL))
      continue;
    CHECK(test_count < COUNT(all_tests));
    all_tests[test_count++] = (struct CMUnitTest){
        .name = test->name, .test_func = judge_test, .initial_state = (void *)test};
  }
}

int main(int argc, char **argv) {
  const char *settings[] = {"HH_WORKERS", "HH_POLICY",      "HH_MAX_HEAP",     "HH_STACK",
                            "HH_STATS",   "HH_STRESS_SEED", "HWLOC_SYNTHETIC", "HWLOC_XMLFILE",
                            "HH_CPUS",    "HH_PIN"};
  for (size_t i = 0; i < COUNT(settings); i++)
    unsetenv(settings[i]);
  for (size_t i = 0; i < COUNT(crash_signals); i++)
    sigaction(crash_signals[i], NULL, &crash_actions[i]);
  if (argc > 1)
    cmocka_set_test_filter(argv[1]);
  return _cmocka_run_group_tests(argv[0], all_tests, test_count, NULL, NULL) != 0;
}
