// Counts the ways to place n queens on an n×n board so that none attacks another. A board is an
// immutable list of columns, latest row first, which shares its tail with the board it extends.
//
// Work: O(n²) for each partial board, of which there are fewer than n!. Span: O(n log n), plus the
// search of the last `grain` rows.
#include "benchmark.h"

enum { QUEEN_NEXT, QUEEN_COLUMN, QUEEN_FIELDS };
enum { MAX_SIDE = 27 };

static int64_t side, grain; // the grain is in rows

static bool is_safe(hh_ref board, int64_t column) {
  for (int64_t rows_apart = 1; board; board = hh_get_ref(board, QUEEN_NEXT), rows_apart++) {
    int64_t columns_apart = (int64_t)hh_get_word(board, QUEEN_COLUMN) - column;
    if (columns_apart == 0 || columns_apart == rows_apart || columns_apart == -rows_apart)
      return false;
  }
  return true;
}

// The placements that extend `board` and have their next queen in a column of [begin, end).
struct search {
  const hh_ref *board; // a root
  int64_t rows_left, begin, end;
};

static uint64_t count_placements(void *env);

static uint64_t count_with_queen_at(const struct search *search, int64_t column) {
  hh_ref board = hh_new_record(HH_IMMUTABLE, 1, (hh_ref[]){*search->board}, 1);
  ((int64_t *)hh_data(board))[QUEEN_COLUMN] = column;
  HH_ROOTS(&board);
  uint64_t count = count_placements(&(struct search){&board, search->rows_left - 1, 0, side});
  hh_release_record(board, QUEEN_FIELDS);
  return count;
}

static uint64_t count_placements(void *env) {
  const struct search *search = env;
  if (search->rows_left == 0)
    return 1;
  if (search->rows_left > grain && search->end - search->begin > 1) {
    struct search low = *search, high = *search;
    low.end = high.begin = (search->begin + search->end) / 2;
    hh_word_pair counts = hh_par_words(count_placements, &low, count_placements, &high);
    return counts.left + counts.right;
  }
  uint64_t count = 0;
  for (int64_t column = search->begin; column < search->end; column++)
    if (is_safe(*search->board, column))
      count += count_with_queen_at(search, column);
  return count;
}

static void run(struct trial *trial) {
  side = (int64_t)trial->size;
  grain = (int64_t)trial->grain;
  hh_ref empty = NULL;
  trial->value = count_placements(&(struct search){&empty, side, 0, side});
}

// The same count without lists: the columns and diagonals under attack are sets of bits.
static uint64_t count_with_bits(uint64_t free_columns, uint64_t rising, uint64_t falling) {
  uint64_t count = free_columns == 0;
  for (uint64_t safe = free_columns & ~(rising | falling); safe; safe &= safe - 1) {
    uint64_t queen = safe & -safe;
    count += count_with_bits(free_columns ^ queen, (rising | queen) << 1, (falling | queen) >> 1);
  }
  return count;
}

static const char *verify(struct trial *trial) {
  trial->checksum = trial->value;
  uint64_t expected = count_with_bits((UINT64_C(1) << trial->size) - 1, 0, 0);
  return trial->value == expected ? NULL : "the result is not the number of placements";
}

static const char *refuse(const struct trial *trial) {
  return trial->size > MAX_SIDE ? "the size is the side of the board, and must be at most 27"
                                : NULL;
}

static double live_bytes(const struct trial *trial) {
  return (double)trial->size * bytes_of_record(QUEEN_FIELDS);
}

BENCHMARK(.name = "nqueens", .summary = "count the placements of n queens, on lists",
          .group = GROUP_ALLOCATION, .order = 21, .size = 13, .grain = 9, .growth = {.base = 6},
          .refuse = refuse, .live_bytes = live_bytes, .run = run, .verify = verify)
