// Messages, strings and files for the rest of hhlab.
#ifndef HHLAB_SUPPORT_H
#define HHLAB_SUPPORT_H

#include <jansson.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LAB_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define LAB_COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum { LAB_OK = 0, LAB_FAILED = 1, LAB_BAD_INPUT = 2 };

LAB_PRINTF(1) void lab_say(const char *format, ...);
// Says "warning: ...", unless this process has given the same warning before.
LAB_PRINTF(1) void lab_warn(const char *format, ...);
LAB_PRINTF(2) _Noreturn void lab_exit(int status, const char *format, ...);
#define lab_refuse(...) lab_exit(LAB_BAD_INPUT, __VA_ARGS__)

// Zeroed memory that lives until exit. Every string that hhlab's functions return is of this kind.
__attribute__((returns_nonnull)) void *lab_allocate(size_t bytes);
LAB_PRINTF(1) __attribute__((returns_nonnull)) char *lab_format(const char *format, ...);

// Returns `items`, moved if need be, with room for one more. For arrays that grow only this way.
__attribute__((returns_nonnull)) void *lab_grow(void *items, size_t count, size_t item_bytes);

// A growing list, always ended by NULL once it has an item.
struct words {
  const char **items;
  size_t count;
};
void lab_append(struct words *words, const char *word);
bool lab_contains(struct words words, const char *word);
char *lab_join(struct words words, const char *separator);
// Splits at any of the separators, and drops empty pieces.
struct words lab_split(const char *text, const char *separators);

char *lab_trimmed(const char *text);
char *lab_lower(const char *text);
// Whether two strings, either of which may be NULL, are equal.
bool lab_same(const char *a, const char *b);

// The whole file with a NUL after it, or NULL with errno set (EFBIG past `limit` bytes).
char *lab_read_file(const char *path, size_t limit, size_t *length);
// A small file of /proc or /sys, trimmed; NULL if there is none.
char *lab_read_fact(const char *path);
// The number after `key` at the start of a line, as in /proc/meminfo.
bool lab_find_number(const char *text, const char *key, uint64_t *number);
bool lab_write_all(int file, const char *bytes, size_t length);

// FNV-1a. It detects change, and is no defence against forgery.
#define LAB_HASH_START UINT64_C(0xcbf29ce484222325)
uint64_t lab_hash(uint64_t hash, const void *bytes, size_t length);

double lab_now(void);
char *lab_local_time(const char *strftime_format);
char *lab_show_bytes(double bytes);
char *lab_show_duration(double seconds);
char *lab_show_count(size_t count, const char *noun);

// A JSON string, or null for NULL. Bytes of text that is not UTF-8 become question marks.
json_t *lab_json_text(const char *text);
// A member's string, or NULL.
const char *lab_get_text(const json_t *object, const char *key);
double lab_get_number(const json_t *object, const char *key);

#endif
