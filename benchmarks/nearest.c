// Finds the nearest other point to each of n boxed points in a square, as a squared distance. The
// points go into an immutable quadtree, built by merging the trees of the two halves of the input
// in parallel. Each point then searches the tree from its root.
//
// Work: O(n log n) expected. Span: O(log² n + grain · log n) expected.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <stdlib.h>

// The square's side is 2^COORDINATE_BITS. A tree of level k covers a square of side 2^k.
enum { COORDINATE_BITS = 24, QUADRANTS = 4, BUCKET_CAPACITY = 8 };

// A tree is NULL, a bucket or a node. A bucket is a list of points, and only at level 0 may it
// exceed its capacity. A node has NULL where a bucket has its first point.
enum { BUCKET_POINT, BUCKET_NEXT, BUCKET_COUNT, BUCKET_FIELDS };
enum { NODE_CHILDREN = 1, NODE_COUNT = NODE_CHILDREN + QUADRANTS, NODE_FIELDS };
enum { POINT_FIELDS = 2 };

struct point {
  int64_t x, y;
};

struct scene {
  uint64_t seed;
  hh_ref points, tree;
};

static size_t grain;

static struct point point_at(uint64_t seed, uint64_t index) {
  return (struct point){(int64_t)(key_at(seed, 2 * index) >> (64 - COORDINATE_BITS)),
                        (int64_t)(key_at(seed, 2 * index + 1) >> (64 - COORDINATE_BITS))};
}

static struct point unbox_point(hh_ref box) {
  return *(const struct point *)hh_data(box);
}

static uint64_t squared_distance(struct point a, struct point b) {
  return (uint64_t)((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static void make_points(size_t begin, size_t end, void *env) {
  const struct scene *scene = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref box = hh_new_record(HH_IMMUTABLE, 0, NULL, POINT_FIELDS);
    *(struct point *)hh_data(box) = point_at(scene->seed, i);
    hh_write_ref(scene->points, i, box);
  }
}

// ---- Building. These functions release the trees that they are passed, as they use them up. ----

static bool is_bucket(hh_ref tree) {
  return hh_get_ref(tree, BUCKET_POINT);
}

static uint64_t count_of(hh_ref tree) {
  return tree ? hh_get_word(tree, is_bucket(tree) ? (size_t)BUCKET_COUNT : (size_t)NODE_COUNT) : 0;
}

static hh_ref add_to_bucket(hh_ref point, hh_ref bucket) {
  uint64_t count = count_of(bucket) + 1;
  hh_ref longer = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){point, bucket}, 1);
  ((uint64_t *)hh_data(longer))[BUCKET_COUNT] = count;
  return longer;
}

static hh_ref pop_point(hh_ref *bucket) {
  hh_ref first = *bucket, point = hh_get_ref(first, BUCKET_POINT);
  *bucket = hh_get_ref(first, BUCKET_NEXT);
  hh_release_record(first, BUCKET_FIELDS);
  return point;
}

static hh_ref merge_buckets(hh_ref a, hh_ref b) {
  HH_ROOTS(&a);
  while (a)
    b = add_to_bucket(pop_point(&a), b);
  return b;
}

// Puts the trees of the four quadrants into `quarters`, which are empty roots.
static void quarter(hh_ref tree, unsigned level, hh_ref quarters[QUADRANTS]) {
  if (!is_bucket(tree)) {
    for (size_t i = 0; i < QUADRANTS; i++)
      quarters[i] = hh_get_ref(tree, NODE_CHILDREN + i);
    hh_release_record(tree, NODE_FIELDS);
    return;
  }
  HH_ROOTS(&tree);
  while (tree) {
    hh_ref box = pop_point(&tree);
    struct point point = unbox_point(box);
    size_t i = (size_t)((point.x >> (level - 1) & 1) + 2 * (point.y >> (level - 1) & 1));
    quarters[i] = add_to_bucket(box, quarters[i]);
  }
}

static hh_ref merge(hh_ref a, hh_ref b, unsigned level);

// Some quadrants of two trees that are being merged.
struct quadrants {
  hh_ref *a, *b; // roots
  unsigned level;
  size_t first;
};

static hh_ref merge_quadrant(void *env) {
  const struct quadrants *one = env;
  return merge(one->a[one->first], one->b[one->first], one->level);
}

// A task returns one reference, so two results travel in a pair.
static hh_ref merge_two_quadrants(void *env) {
  struct quadrants *first = env, second = *first;
  second.first++;
  hh_ref_pair merged = hh_par(merge_quadrant, first, merge_quadrant, &second);
  return hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){merged.left, merged.right}, 0);
}

