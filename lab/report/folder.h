// One run's folder, read and validated.
#ifndef REPORT_FOLDER_H
#define REPORT_FOLDER_H

#include "words.h"

#include <jansson.h>

typedef struct {
  const char *path;
  json_t *machine;
  json_t *records;           // each with its "line" in runs.jsonl added
  const char *config;        // NULL if the file is absent
  bool released;             // made by version 0.1.0
  size_t torn_line;          // the number of an incomplete last line, or 0
  size_t shard, shard_count; // 0 unless the run is a shard
} RunFolder;

// On failure says why. Close the folder either way.
bool folder_read(RunFolder *folder, const char *path);
void folder_close(RunFolder *folder);
bool folder_holds_run(const char *path);

// NaN where the member is absent or null.
double member_number(const json_t *object, const char *key);
// Printable; NULL where the member is absent or null.
const char *member_text(const json_t *object, const char *key);
// Any value as a person would write it.
const char *value_text(const json_t *value);

#endif
