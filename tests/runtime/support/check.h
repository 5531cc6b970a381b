/* Assertions for any thread. cmocka's own jump to the test runner, which a worker cannot do. */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <stdint.h>

#define CHECK_FAILED_STATUS 70
#define SKIPPED_STATUS 77

/* Ends a test that this machine cannot run. */
_Noreturn void skip_because(const char *reason);

_Noreturn void check_failed(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define CHECK(condition)                                                                           \
  ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, "%s", #condition))

#define CHECK_THAT(left, relation, right)                                                          \
  do {                                                                                             \
    unsigned long long left_value = (left), right_value = (right);                                 \
    if (!(left_value relation right_value))                                                        \
      check_failed(__FILE__, __LINE__, "%s %s %s, with %llu and %llu", #left, #relation, #right,   \
                   left_value, right_value);                                                       \
  } while (0)

#define CHECK_EQUAL(left, right) CHECK_THAT(left, ==, right)

#endif
