// The value of --graph-columns: "SOURCE,TARGET", each a name in the header or a number from 1.
#ifndef GRAPH_FORMATS_COLUMN_REQUEST_H
#define GRAPH_FORMATS_COLUMN_REQUEST_H

#include "graph/formats/header.h"
#include "graph/graph.h"

struct column_request {
  bool given;
  struct requested_column {
    size_t number; // 0 if it is asked for by name
    char name[HEADER_NAME_BYTES];
  } source, target;
};

// `text` may be NULL.
bool column_request_parse(const char *text, struct column_request *request,
                          struct graph_error *error);
// False if the header lacks one of the names. Numbers need no header.
bool column_request_resolve(const struct column_request *request, const struct header *header,
                            struct ends *ends);

static inline bool column_request_has_names(const struct column_request *request) {
  return request->given && (request->source.number == 0 || request->target.number == 0);
}

#endif
