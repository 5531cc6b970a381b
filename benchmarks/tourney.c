// Plays a knockout tournament among n contestants. Each is a mutable object, and each match points
// the loser at the winner. Both are in the heap of the task that plays the match, so no write
// promotes.
//
// Work: O(n). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/tasks.h"
#include "lib/trials.h"

enum { CONTESTANT_PARENT, CONTESTANT_FITNESS, CONTESTANT_FIELDS };

// A bracket keeps its contestants in order. Its two parts are smaller brackets, or else the left is
// NULL and the right is an array of contestants.
enum { BRACKET_LEFT, BRACKET_RIGHT, BRACKET_CHAMPION, BRACKET_FIELDS };

static hh_ref new_bracket(hh_ref left, hh_ref right, hh_ref champion) {
  return hh_new_record(HH_IMMUTABLE, BRACKET_FIELDS, (hh_ref[]){left, right, champion}, 0);
}

static uint64_t fitness_of(hh_ref contestant) {
  return hh_get_word(contestant, CONTESTANT_FITNESS);
}

// Returns the winner. It is selected by a mask, since a branch on a random outcome is mispredicted.
HH_INLINE hh_ref play_match(hh_ref a, hh_ref b) {
  uintptr_t swap = ((uintptr_t)a ^ (uintptr_t)b) & -(uintptr_t)(fitness_of(a) < fitness_of(b));
  hh_ref winner = (hh_ref)((uintptr_t)a ^ swap), loser = (hh_ref)((uintptr_t)b ^ swap);
  hh_write_ref(loser, CONTESTANT_PARENT, winner);
  return winner;
}

// A range of three splits as one and two, so the first meets the winner of the other two.
HH_INLINE hh_ref play_up_to_three(hh_ref contestants, size_t begin, size_t count) {
  hh_ref champion = hh_read_ref(contestants, begin + count - 1);
  if (count > 1)
    champion = play_match(hh_read_ref(contestants, begin + count - 2), champion);
  if (count > 2)
    champion = play_match(hh_read_ref(contestants, begin), champion);
  return champion;
}

static hh_ref play_range(hh_ref contestants, size_t begin, size_t count);

// A call costs more than a match, so the lowest two levels of the tournament are inlined.
HH_INLINE hh_ref play_half(hh_ref contestants, size_t begin, size_t count) {
  if (count > 6)
    return play_range(contestants, begin, count);
  if (count <= 3)
    return play_up_to_three(contestants, begin, count);
  hh_ref left = play_up_to_three(contestants, begin, count / 2);
  return play_match(left, play_up_to_three(contestants, begin + count / 2, count - count / 2));
}

static hh_ref play_range(hh_ref contestants, size_t begin, size_t count) {
  hh_ref left = play_half(contestants, begin, count / 2);
  return play_match(left, play_half(contestants, begin + count / 2, count - count / 2));
}

static hh_ref play_piece(hh_ref fitnesses) {
  hh_ref contestants = NULL;
  HH_ROOTS(&fitnesses, &contestants);
  size_t count = hh_length(fitnesses);
  contestants = hh_new_ref_array(HH_MUTABLE, count);
  for (size_t i = 0; i < count; i++) {
    hh_ref contestant = hh_new_record(HH_MUTABLE, 1, NULL, 1);
    ((uint64_t *)hh_data(contestant))[CONTESTANT_FITNESS] = hh_get_word(fitnesses, i);
    hh_write_ref(contestants, i, contestant);
  }
  return new_bracket(NULL, contestants, play_half(contestants, 0, count));
}

// seq_tabulate halves a range at the same point as the tournament, so their trees match.
static hh_ref play(hh_ref fitnesses) {
  if (rope_is_tip(fitnesses))
    return play_piece(rope_piece(fitnesses));
  hh_ref_pair halves =
      par_on_both(play, (hh_ref_pair){rope_left(fitnesses), rope_right(fitnesses)});
  hh_ref champion = play_match(hh_get_ref(halves.left, BRACKET_CHAMPION),
                               hh_get_ref(halves.right, BRACKET_CHAMPION));
  return new_bracket(halves.left, halves.right, champion);
}

static void run(struct trial *trial) {
  hh_ref fitnesses = seq_of_keys(trial->size, trial->grain, trial->seed);
  HH_ROOTS(&fitnesses);
  trial->output = fitnesses ? play(fitnesses) : NULL;
  rope_release(fitnesses);
}

struct audit {
  uint64_t seed, count, digest;
  bool fitnesses_right;
};

static void audit_bracket(hh_ref bracket, struct audit *audit) {
  hh_ref left = hh_get_ref(bracket, BRACKET_LEFT), right = hh_get_ref(bracket, BRACKET_RIGHT);
  if (left) {
    audit_bracket(left, audit);
    audit_bracket(right, audit);
    return;
  }
  for (size_t i = 0; i < hh_length(right); i++) {
    hh_ref contestant = hh_read_ref(right, i);
    hh_ref parent = hh_read_ref(contestant, CONTESTANT_PARENT);
    audit->fitnesses_right &= fitness_of(contestant) == key_at(audit->seed, audit->count);
    audit->count++;
    audit->digest += parent ? audit->count * fitness_of(parent) : 0;
  }
}

struct entrant {
  uint64_t index, fitness;
};

// The same tournament on numbers alone. Adds each loser's term to the digest.
static struct entrant replay(uint64_t seed, uint64_t begin, uint64_t end, uint64_t *digest) {
  if (end - begin == 1)
    return (struct entrant){begin, key_at(seed, begin)};
  uint64_t middle = begin + (end - begin) / 2;
  struct entrant pair[2];
  pair[0] = replay(seed, begin, middle, digest);
  pair[1] = replay(seed, middle, end, digest);
  bool winner = pair[1].fitness > pair[0].fitness;
  *digest += (pair[!winner].index + 1) * pair[winner].fitness;
  return pair[winner];
}

static const char *verify(struct trial *trial) {
  struct audit audit = {.seed = trial->seed, .fitnesses_right = true};
  if (trial->output)
    audit_bracket(trial->output, &audit);
  trial->checksum = audit.digest;
  if (audit.count != trial->size || !audit.fitnesses_right)
    return "the contestants are not those of the input";
  uint64_t expected = 0;
  if (trial->size > 0)
    replay(trial->seed, 0, trial->size, &expected);
  return audit.digest == expected ? NULL : "a contestant does not point at the one that beat it";
}

static void release_bracket(hh_ref bracket) {
  hh_ref left = hh_get_ref(bracket, BRACKET_LEFT), right = hh_get_ref(bracket, BRACKET_RIGHT);
  if (left) {
    release_bracket(left);
    release_bracket(right);
  } else {
    for (size_t i = 0; i < hh_length(right); i++)
      hh_release_record(hh_read_ref(right, i), CONTESTANT_FIELDS);
    hh_release_array(right);
  }
  hh_release_record(bracket, BRACKET_FIELDS);
}

static void release_output(struct trial *trial) {
  if (HH_NEEDS_RELEASE && trial->output)
    release_bracket(trial->output);
}

// The fitnesses, the brackets, which are as large, and the contestants with their headers.
static double live_bytes(const struct trial *trial) {
  return 2 * sequence_bytes(trial) +
         (CONTESTANT_FIELDS + 1) * sizeof(uint64_t) * (double)trial->size;
}

BENCHMARK(.name = "tourney", .summary = "tournament tree with mutable parent pointers",
          .group = GROUP_IMPERATIVE, .order = 13, .size = 100000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .allocated_bytes = live_bytes,
          .run = run, .verify = verify, .release_output = release_output)
