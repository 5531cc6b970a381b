/* Kinds of cmocka test. Each runs in a child process, and asserts with CHECK. */
#ifndef TEST_SUITE_H
#define TEST_SUITE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "check.h"
#include "system.h"

struct test {
  const char *name;
  void (*body)(void);
  bool applies;
  uint32_t workers;    /* 0: the body starts its own runs, or none */
  bool or_more;        /* with larger numbers of workers too */
  bool hh_only;        /* not under the paper's policies */
  bool unseeded;       /* without a stress seed */
  int status;          /* with which the process should end */
  const char *message; /* which it should print */
};

/* The body is the root task of several runs: one for each policy and number of workers. */
#define IN_RUN(body_, applies_, ...)                                                               \
  { .name = #body_, .body = (body_), .applies = (applies_), __VA_ARGS__ }
#define IN_EVERY_RUN(body) IN_RUN(body, true, .workers = 1, .or_more = true)
#define IN_PROCESS(body, applies) IN_RUN(body, applies, .workers = 0)
#define ENDS_WITH(body, applies, status_, message_)                                                \
  IN_RUN(body, applies, .status = (status_), .message = (message_))

/* Each file of tests lists them, and ends with this. */
#define SUITE(tests)                                                                               \
  __attribute__((constructor)) static void register_suite(void) {                                  \
    add_tests(tests, COUNT(tests));                                                                \
  }

void add_tests(const struct test *tests, size_t count);

/* Runs `root` and checks that the run started. */
void run_with(hh_options options, void (*root)(void));

/* The policies that this run has switched off. */
extern uint32_t disabled_policies;

#endif
