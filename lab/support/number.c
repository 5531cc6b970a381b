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

// The parts of a text that could be a list of numbers, or none. A part that starts with a zero, as
// in 3,072,441, can only be a group of thousands.
static struct words list_reading(const char *text) {
  struct words parts = lab_split(text, ",; \t");
  for (size_t i = 0; i < parts.count; i++) {
    const char *part = parts.items[i];
    bool is_unit = i > 0 && i + 1 == parts.count && isalpha((unsigned char)*part);
    if (is_unit) {
      parts.items[i - 1] = lab_format("%s %s", parts.items[i - 1], part);
      parts.items[--parts.count] = NULL;
    } else if (!isdigit((unsigned char)*part) ||
               (*part == '0' && isdigit((unsigned char)part[1]))) {
      return (struct words){0};
    }
  }
  return parts.count > 1 ? parts : (struct words){0};
}

static const char *without_separators(const char *text) {
  return lab_join(lab_split(text, ", "), "");
}

static const char *show_list(struct words parts) {
  const char *last = parts.items[--parts.count];
  return lab_format("%s and %s", lab_join(parts, ", "), last);
}

// Whether the text starts with one to three digits, and each separator has three digits after it.
static bool groups_thousands(const char *text) {
  for (const char *c = text; (c = strpbrk(c, ",; \t")); c++)
    if (!is_grouping(c) && !(*c == ' ' && isalpha((unsigned char)c[1])))
      return false;
  return strspn(text, DIGITS) <= 3;
}

// Only commas in a plain count are a documented way to group thousands.
static bool is_documented_grouping(const char *text) {
  return groups_thousands(text) && !text[strspn(text, DIGITS ",")];
}

static const char *list_problem(const char *text, bool commas_may_group) {
  struct words parts = list_reading(text);
  if (!parts.count || (commas_may_group && is_documented_grouping(text)))
    return NULL;
  if (!groups_thousands(text))
    return lab_format("is not a number, but looks like the list %s; only one value can stand here",
                      show_list(parts));
  return lab_format("is ambiguous: it could be %s, or the list %s; write one value, without "
                    "separators",
                    without_separators(text), show_list(parts));
}

const char *number_doubt(const char *text) {
  struct words parts = list_reading(lab_trimmed(text));
  if (!parts.count)
    return NULL;
  return lab_format("is read as the one number %s, not as the list %s", without_separators(text),
                    show_list(parts));
}

static const char *parse_whole(const char *text, bool bytes, uint64_t *result) {
  const char *c = lab_lower(lab_trimmed(text));
  const char *is_list = list_problem(lab_trimmed(text) + (*c == '+'), !bytes);
  if (is_list)
    return is_list;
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
  const char *is_list = list_problem(lower, true);
  if (is_list)
    return is_list;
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

const char *number_parse_factor(const char *text, double *factor) {
  const char *lower = lab_lower(lab_trimmed(text));
  char *end;
  *factor = strtod(lower, &end);
  if (!strchr(DIGITS ".", *lower) || end == lower || strncmp(lower, "0x", 2) == 0 ||
      (*end && !lab_contains(lab_split("x \u00d7", " "), end)))
    return "is not a factor; write it like 2 or 1.5";
  return *factor <= 0 ? "must be above 0" : *factor > 1e9 ? too_large : NULL;
}

const char *number_parse_switch(const char *text, bool *on) {
  const char *lower = lab_lower(lab_trimmed(text));
  *on = lab_contains(lab_split("yes y on true 1", " "), lower);
  return *on || lab_contains(lab_split("no n off false 0", " "), lower) ? NULL
                                                                        : "is neither yes nor no";
}
