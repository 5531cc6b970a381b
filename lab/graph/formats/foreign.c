// Files that are recognised but not read. Some of them contain rows of numbers, which could pass
// for edges, and for the others a message that names the format helps more than a syntax error.
#include <strings.h>

#include "graph/formats/cells.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

#define CONVERT ", which is not read; convert it to a list of edges between numbers"

enum { ROWS_SEARCHED = 12 };

static bool begins_with(struct row row, const char *start) {
  size_t length = strlen(start);
  return (size_t)(row.end - row.at) >= length && strncasecmp(row.at, start, length) == 0;
}

static bool contains(struct span lines, const char *word) {
  return memmem(lines.begin, (size_t)(lines.end - lines.begin), word, strlen(word)) != NULL;
}

static const char *markup_kind(struct span lines) {
  if (contains(lines, "<graphml"))
    return "this is GraphML" CONVERT;
  if (contains(lines, "<gexf"))
    return "this is GEXF" CONVERT;
  if (contains(lines, "<html") || contains(lines, "<HTML"))
    return "this is a web page; download the graph file itself";
  return "this is XML" CONVERT;
}

// "graph [" is GML and "graph NAME {" is DOT. The bracket may stand on the next line.
static char bracket_after_graph(struct row row, struct span rest) {
  struct span word = row_word(&row);
  if (span_is(word, "strict"))
    word = row_word(&row);
  if (!span_is(word, "graph") && !span_is(word, "digraph"))
    return 0;
  if (memchr(row.at, '{', (size_t)(row.end - row.at)))
    return '{';
  struct span after = span_trim((struct span){row.at, row.end});
  struct row next;
  if (span_is(after, "[") || contains(after, "[ node") || contains(after, "[ directed"))
    return '[';
  return (char)(take_data_row(&rest, &next) && (*next.at == '[' || *next.at == '{') ? *next.at : 0);
}

// UCINET's edge lists are ordinary ones below a few rows of titles.
static bool is_ucinet_table(struct row row, struct span rest) {
  if (!span_is(row_word(&row), "dl"))
    return false;
  struct span word = row_word(&row);
  if (!span_is(word, "") && !span_is(word, "n") && !span_is(word, "nr"))
    return false;
  for (size_t i = 0; i < ROWS_SEARCHED; i++) {
    for (; !span_is(word, ""); word = row_word(&row))
      if (span_is(word, "edgelist1") || span_is(word, "el1"))
        return false;
    if (!take_row(&rest, &row))
      break;
    word = row_word(&row);
  }
  return true;
}

static const char *kind_of_row(struct row row, struct span rest, bool first) {
  struct span all = {row.at, rest.end};
  if (first && (begins_with(row, "<?xml") || begins_with(row, "<!") || begins_with(row, "<html") ||
                begins_with(row, "<graphml") || begins_with(row, "<gexf")))
    return markup_kind(all);
  struct span line = {row.at, row.end};
  if (first && (span_is(line, "{") || span_is(line, "[") || begins_with(row, "{\"") ||
                begins_with(row, "[{") || begins_with(row, "[[")))
    return "this is JSON" CONVERT;
  if (first && is_ucinet_table(row, rest))
    return "this is a UCINET DL matrix or node list" CONVERT;
  if (begins_with(row, "nodedef>"))
    return "this is GDF" CONVERT;
  if (begins_with(row, "33D32945") || span_is(line, "SECTION Graph"))
    return "this is a SteinLib file" CONVERT;
  if (begins_with(row, "s td "))
    return "this is a tree decomposition, not the graph that it decomposes";
  if (span_is(line, "NODE_COORD_SECTION") || span_is(line, "EDGE_WEIGHT_SECTION"))
    return "this is a TSPLIB file of coordinates or distances" CONVERT;
  char bracket = bracket_after_graph(row, rest);
  if (bracket != 0)
    return bracket == '[' ? "this is GML" CONVERT : "this is Graphviz DOT" CONVERT;
  return NULL;
}

const char *foreign_format(const struct text *text) {
  if (path_has_extension(text->path, "lgl"))
    return "this is an LGL file" CONVERT;
  struct span lines = text->lines;
  struct row row;
  for (size_t i = 0; i < ROWS_SEARCHED && take_data_row(&lines, &row);) {
    const char *kind = kind_of_row(row, lines, i == 0);
    if (kind || cells_as_numbers(row, NULL, 0) > 0)
      return kind;
    i += !span_is(row_cell(&row), "c"); // a DIMACS comment
  }
  return NULL;
}

bool is_git_lfs_pointer(struct span lines) {
  struct row row;
  return take_data_row(&lines, &row) && begins_with(row, "version https://git-lfs.");
}