static hh_ref merge(hh_ref a, hh_ref b, unsigned level) {
  if (!a || !b)
    return a ? a : b;
  uint64_t count = count_of(a) + count_of(b);
  if (count <= BUCKET_CAPACITY || level == 0)
    return merge_buckets(a, b);
  hh_ref as[QUADRANTS] = {NULL}, bs[QUADRANTS] = {NULL};
  HH_ROOTS(&b, &as[0], &as[1], &as[2], &as[3], &bs[0], &bs[1], &bs[2], &bs[3]);
  quarter(a, level, as);
  quarter(take_root(&b), level, bs);
  if (count > grain) {
    struct quadrants south = {as, bs, level - 1, 0}, north = {as, bs, level - 1, 2};
    hh_ref_pair pairs = hh_par(merge_two_quadrants, &south, merge_two_quadrants, &north);
    for (size_t i = 0; i < QUADRANTS; i++)
      as[i] = hh_get_ref(i < 2 ? pairs.left : pairs.right, i % 2);
    hh_release_record(pairs.left, 2);
    hh_release_record(pairs.right, 2);
  } else {
    for (size_t i = 0; i < QUADRANTS; i++)
      as[i] = merge(take_root(&as[i]), take_root(&bs[i]), level - 1);
  }
  hh_ref node =
      hh_new_record(HH_IMMUTABLE, NODE_COUNT, (hh_ref[]){NULL, as[0], as[1], as[2], as[3]}, 1);
  ((uint64_t *)hh_data(node))[NODE_COUNT] = count;
  return node;
}

struct range {
  const struct scene *scene;
  size_t begin, end;
};

static hh_ref build(void *env) {
  const struct range *range = env;
  size_t count = range->end - range->begin;
  if (count == 1)
    return add_to_bucket(hh_read_ref(range->scene->points, range->begin), NULL);
  struct range low = *range, high = *range;
  low.end = high.begin = range->begin + count / 2;
  hh_ref_pair halves = par_if(count > grain, build, &low, &high);
  return merge(halves.left, halves.right, COORDINATE_BITS);
}

// ---- Searching ----

struct query {
  struct point point;
  uint64_t best;
  bool met_itself; // the first point at distance 0 is taken to be the query's own
};

static void consider(struct query *query, struct point other) {
  uint64_t distance = squared_distance(query->point, other);
  if (distance == 0 && !query->met_itself)
    query->met_itself = true;
  else if (distance < query->best)
    query->best = distance;
}

static int64_t clamp(int64_t value, int64_t least, int64_t most) {
  return value < least ? least : value > most ? most : value;
}

// Looks in the point's own quadrant first, and skips squares that are too far away.
static void search(struct query *query, hh_ref tree, struct point corner, int64_t side) {
  struct point point = query->point;
  struct point closest = {clamp(point.x, corner.x, corner.x + side - 1),
                          clamp(point.y, corner.y, corner.y + side - 1)};
  if (!tree || squared_distance(point, closest) >= query->best)
    return;
  if (is_bucket(tree)) {
    for (; tree; tree = hh_get_ref(tree, BUCKET_NEXT))
      consider(query, unbox_point(hh_get_ref(tree, BUCKET_POINT)));
    return;
  }
  int64_t half = side / 2, own = (point.x >= corner.x + half) + 2 * (point.y >= corner.y + half);
  for (int64_t turn = 0; turn < QUADRANTS; turn++) {
    int64_t i = own ^ turn;
    search(query, hh_get_ref(tree, NODE_CHILDREN + (size_t)i),
           (struct point){corner.x + i % 2 * half, corner.y + i / 2 * half}, half);
  }
}

static uint64_t answer_of(const struct query *query) {
  return query->best == UINT64_MAX ? 0 : query->best;
}

static void find_distances(uint64_t *restrict distances, size_t begin, size_t count,
                           const void *env) {
  const struct scene *scene = env;
  for (size_t i = 0; i < count; i++) {
    struct query query = {unbox_point(hh_read_ref(scene->points, begin + i)), UINT64_MAX, false};
    search(&query, scene->tree, (struct point){0, 0}, INT64_C(1) << COORDINATE_BITS);
    distances[i] = answer_of(&query);
  }
}

// Releases the points too.
static void release_tree(hh_ref tree) {
  if (tree && !is_bucket(tree)) {
    for (size_t i = 0; i < QUADRANTS; i++)
      release_tree(hh_get_ref(tree, NODE_CHILDREN + i));
    hh_release_record(tree, NODE_FIELDS);
    return;
  }
  while (tree)
    hh_release_record(pop_point(&tree), POINT_FIELDS);
}

enum { OUTPUT_POINTS, OUTPUT_TREE, OUTPUT_DISTANCES, OUTPUT_FIELDS };

static void run(struct trial *trial) {
  grain = trial->grain;
  struct scene scene = {trial->seed, hh_new_ref_array(HH_MUTABLE, trial->size), NULL};
  HH_ROOTS(&scene.points, &scene.tree);
  hh_parallel_for(0, trial->size, grain, make_points, &scene);
  scene.tree = build(&(struct range){&scene, 0, trial->size});
  hh_ref distances = seq_tabulate(trial->size, grain, find_distances, &scene);
  trial->output = hh_new_record(HH_IMMUTABLE, OUTPUT_FIELDS,
                                (hh_ref[]){scene.points, scene.tree, distances}, 0);
}

