// Multiplies a sparse matrix of n rows, with n/10 entries in each, by a dense vector. A row is an
// array of index-value pairs. The matrix is built before the clock starts.
//
// Work: O(n²). Span: O(grain · n).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <string.h>

enum { INPUT_MATRIX, INPUT_VECTOR, INPUT_FIELDS };

struct entry {
  uint64_t column;
  double value;
};

enum { ENTRY_WORDS = sizeof(struct entry) / sizeof(uint64_t), PREFETCH_BYTES = 2048 };

static size_t entries_per_row(const struct trial *trial) {
  return trial->size < 10 ? 1 : trial->size / 10;
}

static uint64_t column_of(const struct trial *trial, uint64_t entry) {
  return key_at(trial->seed, 2 * entry) % trial->size;
}

static uint64_t value_of(const struct trial *trial, uint64_t entry) {
  return key_at(trial->seed, 2 * entry + 1) % 16;
}

static uint64_t vector_element(uint64_t index) {
  return index % 16 + 1;
}

static hh_ref new_row(size_t index, void *env) {
  const struct trial *trial = env;
  size_t count = entries_per_row(trial);
  hh_ref row = hh_new_word_array(HH_IMMUTABLE, count * ENTRY_WORDS);
  struct entry *entries = hh_data(row);
  for (size_t k = 0, entry = index * count; k < count; k++, entry++)
    entries[k] = (struct entry){column_of(trial, entry), (double)value_of(trial, entry)};
  return row;
}

static void prepare(struct trial *trial) {
  hh_ref matrix = tabulate_refs(trial->size, trial->grain, new_row, trial);
  HH_ROOTS(&matrix);
  hh_ref vector = hh_new_word_array(HH_IMMUTABLE, trial->size);
  double *elements = hh_data(vector);
  for (size_t j = 0; j < trial->size; j++)
    elements[j] = (double)vector_element(j);
  trial->input = hh_new_record(HH_IMMUTABLE, INPUT_FIELDS, (hh_ref[]){matrix, vector}, 0);
}

typedef double pair __attribute__((vector_size(2 * sizeof(double))));

static inline pair two_products(const struct entry *entries, const double *vector) {
  return (pair){entries[0].value, entries[1].value} *
         (pair){vector[entries[0].column], vector[entries[1].column]};
}

// Four partial sums, so that no addition waits for the one before. The vectors are explicit
// because gcc, given scalars, shuffles whole registers only to add their lanes one by one.
static double dot(const struct entry *entries, size_t count, const double *vector) {
  pair low = {0, 0}, high = {0, 0};
  size_t k = 0;
  for (; k + 4 <= count; k += 4) {
    __builtin_prefetch((const void *)((uintptr_t)&entries[k] + PREFETCH_BYTES));
    low += two_products(&entries[k], vector);
    high += two_products(&entries[k + 2], vector);
  }
  double sum = (low[0] + low[1]) + (high[0] + high[1]);
  for (; k < count; k++)
    sum += entries[k].value * vector[entries[k].column];
  return sum;
}

static void multiply_rows(uint64_t *restrict words, size_t begin, size_t count, const void *env) {
  const struct trial *trial = env;
  hh_ref matrix = hh_get_ref(trial->input, INPUT_MATRIX);
  const double *vector = hh_data(hh_get_ref(trial->input, INPUT_VECTOR));
  for (size_t i = 0; i < count; i++) {
    hh_ref row = hh_get_ref(matrix, begin + i);
    double sum = dot(hh_data(row), hh_length(row) / ENTRY_WORDS, vector);
    memcpy(&words[i], &sum, sizeof sum);
  }
}

static void run(struct trial *trial) {
  trial->output = seq_tabulate(trial->size, trial->grain, multiply_rows, trial);
}

// Recomputes every row from the keys, in integers.
static const char *verify(struct trial *trial) {
  if (seq_length(trial->output) != trial->size)
    return "the result has the wrong length";
  size_t count = entries_per_row(trial);
  trial->checksum = 0;
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t i = 0, word; seq_read(&reader, &word); i++) {
    uint64_t expected = 0;
    for (uint64_t entry = i * count; entry < (i + 1) * count; entry++)
      expected += value_of(trial, entry) * vector_element(column_of(trial, entry));
    double found;
    memcpy(&found, &word, sizeof found);
    if (found != (double)expected)
      return "an element is not the product of its row and the vector";
    trial->checksum += (i + 1) * (uint64_t)found;
  }
  return NULL;
}

static void release_input(struct trial *trial) {
  release_rows(hh_get_ref(trial->input, INPUT_MATRIX));
  hh_release_array(hh_get_ref(trial->input, INPUT_VECTOR));
  hh_release_record(trial->input, INPUT_FIELDS);
}

static const char *refuse(const struct trial *trial) {
  return trial->size < 1 || trial->size > 1 << 24 ? "the size must be from 1 to 2^24" : NULL;
}

static double live_bytes(const struct trial *trial) {
  size_t row_bytes = entries_per_row(trial) * sizeof(struct entry) + 3 * sizeof(uint64_t);
  return (double)trial->size * (double)row_bytes + sequence_bytes(trial);
}

BENCHMARK(.name = "smvm", .summary = "sparse matrix times dense vector", .group = GROUP_PURE,
          .order = 8, .size = 20000, .grain = 1, .growth = {.power = 2}, .refuse = refuse,
          .live_bytes = live_bytes, .allocated_bytes = live_bytes, .prepare = prepare, .run = run,
          .verify = verify, .release_output = release_output_sequence,
          .release_input = release_input)
