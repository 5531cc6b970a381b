// The reader has two steps. It first gathers logical lines: comments are cut, and a value that goes
// on in further lines is joined. Each logical line is then a [section] or a key with its value.
// inih is not used, as it cuts lines at 200 bytes and takes every indented line for a continuation.
#include "ini_file.h"

#include "support/support.h"
#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 20, LONGEST_SECTION_NAME = 49 /* they become file names */ };

struct line {
  const char *where;
  struct words pieces; // the line and its continuations
  size_t indent;
};

struct parser {
  struct ini_file *file;
  struct line *lines;
  size_t line_count;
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

static const char *unquoted(char *value) {
  size_t length = strlen(value);
  if (length < 2 || !strchr("\"'", value[0]) || strchr(value + 1, value[0]) != value + length - 1)
    return value;
  value[length - 1] = '\0';
  return value + 1;
}

static void add_section(struct ini_file *file, const char *where, const char *text) {
  const char *closing = strchr(text, ']');
  if (!closing || closing[1])
    lab_refuse("%s: a section header is [name] alone on its line", where);
  int length = (int)(closing - text - 1);
  if (length > LONGEST_SECTION_NAME)
    lab_refuse("%s: a section name has at most %d characters", where, LONGEST_SECTION_NAME);
  file->sections = lab_grow(file->sections, file->section_count, sizeof *file->sections);
  file->sections[file->section_count++] = (struct ini_section){
      .where = where, .name = lab_trimmed(lab_format("%.*s", length, text + 1))};
}

static void add_entry(struct ini_file *file, const char *where, char *text) {
  char *value = text;
  const char *key = strsep(&value, "=:");
  if (!value)
    lab_refuse("%s: expected 'key = value' or '[section]', found '%.60s'", where, key);
  key = lab_trimmed(key);
  if (!file->section_count)
    lab_refuse("%s: '%s' comes before any section; start with [experiment]", where, key);
  struct ini_section *section = &file->sections[file->section_count - 1];
  section->entries = lab_grow(section->entries, section->entry_count, sizeof *section->entries);
  section->entries[section->entry_count++] =
      (struct ini_entry){where, key, unquoted(lab_trimmed(value))};
}

struct ini_file ini_file_read(const char *path) {
  struct ini_file file = {.path = path};
  file.bytes = lab_read_file(path, LARGEST_FILE, &file.length);
  if (!file.bytes)
    lab_refuse("%s: %s", path, errno == EFBIG ? "a config has at most 1 MiB" : strerror(errno));
  struct parser parser = {.file = &file};
  gather_lines(&parser, text_decode(path, file.bytes, file.length));
  for (size_t i = 0; i < parser.line_count; i++) {
    const struct line *line = &parser.lines[i];
    char *text = lab_join(line->pieces, " ");
    if (*text == '[')
      add_section(&file, line->where, text);
    else
      add_entry(&file, line->where, text);
  }
  return file;
}
