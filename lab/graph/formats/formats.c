#include "graph/formats/formats.h"

#include <strings.h>

#include "graph/support.h"

// Where the signatures of two formats occur in one file, the earlier format wins. The comments of a
// Matrix Market file, for example, may quote the header of the SNAP file that it was made from.
static const struct format *const formats[] = {&matrix_market_format,
                                               &pbbs_format,
                                               &dimacs_format,
                                               &pajek_format,
                                               &konect_format,
                                               &edge_list_format,
                                               &edges_with_header_format,
                                               &metis_format,
                                               &adjacency_list_format,
                                               &multiline_adjacency_list_format,
                                               &dense_matrix_format};

static bool is_among(struct span word, const char *const (*names)[3]) {
  for (size_t i = 0; i < COUNT_OF(*names) && (*names)[i]; i++)
    if (span_is(word, (*names)[i]))
      return true;
  return false;
}

bool format_by_name(const char *name, const struct format **format, struct graph_error *error) {
  *format = NULL;
  if (!name || strcasecmp(name, "auto") == 0)
    return true;
  struct span word = {name, name + strlen(name)};
  for (size_t i = 0; i < COUNT_OF(formats); i++)
    if (span_is(word, formats[i]->name) || is_among(word, &formats[i]->aliases)) {
      *format = formats[i];
      return true;
    }
  return graph_fail(error,
                    "unknown graph format '%.100s': use auto, edges, edges-with-header, snap, csv, "
                    "konect, adjlist, multiline-adjlist, matrix, mtx, metis, dimacs, pbbs or pajek",
                    name);
}

static struct span extension_of(const char *path) {
  size_t length = strlen(path);
  if (length > 3 && strcasecmp(path + length - 3, ".gz") == 0)
    length -= 3;
  const char *dot = memrchr(path, '.', length);
  return (struct span){dot ? dot + 1 : path + length, path + length};
}

bool path_has_extension(const char *path, const char *extension) {
  return span_is(extension_of(path), extension);
}

const struct format *format_by_extension(const char *path) {
  for (size_t i = 0; i < COUNT_OF(formats); i++)
    if (is_among(extension_of(path), &formats[i]->extensions))
      return formats[i];
  return NULL;
}

static bool starts_data(struct row row) {
  uint64_t id;
  return span_number(row_cell(&row), &id) == NUMBER_OK &&
         (row_is_done(&row) || span_looks_numeric(row_cell(&row)));
}

const struct format *format_by_signature(const struct text *text) {
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    struct span lines = text->lines;
    struct row row;
    while (formats[i]->is_signature && take_row(&lines, &row) && !starts_data(row))
      if (formats[i]->is_signature(row))
        return formats[i];
  }
  return NULL;
}

const struct format *format_guess(const struct text *text) {
  if (resembles_multiline_adjacency_list(text->lines, text->at_end))
    return &multiline_adjacency_list_format;
  if (resembles_colon_adjacency_list(text->lines))
    return &adjacency_list_format;
  const struct format *named = format_by_extension(text->path);
  if (named)
    return named;
  return resembles_metis(text->lines, text->at_end) ? &metis_format : &edge_list_format;
}

bool format_find_signature(const struct format *format, struct text *text, struct row *row,
                           const char *expected) {
  while (text_row(text, row) && !starts_data(*row))
    if (format->is_signature(*row))
      return true;
  return text_fail(text, "%s is missing", expected);
}
