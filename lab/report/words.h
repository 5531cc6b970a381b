// Text for people: UTF-8, lists, plurals and messages. Results live in the pool.
#ifndef REPORT_WORDS_H
#define REPORT_WORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  const char **items;
  size_t count;
} Words;

// The contents of a file, with a NUL after them.
typedef struct {
  const char *text;
  size_t length;
} Bytes;

bool same_text(const char *a, const char *b);
// Decodes one character and steps over it; a bad byte gives U+FFFD.
uint32_t next_character(const char **text);
// Valid UTF-8 on one line. All text from outside passes through here before it is shown.
const char *printable(const char *text);
size_t columns_of(const char *text);
// Lines of at most `columns` terminal columns, broken at spaces where there are any.
Words wrap_text(const char *text, size_t columns);
// "1 worker", "2 workers".
const char *counted(size_t count, const char *noun);
const char *workers_text(int workers);
// The text with a full stop, unless it ends in one.
const char *as_sentence(const char *text);

void words_add(Words *words, const char *text);
// Adds the text unless it is there already, and returns its index.
size_t words_intern(Words *words, const char *text);
bool words_contain(Words words, const char *text);
const char *words_join(Words words, const char *separator);
// "a, b and c".
const char *words_list(Words words);
// "a, b, c and 4 more".
const char *words_abridge(Words words, size_t most);

// Prints "hhlab: ..." on stderr and returns false.
bool refuse(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
