/* A large run goes where it needs the fewest cold segments, and among equals at the lowest address.
 * The search visits the holes, the maximal rows of free blocks, in order. In a hole that is long
 * enough it tries the start, and each place where warm segments follow a cold one. It stops at a
 * place that none can beat. It passes over each group of segments whose holes an earlier search
 * found too short, until something is freed there. */
#include "segment_map.h"

#include "../base/sizes.h"

#include <stdlib.h>

#define ALL_BLOCKS (~UINT64_C(0))
#define GROUP_BLOCKS (32 * SEGMENT_BLOCKS)
/* A run of more than this is likely to be used by workers on every node. */
#define MOST_BLOCKS_PLACED_BY_NODE (4 * SEGMENT_BLOCKS)
/* Once a place is known that is wholly resident, so many more are tried for one that is nearer. */
#define TRIES_FOR_OWN_NODE 32

bool create_segment_map(struct segment_map *map, size_t capacity, uint32_t nodes) {
  size_t words = divide_up(capacity, 64);
  uint64_t *bitmaps = calloc((nodes + 2) * words, sizeof *bitmaps);
  *map = (struct segment_map){.segments = calloc(capacity + 1, sizeof *map->segments),
                              .capacity = capacity,
                              .with_room = {.words = bitmaps},
                              .warm = calloc(nodes, sizeof *map->warm),
                              .nodes = nodes,
                              .too_long = calloc(divide_up(capacity * SEGMENT_BLOCKS, GROUP_BLOCKS),
                                                 sizeof *map->too_long)};
  if (!bitmaps || !map->segments || !map->warm || !map->too_long)
    return false;
  map->cold.words = bitmaps + words;
  for (uint32_t node = 0; node < nodes; node++)
    map->warm[node].words = bitmaps + (node + 2) * words;
  return true;
}

void destroy_segment_map(struct segment_map *map) {
  free(map->segments);
  free(map->with_room.words);
  free(map->warm);
  free(map->too_long);
  *map = (struct segment_map){0};
}

size_t find_warm_segment(struct segment_map *map, uint32_t node) {
  for (uint32_t i = 0; map->warm_count && i < map->nodes; i++) {
    size_t index = lowest_index(&map->warm[(node + i) % map->nodes]);
    if (index != NO_INDEX)
      return index * SEGMENT_BLOCKS;
  }
  return NO_INDEX;
}

size_t find_cold_segment(struct segment_map *map) {
  size_t index = min_size(lowest_index(&map->cold), map->frontier);
  return index < map->capacity ? index * SEGMENT_BLOCKS : NO_INDEX;
}

size_t find_spare_segment(struct segment_map *map) {
  struct index_set *fullest = map->warm;
  for (uint32_t node = 1; node < map->nodes; node++)
    if (map->warm[node].count > fullest->count)
      fullest = &map->warm[node];
  return fullest->count ? highest_index(fullest) * SEGMENT_BLOCKS : NO_INDEX;
}

/* The bits of a segment's word for `block` and those after it. */
static uint64_t blocks_from(size_t block) {
  return ALL_BLOCKS << block % SEGMENT_BLOCKS;
}

static size_t first_block_in(size_t index, uint64_t blocks) {
  return index * SEGMENT_BLOCKS + (size_t)__builtin_ctzll(blocks);
}

static size_t next_free_block(const struct segment_map *map, size_t from) {
  size_t index = from / SEGMENT_BLOCKS;
  uint64_t free_blocks = ~map->segments[index].taken_blocks & blocks_from(from);
  if (free_blocks)
    return first_block_in(index, free_blocks);
  index = min_size(next_index(&map->with_room, index + 1), map->frontier);
  return first_block_in(index, ~map->segments[index].taken_blocks);
}

/* Looks no further than `bound`, which it returns if no block before that is taken. */
static size_t next_taken_block(const struct segment_map *map, size_t from, size_t bound) {
  uint64_t mask = blocks_from(from);
  size_t end = min_size(divide_up(bound, SEGMENT_BLOCKS), map->frontier);
  for (size_t index = from / SEGMENT_BLOCKS; index < end; index++, mask = ALL_BLOCKS)
    if (map->segments[index].taken_blocks & mask)
      return min_size(first_block_in(index, map->segments[index].taken_blocks & mask), bound);
  return bound;
}

struct search {
  size_t count;
  uint32_t node;
  size_t unavoidable_cold; /* a place with no more cold segments than this is good enough */
  uint32_t tries_left;
  size_t best, best_cold, best_remote;
};

static bool is_over(const struct search *search) {
  return search->best_cold <= search->unavoidable_cold &&
         (!search->best_remote || !search->tries_left);
}

static void try_place(const struct segment_map *map, struct search *search, size_t first) {
  size_t cold = 0;
  size_t remote = 0;
  size_t end = divide_up(first + search->count, SEGMENT_BLOCKS);
  for (size_t index = first / SEGMENT_BLOCKS; index < end; index++) {
    const struct segment *segment = &map->segments[index];
    cold += !segment->resident;
    remote += segment->resident && segment->node != search->node;
  }
  if (cold < search->best_cold || (cold == search->best_cold && remote < search->best_remote)) {
    search->best = first;
    search->best_cold = cold;
    search->best_remote = remote;
  }
  search->tries_left -= search->tries_left && search->best_cold <= search->unavoidable_cold;
}

