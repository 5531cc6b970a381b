#include "support.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static void say(const char *format, va_list arguments) {
  fflush(stdout);
  fputs("hhlab: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
}

void lab_say(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(format, arguments);
  va_end(arguments);
}

void lab_warn(const char *format, ...) {
  static struct words given;
  char *text = NULL;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&text, format, arguments) < 0)
    lab_exit(LAB_FAILED, "out of memory");
  va_end(arguments);
  if (!lab_contains(given, text)) {
    lab_append(&given, lab_format("%s", text));
    lab_say("warning: %s", text);
  }
  free(text);
}

void lab_exit(int status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(format, arguments);
  va_end(arguments);
  exit(status);
}

struct block {
  struct block *next;
  alignas(max_align_t) char bytes[];
};
// Volatile, or the compiler drops the list that keeps the blocks reachable for leak checkers.
static struct block *volatile blocks;

void *lab_allocate(size_t bytes) {
  struct block *block = calloc(1, sizeof *block + bytes);
  if (!block)
    lab_exit(LAB_FAILED, "out of memory");
  block->next = blocks;
  blocks = block;
  return block->bytes;
}

char *lab_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  size_t bytes = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
  va_end(arguments);
  char *text = lab_allocate(bytes);
  va_start(arguments, format);
  vsnprintf(text, bytes, format, arguments);
  va_end(arguments);
  return text;
}

void *lab_grow(void *items, size_t count, size_t item_bytes) {
  bool full = (count & (count - 1)) == 0;
  if (!full)
    return items;
  // The spare item stays zero, which ends lists of pointers.
  void *larger = lab_allocate((2 * count + 2) * item_bytes);
  return count ? memcpy(larger, items, count * item_bytes) : larger;
}

void lab_append(struct words *words, const char *word) {
  words->items = lab_grow(words->items, words->count, sizeof *words->items);
  words->items[words->count++] = word;
}

bool lab_contains(struct words words, const char *word) {
  for (size_t i = 0; i < words.count; i++)
    if (lab_same(words.items[i], word))
      return true;
  return false;
}

char *lab_join(struct words words, const char *separator) {
  size_t bytes = 1;
  for (size_t i = 0; i < words.count; i++)
    bytes += strlen(words.items[i]) + strlen(separator);
  char *text = lab_allocate(bytes);
  char *end = text;
  for (size_t i = 0; i < words.count; i++)
    end = stpcpy(stpcpy(end, i ? separator : ""), words.items[i]);
  return text;
}

struct words lab_split(const char *text, const char *separators) {
  struct words words = {0};
  char *rest = lab_format("%s", text);
  for (char *word; (word = strsep(&rest, separators));)
    if (*word)
      lab_append(&words, word);
  return words;
}

char *lab_trimmed(const char *text) {
  while (isspace((unsigned char)*text))
    text++;
  size_t length = strlen(text);
  while (length && isspace((unsigned char)text[length - 1]))
    length--;
  return lab_format("%.*s", (int)length, text);
}

char *lab_lower(const char *text) {
  char *lower = lab_format("%s", text);
  for (char *c = lower; *c; c++)
    *c = (char)tolower((unsigned char)*c);
  return lower;
}

bool lab_same(const char *a, const char *b) {
  return a && b ? strcmp(a, b) == 0 : a == b;
}

char *lab_read_file(const char *path, size_t limit, size_t *length) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0)
    return NULL;
  size_t capacity = 256;
  size_t used = 0;
  char *text = lab_allocate(capacity + 1);
  ssize_t got = 0;
  while (used <= limit && (got = read(file, text + used, capacity - used)) > 0) {
    used += (size_t)got;
    if (used == capacity)
      text = memcpy(lab_allocate((capacity *= 2) + 1), text, used);
  }
  int error = used > limit ? EFBIG : got < 0 ? errno : 0;
  close(file);
  errno = error;
  if (length)
    *length = used;
  return error ? NULL : text;
}

char *lab_read_fact(const char *path) {
  const char *text = lab_read_file(path, 1 << 22, NULL);
  return text ? lab_trimmed(text) : NULL;
}

bool lab_find_number(const char *text, const char *key, uint64_t *number) {
  size_t length = strlen(key);
  for (const char *line = text; line; line = strchr(line, '\n')) {
    line += *line == '\n';
    if (strncmp(line, key, length) == 0 && isblank((unsigned char)line[length])) {
      *number = strtoull(line + length, NULL, 10);
      return true;
    }
  }
  return false;
}

bool lab_write_all(int file, const char *bytes, size_t length) {
  while (length) {
    ssize_t written = write(file, bytes, length);
    if (written < 0)
      return false;
    bytes += written;
    length -= (size_t)written;
  }
  return true;
}

uint64_t lab_hash(uint64_t hash, const void *bytes, size_t length) {
  for (size_t i = 0; i < length; i++)
    hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
  return hash;
}

double lab_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

char *lab_local_time(const char *strftime_format) {
  enum { BYTES = 64 };
  char *text = lab_allocate(BYTES);
  time_t now = time(NULL);
  strftime(text, BYTES, strftime_format, localtime(&now));
  return text;
}

char *lab_show_bytes(double bytes) {
  static const char *const units[] = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
  size_t unit = 0;
  for (; bytes >= 1024 && unit + 1 < LAB_COUNT(units); unit++)
    bytes /= 1024;
  return lab_format("%.*f %s", unit ? 1 : 0, bytes, units[unit]);
}

char *lab_show_duration(double seconds) {
  if (seconds < 100)
    return lab_format("%.0f s", seconds);
  long minutes = (long)(seconds / 60 + 0.5);
  return minutes < 60 ? lab_format("%ld min", minutes)
                      : lab_format("%ld h %02ld min", minutes / 60, minutes % 60);
}

char *lab_show_count(size_t count, const char *noun) {
  return lab_format("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

json_t *lab_json_text(const char *text) {
  json_t *string = text ? json_string(text) : json_null();
  if (string || !text)
    return string;
  char *ascii = lab_format("%s", text);
  for (char *c = ascii; *c; c++)
    if (!isascii(*c))
      *c = '?';
  return json_string(ascii);
}

const char *lab_get_text(const json_t *object, const char *key) {
  return json_string_value(json_object_get(object, key));
}

double lab_get_number(const json_t *object, const char *key) {
  return json_number_value(json_object_get(object, key));
}
