#include "graph/notes.h"

#include <inttypes.h>
#include <stdarg.h>

#include "graph/support.h"

void notes_doubt(struct notes *notes, uint64_t line, const char *format, ...) {
  if (notes->doubt_count == COUNT_OF(notes->doubts))
    return;
  struct doubt *doubt = &notes->doubts[notes->doubt_count++];
  doubt->line = line;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(doubt->cause, sizeof doubt->cause, format, arguments);
  va_end(arguments);
}

struct phrase {
  char text[128];
};

static struct phrase column_phrase(uint64_t number, const char *name) {
  struct phrase phrase;
  (void)snprintf(phrase.text, sizeof phrase.text, *name ? "%" PRIu64 " (%s)" : "%" PRIu64 "%s",
                 number, name);
  return phrase;
}

static void describe(const struct notes *notes, const char *label, struct graph *graph) {
  char how[400] = "";
  if (notes->source_column > 0)
    (void)snprintf(how, sizeof how, "read as %s, columns %s and %s, ", notes->format,
                   column_phrase(notes->source_column, notes->source_name).text,
                   column_phrase(notes->target_column, notes->target_name).text);
  else if (!graph->generated)
    (void)snprintf(how, sizeof how, "read as %s, ", notes->format);
  (void)snprintf(graph->reading.description, sizeof graph->reading.description,
                 "%.300s: %s%s%s%s (%s): %" PRIu32 " %s, %" PRIu64 " %s, fingerprint %016" PRIx64,
                 label, how, notes->remark, *notes->remark ? ", " : "",
                 graph->undirected ? "undirected" : "directed", notes->direction_reason,
                 graph->vertex_count, graph->vertex_count == 1 ? "vertex" : "vertices",
                 graph->edge_count, graph->edge_count == 1 ? "edge" : "edges", graph->fingerprint);
}

void notes_explain(const struct notes *notes, const char *label, struct graph *graph) {
  struct graph_reading *reading = &graph->reading;
  *reading = (struct graph_reading){.warning_count = (uint32_t)notes->doubt_count};
  (void)snprintf(reading->format, sizeof reading->format, "%s", notes->format);
  if (notes->source_column > 0)
    (void)snprintf(reading->columns, sizeof reading->columns, "%" PRIu64 ",%" PRIu64,
                   notes->source_column, notes->target_column);
  describe(notes, label, graph);
  for (size_t i = 0; i < notes->doubt_count; i++) {
    const struct doubt *doubt = &notes->doubts[i];
    char line[24] = "";
    if (doubt->line > 0)
      (void)snprintf(line, sizeof line, ":%" PRIu64, doubt->line);
    (void)snprintf(reading->warnings[i].text, sizeof reading->warnings[i].text, "%.580s%s: %s",
                   label, line, doubt->cause);
  }
}