/* Tries the places in the hole that begins at `begin`. Returns where to go on from. */
static size_t search_hole(const struct segment_map *map, struct search *search, size_t begin) {
  size_t space_end = map->capacity * SEGMENT_BLOCKS;
  size_t end = next_taken_block(map, begin, min_size(begin + search->count, space_end));
  if (end - begin < search->count)
    return end;
  try_place(map, search, begin);
  if (is_over(search))
    return end;
  end = next_taken_block(map, end, space_end);
  size_t end_index = min_size(divide_up(end, SEGMENT_BLOCKS), map->frontier);
  for (size_t index = begin / SEGMENT_BLOCKS + 1; index < end_index && !is_over(search); index++) {
    const struct segment *segment = &map->segments[index];
    bool warmer = !segment[-1].resident;
    bool nearer = segment->node == search->node && segment[-1].node != search->node;
    if (segment->resident && (warmer || nearer))
      try_place(map, search, min_size(index * SEGMENT_BLOCKS, end - search->count));
  }
  return end;
}

/* Tries the holes from `from` to the end of its group. Returns where to go on from. */
static size_t search_group(struct segment_map *map, struct search *search, size_t from) {
  size_t group = from / GROUP_BLOCKS;
  size_t group_end = min_size((group + 1) * GROUP_BLOCKS, map->capacity * SEGMENT_BLOCKS);
  if (map->too_long[group] && search->count >= map->too_long[group])
    return group_end;
  bool from_start = from % GROUP_BLOCKS == 0;
  size_t longest = 0;
  while (from < group_end && !is_over(search)) {
    size_t begin = next_free_block(map, from);
    if (begin >= group_end)
      break;
    from = search_hole(map, search, begin);
    longest = max_size(longest, from - begin);
  }
  if (longest >= min_size(search->count, GROUP_BLOCKS))
    return max_size(from, group_end);
  if (from_start)
    map->too_long[group] = (uint16_t)(longest + 1);
  return group_end;
}

size_t find_blocks(struct segment_map *map, size_t count, uint32_t node) {
  /* Only the two ends of a run can share a segment with other runs. */
  size_t inner_segments = excess(divide_up(count, SEGMENT_BLOCKS), 2);
  struct search search = {.count = count,
                          .node = node,
                          .unavoidable_cold = excess(inner_segments, map->warm_count),
                          .tries_left =
                              count <= MOST_BLOCKS_PLACED_BY_NODE ? TRIES_FOR_OWN_NODE : 0,
                          .best = NO_INDEX,
                          .best_cold = SIZE_MAX};
  for (size_t from = 0; from < map->capacity * SEGMENT_BLOCKS && !is_over(&search);)
    from = search_group(map, &search, from);
  return search.best;
}

/* The bits of segment `index` that lie in [first, end). */
static uint64_t blocks_within(size_t index, size_t first, size_t end) {
  size_t base = index * SEGMENT_BLOCKS;
  return (first > base ? blocks_from(first) : ALL_BLOCKS) &
         (end < base + SEGMENT_BLOCKS ? ~blocks_from(end) : ALL_BLOCKS);
}

static void begin_holding(struct segment_map *map, size_t index, uint32_t node) {
  struct segment *segment = &map->segments[index];
  map->held_count++;
  if (segment->resident) {
    remove_index(&map->warm[segment->node], index);
    map->warm_count--;
    return;
  }
  remove_index(&map->cold, index);
  segment->resident = true;
  segment->node = node;
  store_relaxed(&segment->zeroed, true);
}

void mark_taken(struct segment_map *map, size_t first, size_t count, uint32_t node) {
  size_t end_index = divide_up(first + count, SEGMENT_BLOCKS);
  for (size_t index = first / SEGMENT_BLOCKS; index < end_index; index++) {
    struct segment *segment = &map->segments[index];
    if (!segment->taken_blocks)
      begin_holding(map, index, node);
    segment->taken_blocks |= blocks_within(index, first, first + count);
    if (segment->taken_blocks == ALL_BLOCKS)
      remove_index(&map->with_room, index);
    else
      add_index(&map->with_room, index);
  }
  map->frontier = max_size(map->frontier, end_index);
}

void mark_free(struct segment_map *map, size_t first, size_t count, bool released) {
  size_t end_index = divide_up(first + count, SEGMENT_BLOCKS);
  for (size_t index = first / SEGMENT_BLOCKS; index < end_index; index++) {
    struct segment *segment = &map->segments[index];
    segment->taken_blocks &= ~blocks_within(index, first, first + count);
    store_relaxed(&segment->zeroed, false);
    add_index(&map->with_room, index);
    if (segment->taken_blocks)
      continue;
    map->held_count--;
    map->warm_count += !released;
    segment->resident = !released;
    add_index(released ? &map->cold : &map->warm[segment->node], index);
  }
  /* A row that now reaches these blocks, and is no longer than a group, starts at most one before.
   */
  for (size_t group = excess(first / GROUP_BLOCKS, 1); group * GROUP_BLOCKS < first + count;
       group++)
    map->too_long[group] = 0;
}
