// The file formats, and how a file's format is detected.
#ifndef GRAPH_FORMATS_FORMATS_H
#define GRAPH_FORMATS_FORMATS_H

#include "graph/formats/reader.h"

struct format {
  const char *name;
  const char *aliases[3];
  const char *extensions[3];
  bool has_columns; // --graph-columns applies
  // Whether a row above the data marks this format beyond doubt. May be NULL.
  bool (*is_signature)(struct row row);
  // Reads the whole text into the builder.
  bool (*read)(struct reader *reader);
};

extern const struct format edge_list_format, edges_with_header_format, konect_format,
    adjacency_list_format, multiline_adjacency_list_format, dense_matrix_format,
    matrix_market_format, metis_format, dimacs_format, pbbs_format, pajek_format;

// Gives NULL for no name and for "auto".
bool format_by_name(const char *name, const struct format **format, struct graph_error *error);
// The format that a path's extension suggests, or NULL.
const struct format *format_by_extension(const char *path);
// Looks through a final ".gz".
bool path_has_extension(const char *path, const char *extension);
// The format whose signature stands above the data in the text's first block, or NULL.
const struct format *format_by_signature(const struct text *text);
// For a text without a signature: by its extension, else by its shape.
const struct format *format_guess(const struct text *text);
// Passes over titles up to the format's signature, or fails with "`expected` is missing".
bool format_find_signature(const struct format *format, struct text *text, struct row *row,
                           const char *expected);

// These judge the shape of `lines`, the start of a file. `whole_file` says that nothing follows.
bool resembles_metis(struct span lines, bool whole_file);
bool resembles_dense_matrix(struct span lines, bool whole_file);
bool resembles_multiline_adjacency_list(struct span lines, bool whole_file);
bool resembles_colon_adjacency_list(struct span lines);
bool is_git_lfs_pointer(struct span lines);

// How strongly rows of numbers suggest an adjacency list instead of an edge list.
enum evidence { EVIDENCE_NONE, EVIDENCE_WEAK, EVIDENCE_STRONG };
enum evidence adjacency_list_evidence(struct span lines);

// If the text is in a known format that is not read, a message that says so; otherwise NULL.
const char *foreign_format(const struct text *text);

bool matrix_market_banner_is_symmetric(struct row banner);

#endif
