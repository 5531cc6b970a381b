#include "graph/formats/columns.h"

#include "graph/support.h"

// In order of preference.
static const char *const name_pairs[][2] = {
    {"source", "target"}, {"source", "destination"},
    {"source", "dest"},   {"src", "dst"},
    {"src", "dest"},      {"src", "tgt"},
    {"from", "to"},       {"origin", "destination"},
    {"node1", "node2"},   {"id1", "id2"},
    {"u", "v"},
};

// "FromNodeId", "from_id" and "From node" all name the column "from".
static bool has_name(struct span cell, const char *name) {
  char letters[32];
  size_t length = 0;
  for (const char *at = cell.begin; at < cell.end && length < sizeof letters; at++)
    if (*at != '_' && *at != '-' && *at != ' ')
      letters[length++] = *at;
  if (length < strlen(name) || !span_is((struct span){letters, letters + strlen(name)}, name))
    return false;
  struct span rest = {letters + strlen(name), letters + length};
  return span_is(rest, "") || span_is(rest, "id") || span_is(rest, "node") ||
         span_is(rest, "nodeid") || span_is(rest, "vertex");
}

static bool find_column(struct row row, const char *name, size_t *column) {
  for (*column = 0; !row_is_done(&row); ++*column)
    if (has_name(row_cell(&row), name))
      return true;
  return false;
}

// Names may have blanks in them, so those separate only where nothing else does.
char columns_separator(struct row row) {
  bool quoted = false;
  for (const char *at = row.at; at < row.end; at++) {
    quoted ^= *at == '"';
    if (!quoted && (is_punctuation(*at) || *at == '\t'))
      return *at;
  }
  return ' ';
}

size_t columns_in(struct row row, char separator) {
  row_set_separator(&row, separator);
  size_t count = 0;
  for (; !row_is_done(&row); count++)
    row_cell(&row);
  return count;
}

static bool begins_with_index(struct row row, struct columns *columns) {
  struct span index = row_cell(&row), first = row_cell(&row), second = row_cell(&row);
  if (!span_is(index, "") || span_is(first, "") || span_is(second, ""))
    return false;
  columns->numbered = is_punctuation(row.separator) && span_is(first, "0") && span_is(second, "1");
  return columns->numbered || (!span_looks_numeric(first) && !span_looks_numeric(second));
}

bool columns_from_header(struct row row, struct columns *columns) {
  row_set_separator(&row, columns_separator(row));
  *columns = (struct columns){.count = columns_in(row, row.separator), .separator = row.separator};
  for (size_t i = 0; i < COUNT_OF(name_pairs); i++)
    if (find_column(row, name_pairs[i][0], &columns->source) &&
        find_column(row, name_pairs[i][1], &columns->target))
      return true;
  columns->source = 1;
  columns->target = 2;
  return begins_with_index(row, columns);
}
