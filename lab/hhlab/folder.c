#include "folder.h"

#include "paths.h"
#include "support/identity.h"
#include "support/owned_files.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define RESULTS "results"

static const char *inside(const char *folder, const char *name) {
  return lab_format("%s/%s", folder, name);
}

const char *folder_fresh_name(const char *config_name, struct shard shard) {
  const char *stem =
      lab_format(RESULTS "/%s-%s%s", config_name, lab_local_time("%Y%m%d-%H%M%S"),
                 shard.count ? lab_format("-shard-%u-of-%u", shard.index, shard.count) : "");
  const char *name = stem;
  for (unsigned n = 2; paths_exists(name); n++)
    name = lab_format("%s-%u", stem, n);
  return name;
}

const char *folder_latest(const char *config_name, struct shard shard) {
  const char *latest = NULL;
  double latest_time = 0;
  glob_t folders = {0};
  glob(RESULTS "/*", 0, NULL, &folders);
  for (size_t i = 0; i < folders.gl_pathc; i++) {
    json_t *machine = json_load_file(inside(folders.gl_pathv[i], "machine.json"), 0, NULL);
    const json_t *its_shard = json_object_get(machine, "shard");
    struct stat journal;
    if (lab_same(lab_get_text(machine, "config_name"), config_name) &&
        lab_get_number(its_shard, "index") == shard.index &&
        lab_get_number(its_shard, "count") == shard.count &&
        stat(inside(folders.gl_pathv[i], "runs.jsonl"), &journal) == 0) {
      double written = (double)journal.st_mtim.tv_sec + (double)journal.st_mtim.tv_nsec * 1e-9;
      if (written >= latest_time) {
        latest_time = written;
        latest = lab_format("%s", folders.gl_pathv[i]);
      }
    }
    json_decref(machine);
  }
  globfree(&folders);
  if (!latest)
    lab_refuse("--resume: no run of '%s' under " RESULTS "/; name its folder with --out",
               config_name);
  return latest;
}

json_t *folder_read_machine(const char *folder) {
  const char *path = inside(folder, "machine.json");
  if (!paths_exists(path))
    return NULL;
  json_error_t error;
  json_t *machine = json_load_file(path, 0, &error);
  if (!machine)
    lab_refuse("%s:%d: %s", path, error.line, error.text);
  if (!lab_get_text(machine, "plan_id"))
    lab_refuse("%s is not that of a run, so there is nothing to resume; choose another --out",
               path);
  return machine;
}

static void require_free_names(const char *folder) {
  static const char *const written[] = {"config.ini", "machine.json", "report.html"};
  const struct owned_folder *owned = owned_open(folder);
  for (size_t i = 0; i < LAB_COUNT(written); i++)
    if (owned_obstacle(owned, written[i]))
      lab_refuse("%s, and it would be overwritten; choose another --out",
                 owned_obstacle(owned, written[i]));
}

void folder_require_unused(const char *folder, bool resuming) {
  struct stat status;
  if (stat(folder, &status) == 0 && !S_ISDIR(status.st_mode))
    lab_refuse("--out: %s is not a folder", folder);
  // An empty journal without machine.json is what a kill while the folder was being made leaves.
  bool has_journal = lstat(inside(folder, "runs.jsonl"), &status) == 0;
  if (has_journal && resuming && status.st_size)
    lab_refuse("%s has records but no machine.json, so it cannot be resumed", folder);
  if ((has_journal && !resuming) || owned_state(owned_open(folder), "machine.json") == OWNED_OURS)
    lab_refuse("%s already holds a run; continue it with --resume, or choose another --out",
               folder);
  require_free_names(folder);
}

static const char *show_member(const json_t *object, const char *key) {
  const json_t *member = json_object_get(object, key);
  char *text = lab_allocate(512);
  json_dumpb(member ? member : json_null(), text, 511, JSON_ENCODE_ANY);
  return text;
}

