#include "names.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMPARED = 64 };

static int fold(char c) {
  return c == '_' || c == ' ' ? '-' : tolower((unsigned char)c);
}

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

bool names_equal(const char *a, const char *b) {
  for (; *a && fold(*a) == fold(*b); a++)
    b++;
  return !*a && !*b;
}

// Insertions, deletions, substitutions and swaps of neighbours count one each.
static size_t edit_distance(const char *a, const char *b) {
  size_t rows = strnlen(a, LONGEST_COMPARED);
  size_t columns = strnlen(b, LONGEST_COMPARED);
  size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
  for (size_t i = 0; i <= LONGEST_COMPARED; i++)
    cost[i][0] = cost[0][i] = i;
  for (size_t i = 1; i <= rows; i++)
    for (size_t j = 1; j <= columns; j++) {
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                         cost[i - 1][j - 1] + (fold(a[i - 1]) != fold(b[j - 1])));
      if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) && fold(a[i - 2]) == fold(b[j - 1]))
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  return cost[rows][columns];
}

const char *names_nearest(struct words known, const char *typed) {
  const char *nearest = NULL;
  size_t best = SIZE_MAX;
  for (size_t i = 0; i < known.count; i++) {
    // An abbreviation such as "reps" is many edits from its word, yet it is what was meant.
    bool same_start = strlen(typed) >= 3 && strncasecmp(known.items[i], typed, 3) == 0;
    size_t distance = edit_distance(known.items[i], typed) * (same_start ? 2 : 5);
    if (distance < best) {
      best = distance;
      nearest = known.items[i];
    }
  }
  return nearest;
}

size_t names_choose(struct words known, const char *typed, const char *kind, const char *where) {
  for (size_t i = 0; i < known.count; i++)
    if (names_equal(known.items[i], typed))
      return i;
  if (!known.count)
    lab_refuse("%s: unknown %s '%s'; there are none", where, kind, typed);
  lab_refuse("%s: unknown %s '%s'; did you mean '%s'?\n  known: %s", where, kind, typed,
             names_nearest(known, typed), lab_join(known, ", "));
}
