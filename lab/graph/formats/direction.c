#include "graph/formats/direction.h"

// A comment of up to this many words is a label ("Unweighted, undirected"), not a sentence.
enum { MOST_LABEL_WORDS = 4 };

// Believes "Undirected graph ...", "Unweighted, undirected" and "directed: false".
void direction_note_comment(struct direction_words *words, struct row comment, uint64_t line) {
  size_t count = 0, undirected_at = 0, directed_at = 0; // places count from 1
  bool denied = false;
  for (struct span word = row_word(&comment); !span_is(word, ""); word = row_word(&comment)) {
    count++;
    denied |= span_is(word, "false") || span_is(word, "no") || span_is(word, "not");
    if (span_is(word, "undirected") && undirected_at == 0)
      undirected_at = count;
    if (span_is(word, "directed") && directed_at == 0)
      directed_at = count;
  }
  bool label = count <= MOST_LABEL_WORDS && (undirected_at > 0) != (directed_at > 0);
  if (label && denied && count == 2) {
    words->undirected |= directed_at > 0;
    words->directed |= undirected_at > 0;
  } else if (undirected_at == 1 || (undirected_at > 0 && label && !denied)) {
    words->undirected = true;
  } else if (directed_at == 1 || (directed_at > 0 && label && !denied)) {
    words->directed = true;
  } else if (undirected_at > 0) {
    words->mention_line = line;
  }
}

void direction_apply(const struct direction_words *words, struct reader *reader) {
  enum file_direction said = words->undirected ? FILE_UNDIRECTED
                             : words->directed ? FILE_DIRECTED
                                               : FILE_SILENT;
  reader_set_direction(reader, said);
  if (said == FILE_SILENT && words->mention_line > 0 && reader->direction == GRAPH_AS_DECLARED)
    notes_doubt(&reader->notes, words->mention_line,
                "the graph was read as directed, but this comment says 'undirected'; pass "
                "--undirected or --directed");
}

void direction_from_leading_comments(struct reader *reader) {
  struct direction_words words = {0};
  struct span lines = reader->text.lines;
  uint64_t line = reader->text.line;
  for (struct row row; take_row(&lines, &row) && row_is_done(&row);)
    direction_note_comment(&words, row, ++line);
  direction_apply(&words, reader);
}

enum file_direction direction_in_cell(struct span cell) {
  struct span word = row_word(&(struct row){.at = cell.begin, .end = cell.end});
  if (span_is(word, "undirected") || span_is(word, "mutual"))
    return FILE_UNDIRECTED;
  return span_is(word, "directed") ? FILE_DIRECTED : FILE_SILENT;
}
