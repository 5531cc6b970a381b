// One line of text as cells. The first separator in a line (blanks, comma, semicolon or bar) is
// the only one for the rest of it, so "1,234;5" is never taken for three numbers.
#ifndef GRAPH_ROW_H
#define GRAPH_ROW_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

struct span {
  const char *begin, *end;
};

// Lines lie in a buffer with this much readable memory behind their newline.
enum { ROW_PADDING = 8 };

struct row {
  const char *at, *end;
  const char *line; // where it begins, before any blanks
  char separator;   // ' ' for any run of blanks; 0 until one has been seen
};

enum number_status {
  NUMBER_OK,
  NUMBER_MISSING,
  NUMBER_NEGATIVE,
  NUMBER_TOO_LARGE,
  NUMBER_ROUNDED,
  NUMBER_INVALID
};

static inline bool is_digit(char c) {
  return (unsigned)(c - '0') < 10;
}
static inline bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\r';
}
static inline bool is_punctuation(char c) {
  return c == ',' || c == ';' || c == '|';
}

// Takes the first of `lines`, which end in a newline.
static inline bool take_row(struct span *lines, struct row *row) {
  if (lines->begin == lines->end)
    return false;
  const char *line = lines->begin, *begin = line;
  const char *end = memchr(line, '\n', (size_t)(lines->end - line));
  lines->begin = end + 1;
  while (end > begin && is_blank(end[-1]))
    end--;
  while (begin < end && is_blank(*begin))
    begin++;
  *row = (struct row){begin, end, line, 0};
  return true;
}

// Call before the first cell is read. If tabs separate, a leading tab means an empty first cell.
static inline void row_set_separator(struct row *row, char separator) {
  row->separator = separator;
  if (separator == '\t')
    row->at = row->line;
}

bool row_rest_is_empty(const struct row *row);
// Whether nothing is left but empty cells and a comment.
static inline bool row_is_done(const struct row *row) {
  return row->at == row->end || (!is_digit(*row->at) && row_rest_is_empty(row));
}
bool row_is_comment(const struct row *row);

// The next cell, without its quotes and surrounding blanks; empty at the end of the row.
struct span row_cell(struct row *row);
// The next run of letters and digits, for reading banners and comments; empty at the end.
struct span row_word(struct row *row);
bool row_has_word(struct row row, const char *word);

struct span span_trim(struct span span);
// Copies as much as fits, for use in a message. Anything but printable ASCII becomes '?'.
void span_to_printable(struct span span, char *text, size_t room);
// Ignores letter case.
bool span_is(struct span span, const char *word);
// A whole number from 0 to 2^63. The span is part of a row.
enum number_status span_number(struct span span, uint64_t *value);
// Whether it was meant as a number of any kind: -3, 1.5, 2e6.
bool span_looks_numeric(struct span span);

// Whether it is 0 in any spelling: 0, -0.0, 0.000e+00.
bool span_is_zero(struct span span);

// Reads up to 8 digits at once, and returns how many there were.
static inline unsigned scan_digits(const char *at, uint64_t *value) {
  _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the first digit is the lowest byte");
  uint64_t bytes;
  memcpy(&bytes, at, sizeof bytes);
  bytes ^= 0x3030303030303030;
  uint64_t others = ((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080;
  unsigned count = others != 0 ? (unsigned)__builtin_ctzll(others) / 8 : 8;
  bytes = count > 0 ? bytes << (64 - 8 * count) : 0;
  bytes = (bytes * 10 + (bytes >> 8)) & 0x00FF00FF00FF00FF;
  bytes = (bytes * 100 + (bytes >> 16)) & 0x0000FFFF0000FFFF;
  *value = (bytes * 10000 + (bytes >> 32)) & 0xFFFFFFFF;
  return count;
}

// The fast path of span_number(row_cell(row)): bare digits, then the end of the row or a single
// separator. On anything else it returns false and leaves the row as it was.
static inline __attribute__((always_inline)) bool row_plain_number(struct row *row,
                                                                   uint64_t *value) {
  static const uint32_t powers[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
  const char *at = row->at;
  unsigned digits = scan_digits(at, value);
  at += digits;
  if (digits == 0)
    return false;
  while (is_digit(*at)) {
    uint64_t more;
    digits = scan_digits(at, &more);
    at += digits;
    *value = *value * powers[digits] + more;
    if (at - row->at > 19 || *value > INT64_MAX)
      return false;
  }
  if (at != row->end) {
    char separator = (char)(*at == '\t' ? ' ' : *at);
    bool expected = row->separator != 0 ? separator == row->separator
                                        : separator == ' ' || is_punctuation(separator);
    if (!expected || !is_digit(*++at))
      return false;
    row->separator = separator;
  }
  row->at = at;
  return true;
}

#endif
