#include "kernel_files.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

const char *kernel_files_root = "";

FILE *open_kernel_file(const char *folder, const char *name) {
  char path[PATH_MAX];
  int length = snprintf(path, sizeof path, "%s%s/%s", kernel_files_root, folder, name);
  return length > 0 && (size_t)length < sizeof path ? fopen(path, "re") : NULL;
}

bool read_kernel_number(const char *folder, const char *name, const char *key, uint64_t *number) {
  FILE *file = open_kernel_file(folder, name);
  if (!file)
    return false;
  bool found = false;
  size_t key_length = strlen(key);
  for (char line[256]; !found && fgets(line, sizeof line, file);) {
    if (strncmp(line, key, key_length) != 0)
      continue;
    const char *digits = line + key_length + strspn(line + key_length, " \t");
    found = isdigit((unsigned char)*digits);
    if (found)
      *number = strtoull(digits, NULL, 10);
  }
  fclose(file);
  return found;
}
