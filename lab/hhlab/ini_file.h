// An INI file as sections and entries that remember their lines.
#ifndef HHLAB_INI_FILE_H
#define HHLAB_INI_FILE_H

#include <stddef.h>

struct ini_entry {
  const char *where; // "FILE:LINE"
  const char *key;
  const char *value;
};

struct ini_section {
  const char *where;
  const char *name;
  struct ini_entry *entries;
  size_t entry_count;
};

struct ini_file {
  const char *path;
  const char *bytes; // as on disk
  size_t length;
  struct ini_section *sections;
  size_t section_count;
};

// Refuses a file that cannot be read or is not INI, naming the line.
struct ini_file ini_file_read(const char *path);

#endif