static void require_same_members(const char *folder, const json_t *then, const json_t *now,
                                 const char *keys, const char *change) {
  struct words names = lab_split(keys, " ");
  for (size_t i = 0; i < names.count; i++) {
    const char *key = names.items[i];
    if (!json_equal(json_object_get(then, key), json_object_get(now, key)))
      lab_refuse("cannot resume %s: %s: %s was %s and is now %s", folder, change, key,
                 show_member(then, key), show_member(now, key));
  }
}

void folder_require_same(const char *folder, const json_t *then, const json_t *now,
                         const struct ini_file *config) {
  if (!json_object_get(then, "plan"))
    lab_refuse("cannot resume %s: the build has changed: an earlier hiheap (commit %s) began it, "
               "and its times cannot be pooled with this one's\n"
               "  finish it with that build, or start a new run; 'hhlab report' still opens it",
               folder, show_member(then, "commit"));
  const char *copy_path = inside(folder, "config.ini");
  size_t length = 0;
  const char *copy = lab_read_file(copy_path, config->length, &length);
  if (!copy || length != config->length || memcmp(copy, config->bytes, length) != 0)
    lab_refuse("cannot resume %s: the config has changed: %s differs from %s", folder, config->path,
               copy_path);
  // A commit that leaves the harnesses as they were, say of the docs, is no obstacle.
  require_same_members(folder, then, now, "build_id libraries missing_systems",
                       "the build has changed");
  struct words differences = identity_differences(then, now, IDENTITY_MACHINE);
  if (differences.count)
    lab_refuse("cannot resume %s: the machine has changed: %s", folder,
               lab_join(differences, ", "));
  require_same_members(folder, then, now, "shard repetitions_override",
                       "the command line has changed");
  require_same_members(folder, then, now, "plan_id",
                       "a graph file of the config has changed, come or gone, or another memory "
                       "limit has given a scaled case another size");
}

static const char *write_file(const char *folder, const char *name, const char *bytes,
                              size_t length) {
  const char *problem = owned_write(owned_open(folder), name, bytes, length);
  int entries = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (entries >= 0) {
    fsync(entries);
    close(entries);
  }
  return problem;
}

static const char *dumped(const json_t *value, size_t flags) {
  flags |= JSON_REAL_PRECISION(15);
  size_t length = json_dumpb(value, NULL, 0, flags);
  char *text = lab_allocate(length + 1);
  json_dumpb(value, text, length, flags);
  return text;
}

// The plan has thousands of cells, so it comes last, with one line for each.
static const char *machine_text(const json_t *machine) {
  const json_t *plan = json_object_get(machine, "plan");
  struct words cells = {0};
  for (size_t i = 0; i < json_array_size(plan); i++)
    lab_append(&cells, dumped(json_array_get(plan, i), 0));
  json_t *rest = json_deep_copy(machine);
  json_object_del(rest, "plan");
  const char *head = dumped(rest, JSON_INDENT(2));
  json_decref(rest);
  return lab_format("%.*s,\n  \"plan\": [\n    %s\n  ]\n}\n", (int)(strlen(head) - strlen("\n}")),
                    head, lab_join(cells, ",\n    "));
}

const char *folder_write_machine(const char *folder, const json_t *machine) {
  const char *text = machine_text(machine);
  return write_file(folder, "machine.json", text, strlen(text));
}

struct journal folder_open_journal(const char *folder) {
  return journal_open(inside(folder, "runs.jsonl"));
}

struct journal folder_create(const char *folder, const json_t *machine,
                             const struct ini_file *config) {
  if (!paths_make_folder(folder))
    lab_refuse("cannot make the folder %s: %s", folder, strerror(errno));
  struct journal journal = folder_open_journal(folder);
  // Checked again under the lock: another hhlab may have been here since we first looked.
  if (journal.length || paths_exists(inside(folder, "machine.json")))
    lab_refuse("%s has just been taken by another run", folder);
  const char *problem = write_file(folder, "config.ini", config->bytes, config->length);
  if (!problem)
    problem = folder_write_machine(folder, machine);
  if (problem)
    lab_exit(LAB_FAILED, "%s", problem);
  return journal;
}
