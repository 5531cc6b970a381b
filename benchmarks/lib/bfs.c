// A frontier is a rope of vertices, in which a vertex weighs as much as its degree. A round halves
// the range of the frontier's edges, not of its vertices, so the edges of one hub are shared among
// tasks. Each task returns the vertices that it discovered as a piece, and the joins assemble these
// into the next frontier.
#include "bfs.h"

#include "graph/graph.h"
#include "rope.h"
#include "tasks.h"

enum { GRAPH_OFFSETS, GRAPH_TARGETS, GRAPH_FIELDS };

enum {
  BATCH_EDGES = 4096,   // scanned at a time, so that their discoveries fit on the stack
  PREFETCH_AHEAD = 4,   // vertices of the frontier
  COPY_GRAIN = 4 << 20, // bytes
  CLEAR_GRAIN = 4096,   // words
};

static size_t words_for(size_t bytes) {
  return (bytes + sizeof(uint64_t) - 1) / sizeof(uint64_t);
}

struct copy {
  const struct graph *graph;
  const char *source;
  hh_ref array;
};

static void copy_bytes(size_t begin, size_t end, void *env) {
  const struct copy *copy = env;
  graph_copy(copy->graph, (char *)hh_data(copy->array) + begin, copy->source + begin, end - begin);
}

// In parallel, which spreads the pages over the workers' memory nodes.
static hh_ref copy_to_heap(const struct graph *graph, const void *source, size_t bytes) {
  struct copy copy = {graph, source, hh_new_word_array(HH_IMMUTABLE, words_for(bytes))};
  HH_ROOTS(&copy.array);
  if (bytes > 0)
    hh_parallel_for(0, bytes, COPY_GRAIN, copy_bytes, &copy);
  return copy.array;
}

void bfs_copy_graph(struct trial *trial) {
  const struct graph *graph = trial->graph;
  hh_ref offsets =
      copy_to_heap(graph, graph->offsets, (graph->vertex_count + (size_t)1) * sizeof(uint64_t));
  HH_ROOTS(&offsets);
  hh_ref targets = copy_to_heap(graph, graph->targets, graph->target_count * sizeof(uint32_t));
  trial->input = hh_new_record(HH_IMMUTABLE, GRAPH_FIELDS, (hh_ref[]){offsets, targets}, 0);
}

void bfs_release_graph(struct trial *trial) {
  hh_release_array(hh_get_ref(trial->input, GRAPH_OFFSETS));
  hh_release_array(hh_get_ref(trial->input, GRAPH_TARGETS));
  hh_release_record(trial->input, GRAPH_FIELDS);
}

double bfs_vertex_count(const struct trial *trial) {
  return (double)(trial->graph ? trial->graph->vertex_count : trial->size);
}

struct frontier_entry {
  uint64_t first_edge;
  uint32_t vertex, degree;
};

enum { ENTRY_WORDS = sizeof(struct frontier_entry) / sizeof(uint64_t) };

struct search {
  const struct trial *trial;
  enum bfs_claim claim;
  bfs_visitor *visit;
  void *env;
  uint32_t round;
  hh_ref flags, frontier;
};

static hh_ref new_frontier(const struct search *search, const struct discovery *found,
                           size_t count) {
  if (count == 0)
    return NULL;
  hh_ref piece = hh_new_word_array(HH_IMMUTABLE, count * ENTRY_WORDS);
  struct frontier_entry *entries = hh_data(piece);
  const uint64_t *offsets = hh_data(hh_get_ref(search->trial->input, GRAPH_OFFSETS));
  size_t edges = 0;
  for (size_t i = 0; i < count; i++) {
    uint32_t vertex = found[i].vertex;
    uint32_t degree = (uint32_t)(offsets[vertex + 1] - offsets[vertex]);
    entries[i] = (struct frontier_entry){offsets[vertex], vertex, degree};
    edges += degree;
  }
  if (edges > 0)
    return rope_tip(piece, edges);
  hh_release_array(piece);
  return NULL;
}

HH_INLINE bool claim_vertex(hh_view flags, uint32_t vertex, enum bfs_claim claim) {
  if (hh_view_read_u8(flags, vertex))
    return false;
  if (claim == BFS_ATOMIC)
    return hh_view_cas_u8(flags, vertex, 0, 1);
  hh_view_write_u8(flags, vertex, 1);
  return true;
}

// Moves the candidates that this task wins to the front, and counts them. Claiming apart from
// scanning lets the flags' cache lines, which every worker reads, be fetched several at a time.
static size_t claim_candidates(const struct search *search, struct discovery *found, size_t count) {
  hh_view flags = hh_view_of(search->flags);
  enum bfs_claim claim = search->claim;
  size_t won = 0;
  for (size_t i = 0; i < count; i++) {
    bfs_prefetch_slots(flags.array, sizeof(uint8_t), false, found, i, count);
    if (claim_vertex(flags, found[i].vertex, claim))
      found[won++] = found[i];
  }
  return won;
}

