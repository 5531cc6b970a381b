// The file formats, and how a file's format is told.
#ifndef GRAPH_FORMATS_FORMATS_H
#define GRAPH_FORMATS_FORMATS_H

#include "graph/formats/reader.h"

struct format {
  const char *name;
  const char *aliases[3];
  const char *extensions[3];
  // Whether a row above the data marks this format beyond doubt. May be NULL.
  bool (*is_signature)(struct row row);
  // Reads the whole text into the builder.
  bool (*read)(struct reader *reader);
};

extern const struct format edge_list_format, konect_format, matrix_market_format, metis_format,
    dimacs_format, pbbs_format;

// METIS has no signature. Tells whether these first lines of a file fit it and not an edge list.
bool resembles_metis(struct span lines, bool whole_file);

// Gives NULL for no name and for "auto".
bool format_by_name(const char *name, const struct format **format, struct graph_error *error);
// The format that a path's extension suggests, or NULL.
const struct format *format_by_extension(const char *path);
// The format whose signature stands above the data in the text's first block, or NULL.
const struct format *format_by_signature(const struct text *text);
// For a text without a signature: by its extension, else by its shape.
const struct format *format_guess(const struct text *text);
// Passes over titles up to the format's signature, or fails with "`expected` is missing".
bool format_find_signature(const struct format *format, struct text *text, struct row *row,
                           const char *expected);

#endif
