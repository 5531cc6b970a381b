#include "graph/input.h"

#include <errno.h>
#include <fcntl.h>
#include <strings.h>
#include <unistd.h>

#include "graph/generate.h"
#include "graph/storage.h"
#include "graph/support.h"

static const char *label(const struct input *input) {
  return input->options->path ? input->options->path : "generated graph";
}

static bool fail_source(const struct input *input, uint64_t count, uint64_t first, uint64_t last) {
  return graph_fail(input->error,
                    "%.800s: the source %" PRIu64 " is not in the graph, whose %" PRIu64
                    " vertices have ids between %" PRIu64 " and %" PRIu64,
                    label(input), input->options->source_id, count, first, last);
}

static bool fail_memory(const struct input *input) {
  return graph_fail(input->error, "%.800s: the graph cannot fit: out of memory", label(input));
}

static bool open_generator(struct input *input) {
  const struct graph_options *options = input->options;
  if (options->size == 0 || options->size > GRAPH_MAX_VERTICES)
    return graph_fail(input->error, "a generated graph has 1 to %u vertices, not %" PRIu64,
                      GRAPH_MAX_VERTICES, options->size);
  if (options->has_source && options->source_id >= options->size)
    return fail_source(input, options->size, 0, options->size - 1);
  cache_entry_for_generated(&input->cache, options);
  return true;
}

static bool open_file(struct input *input) {
  const char *path = input->options->path;
  struct stat status;
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  input->descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (input->descriptor < 0 || fstat(input->descriptor, &status) != 0)
    return graph_fail(input->error, "%.800s: %s", path, strerror(errno));
  if (!S_ISREG(status.st_mode))
    return graph_fail(input->error, "%.800s: is %s, not a graph file", path,
                      S_ISDIR(status.st_mode) ? "a folder" : "a pipe or a device");
  // The cache key names everything that decides how the file is read. That includes the extension,
  // because two links to one file can differ in it.
  const struct format *suggested = format_by_extension(path);
  char reading[128];
  SET_TEXT(reading, "%s/%s%s%s", input->format ? input->format->name : "",
           suggested ? suggested->name : "", path_has_extension(path, "lgl") ? "/lgl" : "",
           input->reader.rows_are_edges ? "/all rows" : "");
  cache_entry_for_file(&input->cache, input->options, &status, reading);
  return true;
}

bool input_open(struct input *input, const struct graph_options *options,
                struct graph_error *error) {
  *input = (struct input){.options = options, .error = error, .descriptor = -1};
  input->reader.direction = options->direction;
  input->reader.rows_are_edges =
      options->format && strcasecmp(options->format, edge_list_format.name) == 0;
  return format_by_name(options->format, &input->format, error) &&
         column_request_parse(options->columns, &input->reader.columns, error) &&
         (options->path ? open_file(input) : open_generator(input));
}

static bool generate(struct input *input) {
  uint64_t size = input->options->size, memory = usable_memory_bytes();
  uint64_t bytes = graph_array_bytes(size, 2 * generated_edge_count(size));
  if (bytes > memory)
    return graph_fail(input->error,
                      "a generated graph of %" PRIu64
                      " vertices takes %.1f GB and cannot fit in %.1f GB of memory",
                      size, (double)bytes / 1e9, (double)memory / 1e9);
  SET_TEXT(input->reader.notes.format, "generated");
  SET_TEXT(input->reader.notes.direction_reason, "as every generated graph is");
  return generate_edges(&input->reader.builder, size, input->options->seed) || fail_memory(input);
}

static void mention_detected_format(const struct input *input) {
  char *text = input->error->text;
  if (strstr(text, "--graph-format"))
    return;
  size_t length = strlen(text);
  (void)snprintf(text + length, sizeof input->error->text - length,
                 " (read as %s; --graph-format overrides)", input->format->name);
}

// Sets `guessed` if neither the user nor a signature in the file names the format.
static bool choose_format(struct input *input, bool *guessed) {
  struct text *text = &input->reader.text;
  bool has_columns = input->reader.columns.given;
  if (is_git_lfs_pointer(text->lines))
    return text_fail(text, "this is a Git LFS pointer, not the graph; fetch the file itself with "
                           "'git lfs pull'");
  if (!input->format)
    input->format = format_by_signature(text);
  if (!input->format) {
    const char *foreign = has_columns ? NULL : foreign_format(text);
    if (foreign)
      return text_fail(text, "%s", foreign);
    input->format = has_columns ? &edge_list_format : format_guess(text);
    *guessed = true;
  }
  if (has_columns && !input->format->has_columns)
    return text_fail(text, "--graph-columns applies to edge lists, but the format is %s",
                     input->format->name);
  return true;
}

static bool parse(struct input *input, uint64_t byte_limit) {
  struct text *text = &input->reader.text;
  if (!text_open(text, fcntl(input->descriptor, F_DUPFD_CLOEXEC, 0), label(input), input->error))
    return false;
  text->byte_limit = byte_limit;
  bool guessed = false;
  if (!choose_format(input, &guessed))
    return false;
  SET_TEXT(input->reader.notes.format, "%s", input->format->name);
  if (!input->format->read(&input->reader)) {
    if (guessed && !text->hit_limit && !text->decoder.failure)
      mention_detected_format(input);
    return false;
  }
  struct stat status;
  if (fstat(input->descriptor, &status) != 0 || !cache_file_is_unchanged(&input->cache, &status))
    return text_fail(text, "the file changed while it was read");
  return input->reader.builder.added > 0 || text_fail(text, "the graph is empty: it has no edges");
}

bool input_read(struct input *input, uint64_t byte_limit) {
  return input->options->path ? parse(input, byte_limit) : generate(input);
}

bool input_build(struct input *input, struct graph *graph) {
  return builder_finish(&input->reader.builder, graph) || fail_memory(input);
}

// The first place in values[0..count) that holds `wanted` or more, or `count`.
static uint32_t lower_bound(const uint64_t *values, uint32_t count, uint64_t wanted) {
  uint32_t low = 0;
  while (low < count) {
    uint32_t middle = low + (count - low) / 2;
    if (values[middle] < wanted)
      low = middle + 1;
    else
      count = middle;
  }
  return low;
}

bool input_find_source(const struct input *input, struct graph *graph) {
  uint32_t count = graph->vertex_count;
  if (!input->options->has_source) {
    graph->source = graph->target_count > 0 ? lower_bound(graph->offsets + 1, count, 1) : 0;
    return true;
  }
  uint64_t id = input->options->source_id;
  graph->source = lower_bound(graph->ids, count, id);
  return (graph->source < count && graph->ids[graph->source] == id) ||
         fail_source(input, count, graph->ids[0], graph->ids[count - 1]);
}

void input_close(struct input *input) {
  text_close(&input->reader.text);
  builder_clear(&input->reader.builder);
  if (input->descriptor >= 0)
    close(input->descriptor);
}
