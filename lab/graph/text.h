// A file as numbered rows, read a block at a time, and errors that name the current line.
#ifndef GRAPH_TEXT_H
#define GRAPH_TEXT_H

#include "graph/block.h"
#include "graph/decoder.h"
#include "graph/graph.h"
#include "graph/row.h"

struct text {
  struct span lines; // whole lines that have not been taken yet
  uint64_t line;     // number of the row taken last
  const char *path;
  struct graph_error *error;
  bool failed;
  bool at_end;         // `lines` holds all that is left
  uint64_t byte_limit; // if not 0, fail with `hit_limit` after about this much text
  bool hit_limit;
  uint64_t bytes_read;
  struct decoder decoder;
  struct block buffer;
  size_t filled;
};

// Takes over the descriptor and reads the first block. Call text_close whatever the result.
bool text_open(struct text *text, int descriptor, const char *path, struct graph_error *error);
// Starts again, and forgets a failure.
void text_rewind(struct text *text);
void text_close(struct text *text);

// Records "FILE:LINE: cause" unless a failure is recorded already.
void text_report(struct text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
#define text_fail(...) (text_report(__VA_ARGS__), false)
// Appends "; ADVICE" to the failure that has been recorded.
void text_advise(struct text *text, const char *advice);

bool text_refill(struct text *text);

// False at the end of the file, and on a failure: check `failed`.
static inline bool text_row(struct text *text, struct row *row) {
  if (text->lines.begin == text->lines.end && !text_refill(text))
    return false;
  text->line++;
  return take_row(&text->lines, row);
}

// As text_row, passing over blank lines and comments.
static inline bool text_data_row(struct text *text, struct row *row) {
  while (text_row(text, row))
    if (!row_is_done(row))
      return true;
  return false;
}

// These read a whole number, or fail with a message that calls it `what`.
bool text_cell_number(struct text *text, struct span cell, const char *what, uint64_t *value);

static inline __attribute__((always_inline)) bool text_number(struct text *text, struct row *row,
                                                              const char *what, uint64_t *value) {
  return row_plain_number(row, value) || text_cell_number(text, row_cell(row), what, value);
}

#endif
