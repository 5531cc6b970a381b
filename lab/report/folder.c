#include "folder.h"

#include "pool.h"
#include "released.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Seeds go up to 2^64, past jansson's integers.
enum { DECODING = JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES };
enum { MOST_WORKERS = 1 << 20, MOST_SHARDS = 1 << 16 };

double member_number(const json_t *object, const char *key) {
  const json_t *value = json_object_get(object, key);
  return json_is_number(value) ? json_number_value(value) : NAN;
}

const char *member_text(const json_t *object, const char *key) {
  const json_t *value = json_object_get(object, key);
  return value && !json_is_null(value) ? value_text(value) : NULL;
}

const char *value_text(const json_t *value) {
  if (!value || json_is_null(value))
    return "unknown";
  if (json_is_string(value))
    return printable(json_string_value(value));
  if (json_is_number(value))
    return pool_format("%.15g", json_number_value(value));
  if (json_is_boolean(value))
    return json_is_true(value) ? "yes" : "no";
  Words parts = {0};
  for (size_t i = 0; i < json_array_size(value); i++)
    words_add(&parts, value_text(json_array_get(value, i)));
  const char *key;
  json_t *member;
  json_object_foreach((json_t *)value, key, member) {
    words_add(&parts, pool_format("%s: %s", printable(key), value_text(member)));
  }
  return parts.count ? words_join(parts, ", ") : "none";
}

static bool is_whole(double value, double most) {
  return value >= 1 && value <= most && value == floor(value);
}

static bool is_absent(const json_t *value) {
  return !value || json_is_null(value);
}

static bool is_amount(const json_t *value) {
  return is_absent(value) || (json_is_number(value) && json_number_value(value) >= 0);
}

static const char *format_fault(const json_t *object) {
  if (!json_is_object(object))
    return "not a JSON object";
  if (!json_is_number(json_object_get(object, "format")))
    return "\"format\" is missing or is not a number";
  if (member_number(object, "format") != 1)
    return pool_format("\"format\" is %s; this hhlab reads format 1",
                       value_text(json_object_get(object, "format")));
  return NULL;
}

static const char *name_fault(const json_t *record) {
  static const char *const required[] = {"benchmark", "system", "status"};
  static const char *const optional[] = {"case", "variant", "group", "mode", "checksum"};
  static const char *statuses[] = {"ok", "wrong", "crashed", "timeout", "out-of-memory", "skipped"};
  static const char *modes[] = {"time", "span", "simulated", "minheap", "live"};
  for (size_t i = 0; i < LENGTH_OF(required); i++)
    if (json_string_length(json_object_get(record, required[i])) == 0)
      return pool_format("\"%s\" is missing or is not a name", required[i]);
  for (size_t i = 0; i < LENGTH_OF(optional); i++) {
    const json_t *value = json_object_get(record, optional[i]);
    if (!is_absent(value) && !json_is_string(value))
      return pool_format("\"%s\" must be a string or null", optional[i]);
  }
  const char *status = member_text(record, "status"), *mode = member_text(record, "mode");
  if (!words_contain((Words){statuses, LENGTH_OF(statuses)}, status))
    return pool_format("unknown status \"%s\"", status);
  if (mode && !words_contain((Words){modes, LENGTH_OF(modes)}, mode))
    return pool_format("unknown mode \"%s\"", mode);
  return NULL;
}

static const char *number_fault(const json_t *record) {
  static const char *const amounts[] = {"time_s",
                                        "gc_s",
                                        "peak_heap_bytes",
                                        "max_rss_bytes",
                                        "allocated_bytes",
                                        "promotions",
                                        "promoted_bytes",
                                        "collections",
                                        "steals",
                                        "cores",
                                        "size",
                                        "grain",
                                        "repetition",
                                        "plan_index",
                                        "cpu_s",
                                        "page_faults",
                                        "huge_page_bytes",
                                        "anonymous_bytes",
                                        "max_heap_bytes",
                                        "min_heap_bytes",
                                        "live_bytes",
                                        "heap_factor",
                                        "heap_base_bytes",
                                        "sim_cost_scale"};
  static const char *const sets[] = {"counters", "metrics", "span"};
  if (!is_whole(member_number(record, "workers"), MOST_WORKERS))
    return pool_format("\"workers\" must be a whole number from 1 to %d", MOST_WORKERS);
  for (size_t i = 0; i < LENGTH_OF(amounts); i++)
    if (!is_amount(json_object_get(record, amounts[i])))
      return pool_format("\"%s\" must be null or a number that is not negative", amounts[i]);
  for (size_t i = 0; i < LENGTH_OF(sets); i++) {
    json_t *set = json_object_get(record, sets[i]), *value;
    if (!is_absent(set) && !json_is_object(set))
      return pool_format("\"%s\" must be an object or null", sets[i]);
    const char *key;
    json_object_foreach(set, key, value) {
      if (!is_absent(value) && !json_is_number(value))
        return pool_format("\"%s\" in \"%s\" must be a number or null", key, sets[i]);
    }
  }
  const json_t *oversubscribed = json_object_get(record, "oversubscribed");
  if (!is_absent(oversubscribed) && !json_is_boolean(oversubscribed))
    return "\"oversubscribed\" must be true or false";
  const char *mode = member_text(record, "mode");
  const char *result = same_text(mode, "minheap") ? "min_heap_bytes" : "time_s";
  if (same_text(member_text(record, "status"), "ok") && !same_text(mode, "live") &&
      isnan(member_number(record, result)))
    return pool_format("the status is ok, but there is no \"%s\"", result);
  return NULL;
}

