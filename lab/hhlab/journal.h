// runs.jsonl: one record a line, each on disk before the next run starts.
#ifndef HHLAB_JOURNAL_H
#define HHLAB_JOURNAL_H

#include <jansson.h>
#include <stdbool.h>
#include <sys/types.h>

struct journal {
  const char *path;
  int file;
  off_t length; // of the whole records
};

// Opens or creates the file and locks it. Refuses one that another hhlab holds.
struct journal journal_open(const char *path);
// The records, as an array. Drops a torn last line, and refuses damage anywhere else.
json_t *journal_recover(struct journal *journal);
// False with errno set if the record did not reach the disk; the file is then as before.
bool journal_append(struct journal *journal, const json_t *record);

#endif
