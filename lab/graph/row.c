#include "graph/row.h"

#include <strings.h>

#include "graph/support.h"

enum { DOS_END_OF_FILE = 0x1A };

static bool is_quote(char c) {
  return c == '"' || c == '\'';
}
static bool is_letter(char c) {
  return (unsigned)((c | 0x20) - 'a') < 26;
}

// Reading at[1] is safe: a newline follows every row.
static bool starts_comment(const char *at) {
  return *at == '#' || *at == '%' || (at[0] == '/' && at[1] == '/') || *at == DOS_END_OF_FILE;
}

static const char *skip_empty_cells(const char *at, const char *end) {
  while (at < end && (is_blank(*at) || is_punctuation(*at) || *at == '"'))
    at++;
  return at;
}

// A spreadsheet writes "#N/A" and the like in a broken cell. That must not pass for a comment.
static bool is_spreadsheet_error(const char *at, const char *end) {
  static const char *const errors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                       "#NAME?", "#NUM!",   "#NULL!",  "#SPILL!"};
  for (size_t i = 0; i < COUNT_OF(errors); i++)
    if ((size_t)(end - at) >= strlen(errors[i]) && memcmp(at, errors[i], strlen(errors[i])) == 0)
      return true;
  return false;
}

bool row_rest_is_empty(const struct row *row) {
  const char *at = skip_empty_cells(row->at, row->end);
  return at == row->end || (starts_comment(at) && !is_spreadsheet_error(at, row->end));
}

bool row_is_comment(const struct row *row) {
  return row_rest_is_empty(row) && skip_empty_cells(row->at, row->end) != row->end;
}

static bool ends_cell(const struct row *row, char c) {
  if (row->separator == 0)
    return is_blank(c) || is_punctuation(c);
  return row->separator == ' ' ? is_blank(c) : c == row->separator;
}

// Whether the row ends inside a cell, because a comment begins there or only separators follow.
static bool ends_row(const struct row *row, const char *at) {
  if (is_punctuation(*at))
    return !is_punctuation(at[-1]) && skip_empty_cells(at, row->end) == row->end;
  return (*at == '#' || is_blank(at[-1])) && starts_comment(at);
}

// A tab that separates cells is not padding.
static const char *skip_padding(const struct row *row, const char *at) {
  while (at < row->end && is_blank(*at) && (*at != '\t' || row->separator != '\t'))
    at++;
  return at;
}

struct span span_trim(struct span span) {
  while (span.begin < span.end && is_blank(*span.begin))
    span.begin++;
  while (span.begin < span.end && is_blank(span.end[-1]))
    span.end--;
  return span;
}

// Returns the place behind the closing quote, or `at` if there is none.
static const char *skip_quoted(const char *at, const char *end) {
  for (const char *close = at + 1; close < end; close++)
    if (*close == *at && (++close == end || *close != *at)) // a doubled quote is text
      return close;
  return at;
}

struct span row_cell(struct row *row) {
  const char *begin = skip_padding(row, row->at), *at = begin;
  if (at < row->end && is_quote(*at))
    at = skip_quoted(at, row->end);
  const char *behind_quotes = at;
  for (; at < row->end && !ends_cell(row, *at); at++)
    if (at > begin && ends_row(row, at)) {
      row->end = at;
      break;
    }
  struct span cell = span_trim((struct span){begin, at});
  if (behind_quotes > begin && cell.end == behind_quotes)
    cell = span_trim((struct span){begin + 1, behind_quotes - 1});

  at = skip_padding(row, at);
  if (row->separator == 0 && at < row->end)
    row->separator = (char)(is_punctuation(*at) ? *at : ' ');
  if (at < row->end && *at == row->separator)
    at = skip_padding(row, at + 1);
  row->at = at;
  return cell;
}

struct span row_word(struct row *row) {
  while (row->at < row->end && !is_letter(*row->at) && !is_digit(*row->at))
    row->at++;
  const char *begin = row->at;
  while (row->at < row->end && (is_letter(*row->at) || is_digit(*row->at)))
    row->at++;
  return (struct span){begin, row->at};
}

