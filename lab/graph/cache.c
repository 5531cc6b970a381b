// A cache file is a header, then the offsets, the ids and the targets as they lie in memory.
#include "graph/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "graph/storage.h"
#include "graph/support.h"

// Raise this when the layout changes, or what a reader or the generator makes of the same input.
enum { CACHE_VERSION = 2 };
enum { ABANDONED_AFTER_S = 3600 };

static const char magic[8] = "hiheapG";
static const char partial_mark[] = ".csr.partial-";

struct header {
  char magic[8];
  uint64_t version;
  struct cache_origin origin;
  uint64_t vertex_count, target_count, undirected;
  double convert_s;
  uint64_t checksum;
};

// Independent lanes run at the speed of memory. Each step is a bijection of its lane, so damage
// to one word always shows.
static uint64_t fold(uint64_t sum, const char *bytes, size_t count) {
  enum { LANES = 4 };
  uint64_t lanes[LANES] = {0}, word;
  size_t done = 0;
  for (; done + sizeof lanes <= count; done += sizeof lanes)
#pragma GCC unroll 4
    for (size_t i = 0; i < LANES; i++) {
      memcpy(&word, bytes + done + i * sizeof word, sizeof word);
      word = (lanes[i] ^ word) * GOLDEN_GAMMA;
      lanes[i] = word ^ word >> 32;
    }
  for (size_t i = 0; i < LANES; i++)
    sum = mix_bits(sum ^ lanes[i]);
  for (; done < count; done++)
    sum = mix_bits(sum ^ (uint8_t)bytes[done]);
  return sum;
}

enum { PART_COUNT = 3 };
struct parts {
  struct {
    const char *data;
    size_t bytes;
  } part[PART_COUNT];
};

static struct parts parts_of(const struct graph *graph) {
  size_t vertices = graph->vertex_count;
  return (struct parts){{{(const char *)graph->offsets, (vertices + 1) * sizeof(uint64_t)},
                         {(const char *)graph->ids, vertices * sizeof(uint64_t)},
                         {(const char *)graph->targets, graph->target_count * sizeof(uint32_t)}}};
}

static uint64_t checksum(const struct header *header, const struct graph *graph) {
  uint64_t sum = fold(GOLDEN_GAMMA, (const char *)header, offsetof(struct header, checksum));
  struct parts parts = parts_of(graph);
  for (size_t i = 0; i < PART_COUNT; i++)
    for (size_t done = 0; done < parts.part[i].bytes; done += GRAPH_STREAM_BYTES) {
      size_t step = min_u64(GRAPH_STREAM_BYTES, parts.part[i].bytes - done);
      sum = fold(sum, parts.part[i].data + done, step);
      graph_evict(graph, parts.part[i].data + done, step);
    }
  return sum;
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
  return file;
}

bool cache_peek(const struct cache_entry *entry, struct graph *graph) {
  struct header header;
  int file = open_current(entry, &header, graph);
  return file >= 0 && close(file) == 0;
}

bool cache_load(const struct cache_entry *entry, struct graph *graph) {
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
  if (checksum(&header, graph) == header.checksum)
    return true;
  graph_free(graph);
  return false;
}

// Failures show when the file is created.
static void make_folders(char *path) {
  for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    (void)mkdir(path, 0777);
    *slash = '/';
  }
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
    if (strstr(file->d_name, partial_mark) &&
        fstatat(dirfd(folder), file->d_name, &status, 0) == 0 &&
        status.st_mtime < time(NULL) - ABANDONED_AFTER_S)
      (void)unlinkat(dirfd(folder), file->d_name, 0);
  closedir(folder);
}

// Writing past `ulimit -f` would raise a signal.
static bool may_write(uint64_t bytes) {
  struct rlimit limit;
  return getrlimit(RLIMIT_FSIZE, &limit) != 0 || bytes <= limit.rlim_cur;
}

bool cache_store(const struct cache_entry *entry, const struct graph *graph) {
  struct header header = {.version = CACHE_VERSION,
                          .origin = entry->origin,
                          .vertex_count = graph->vertex_count,
                          .target_count = graph->target_count,
                          .undirected = graph->undirected,
                          .convert_s = graph->convert_s};
  if (!entry->path[0] || !may_write(file_bytes(&header)))
    return false;
  // The time sets apart equal process ids on machines that share the folder.
  char partial[PATH_MAX + 64];
  (void)snprintf(partial, sizeof partial, "%s.partial-%d-%.0f", entry->path, getpid(),
                 monotonic_seconds() * 1e9);
  make_folders(partial);
  remove_abandoned(entry->path);
  FILE *file = fopen(partial, "wxe");
  if (!file)
    return false;
  memcpy(header.magic, magic, sizeof magic);
  header.checksum = checksum(&header, graph);
  bool written = fwrite(&header, sizeof header, 1, file) == 1;
  struct parts parts = parts_of(graph);
  for (size_t i = 0; i < PART_COUNT && written; i++)
    written = fwrite(parts.part[i].data, 1, parts.part[i].bytes, file) == parts.part[i].bytes;
  // No fsync: the checksum exposes a file that a crash has torn.
  if (fclose(file) == 0 && written && rename(partial, entry->path) == 0)
    return true;
  unlink(partial);
  return false;
}
