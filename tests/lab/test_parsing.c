// Numbers, worker lists and names as people type them.
#include "hhlab/names.h"
#include "hhlab/settings.h"
#include "support/number.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

struct example {
  const char *text;
  uint64_t value;
};

static void check_examples(const char *(*parse)(const char *, uint64_t *),
                           const struct example *examples, size_t count) {
  for (size_t i = 0; i < count; i++) {
    uint64_t value = 12345;
    const char *problem = parse(examples[i].text, &value);
    if (problem || value != examples[i].value)
      fail_msg("'%s' gave %ju (%s)", examples[i].text, (uintmax_t)value, problem ? problem : "");
  }
}

static void counts_are_exact(void **state) {
  (void)state;
  static const struct example examples[] = {{"0", 0},
                                            {" +010 ", 10},
                                            {"1e7", 10000000},
                                            {"1.5E+3", 1500},
                                            {"10M", 10000000},
                                            {"2.5 m", 2500000},
                                            {"1.001k", 1001},
                                            {"64Ki", 65536},
                                            {"10^8", 100000000},
                                            {"1_000_000", 1000000},
                                            {"3,072,441", 3072441},
                                            {"10 000", 10000},
                                            {"5.0", 5},
                                            {"0xFF", 255},
                                            {"9.007199254740993e15", 9007199254740993},
                                            {"18446744073709551615", UINT64_MAX}};
  check_examples(number_parse_count, examples, LAB_COUNT(examples));
}

static void bad_counts_name_their_fault(void **state) {
  (void)state;
  static const char *const examples[][2] = {{"", "not a number"},
                                            {"1e", "not a number"},
                                            {"1,5", "not a number"},
                                            {"1,0000", "not a number"},
                                            {"10MB", "not a number"},
                                            {"101 202", "101202, or the list 101 and 202"},
                                            {"1,500k", "or the list 1 and 500k"},
                                            {"1234,567", "the list 1234 and 567"},
                                            {"nan", "not a number"},
                                            {"0x", "not a number"},
                                            {"-1", "negative"},
                                            {"1.5", "not a whole"},
                                            {"1e-1", "not a whole"},
                                            {"1.000", "ambiguous"},
                                            {"2^64", "too large"},
                                            {"18446744073709551616", "too large"},
                                            {"0x10000000000000000", "too large"},
                                            {"1e99999999999999999999", "too large"}};
  for (size_t i = 0; i < LAB_COUNT(examples); i++) {
    uint64_t value;
    const char *problem = number_parse_count(examples[i][0], &value);
    if (!problem || !strstr(problem, examples[i][1]))
      fail_msg("'%s': %s", examples[i][0], problem ? problem : "accepted");
  }
}

static void groups_that_could_be_a_list_are_doubted(void **state) {
  (void)state;
  assert_non_null(number_doubt("16,128,512"));
  struct words plain = lab_split("3,072,441|10,000|16128512|1_128|10 000|2.5 M", "|");
  for (size_t i = 0; i < plain.count; i++)
    assert_null(number_doubt(plain.items[i]));
  assert_non_null(number_parse_bytes("256,512", &(uint64_t){0}));
  assert_null(number_parse_bytes("1,024M", &(uint64_t){0}));
}

static void sizes_are_binary(void **state) {
  (void)state;
  static const struct example examples[] = {{"512M", 512 << 20}, {"1.5 GiB", 1536 << 20},
                                            {"2kb", 2048},       {"100B", 100},
                                            {"0.1K", 102},       {"1e6", 1000000}};
  check_examples(number_parse_bytes, examples, LAB_COUNT(examples));
}

static const char *parse_milliseconds(const char *text, uint64_t *milliseconds) {
  double seconds = 0;
  const char *problem = number_parse_seconds(text, &seconds);
  *milliseconds = (uint64_t)(seconds * 1000);
  return problem;
}

static void times_take_units(void **state) {
  (void)state;
  static const struct example examples[] = {{"600", 600000},    {"0.5", 500},      {"250ms", 250},
                                            {"10 Min", 600000}, {"1.5h", 5400000}, {"None", 0},
                                            {"3,600", 3600000}};
  check_examples(parse_milliseconds, examples, LAB_COUNT(examples));
  struct words bad = lab_split("0 -1 nan inf soon 5days 1,5", " ");
  for (size_t i = 0; i < bad.count; i++)
    assert_non_null(number_parse_seconds(bad.items[i], &(double){0}));
}

static const char *workers(const char *text, unsigned cores) {
  struct workers parsed = settings_parse_workers(text, cores, "test");
  struct words counts = {0};
  for (size_t i = 0; i < parsed.length; i++)
    lab_append(&counts, lab_format("%u", parsed.counts[i]));
  return lab_join(counts, " ");
}

static void worker_lists_are_sorted_sets(void **state) {
  (void)state;
  assert_string_equal(workers("auto", 1), "1");
  assert_string_equal(workers("auto", 8), "1 2 4 8");
  assert_string_equal(workers("Auto, 36", 72), "1 2 4 8 16 32 36 64 72");
  assert_string_equal(workers("8 2,2; 3 - 5", 2), "2 3 4 5 8");
  assert_string_equal(workers("[1,128]", 2), "1 128");
  assert_string_equal(workers("2..max", 4), "2 3 4");
  assert_string_equal(workers("max/3, max * 2, 8xMAX", 72), "24 144 576");
  assert_string_equal(workers("max/4, 8*max", 2), "1 16");
  assert_string_equal(workers("8*max", 1024), "4096");
}

static void the_nearest_name_is_found(void **state) {
  (void)state;
  struct words known = lab_split("seed size span repetitions usp usp-tree msort msort-pure", " ");
  assert_string_equal(names_nearest(known, "szie"), "size");
  assert_string_equal(names_nearest(known, "reps"), "repetitions");
  assert_string_equal(names_nearest(known, "USPtree"), "usp-tree");
  assert_string_equal(names_nearest(known, "sort"), "msort");
  assert_true(names_equal("MSort_Pure", "msort-pure"));
  assert_false(names_equal("msort", "msort-pure"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(counts_are_exact),
      cmocka_unit_test(bad_counts_name_their_fault),
      cmocka_unit_test(groups_that_could_be_a_list_are_doubted),
      cmocka_unit_test(sizes_are_binary),
      cmocka_unit_test(times_take_units),
      cmocka_unit_test(worker_lists_are_sorted_sets),
      cmocka_unit_test(the_nearest_name_is_found),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