bool row_has_word(struct row row, const char *word) {
  while (row.at < row.end)
    if (span_is(row_word(&row), word))
      return true;
  return false;
}

bool span_is(struct span span, const char *word) {
  size_t length = (size_t)(span.end - span.begin);
  return length == strlen(word) && strncasecmp(span.begin, word, length) == 0;
}

void span_to_printable(struct span span, char *text, size_t room) {
  size_t length = min_u64((size_t)(span.end - span.begin), room - 1);
  for (size_t i = 0; i < length; i++)
    text[i] = (char)(span.begin[i] >= ' ' && span.begin[i] <= '~' ? span.begin[i] : '?');
  text[length] = '\0';
}

// R writes 100000 as 1e+05, and NumPy writes every number so. `mark` is the place of the "e+".
static enum number_status scientific_number(struct span span, const char *mark, uint64_t *value) {
  uint64_t exponent;
  const char *fraction = span.begin + 1 + (span.begin[1] == '.');
  if (!is_digit(*span.begin) || (fraction == span.begin + 1 && fraction != mark) ||
      mark + 2 == span.end || mark + 2 + scan_digits(mark + 2, &exponent) != span.end)
    return NUMBER_INVALID;
  if (exponent > 18)
    return NUMBER_TOO_LARGE;
  size_t given = (size_t)(mark - fraction);
  *value = (uint64_t)(*span.begin - '0');
  for (size_t i = 0; i < max_u64(given, exponent); i++) {
    int digit = i < given ? fraction[i] - '0' : 0;
    if (digit < 0 || digit > (i < exponent ? 9 : 0))
      return NUMBER_INVALID;
    if (i < exponent)
      *value = *value * 10 + (uint64_t)digit;
  }
  // Spreadsheets drop digits from numbers of twelve or more, and a double holds 53 bits.
  bool exact = exponent < 11 || (given >= exponent && *value < UINT64_C(1) << 53);
  return exact ? NUMBER_OK : NUMBER_ROUNDED;
}

enum number_status span_number(struct span span, uint64_t *value) {
  if (span.begin == span.end)
    return NUMBER_MISSING;
  if (span.begin + scan_digits(span.begin, value) == span.end)
    return NUMBER_OK;
  if (*span.begin == '-' && span_looks_numeric(span))
    return NUMBER_NEGATIVE;
  const char *plus = memchr(span.begin + 1, '+', (size_t)(span.end - span.begin - 1));
  if (plus && (plus[-1] | 0x20) == 'e')
    return scientific_number(span, plus - 1, value);
  const char *digits = span.begin + (*span.begin == '+'), *at = digits;
  bool overflow = false;
  for (*value = 0; at < span.end && is_digit(*at); at++)
    overflow |= __builtin_mul_overflow(*value, 10, value) ||
                __builtin_add_overflow(*value, *at - '0', value);
  // Data frames write 7 as 7.0. But 7.000 may mean seven thousand.
  struct span rest = {at, span.end};
  if (at == digits || !(at == span.end || span_is(rest, ".0") || span_is(rest, ".00")))
    return NUMBER_INVALID;
  return overflow || *value > GRAPH_MAX_ID ? NUMBER_TOO_LARGE : NUMBER_OK;
}

bool span_looks_numeric(struct span span) {
  bool has_digit = false;
  for (const char *at = span.begin; at < span.end; at++) {
    bool sign = (*at == '-' || *at == '+') && (at == span.begin || (at[-1] | 0x20) == 'e');
    if (!is_digit(*at) && !sign && *at != '.' && !(has_digit && (*at | 0x20) == 'e'))
      return false;
    has_digit |= is_digit(*at);
  }
  return has_digit;
}

bool span_is_zero(struct span span) {
  for (const char *at = span.begin; at < span.end && (*at | 0x20) != 'e'; at++)
    if (is_digit(*at) && *at != '0')
      return false;
  return span_looks_numeric(span);
}
