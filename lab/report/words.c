#include "words.h"

#include "pool.h"

#include <stdio.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

bool same_text(const char *a, const char *b) {
  return a && b && strcmp(a, b) == 0;
}

uint32_t next_character(const char **text) {
  static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
  const unsigned char *bytes = (const unsigned char *)(*text)++;
  if (bytes[0] < 0x80)
    return bytes[0];
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
    return REPLACEMENT_CHARACTER;
  int following = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
  uint32_t character = bytes[0] & (0x3Fu >> following);
  for (int i = 1; i <= following; i++) {
    if ((bytes[i] & 0xC0) != 0x80)
      return REPLACEMENT_CHARACTER;
    character = character << 6 | (bytes[i] & 0x3Fu);
  }
  bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < smallest[following] || character > 0x10FFFF || surrogate)
    return REPLACEMENT_CHARACTER;
  *text += following;
  return character;
}

const char *printable(const char *text) {
  char *result = pool_alloc(strlen(text) + 1), *end = result;
  while (*text) {
    const char *start = text;
    uint32_t character = next_character(&text);
    if (character < ' ' || (character >= 0x7F && character < 0xA0))
      *end++ = ' ';
    else if (character >= REPLACEMENT_CHARACTER && character <= 0xFFFF)
      *end++ = '?';
    else
      end = mempcpy(end, start, (size_t)(text - start));
  }
  return result;
}

// wcwidth would need a UTF-8 locale, which batch jobs often lack.
static size_t character_columns(uint32_t c) {
  if (c >= 0x300 && c < 0x370)
    return 0;
  bool wide = (c >= 0x2E80 && c < 0xA4D0) || (c >= 0xAC00 && c < 0xD7A4) ||
              (c >= 0xFF01 && c <= 0xFF60) || (c >= 0x1F300 && c < 0x40000);
  return wide ? 2 : 1;
}

size_t columns_of(const char *text) {
  size_t columns = 0;
  while (*text)
    columns += character_columns(next_character(&text));
  return columns;
}

Words wrap_text(const char *text, size_t columns) {
  Words lines = {0};
  do {
    const char *end = text, *space = NULL;
    for (size_t used = 0; *end;) {
      const char *next = end;
      if (*end == ' ' && end > text)
        space = end;
      used += character_columns(next_character(&next));
      if (used > columns && end > text)
        break;
      end = next;
    }
    if (*end && space)
      end = space;
    words_add(&lines, pool_format("%.*s", (int)(end - text), text));
    text = end + strspn(end, " ");
  } while (*text);
  return lines;
}

const char *counted(size_t count, const char *noun) {
  return pool_format("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

const char *workers_text(int workers) {
  return counted((size_t)workers, "worker");
}

const char *as_sentence(const char *text) {
  return *text && text[strlen(text) - 1] == '.' ? text : pool_format("%s.", text);
}

void words_add(Words *words, const char *text) {
  POOL_APPEND(words->items, words->count, text);
}

static size_t position_of(Words words, const char *text) {
  size_t i = 0;
  while (i < words.count && !same_text(words.items[i], text))
    i++;
  return i;
}

size_t words_intern(Words *words, const char *text) {
  size_t position = position_of(*words, text);
  if (position == words->count)
    words_add(words, text);
  return position;
}

bool words_contain(Words words, const char *text) {
  return position_of(words, text) < words.count;
}

const char *words_join(Words words, const char *separator) {
  size_t length = 1;
  for (size_t i = 0; i < words.count; i++)
    length += strlen(words.items[i]) + strlen(separator);
  char *result = pool_alloc(length), *end = result;
  for (size_t i = 0; i < words.count; i++)
    end = stpcpy(stpcpy(end, i ? separator : ""), words.items[i]);
  return result;
}

const char *words_list(Words words) {
  if (words.count < 2)
    return words_join(words, "");
  return pool_format("%s and %s", words_join((Words){words.items, words.count - 1}, ", "),
                     words.items[words.count - 1]);
}

const char *words_abridge(Words words, size_t most) {
  if (words.count <= most + 1)
    return words_join(words, ", ");
  return pool_format("%s and %zu more", words_join((Words){words.items, most}, ", "),
                     words.count - most);
}

bool refuse(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "hhlab: %s\n", printable(pool_vformat(format, arguments)));
  va_end(arguments);
  return false;
}
