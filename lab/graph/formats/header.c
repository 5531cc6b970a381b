// Names are compared by their letters and digits alone, in lower case: "FromNodeId", "from_node_id"
// and "From node ID" are one name.
#include "graph/formats/header.h"

#include <ctype.h>
#include <strings.h>

#include "graph/formats/cells.h"
#include "graph/support.h"

struct name {
  char text[2 * HEADER_NAME_BYTES];
};

void header_parse(struct header *header, struct row row, uint64_t line) {
  header->line = line;
  header->in_comment = row_is_comment(&row);
  if (header->in_comment) {
    row = comment_body(row);
    const char *colon = memchr(row.at, ':', (size_t)(row.end - row.at));
    if (colon)
      row = comment_body((struct row){.at = colon + 1, .end = row.end});
  }
  header->quoted = cells_begin_with_quote(row);
  header->separator = cells_separator(row);
  row_set_separator(&row, header->separator);
  for (header->width = 0; !row_is_done(&row); header->width++) {
    struct span cell = row_cell(&row);
    if (header->width < HEADER_MOST_NAMES)
      span_to_printable(cell, header->names[header->width], HEADER_NAME_BYTES);
  }
}

static size_t name_count(const struct header *header) {
  return header->line > 0 ? min_u64(header->width, HEADER_MOST_NAMES) : 0;
}

const char *header_name(const struct header *header, size_t column) {
  return column < name_count(header) ? header->names[column] : "";
}

bool header_find(const struct header *header, const char *name, size_t *column) {
  for (*column = 0; *column < name_count(header); ++*column)
    if (strcasecmp(header->names[*column], name) == 0)
      return true;
  return false;
}

static struct name plain_name(const struct header *header, size_t column) {
  struct name name = {""};
  size_t length = 0;
  for (const char *at = header_name(header, column); *at; at++)
    if (isalnum((unsigned char)*at))
      name.text[length++] = (char)tolower((unsigned char)*at);
  return name;
}

// `list` has a blank before and after each word.
static bool is_listed(const char *word, const char *list) {
  char padded[sizeof(struct name) + 2];
  SET_TEXT(padded, " %s ", word);
  return strstr(list, padded) != NULL;
}

static bool find_standard_name(const struct header *header, const char *word, size_t *column) {
  size_t length = strlen(word);
  for (*column = 0; *column < name_count(header); ++*column) {
    struct name name = plain_name(header, *column);
    const char *rest = name.text + length;
    if (strncmp(name.text, word, length) == 0 &&
        (!*rest || is_listed(rest, " id node nodeid vertex ")))
      return true;
  }
  return false;
}

bool header_standard_ends(const struct header *header, struct ends *ends) {
  // In order of preference.
  static const char *const pairs[][2] = {
      {"source", "target"}, {"source", "destination"},
      {"source", "dest"},   {"src", "dst"},
      {"src", "dest"},      {"src", "tgt"},
      {"from", "to"},       {"origin", "destination"},
      {"node1", "node2"},   {"id1", "id2"},
      {"u", "v"},
  };
  for (size_t i = 0; i < COUNT_OF(pairs); i++) {
    struct name third;
    size_t ignored;
    // id1, id2, id3 ... are the columns of a matrix.
    SET_TEXT(third.text, "%.*s3", (int)strcspn(pairs[i][0], "1"), pairs[i][0]);
    bool series = strchr(pairs[i][0], '1') && find_standard_name(header, third.text, &ignored);
    if (!series && find_standard_name(header, pairs[i][0], &ends->source) &&
        find_standard_name(header, pairs[i][1], &ends->target))
      return true;
  }
  return false;
}

static bool names_a_measure(const char *name) {
  return strstr(name, "time") || strncmp(name, "date", strlen("date")) == 0 ||
         is_listed(name, " ts day year month week hour step frame snapshot epoch weight cost "
                         "length dist distance capacity count value score rating label type layer "
                         "lat lon lng latitude longitude port ");
}

enum column_kind header_column_kind(const struct header *header, size_t column) {
  if (column >= name_count(header))
    return COLUMN_UNKNOWN;
  struct name name = plain_name(header, column);
  if (!*header_name(header, column) || strcmp(name.text, "unnamed0") == 0)
    return COLUMN_ROW_INDEX;
  if (is_listed(name.text, " id ids node nodeid vertex "))
    return COLUMN_ID;
  if (names_a_measure(name.text) || (column == 0 && is_listed(name.text, " t ")) ||
      is_listed(name.text, " edge edgeid eid link linkid arc arcid index idx no nr rowid layerid "))
    return COLUMN_ATTRIBUTE;
  size_t length = strlen(name.text);
  if (length > 2 && strcmp(name.text + length - 2, "id") == 0)
    name.text[length - 2] = '\0';
  if (is_listed(name.text, " user customer author actor person student member "))
    return COLUMN_PERSON;
  if (is_listed(name.text, " item movie film product book song artist paper group event course "))
    return COLUMN_ITEM;
  return COLUMN_UNKNOWN;
}

