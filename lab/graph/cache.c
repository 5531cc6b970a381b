// A cache file is a header, then the offsets, the ids and the targets as they lie in memory.
#include "graph/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "graph/fingerprint.h"
#include "graph/storage.h"
#include "graph/support.h"

// Raise this whenever the layout changes, and whenever a reader or the generator would give another
// graph or other warnings for the same input. Entries of other versions are rebuilt.
enum { CACHE_VERSION = 6 };
enum { ABANDONED_AFTER_S = 3600 };

static const char magic[8] = "hiheapG";
static const char partial_mark[] = ".csr.partial-";

struct header {
  char magic[8];
  uint64_t version;
  struct cache_origin origin;
  uint64_t vertex_count, target_count, undirected;
  double convert_s;
  struct notes notes;
  uint64_t fingerprint; // also the checksum of the arrays
  uint64_t checksum;    // of the fields above
};

static uint64_t checksum(const struct header *header) {
  return hash_bytes(0, header, offsetof(struct header, checksum));
}

static uint64_t file_bytes(const struct header *header) {
  return sizeof *header + graph_array_bytes(header->vertex_count, header->target_count);
}

// Returns a descriptor if the header is current and agrees with the file's size, else -1.
static int open_current(const struct cache_entry *entry, struct header *header,
                        struct graph *graph) {
  int file = open(entry->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0)
    return -1;
  struct stat status;
  if (fstat(file, &status) != 0 || pread(file, header, sizeof *header, 0) != sizeof *header ||
      memcmp(header->magic, magic, sizeof magic) != 0 || header->version != CACHE_VERSION ||
      header->checksum != checksum(header) ||
      memcmp(&header->origin, &entry->origin, sizeof entry->origin) != 0 ||
      header->vertex_count - 1 >= GRAPH_MAX_VERTICES ||
      header->target_count > (uint64_t)status.st_size ||
      file_bytes(header) != (uint64_t)status.st_size) {
    close(file);
    return -1;
  }
  graph->vertex_count = (uint32_t)header->vertex_count;
  graph->target_count = header->target_count;
  graph->undirected = header->undirected != 0;
  graph->convert_s = header->convert_s;
  graph->fingerprint = header->fingerprint;
  return file;
}

bool cache_peek(const struct cache_entry *entry, struct graph *graph) {
  struct header header;
  int file = open_current(entry, &header, graph);
  return file >= 0 && close(file) == 0;
}

bool cache_load(const struct cache_entry *entry, struct graph *graph, struct notes *notes) {
  struct header header;
  int file = open_current(entry, &header, graph);
  if (file < 0)
    return false;
  struct header *mapping = mmap(NULL, file_bytes(&header), PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (mapping == MAP_FAILED)
    return false;
  graph->storage = malloc(sizeof *graph->storage);
  if (!graph->storage) {
    munmap(mapping, file_bytes(&header));
    return false;
  }
  *graph->storage =
      (struct graph_storage){.mapping = mapping, .mapping_bytes = file_bytes(&header)};
  graph->offsets = (const uint64_t *)(mapping + 1);
  graph->ids = graph->offsets + header.vertex_count + 1;
  graph->targets = (const uint32_t *)(graph->ids + header.vertex_count);
  if (fingerprint_of(graph) != header.fingerprint) {
    graph_free(graph);
    return false;
  }
  *notes = header.notes;
  return true;
}

// Ignores failures: creating the file will then fail too.
static void make_folders(char *path) {
  for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    (void)mkdir(path, 0777);
    *slash = '/';
  }
}

// Whether the cache wrote this file: it is a regular file, not a link, and begins with the magic
// bytes. A crash can leave fewer bytes than that, or none.
static bool is_ours(int folder, const char *name) {
  int file = openat(folder, name, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOFOLLOW);
  if (file < 0)
    return false;
  struct stat status;
  char start[sizeof magic];
  bool regular = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
  ssize_t count = regular ? read(file, start, sizeof start) : -1;
  close(file);
  return count >= 0 && memcmp(start, magic, (size_t)count) == 0;
}

bool cache_name_is_taken(const struct cache_entry *entry) {
  struct stat status;
  return lstat(entry->path, &status) == 0 && !is_ours(AT_FDCWD, entry->path);
}

// Matches NAME-HASH.csr.partial-PID-TIME, where HASH is 16 hexadecimal digits.
static bool is_partial_name(const char *name) {
  enum { HASH_DIGITS = 16 };
  const char *mark = strstr(name, partial_mark);
  if (!mark || mark - name <= HASH_DIGITS ||
      strspn(mark - HASH_DIGITS, "0123456789abcdef") != HASH_DIGITS)
    return false;
  const char *numbers = mark + strlen(partial_mark);
  return numbers[strspn(numbers, "0123456789-")] == '\0';
}

// A writer that was killed leaves its partial file behind.
static void remove_abandoned(const char *entry_path) {
  char *folder_path = strndup(entry_path, (size_t)(basename(entry_path) - entry_path));
  DIR *folder = folder_path ? opendir(folder_path) : NULL;
  free(folder_path);
  if (!folder)
    return;
  struct stat status;
  for (struct dirent *file; (file = readdir(folder));)
    if (is_partial_name(file->d_name) && fstatat(dirfd(folder), file->d_name, &status, 0) == 0 &&
        status.st_mtime < time(NULL) - ABANDONED_AFTER_S && is_ours(dirfd(folder), file->d_name))
      (void)unlinkat(dirfd(folder), file->d_name, 0);
  closedir(folder);
}

// Writing past `ulimit -f` would raise a signal.
static bool may_write(uint64_t bytes) {
  struct rlimit limit;
  return getrlimit(RLIMIT_FSIZE, &limit) != 0 || bytes <= limit.rlim_cur;
}

bool cache_store(const struct cache_entry *entry, const struct graph *graph,
                 const struct notes *notes) {
  struct header header = {.version = CACHE_VERSION,
                          .origin = entry->origin,
                          .vertex_count = graph->vertex_count,
                          .target_count = graph->target_count,
                          .undirected = graph->undirected,
                          .convert_s = graph->convert_s,
                          .notes = *notes,
                          .fingerprint = graph->fingerprint};
  if (!entry->path[0] || cache_name_is_taken(entry) || !may_write(file_bytes(&header)))
    return false;
  // Machines that share the folder can have equal process ids, so the name also has the time.
  char partial[PATH_MAX + 64];
  (void)snprintf(partial, sizeof partial, "%s.partial-%d-%.0f", entry->path, getpid(),
                 monotonic_seconds() * 1e9);
  make_folders(partial);
  remove_abandoned(entry->path);
  FILE *file = fopen(partial, "wxe");
  if (!file)
    return false;
  memcpy(header.magic, magic, sizeof magic);
  header.checksum = checksum(&header);
  bool written = fwrite(&header, sizeof header, 1, file) == 1;
  struct graph_arrays arrays = graph_arrays_of(graph);
  for (size_t i = 0; i < COUNT_OF(arrays.array) && written; i++)
    written = fwrite(arrays.array[i].data, 1, arrays.array[i].bytes, file) == arrays.array[i].bytes;
  // No fsync: the checksum exposes a file that a crash has torn.
  if (fclose(file) == 0 && written && !cache_name_is_taken(entry) &&
      rename(partial, entry->path) == 0)
    return true;
  unlink(partial);
  return false;
}
