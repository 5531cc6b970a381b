#include "folder.h"

#include "paths.h"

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
  return machine;
}

void folder_require_unused(const char *folder, bool resuming) {
  struct stat status;
  if (stat(folder, &status) == 0 && !S_ISDIR(status.st_mode))
    lab_refuse("--out: %s is not a folder", folder);
  // An empty journal without machine.json is what a kill while the folder was being made leaves.
  bool has_journal = stat(inside(folder, "runs.jsonl"), &status) == 0;
  if (resuming && has_journal) {
    if (status.st_size)
      lab_refuse("%s has records but no machine.json, so it cannot be resumed", folder);
    return;
  }
  if (has_journal || paths_exists(inside(folder, "machine.json")))
    lab_refuse("%s already holds a run; continue it with --resume, or choose another --out",
               folder);
  static const char *const written[] = {"config.ini", "report.html"};
  for (size_t i = 0; i < LAB_COUNT(written); i++)
    if (paths_exists(inside(folder, written[i])))
      lab_refuse("%s would be overwritten; choose another --out", inside(folder, written[i]));
}

static const char *show_member(const json_t *object, const char *key) {
  const json_t *member = json_object_get(object, key);
  char *text = lab_allocate(512);
  json_dumpb(member ? member : json_null(), text, 511, JSON_ENCODE_ANY);
  return text;
}

void folder_require_same(const char *folder, const json_t *then, const json_t *now,
                         const struct ini_file *config) {
  static const struct {
    const char *keys, *change;
  } fixed[] = {
      {"build_id libraries missing_systems", "the build has changed"},
      {"cpu_model sockets cores threads usable_cores kernel governor huge_pages",
       "the machine has changed"},
      {"shard repetitions_override", "the command line has changed"},
      {"plan_id", "a graph file of the config has changed, come or gone"},
  };
  const char *copy_path = inside(folder, "config.ini");
  size_t length = 0;
  const char *copy = lab_read_file(copy_path, config->length, &length);
  if (!copy || length != config->length || memcmp(copy, config->bytes, length) != 0)
    lab_refuse("cannot resume %s: the config has changed: %s differs from %s", folder, config->path,
               copy_path);
  for (size_t i = 0; i < LAB_COUNT(fixed); i++) {
    struct words keys = lab_split(fixed[i].keys, " ");
    for (size_t k = 0; k < keys.count; k++) {
      const char *key = keys.items[k];
      if (!json_equal(json_object_get(then, key), json_object_get(now, key)))
        lab_refuse("cannot resume %s: %s: %s was %s and is now %s", folder, fixed[i].change, key,
                   show_member(then, key), show_member(now, key));
    }
  }
}

// The file appears whole or not at all.
static void write_durably(const char *folder, const char *name, const char *bytes, size_t length) {
  const char *path = inside(folder, name);
  const char *draft = lab_format("%s.part", path);
  int file = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0 || !lab_write_all(file, bytes, length) || fsync(file) || close(file) ||
      rename(draft, path)) {
    const char *cause = strerror(errno);
    unlink(draft);
    lab_exit(LAB_FAILED, "cannot write %s: %s", path, cause);
  }
  int entries = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (entries >= 0) {
    fsync(entries);
    close(entries);
  }
}

void folder_write_machine(const char *folder, const json_t *machine) {
  size_t flags = JSON_INDENT(2) | JSON_REAL_PRECISION(3);
  size_t length = json_dumpb(machine, NULL, 0, flags);
  char *text = lab_allocate(length + 1);
  json_dumpb(machine, text, length, flags);
  text[length] = '\n';
  write_durably(folder, "machine.json", text, length + 1);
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
  write_durably(folder, "config.ini", config->bytes, config->length);
  folder_write_machine(folder, machine);
  return journal;
}