static bool is_ruled_out(const struct header *header, size_t column) {
  struct name name = plain_name(header, column);
  switch (header_column_kind(header, column)) {
  case COLUMN_ROW_INDEX:
    return true;
  case COLUMN_ID:
    return is_listed(name.text, " id ids ");
  case COLUMN_ATTRIBUTE:
    // The comment "# edge from to" may describe a row instead of naming its columns.
    return !header->in_comment || !is_listed(name.text, " edge link arc ");
  default:
    return false;
  }
}

bool header_rules_out_others(const struct header *header, struct ends ends) {
  for (size_t column = 0; column < max_u64(ends.source, ends.target); column++)
    if (column != ends.source && column != ends.target && !is_ruled_out(header, column))
      return false;
  return true;
}

// Two names belong together if they are equal but for a pair of marks at the start or at the end.
static const struct marks {
  const char *first, *second;
  bool directed; // `first` marks the source. Otherwise the source is the column further left.
} all_marks[] = {
    {"source", "target", true},
    {"source", "destination", true},
    {"source", "dest", true},
    {"source", "sink", true},
    {"src", "dst", true},
    {"src", "dest", true},
    {"src", "tgt", true},
    {"src", "trg", true},
    {"from", "to", true},
    {"origin", "destination", true},
    {"origin", "dest", true},
    {"start", "end", true},
    {"sender", "receiver", true},
    {"sender", "recipient", true},
    {"send", "receive", true},
    {"init", "term", true},
    {"ego", "alter", true},
    {"caller", "callee", true},
    {"citing", "cited", false},
    {"follower", "followee", false},
    {"head", "tail", false},
    {"parent", "child", false},
    {"row", "col", false},
    {"row", "column", false},
    {"1", "2", false},
    {"0", "1", false},
    {"a", "b", false},
    {"i", "j", false},
    {"u", "v", false},
    {"v", "w", false},
    {"s", "t", false},
    {"h", "t", false},
    {"o", "d", false},
};

// What is left of `name` without `mark`, which must be at the given end.
static bool strip_mark(const char *name, const char *mark, bool at_start, struct name *stem) {
  size_t length = strlen(name), mark_length = strlen(mark);
  if (length < mark_length ||
      strncmp(at_start ? name : name + length - mark_length, mark, mark_length) != 0)
    return false;
  memcpy(stem->text, at_start ? name + mark_length : name, length - mark_length);
  stem->text[length - mark_length] = '\0';
  return true;
}

static bool find_marked(const struct header *header, const struct name *stem, const char *mark,
                        bool at_start, size_t *column) {
  struct name other;
  for (*column = 0; *column < name_count(header); ++*column)
    if (strip_mark(plain_name(header, *column).text, mark, at_start, &other) &&
        strcmp(other.text, stem->text) == 0)
      return true;
  return false;
}

// Whether these names mean vertices wherever they stand. "start" and "end" may well be times.
static bool names_vertices(const struct marks *marks, const struct name *stem) {
  if (!*stem->text)
    return marks->directed && strcmp(marks->first, "start") != 0;
  return is_listed(stem->text, " node nodeid nid vertex vertexid ") ||
         (marks->directed && is_listed(stem->text, " id ids col "));
}

static bool pair_at(const struct header *header, size_t column, const struct marks *marks,
                    bool at_start, struct ends *ends) {
  struct name stem;
  size_t partner, third;
  if (!strip_mark(plain_name(header, column).text, marks->first, at_start, &stem) ||
      !find_marked(header, &stem, marks->second, at_start, &partner) || names_a_measure(stem.text))
    return false;
  // Bare numbers are not names, and the series V1, V2, V3 says nothing.
  const char next_mark[] = {(char)(*marks->second + 1), '\0'};
  if (is_digit(*marks->second) && (!stem.text[strspn(stem.text, "0123456789")] ||
                                   find_marked(header, &stem, next_mark, at_start, &third)))
    return false;
  bool swap = !marks->directed && partner < column;
  *ends = (struct ends){swap ? partner : column, swap ? column : partner};
  return header_rules_out_others(header, *ends) ||
         (!header->in_comment && names_vertices(marks, &stem));
}

bool header_paired_ends(const struct header *header, struct ends *ends) {
  for (size_t column = 0; column < name_count(header); column++)
    for (const struct marks *marks = all_marks; marks < all_marks + COUNT_OF(all_marks); marks++)
      if (pair_at(header, column, marks, true, ends) || pair_at(header, column, marks, false, ends))
        return true;
  return false;
}
