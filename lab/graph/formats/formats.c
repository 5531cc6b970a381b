#include "graph/formats/formats.h"

#include <strings.h>

#include "graph/support.h"

static const struct format *const formats[] = {&matrix_market_format, &pbbs_format,
                                               &dimacs_format,        &konect_format,
                                               &edge_list_format,     &metis_format};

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
                    "unknown graph format '%.100s': use auto, edges, snap, csv, konect, mtx, "
                    "metis, dimacs or pbbs",
                    name);
}

const struct format *format_by_extension(const char *path) {
  size_t length = strlen(path);
  if (length > 3 && strcasecmp(path + length - 3, ".gz") == 0)
    length -= 3;
  const char *dot = memrchr(path, '.', length);
  for (size_t i = 0; dot && i < COUNT_OF(formats); i++)
    if (is_among((struct span){dot + 1, path + length}, &formats[i]->extensions))
      return formats[i];
  return NULL;
}

static bool starts_data(struct row row) {
  uint64_t id;
  return span_number(row_cell(&row), &id) == NUMBER_OK &&
         (row_is_done(&row) || span_looks_numeric(row_cell(&row)));
}

const struct format *format_by_signature(const struct text *text) {
  // The earliest in `formats` wins: other formats' comments may quote a SNAP header.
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
