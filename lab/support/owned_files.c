#include "owned_files.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MANIFEST_HEADER                                                                            \
  "# Hash, size and name of the files that hiheap wrote here. It replaces no others.\n"

enum { LARGEST_MANIFEST = 1 << 26 };

// One version of a file that we wrote. A name can have several.
struct version {
  const char *name;
  uint64_t hash, size;
};

struct owned_folder {
  const char *path;
  bool has_manifest;
  struct version *versions;
  size_t version_count;
};

const char *owned_path(const struct owned_folder *folder, const char *name) {
  return lab_same(folder->path, ".") ? name : lab_format("%s/%s", folder->path, name);
}

static const char *parent(const char *path) {
  return dirname(lab_format("%s", path));
}

static const char *failure(const char *action, const char *path) {
  return lab_format("cannot %s %s: %s", action, path, strerror(errno));
}

// Line breaks and percent signs in the name are written as %0A and %25.
static const char *manifest_line(struct version version) {
  char *name = lab_allocate(3 * strlen(version.name) + 1);
  char *out = name;
  for (const char *c = version.name; *c; c++)
    out += *c == '\n' || *c == '%' ? sprintf(out, "%%%02X", *c) : sprintf(out, "%c", *c);
  return lab_format("%016" PRIx64 " %" PRIu64 " %s\n", version.hash, version.size, name);
}

static const char *unescaped(const char *text) {
  char *name = lab_allocate(strlen(text) + 1);
  for (char *out = name; *text;) {
    bool line_break = strncmp(text, "%0A", 3) == 0;
    *out++ = *(line_break ? "\n" : text);
    text += line_break || strncmp(text, "%25", 3) == 0 ? 3 : 1;
  }
  return name;
}

static void remember(struct owned_folder *folder, struct version version) {
  folder->versions = lab_grow(folder->versions, folder->version_count, sizeof version);
  folder->versions[folder->version_count++] = version;
}

// Comments, torn lines and names that lead out of the folder are passed over.
static void read_manifest_line(struct owned_folder *folder, const char *line) {
  char *after_hash;
  char *after_size;
  struct version version = {.hash = strtoull(line, &after_hash, 16)};
  version.size = strtoull(after_hash, &after_size, 10);
  if (after_hash != line + 16 || after_size == after_hash || *after_size != ' ')
    return;
  version.name = unescaped(after_size + 1);
  if (*version.name && *version.name != '/' && !lab_contains(lab_split(version.name, "/"), ".."))
    remember(folder, version);
}

struct owned_folder *owned_open(const char *path) {
  struct owned_folder *folder = lab_allocate(sizeof *folder);
  folder->path = lab_format("%s", path);
  const char *manifest = lab_read_file(owned_path(folder, OWNED_MANIFEST), LARGEST_MANIFEST, NULL);
  folder->has_manifest = manifest;
  struct words lines = lab_split(manifest ? manifest : "", "\n");
  for (size_t i = 0; i < lines.count; i++)
    read_manifest_line(folder, lines.items[i]);
  return folder;
}

struct owned_folder *owned_open_beside(const char *path, const char **name) {
  struct stat status;
  char target[PATH_MAX];
  if (lstat(path, &status) == 0 && S_ISLNK(status.st_mode) && realpath(path, target))
    path = target;
  *name = basename(lab_format("%s", path));
  return owned_open(parent(path));
}

bool owned_is_stream(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 &&
         (S_ISCHR(status.st_mode) || S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
}

bool owned_has_manifest(const struct owned_folder *folder) {
  return folder->has_manifest;
}

struct words owned_names(const struct owned_folder *folder) {
  struct words names = {0};
  for (size_t i = 0; i < folder->version_count; i++)
    if (!lab_contains(names, folder->versions[i].name))
      lab_append(&names, folder->versions[i].name);
  return names;
}

// Fills in the hash and size. With `flush`, the file is also brought to the disk.
static bool read_version(const char *path, bool flush, struct version *version) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0)
    return false;
  version->hash = LAB_HASH_START;
  version->size = 0;
  char block[1 << 14];
  ssize_t got;
  while ((got = read(file, block, sizeof block)) > 0) {
    version->hash = lab_hash(version->hash, block, (size_t)got);
    version->size += (uint64_t)got;
  }
  bool whole = got == 0 && (!flush || fdatasync(file) == 0 || errno == EINVAL);
  int error = errno;
  close(file);
  errno = error;
  return whole;
}

static enum owned_state examine(const struct owned_folder *folder, struct version *now) {
  const char *path = owned_path(folder, now->name);
  struct stat status;
  if (lstat(path, &status) != 0)
    return OWNED_ABSENT;
  if (!S_ISREG(status.st_mode))
    return OWNED_FOREIGN;
  enum owned_state state = OWNED_FOREIGN;
  bool hashed = false;
  for (size_t i = 0; i < folder->version_count; i++) {
    const struct version *written = &folder->versions[i];
    if (!lab_same(written->name, now->name))
      continue;
    state = OWNED_EDITED;
    if (written->size != (uint64_t)status.st_size)
      continue;
    hashed = hashed || read_version(path, false, now);
    if (hashed && written->hash == now->hash)
      return OWNED_OURS;
  }
  return state;
}

enum owned_state owned_state(const struct owned_folder *folder, const char *name) {
  return examine(folder, &(struct version){.name = name});
}

const char *owned_obstacle(const struct owned_folder *folder, const char *name) {
  switch (owned_state(folder, name)) {
  case OWNED_EDITED:
    return lab_format("%s has been changed since hiheap wrote it", owned_path(folder, name));
  case OWNED_FOREIGN:
    return lab_format("%s exists, and hiheap has no record of writing it",
                      owned_path(folder, name));
  default:
    return NULL;
  }
}