static const char *record_fault(const json_t *record) {
  const char *fault = format_fault(record);
  if (!fault)
    fault = name_fault(record);
  return fault ? fault : number_fault(record);
}

// The file without its byte-order mark, or NULL after saying why.
static const char *read_utf8(const char *path, size_t *length) {
  const char *text = pool_read_file(path, length);
  if (!text) {
    refuse("cannot read %s: %s", path, strerror(errno));
    return NULL;
  }
  if (strncmp(text, "\xFF\xFE", 2) == 0 || strncmp(text, "\xFE\xFF", 2) == 0) {
    refuse("%s is UTF-16; convert it with `iconv -f UTF-16 -t UTF-8`", path);
    return NULL;
  }
  size_t mark = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
  *length -= mark;
  return text + mark;
}

static bool read_records(RunFolder *folder) {
  const char *path = pool_format("%s/runs.jsonl", folder->path);
  size_t length;
  const char *text = read_utf8(path, &length);
  if (!text)
    return false;
  folder->records = json_array();
  const char *end = text + length;
  for (size_t line = 1; text < end; line++) {
    const char *start = text, *newline = memchr(text, '\n', (size_t)(end - text));
    text = newline ? newline + 1 : end;
    if (start + strspn(start, " \t\r\n") >= text)
      continue;
    json_error_t error;
    json_t *record = json_loadb(start, (size_t)(text - start), DECODING, &error);
    bool cut_short = !record && !newline && !memchr(start, '\r', (size_t)(text - start));
    if (cut_short && json_array_size(folder->records) > 0) {
      folder->torn_line = line;
      break;
    }
    if (!record)
      return refuse("%s:%zu: not one JSON record on one line: %s", path, line, error.text);
    json_array_append_new(folder->records, record);
    const char *fault = record_fault(record);
    if (fault)
      return refuse("%s:%zu: %s", path, line, fault);
    json_object_set_new(record, "line", json_integer((json_int_t)line));
  }
  return true;
}

static bool read_machine(RunFolder *folder) {
  const char *path = pool_format("%s/machine.json", folder->path);
  size_t length;
  const char *text = read_utf8(path, &length);
  if (!text)
    return false;
  json_error_t error;
  folder->machine = json_loadb(text, length, DECODING, &error);
  if (!folder->machine)
    return refuse("%s:%d: %s", path, error.line, error.text);
  const char *fault = format_fault(folder->machine);
  if (fault)
    return refuse("%s: %s", path, fault);

  const json_t *shard = json_object_get(folder->machine, "shard");
  if (is_absent(shard))
    return true;
  double index = member_number(shard, "index"), count = member_number(shard, "count");
  if (!is_whole(count, MOST_SHARDS) || !is_whole(index, count))
    return refuse("%s: \"shard\" needs an index from 1 to its count, and a count of at most %d",
                  path, MOST_SHARDS);
  folder->shard = (size_t)index;
  folder->shard_count = (size_t)count;
  return true;
}

bool folder_read(RunFolder *folder, const char *path) {
  size_t length;
  *folder = (RunFolder){.path = path,
                        .config = pool_read_file(pool_format("%s/config.ini", path), &length)};
  if (!read_records(folder) || !read_machine(folder))
    return false;
  folder->released = true;
  for (size_t i = 0; i < json_array_size(folder->records); i++)
    folder->released &= is_released_record(json_array_get(folder->records, i));
  if (folder->config)
    complete_released_records(folder->records, folder->config);
  return true;
}

void folder_close(RunFolder *folder) {
  json_decref(folder->machine);
  json_decref(folder->records);
}

bool folder_holds_run(const char *path) {
  return access(pool_format("%s/runs.jsonl", path), F_OK) == 0;
}
