#include "graph/text.h"

#include <inttypes.h>
#include <stdarg.h>

#include "graph/support.h"

// A block fits the second-level cache. The fuzzer lowers it, to cross blocks with small inputs.
#ifndef GRAPH_TEXT_BLOCK
#define GRAPH_TEXT_BLOCK (256 << 10)
#endif
_Static_assert(GRAPH_TEXT_BLOCK >= DECODER_SMALLEST_READ, "a block holds whole characters");

enum { LONGEST_LINE_MIB = 256, LONGEST_EXCERPT = 40 };

void text_report(struct text *text, const char *format, ...) {
  if (text->failed)
    return;
  text->failed = true;
  char cause[400];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  (void)graph_fail(text->error, "%.580s:%" PRIu64 ": %s", text->path, max_u64(text->line, 1),
                   cause);
}

void text_advise(struct text *text, const char *advice) {
  char *message = text->error->text;
  size_t length = strlen(message);
  (void)snprintf(message + length, sizeof text->error->text - length, "; %s", advice);
}

static bool fail_on_next_line(struct text *text, const char *cause) {
  text->line++;
  return text_fail(text, "%s", cause);
}

// Appends to the buffer, and returns the end of the last whole line in it, or 0 if there is none.
static size_t read_block(struct text *text) {
  char *fresh = (char *)text->buffer.data + text->filled;
  size_t count = decoder_read(&text->decoder, fresh, GRAPH_TEXT_BLOCK);
  text->bytes_read += count;
  text->filled += count;
  text->at_end = !text->decoder.failure && (count == 0 || gzeof(text->decoder.file));
  if (text->at_end && text->filled > 0 && fresh[(ptrdiff_t)count - 1] != '\n') {
    fresh[count++] = '\n';
    text->filled++;
  }
  const char *newline = memrchr(fresh, '\n', count);
  return newline ? (size_t)(newline + 1 - (char *)text->buffer.data) : 0;
}

bool text_refill(struct text *text) {
  if (text->failed || text->at_end)
    return false;
  if (text->byte_limit > 0 && text->bytes_read >= text->byte_limit) {
    text->hit_limit = text->failed = true;
    return false;
  }
  if (text->filled > 0) { // keep the unfinished line
    text->filled -= (size_t)(text->lines.end - (char *)text->buffer.data);
    memmove(text->buffer.data, text->lines.end, text->filled);
  }
  size_t length = 0;
  while (length == 0 && !text->at_end) {
    if (text->decoder.failure)
      return fail_on_next_line(text, text->decoder.failure);
    if (text->filled > (size_t)LONGEST_LINE_MIB << 20)
      return fail_on_next_line(text, "the line is longer than 256 MiB");
    if (!block_reserve(&text->buffer, text->filled + GRAPH_TEXT_BLOCK + 1 + ROW_PADDING))
      return fail_on_next_line(text, "out of memory");
    length = read_block(text);
  }
  text->lines = (struct span){text->buffer.data, (char *)text->buffer.data + length};
  return length > 0;
}

bool text_open(struct text *text, int descriptor, const char *path, struct graph_error *error) {
  *text = (struct text){.path = path, .error = error};
  if (!decoder_open(&text->decoder, descriptor))
    return text_fail(text, "out of memory");
  return text_refill(text) || text_fail(text, "the file is empty");
}

void text_rewind(struct text *text) {
  decoder_rewind(&text->decoder);
  text->lines = (struct span){0};
  text->line = text->bytes_read = text->filled = 0;
  text->failed = text->at_end = false;
}

void text_close(struct text *text) {
  decoder_close(&text->decoder);
  block_free(&text->buffer);
}

bool text_cell_number(struct text *text, struct span cell, const char *what, uint64_t *value) {
  static const char *const faults[] = {[NUMBER_NEGATIVE] = "is negative",
                                       [NUMBER_TOO_LARGE] = "is larger than 2^63",
                                       [NUMBER_ROUNDED] =
                                           "may have been rounded; write all of its digits",
                                       [NUMBER_INVALID] = "is not a whole number"};
  enum number_status status = span_number(cell, value);
  if (status == NUMBER_OK)
    return true;
  if (status == NUMBER_MISSING)
    return text_fail(text, "the %s is missing", what);
  char excerpt[LONGEST_EXCERPT + 1];
  span_to_printable(cell, excerpt, sizeof excerpt);
  size_t length = (size_t)(cell.end - cell.begin);
  return text_fail(text, "the %s '%s%s' %s", what, excerpt, length > LONGEST_EXCERPT ? "..." : "",
                   faults[status]);
}
