#include "graph/formats/column_request.h"

#include <stdlib.h>
#include <strings.h>

#include "graph/support.h"

enum { MOST_DIGITS = 6 };

// Returns what is wrong with the text, or NULL.
static const char *parse_column(struct span text, struct requested_column *column) {
  text = span_trim(text);
  span_to_printable(text, column->name, sizeof column->name);
  size_t length = strlen(column->name);
  if (length == 0)
    return "needs two columns, as in 2,3 or src,dst";
  if (strspn(column->name, "0123456789") < length)
    return NULL;
  if (length > MOST_DIGITS)
    return "has a column number that is too large";
  column->number = strtoul(column->name, NULL, 10);
  return column->number > 0 ? NULL : "counts columns from 1";
}

static const char *parse_pair(const char *text, struct column_request *request) {
  const char *comma = strchr(text, ',');
  if (!comma || strchr(comma + 1, ','))
    return "needs two columns, as in 2,3 or src,dst";
  const char *fault = parse_column((struct span){text, comma}, &request->source);
  if (!fault)
    fault = parse_column((struct span){comma + 1, comma + strlen(comma)}, &request->target);
  if (!fault && strcasecmp(request->source.name, request->target.name) == 0)
    fault = "names one column twice";
  return fault;
}

bool column_request_parse(const char *text, struct column_request *request,
                          struct graph_error *error) {
  *request = (struct column_request){.given = text != NULL};
  const char *fault = text ? parse_pair(text, request) : NULL;
  return !fault || graph_fail(error, "--graph-columns %s: '%.200s'", fault, text);
}

static bool resolve(const struct requested_column *wanted, const struct header *header,
                    size_t *column) {
  *column = wanted->number - 1;
  return wanted->number > 0 || header_find(header, wanted->name, column);
}

bool column_request_resolve(const struct column_request *request, const struct header *header,
                            struct ends *ends) {
  return resolve(&request->source, header, &ends->source) &&
         resolve(&request->target, header, &ends->target);
}
