#include "number.h"

#include "support.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

// Wide enough that a 64-bit number with a fraction and a unit is scaled without rounding.
typedef unsigned __int128 wide;

static const char not_a_number[] = "is not a number; write it like 1000, 1e7 or 10M";
static const char too_large[] = "is too large";

static bool scale(wide *value, uint64_t base, uint64_t power) {
  for (uint64_t i = 0; i < power && *value && base != 1; i++)
    if (__builtin_mul_overflow(*value, (wide)base, value))
      return false;
  return true;
}

// A comma, space or apostrophe groups thousands only before exactly three digits.
static bool is_grouping(const char *c) {
  return *c == '_' ? isdigit((unsigned char)c[1])
                   : *c && strchr(", '", *c) && strspn(c + 1, DIGITS) == 3;
}

static bool read_digits(const char **cursor, bool grouped, wide *value) {
  for (; isdigit((unsigned char)**cursor) || (grouped && is_grouping(*cursor)); ++*cursor)
    if (isdigit((unsigned char)**cursor) &&
        (!scale(value, 10, 1) || __builtin_add_overflow(*value, (wide)(**cursor - '0'), value)))
      return false;
  return true;
}

static const char *apply_unit(const char *unit, bool bytes, wide *value) {
  static const char prefixes[] = "kmgt";
  const char *prefix = *unit ? strchr(prefixes, *unit) : NULL;
  bool binary = prefix && unit[1] == 'i';
  unit += (prefix != NULL) + binary;
  if (*unit && !(bytes && lab_same(unit, "b")))
    return bytes ? "is not a size; write it like 512M or 2G" : not_a_number;
  uint64_t power = prefix ? (uint64_t)(prefix - prefixes) + 1 : 0;
  return scale(value, bytes || binary ? 1024 : 1000, power) ? NULL : too_large;
}

static const char *parse_hexadecimal(const char *digits, uint64_t *result) {
  if (!*digits || digits[strspn(digits, DIGITS "abcdef")])
    return not_a_number;
  errno = 0;
  *result = strtoull(digits, NULL, 16);
  return errno ? too_large : NULL;
}

static const char *parse_whole(const char *text, bool bytes, uint64_t *result) {
  const char *c = lab_lower(lab_trimmed(text));
  if (*c == '-' && isdigit((unsigned char)c[1]))
    return "is negative";
  c += *c == '+';
  if (strncmp(c, "0x", 2) == 0)
    return parse_hexadecimal(c + 2, result);
  if (!isdigit((unsigned char)*c))
    return not_a_number;

  wide value = 0;
  long exponent = 0;
  if (!read_digits(&c, true, &value))
    return too_large;
  if (*c == '.') {
    exponent = -(long)strspn(++c, DIGITS);
    if (exponent == -3 && !c[3])
      return "is ambiguous: the point could group thousands; write it without";
    if (!read_digits(&c, false, &value))
      return "has too many digits";
  }
  char *end;
  if (*c == '^' && exponent == 0 && isdigit((unsigned char)c[1])) {
    wide base = value;
    value = 1;
    if (base > UINT64_MAX || !scale(&value, (uint64_t)base, strtoull(c + 1, &end, 10)))
      return too_large;
    c = end;
  } else if (*c == 'e' && isdigit((unsigned char)c[1 + (c[1] == '+' || c[1] == '-')])) {
    if (__builtin_add_overflow(exponent, strtol(c + 1, &end, 10), &exponent))
      return "is not a whole number";
    c = end;
  }
  const char *problem = apply_unit(c + strspn(c, " "), bytes, &value);
  if (problem)
    return problem;
  for (; exponent < 0 && value; exponent++, value /= 10)
    if (value % 10 && !bytes)
      return "is not a whole number";
  if (!scale(&value, 10, (uint64_t)exponent) || value > UINT64_MAX)
    return too_large;
  *result = (uint64_t)value;
  return NULL;
}

const char *number_parse_count(const char *text, uint64_t *count) {
  return parse_whole(text, false, count);
}

const char *number_parse_bytes(const char *text, uint64_t *bytes) {
  return parse_whole(text, true, bytes);
}

const char *number_parse_seconds(const char *text, double *seconds) {
  static const struct {
    const char *spellings;
    double seconds;
  } units[] = {{"ms", 1e-3},
               {"s sec secs second seconds", 1},
               {"m min mins minute minutes", 60},
               {"h hr hour hours", 3600}};
  const char *lower = lab_lower(lab_trimmed(text));
  if (lab_same(lower, "none")) {
    *seconds = 0;
    return NULL;
  }
  size_t length = strspn(lower, DIGITS ",_'");
  uint64_t whole;
  char *end;
  double value = strtod(lower, &end);
  if (end < lower + length && !number_parse_count(lab_format("%.*s", (int)length, lower), &whole)) {
    value = (double)whole;
    end = (char *)lower + length;
  }
  const char *unit = lab_trimmed(end);
  double factor = *unit ? 0 : 1;
  for (size_t i = 0; i < LAB_COUNT(units); i++)
    if (lab_contains(lab_split(units[i].spellings, " "), unit))
      factor = units[i].seconds;
  if (end == lower || factor == 0)
    return "is not a time; write it like 600, 0.5, 10min or none";
  if (!(value > 0))
    return "must be above 0; write none for no limit";
  *seconds = value * factor;
  return *seconds > 1e9 ? too_large : NULL;
}

const char *number_parse_switch(const char *text, bool *on) {
  const char *lower = lab_lower(lab_trimmed(text));
  *on = lab_contains(lab_split("yes y on true 1", " "), lower);
  return *on || lab_contains(lab_split("no n off false 0", " "), lower) ? NULL
                                                                        : "is neither yes nor no";
}
