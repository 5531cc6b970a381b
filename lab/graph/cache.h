// Finished graphs on disk. A cache file appears by rename and is never changed afterwards, so any
// number of processes can share a folder. One that is stale or damaged reads as absent.
// The folder may also hold the user's files: the cache replaces and deletes only its own.
#ifndef GRAPH_CACHE_H
#define GRAPH_CACHE_H

#include <limits.h>
#include <sys/stat.h>

#include "graph/graph.h"
#include "graph/notes.h"

// What a graph was made from.
struct cache_origin {
  uint64_t size;    // of the file in bytes, or of the generated graph
  uint64_t variant; // hash of the path and the options, or of the seed
  uint64_t inode, modified_ns, changed_ns;
};

struct cache_entry {
  char path[PATH_MAX]; // empty if the graph is not to be cached
  struct cache_origin origin;
};

// `reading` names the way in which the file is read: each way has an entry of its own.
void cache_entry_for_file(struct cache_entry *entry, const struct graph_options *options,
                          const struct stat *status, const char *reading);
void cache_entry_for_generated(struct cache_entry *entry, const struct graph_options *options);

// Call before reading a file. If it was written within the current tick of the file system's clock,
// a second write could keep the same time stamp and go unnoticed, so this waits for the next tick.
void cache_await_settled(const struct cache_entry *entry);
bool cache_file_is_unchanged(const struct cache_entry *entry, const struct stat *status);

// Reads the counts, `undirected`, `convert_s` and `fingerprint` from the header alone.
bool cache_peek(const struct cache_entry *entry, struct graph *graph);
// Also maps the arrays, and checks all of them.
bool cache_load(const struct cache_entry *entry, struct graph *graph, struct notes *notes);
bool cache_store(const struct cache_entry *entry, const struct graph *graph,
                 const struct notes *notes);
// Whether something that the cache did not write has the entry's name, so that it cannot be stored.
bool cache_name_is_taken(const struct cache_entry *entry);

#endif
