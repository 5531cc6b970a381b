#include "released.h"

#include "folder.h"
#include "pool.h"
#include "support/number.h"
#include "support/support.h"
#include "systems.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  const char *section, *key, *value;
} Entry;

typedef struct {
  Entry *entries;
  size_t count;
} Config;

bool is_released_record(const json_t *record) {
  return !json_object_get(record, "warmup") && !json_object_get(record, "cpu_s") &&
         !json_object_get(record, "heap_factor");
}

// Spellings of one name differ only in case, spaces and punctuation.
static const char *plain_spelling(const char *name) {
  char *plain = pool_alloc(strlen(name) + 1), *end = plain;
  bool variant = strncasecmp(lab_trimmed(name), "variant", strlen("variant")) == 0;
  for (; *name; name++)
    if (!strchr(variant ? " \t_-:" : " \t_-", *name))
      *end++ = (char)tolower((unsigned char)*name);
  return plain;
}

static char *without_comment(char *line) {
  for (char *c = line; *c; c++)
    if ((*c == ';' || *c == '#') && (c == line || isspace((unsigned char)c[-1]) || c[-1] == ']')) {
      *c = '\0';
      break;
    }
  return lab_trimmed(line);
}

static const char *unquoted(const char *value) {
  size_t length = strlen(value);
  bool quoted = length >= 2 && strchr("\"'", value[0]) && value[length - 1] == value[0];
  return quoted ? pool_format("%.*s", (int)length - 2, value + 1) : value;
}

static Config read_config(const char *text) {
  Config config = {0};
  const char *section = "";
  struct words lines = lab_split(text + (strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0), "\r\n");
  for (size_t i = 0; i < lines.count; i++) {
    const char *line = without_comment(pool_format("%s", lines.items[i]));
    size_t key_length = strcspn(line, "=:");
    Entry *last = config.count ? &config.entries[config.count - 1] : NULL;
    if (line[0] == '[')
      section = plain_spelling(pool_format("%.*s", (int)strcspn(line + 1, "]"), line + 1));
    else if (line[key_length])
      POOL_APPEND(config.entries, config.count,
                  (Entry){section, plain_spelling(pool_format("%.*s", (int)key_length, line)),
                          unquoted(lab_trimmed(line + key_length + 1))});
    else if (last && !*last->value) // the value stands on a line of its own
      last->value = unquoted(line);
  }
  return config;
}

// `sections` has the widest first, and the narrowest section that has the key wins.
static const char *value_for(Config config, Words sections, const char *key) {
  for (size_t s = sections.count; s-- > 0;)
    for (size_t i = 0; i < config.count; i++)
      if (same_text(config.entries[i].section, sections.items[s]) &&
          same_text(config.entries[i].key, key))
        return config.entries[i].value;
  return NULL;
}

// Text that today's rules would not take for a number is compared as it is.
static json_t *number_or_text(const char *text, const char *(*parse)(const char *, uint64_t *)) {
  uint64_t number;
  if (!text)
    return json_null();
  return parse(text, &number) ? lab_json_text(text) : json_real((double)number);
}

static void complete_graph(json_t *graph, Config config, Words sections) {
  const char *directed = value_for(config, sections, "directed");
  bool on = false;
  if (directed && !number_parse_switch(directed, &on))
    directed = on ? "yes" : "no";
  json_object_set_new(graph, "directed_in_config", lab_json_text(directed));
  const char *format = value_for(config, sections, "graphformat");
  json_object_set_new(graph, "format_in_config", lab_json_text(format ? lab_lower(format) : NULL));
}

static void complete_record(json_t *record, Config config) {
  Words sections = {0};
  words_add(&sections, "experiment");
  words_add(&sections, plain_spelling(member_text(record, "benchmark")));
  if (member_text(record, "case"))
    words_add(&sections, plain_spelling(member_text(record, "case")));
  if (member_text(record, "variant"))
    words_add(&sections, plain_spelling(pool_format("variant%s", member_text(record, "variant"))));

  const char *limit = system_is_malloc(member_text(record, "system"))
                          ? NULL
                          : value_for(config, sections, "maxheap");
  json_object_set_new(
      record, "warmup",
      number_or_text(value_for(config, sections, "warmup") ?: "0", number_parse_count));
  json_object_set_new(record, "iterations", json_real(1));
  json_object_set_new(record, "prime",
                      number_or_text(value_for(config, sections, "prime"), number_parse_bytes));
  if (!json_object_get(record, "max_heap_bytes"))
    json_object_set_new(record, "max_heap_bytes", number_or_text(limit, number_parse_bytes));
  json_t *graph = json_object_get(record, "graph");
  if (json_is_false(json_object_get(graph, "generated")))
    complete_graph(graph, config, sections);
}

void complete_released_records(json_t *records, const char *text) {
  Config config = read_config(text);
  for (size_t i = 0; config.count && i < json_array_size(records); i++)
    if (is_released_record(json_array_get(records, i)))
      complete_record(json_array_get(records, i), config);
}
