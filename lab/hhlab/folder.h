// A run's folder: config.ini, machine.json and runs.jsonl.
#ifndef HHLAB_FOLDER_H
#define HHLAB_FOLDER_H

#include "journal.h"
#include "plan.h"

// A folder under results/ that does not exist yet.
const char *folder_fresh_name(const char *config_name, struct shard shard);
// The folder under results/ where a run of this config was last written. Refuses if there is none.
const char *folder_latest(const char *config_name, struct shard shard);

// The folder's machine.json, or NULL if no run was started there.
json_t *folder_read_machine(const char *folder);
// Refuses a folder in which a new run would overwrite something.
void folder_require_unused(const char *folder, bool resuming);
// Refuses to go on if the config, build, machine or plan are not those that the run began with.
void folder_require_same(const char *folder, const json_t *then, const json_t *now,
                         const struct ini_file *config);

struct journal folder_create(const char *folder, const json_t *machine,
                             const struct ini_file *config);
struct journal folder_open_journal(const char *folder);
// Returns NULL, or why it was not written. One that the user has edited is left alone.
const char *folder_write_machine(const char *folder, const json_t *machine);

#endif
