// inih parses the headers and keys. It cuts lines at 200 bytes, skips empty sections, and takes
// every indented line for a continuation, so it is fed tidied lines, and values come from those.
#include "ini_file.h"

#include "support/support.h"
#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <ini.h>
#include <stdio.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 20, LONGEST_SECTION_NAME = 49 /* inih's MAX_SECTION - 1 */ };

struct line {
  const char *where;
  struct words pieces; // the line and its continuations
  size_t indent;
};

struct parser {
  struct ini_file *file;
  struct line *lines;
  size_t line_count;
  size_t lines_fed;
  const char *where;
  const char *text;
  bool after_header;
  bool awaiting_handler;
};

// A comment starts at `;` or `#` at the start of a line or after a space, outside quotes.
static void cut_comment(char *line) {
  for (char *c = line; *c; c++) {
    bool after_space = c == line || isspace((unsigned char)c[-1]);
    char *closing = *c == '"' || *c == '\'' ? strchr(c + 1, *c) : NULL;
    if (closing && (after_space || c[-1] == '=')) {
      c = closing;
    } else if ((*c == ';' || *c == '#') && (after_space || c[-1] == ']')) {
      *c = '\0';
      return;
    }
  }
}

static bool continues(const struct line *previous, const char *text, size_t indent) {
  if (previous->pieces.items[0][0] == '[' || text[0] == '[')
    return false;
  const char *last = previous->pieces.items[previous->pieces.count - 1];
  bool left_open = strchr(",=", last[strlen(last) - 1]);
  bool has_key = strpbrk(text, "=:");
  return indent > previous->indent ? left_open || !has_key : left_open && !has_key;
}

static void gather_lines(struct parser *parser, char *rest) {
  char *raw;
  for (int number = 1; (raw = strsep(&rest, "\n")); number++) {
    cut_comment(raw);
    const char *text = lab_trimmed(raw);
    size_t indent = strspn(raw, " \t");
    if (!*text)
      continue;
    if (!parser->line_count || !continues(&parser->lines[parser->line_count - 1], text, indent)) {
      parser->lines = lab_grow(parser->lines, parser->line_count, sizeof *parser->lines);
      parser->lines[parser->line_count++] =
          (struct line){.where = lab_format("%s:%d", parser->file->path, number), .indent = indent};
    }
    lab_append(&parser->lines[parser->line_count - 1].pieces, text);
  }
}

static void check_header(const struct parser *parser) {
  const char *closing = strchr(parser->text, ']');
  if (!closing || closing[1])
    lab_refuse("%s: a section header is [name] alone on its line", parser->where);
  if (closing - parser->text - 1 > LONGEST_SECTION_NAME)
    lab_refuse("%s: a section name has at most %d characters", parser->where, LONGEST_SECTION_NAME);
}

static char *feed_line(char *buffer, int room, void *context) {
  struct parser *parser = context;
  if (parser->after_header) {
    // An entry of our own makes inih report the section, even an empty one.
    parser->after_header = false;
    snprintf(buffer, (size_t)room, "section=\n");
    return buffer;
  }
  if (parser->awaiting_handler)
    lab_refuse("%s: expected 'key = value' or '[section]', found '%.60s'", parser->where,
               parser->text);
  if (parser->lines_fed == parser->line_count)
    return NULL;
  const struct line *line = &parser->lines[parser->lines_fed++];
  parser->where = line->where;
  parser->text = lab_join(line->pieces, " ");
  parser->awaiting_handler = true;
  parser->after_header = parser->text[0] == '[';
  if (parser->after_header)
    check_header(parser);
  snprintf(buffer, (size_t)room, "%.*s\n", room - 3, parser->text);
  return buffer;
}

static const char *unquoted(char *value) {
  size_t length = strlen(value);
  if (length < 2 || !strchr("\"'", value[0]) || strchr(value + 1, value[0]) != value + length - 1)
    return value;
  value[length - 1] = '\0';
  return value + 1;
}

static int take_line(void *context, const char *section_name, const char *key,
                     const char *cut_value) {
  (void)cut_value;
  struct parser *parser = context;
  struct ini_file *file = parser->file;
  parser->awaiting_handler = false;
  if (parser->text[0] == '[') {
    file->sections = lab_grow(file->sections, file->section_count, sizeof *file->sections);
    file->sections[file->section_count++] =
        (struct ini_section){.where = parser->where, .name = lab_trimmed(section_name)};
    return 1;
  }
  if (!file->section_count)
    lab_refuse("%s: '%s' comes before any section; start with [experiment]", parser->where, key);
  const char *value = unquoted(lab_trimmed(parser->text + strcspn(parser->text, "=:") + 1));
  struct ini_section *section = &file->sections[file->section_count - 1];
  section->entries = lab_grow(section->entries, section->entry_count, sizeof *section->entries);
  section->entries[section->entry_count++] =
      (struct ini_entry){parser->where, lab_trimmed(key), value};
  return 1;
}

struct ini_file ini_file_read(const char *path) {
  struct ini_file file = {.path = path};
  file.bytes = lab_read_file(path, LARGEST_FILE, &file.length);
  if (!file.bytes)
    lab_refuse("%s: %s", path, errno == EFBIG ? "a config has at most 1 MiB" : strerror(errno));
  struct parser parser = {.file = &file};
  gather_lines(&parser, text_decode(path, file.bytes, file.length));
  if (ini_parse_stream(feed_line, &parser, take_line, &parser) != 0)
    lab_refuse("%s: is not an INI file", path);
  return file;
}
