#include "kernel_files.h"

#include <ctype.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Several times the longest file in which a number is looked for. */
#define MOST_TEXT_BYTES 16384

const char *kernel_files_root = "";

static bool make_path(char path[PATH_MAX], const char *folder, const char *name) {
  int length = snprintf(path, PATH_MAX, "%s%s/%s", kernel_files_root, folder, name);
  return length > 0 && length < PATH_MAX;
}

FILE *open_kernel_file(const char *folder, const char *name) {
  char path[PATH_MAX];
  return make_path(path, folder, name) ? fopen(path, "re") : NULL;
}

static bool read_text(const char *folder, const char *name, char text[MOST_TEXT_BYTES + 1]) {
  char path[PATH_MAX];
  int file = make_path(path, folder, name) ? open(path, O_RDONLY | O_CLOEXEC) : -1;
  if (file < 0)
    return false;
  size_t length = 0;
  for (ssize_t got; (got = read(file, text + length, MOST_TEXT_BYTES - length)) > 0;)
    length += (size_t)got;
  text[length] = '\0';
  close(file);
  return true;
}

bool read_kernel_number(const char *folder, const char *name, const char *key, uint64_t *number) {
  char text[MOST_TEXT_BYTES + 1];
  size_t key_length = strlen(key);
  for (char *rest = read_text(folder, name, text) ? text : NULL; rest;) {
    const char *line = strsep(&rest, "\n");
    if (strncmp(line, key, key_length) != 0)
      continue;
    const char *digits = line + key_length + strspn(line + key_length, " \t");
    if (isdigit((unsigned char)*digits)) {
      *number = strtoull(digits, NULL, 10);
      return true;
    }
  }
  return false;
}