// Prefetches the start of a vertex's neighbours. The number of prefetches is fixed, so that no
// branch depends on the degree; the hardware prefetches the rest of a longer row.
HH_INLINE void prefetch_row(const uint32_t *targets, const struct frontier_entry *entry) {
  enum { STEPS = 4, MOST_EDGES = STEPS * 16 };
  uint32_t edges = entry->degree < MOST_EDGES ? entry->degree : MOST_EDGES;
  for (uint32_t step = 0; step <= STEPS; step++)
    __builtin_prefetch(targets + entry->first_edge + step * edges / STEPS);
}

// The rows lie on different pages. Touching them all at once lets their TLB misses overlap.
static void prefetch_pages(const uint32_t *targets, const struct frontier_entry *entry,
                           size_t edges) {
  for (size_t covered = 0; covered < edges; covered += entry++->degree)
    __builtin_prefetch(targets + entry->first_edge);
}

// Follows `count` edges of a tip after skipping some. Appends those to unvisited vertices to
// `found`, and returns its new end.
static struct discovery *scan_piece(const struct search *search, hh_ref tip, size_t skip,
                                    size_t count, struct discovery *found) {
  const uint32_t *targets = hh_data(hh_get_ref(search->trial->input, GRAPH_TARGETS));
  const struct frontier_entry *entry = hh_data(rope_piece(tip));
  const struct frontier_entry *end = entry + hh_length(rope_piece(tip)) / ENTRY_WORDS;
  hh_view flags = hh_view_of(search->flags);
  for (; skip >= entry->degree; entry++)
    skip -= entry->degree;
  prefetch_pages(targets, entry, skip + count);
  for (; count > 0; entry++, skip = 0) {
    if (end - entry > PREFETCH_AHEAD)
      prefetch_row(targets, entry + PREFETCH_AHEAD);
    size_t edges = entry->degree - skip < count ? entry->degree - skip : count;
    const uint32_t *neighbours = targets + entry->first_edge + skip;
    uint32_t from = entry->vertex;
#pragma GCC unroll 4
    for (size_t i = 0; i < edges; i++) {
      uint32_t vertex = neighbours[i];
      if (__builtin_expect(!hh_view_read_u8(flags, vertex), 0))
        *found++ = (struct discovery){from, vertex};
    }
    count -= edges;
  }
  return found;
}

// The same for edges [begin, end) of any rope. Does not collect.
static struct discovery *scan(const struct search *search, hh_ref rope, size_t begin, size_t end,
                              struct discovery *found) {
  if (rope_is_tip(rope))
    return scan_piece(search, rope, begin, end - begin, found);
  size_t middle = rope_weight(rope_left(rope));
  if (begin < middle)
    found = scan(search, rope_left(rope), begin, end < middle ? end : middle, found);
  if (end > middle)
    found =
        scan(search, rope_right(rope), begin > middle ? begin - middle : 0, end - middle, found);
  return found;
}

// Not inlined, to keep the buffer out of the frames of the recursion.
__attribute__((noinline)) static hh_ref expand_batch(const struct search *search, size_t begin,
                                                     size_t end) {
  struct discovery found[BATCH_EDGES];
  size_t candidates = (size_t)(scan(search, search->frontier, begin, end, found) - found);
  size_t count = claim_candidates(search, found, candidates);
  if (search->visit)
    search->visit(found, count, search->round, search->env);
  return new_frontier(search, found, count);
}

struct edge_range {
  const struct search *search;
  size_t begin, end;
};

static hh_ref expand(void *env) {
  const struct edge_range *range = env;
  size_t edges = range->end - range->begin;
  bool parallel = edges > range->search->trial->grain;
  if (!parallel && edges <= BATCH_EDGES)
    return expand_batch(range->search, range->begin, range->end);
  struct edge_range left = *range, right = *range;
  left.end = right.begin = range->begin + edges / 2;
  return rope_join(par_if(parallel, expand, &left, &right));
}

static void clear_flags(size_t begin, size_t end, void *env) {
  hh_view flags = hh_view_of(*(hh_ref *)env);
  for (size_t i = begin; i < end; i++)
    hh_view_write_word(flags, i, 0);
}

hh_ref bfs(const struct trial *trial, enum bfs_claim claim, bfs_visitor *visit, void *env) {
  struct search search = {.trial = trial, .claim = claim, .visit = visit, .env = env};
  HH_ROOTS(&search.flags, &search.frontier);
  size_t flag_words = words_for(trial->graph->vertex_count);
  search.flags = hh_new_word_array(HH_MUTABLE, flag_words);
  hh_parallel_for(0, flag_words, CLEAR_GRAIN, clear_flags, &search.flags);
  uint32_t source = trial->graph->source;
  hh_write_u8(search.flags, source, 1);
  search.frontier = new_frontier(&search, &(struct discovery){source, source}, 1);
  for (search.round = 1; search.frontier; search.round++) {
    hh_ref next = expand(&(struct edge_range){&search, 0, rope_weight(search.frontier)});
    rope_release(search.frontier);
    search.frontier = next;
  }
  return search.flags;
}