static const char *make_folders(const char *path) {
  for (const char *end = path; *end;) {
    end = strchrnul(end + 1, '/');
    const char *part = lab_format("%.*s", (int)(end - path), path);
    if (access(part, F_OK) != 0 && mkdir(part, 0777) != 0 && errno != EEXIST)
      return failure("make the folder", part);
  }
  return NULL;
}

static struct words drafts;
static pid_t drafts_owner;

static void remove_drafts(void) {
  for (size_t i = 0; i < drafts.count && getpid() == drafts_owner; i++)
    unlink(drafts.items[i]);
}

const char *owned_draft(struct owned_folder *folder, const char *name, const char **draft) {
  const char *place = parent(owned_path(folder, name));
  const char *problem = make_folders(place);
  if (problem)
    return problem;
  if (!drafts.count)
    atexit(remove_drafts);
  drafts_owner = getpid();
  for (size_t number = drafts.count;; number++) {
    *draft = lab_format("%s/.hiheap-draft-%jd-%zu", place, (intmax_t)drafts_owner, number);
    int file = open(*draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0) {
      close(file);
      lab_append(&drafts, *draft);
      return NULL;
    }
    if (errno != EEXIST)
      return failure("write", owned_path(folder, name));
  }
}

// One appended write a line, so that two processes may share a manifest.
static const char *enter(struct owned_folder *folder, struct version version) {
  const char *path = owned_path(folder, OWNED_MANIFEST);
  int file = open(path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (file < 0)
    return failure("write", path);
  off_t length = lseek(file, 0, SEEK_END);
  char last = '\n';
  bool torn = length > 0 && pread(file, &last, 1, length - 1) == 1 && last != '\n';
  const char *text = lab_format("%s%s",
                                !length ? MANIFEST_HEADER
                                : torn  ? "\n"
                                        : "",
                                manifest_line(version));
  const char *problem = lab_write_all(file, text, strlen(text)) ? NULL : failure("write", path);
  if (close(file) != 0 && !problem)
    problem = failure("write", path);
  folder->has_manifest = true;
  if (!problem)
    remember(folder, version);
  return problem;
}

const char *owned_commit(struct owned_folder *folder, const char *name, const char *draft) {
  const char *path = owned_path(folder, name);
  struct version version = {.name = lab_format("%s", name)};
  const char *problem = owned_obstacle(folder, name);
  if (!problem)
    problem = make_folders(parent(path));
  if (!problem && !read_version(draft, true, &version))
    problem = failure("write", path);
  if (!problem)
    problem = enter(folder, version);
  if (!problem && rename(draft, path) != 0)
    problem = failure("write", path);
  return problem;
}

static bool fill(const char *draft, const void *bytes, size_t length) {
  int file = open(draft, O_WRONLY | O_CLOEXEC);
  if (file < 0)
    return false;
  bool written = lab_write_all(file, bytes, length);
  int error = errno;
  bool closed = close(file) == 0;
  errno = written ? errno : error;
  return written && closed;
}

const char *owned_write(struct owned_folder *folder, const char *name, const void *bytes,
                        size_t length) {
  const char *draft = NULL;
  const char *problem = owned_draft(folder, name, &draft);
  if (problem)
    return problem;
  problem = fill(draft, bytes, length) ? owned_commit(folder, name, draft)
                                       : failure("write", owned_path(folder, name));
  if (problem)
    unlink(draft);
  return problem;
}

const char *owned_remove(struct owned_folder *folder, const char *name) {
  const char *problem = owned_obstacle(folder, name);
  if (!problem && unlink(owned_path(folder, name)) != 0 && errno != ENOENT)
    return failure("delete", owned_path(folder, name));
  return problem;
}

const char *owned_set_aside(struct owned_folder *folder, const char *name, const char *subfolder) {
  const char *wanted = owned_path(folder, lab_format("%s/%s", subfolder, name));
  const char *problem = make_folders(parent(wanted));
  if (problem)
    return problem;
  const char *target = wanted;
  struct stat status;
  for (unsigned number = 2; lstat(target, &status) == 0; number++)
    target = lab_format("%s.%u", wanted, number);
  const char *path = owned_path(folder, name);
  return rename(path, target) == 0 ? NULL : failure("move", path);
}

const char *owned_adopt(struct owned_folder *folder, const char *name) {
  struct version version = {.name = lab_format("%s", name)};
  const char *path = owned_path(folder, name);
  return read_version(path, false, &version) ? enter(folder, version) : failure("read", path);
}

// An edited file keeps its last line, so that it is still known as edited, and is ours again if
// the edit is undone.
void owned_tidy(struct owned_folder *folder) {
  struct words lines = {0};
  lab_append(&lines, MANIFEST_HEADER);
  struct words names = owned_names(folder);
  for (size_t i = 0; i < names.count; i++) {
    struct version kept = {.name = names.items[i]};
    enum owned_state state = examine(folder, &kept);
    for (size_t v = 0; state == OWNED_EDITED && v < folder->version_count; v++)
      if (lab_same(folder->versions[v].name, kept.name))
        kept = folder->versions[v];
    if (state == OWNED_OURS || state == OWNED_EDITED)
      lab_append(&lines, manifest_line(kept));
  }
  const char *text = lab_join(lines, "");
  const char *draft = NULL;
  if (folder->has_manifest && !owned_draft(folder, OWNED_MANIFEST, &draft) &&
      fill(draft, text, strlen(text)) && read_version(draft, true, &(struct version){0}) &&
      rename(draft, owned_path(folder, OWNED_MANIFEST)) == 0)
    *folder = *owned_open(folder->path);
}