static void release_output(struct trial *trial) {
  hh_release_array(hh_get_ref(trial->output, OUTPUT_POINTS));
  release_tree(hh_get_ref(trial->output, OUTPUT_TREE));
  rope_release(hh_get_ref(trial->output, OUTPUT_DISTANCES));
  hh_release_record(trial->output, OUTPUT_FIELDS);
}

// ---- Verification, on a uniform grid ----

struct claim {
  int32_t x, y;
  uint64_t distance;
};

struct grid {
  unsigned shift; // a cell's side is 2^shift
  int64_t cells_across;
  uint32_t *starts; // of each cell's claims, row by row
  struct claim *claims;
};

static int64_t cell_of(const struct grid *grid, struct point point) {
  return (point.y >> grid->shift) * grid->cells_across + (point.x >> grid->shift);
}

// A counting sort of the points, with their claimed distances.
static void fill_grid(const struct grid *grid, const struct trial *trial, hh_ref distances) {
  for (uint64_t i = 0; i < trial->size; i++)
    grid->starts[cell_of(grid, point_at(trial->seed, i))]++;
  for (int64_t cell = 1; cell <= grid->cells_across * grid->cells_across; cell++)
    grid->starts[cell] += grid->starts[cell - 1];
  struct seq_reader reader = {.seq = distances};
  for (uint64_t distance; seq_read(&reader, &distance);) {
    struct point point = point_at(trial->seed, reader.index - 1);
    grid->claims[--grid->starts[cell_of(grid, point)]] =
        (struct claim){(int32_t)point.x, (int32_t)point.y, distance};
  }
}

// Tries every point in the cells within the claimed distance.
static bool holds(const struct grid *grid, const struct claim *claim) {
  int64_t reach = 1, last = grid->cells_across - 1;
  while (reach < last && (uint64_t)(reach * reach) << 2 * grid->shift < claim->distance)
    reach++;
  int64_t column = claim->x >> grid->shift, row = claim->y >> grid->shift;
  int64_t west = clamp(column - reach, 0, last), east = clamp(column + reach, 0, last);
  uint64_t least = UINT64_MAX;
  for (int64_t y = clamp(row - reach, 0, last); y <= clamp(row + reach, 0, last); y++) {
    const uint32_t *starts = &grid->starts[y * grid->cells_across];
    for (const struct claim *other = &grid->claims[starts[west]];
         other < &grid->claims[starts[east + 1]]; other++) {
      uint64_t distance =
          squared_distance((struct point){claim->x, claim->y}, (struct point){other->x, other->y});
      if (other != claim && distance < least)
        least = distance;
    }
  }
  return least == claim->distance;
}

static const char *verify(struct trial *trial) {
  hh_ref distances = hh_get_ref(trial->output, OUTPUT_DISTANCES);
  trial->checksum = seq_digest(distances);
  if (seq_length(distances) != trial->size)
    return "the result has the wrong length";
  if (trial->size <= 1)
    return trial->checksum == 0 ? NULL : "a single point has a neighbour";
  struct grid grid = {.shift = COORDINATE_BITS, .cells_across = 1};
  for (; (uint64_t)(4 * grid.cells_across * grid.cells_across) <= trial->size; grid.shift--)
    grid.cells_across *= 2;
  grid.starts = calloc((size_t)(grid.cells_across * grid.cells_across + 1), sizeof *grid.starts);
  grid.claims = calloc(trial->size, sizeof *grid.claims);
  const char *fault = grid.starts && grid.claims ? NULL : NO_MEMORY_TO_VERIFY;
  if (!fault)
    fill_grid(&grid, trial, distances);
  for (uint64_t i = 0; !fault && i < trial->size; i++)
    if (!holds(&grid, &grid.claims[i]))
      fault = "a distance is not that to the nearest point";
  free(grid.starts);
  free(grid.claims);
  return fault;
}

static const char *refuse(const struct trial *trial) {
  return trial->size < 1 || trial->size > INT32_MAX ? "the size must be from 1 to 2^31 - 1" : NULL;
}

// Each point has a box, a slot and a distance, and in the last merge a place in two trees. There is
// about a node for every ten points.
static double live_bytes(const struct trial *trial) {
  double in_tree = bytes_of_record(BUCKET_FIELDS) + bytes_of_record(NODE_FIELDS) / 10;
  return (double)trial->size * (bytes_of_record(POINT_FIELDS) + 2 * sizeof(uint64_t) + 2 * in_tree);
}

BENCHMARK(.name = "nearest", .summary = "nearest neighbours of boxed points, in a quadtree",
          .group = GROUP_ALLOCATION, .order = 24, .size = 2000000, .grain = 1000, .refuse = refuse,
          .live_bytes = live_bytes, .run = run, .verify = verify, .release_output = release_output)
