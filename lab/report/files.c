#include "files.h"

#include "charts/gnuplot.h"
#include "pool.h"
#include "render/render.h"
#include "support/owned_files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define EARLIER_REPORT "earlier-report"

static const struct {
  const char *extension;
  void (*render)(FILE *, const Table *);
} table_formats[] = {{"md", render_markdown}, {"csv", render_csv}, {"tex", render_latex}};
static const char *const picture_formats[] = {"svg", "pdf", "png"};

typedef struct {
  const char *name, *draft;
  Bytes contents;
} File;

typedef struct {
  struct owned_folder *folder;
  File *files;
  size_t count;
  Words current;   // names that belong to this report, whether or not they need writing
  Words displaced; // files of version 0.1.0, which move to EARLIER_REPORT
  Words kept;      // the user's files, where ours would have gone
  Words unwritten; // those of ours for which both names are taken
} Batch;

typedef struct {
  FILE *out;
  char *text;
  size_t length;
} Buffer;

static FILE *begin(Buffer *buffer) {
  buffer->out = open_memstream(&buffer->text, &buffer->length);
  if (!buffer->out)
    lab_exit(LAB_FAILED, "out of memory");
  return buffer->out;
}

static Bytes end(Buffer *buffer) {
  if (fclose(buffer->out) != 0)
    lab_exit(LAB_FAILED, "out of memory");
  Bytes bytes = {memcpy(pool_alloc(buffer->length + 1), buffer->text, buffer->length),
                 buffer->length};
  free(buffer->text);
  return bytes;
}

static Bytes existing(const Batch *batch, const char *name) {
  Bytes bytes = {0};
  bytes.text = pool_read_file(owned_path(batch->folder, name), &bytes.length);
  return bytes;
}

static bool holds_already(const Batch *batch, const char *name, Bytes contents) {
  Bytes old = existing(batch, name);
  return old.text && old.length == contents.length && !memcmp(old.text, contents.text, old.length);
}

// In seconds, or 0 if there is no such file.
static double modified(const Batch *batch, const char *name) {
  struct stat status;
  if (lstat(owned_path(batch->folder, name), &status) != 0)
    return 0;
  return (double)status.st_mtim.tv_sec + 1e-9 * (double)status.st_mtim.tv_nsec;
}

static bool may_write(const Batch *batch, const char *name) {
  return words_contain(batch->displaced, name) || !owned_obstacle(batch->folder, name);
}

// Returns the name under which the contents will be, or NULL.
static const char *add_file(Batch *batch, const char *stem, const char *extension, Bytes contents) {
  const char *names[] = {pool_format("%s.%s", stem, extension),
                         pool_format("%s.new.%s", stem, extension)};
  for (size_t i = 0; i < LENGTH_OF(names); i++) {
    bool writable = may_write(batch, names[i]);
    // An unchanged script keeps its date, which shows whether a picture was drawn from it.
    bool unchanged =
        (!writable || same_text(extension, "gp")) && holds_already(batch, names[i], contents);
    if (writable && !unchanged)
      POOL_APPEND(batch->files, batch->count, (File){names[i], NULL, contents});
    if (writable || unchanged) {
      words_add(&batch->current, names[i]);
      return names[i];
    }
    words_add(i ? &batch->unwritten : &batch->kept, names[i]);
  }
  return NULL;
}

static Words file_names(Words stems, const char *const *extensions, size_t count,
                        const char *infix) {
  Words names = {0};
  for (size_t i = 0; i < stems.count; i++)
    for (size_t e = 0; e < count; e++)
      words_add(&names, pool_format("%s%s.%s", stems.items[i], infix, extensions[e]));
  return names;
}

// Every name that a report may have written, other than its scripts and pictures.
static Words text_file_names(const char *infix) {
  Words names = {0};
  for (size_t f = 0; f < LENGTH_OF(table_formats); f++) {
    Words more = file_names(table_names(false), &table_formats[f].extension, 1, infix);
    for (size_t i = 0; i < more.count; i++)
      words_add(&names, more.items[i]);
  }
  words_add(&names, pool_format("tables%s.tex", infix));
  words_add(&names, pool_format("report%s.html", infix));
  return names;
}

// Version 0.1.0 kept no list of its files, and wrote its page last. A file is taken for its own if
// that page names it and is no older. Such a file is moved, never deleted, in case that is wrong.
// Its scripts stay in place, since users were invited to edit them.
static void find_earlier_report(Batch *batch, bool pictures) {
  static const double same_moment = 1;
  const char *page = existing(batch, "report.html").text;
  if (!page || owned_state(batch->folder, "report.html") != OWNED_FOREIGN ||
      !strstr(page, "<title>hiheap: ") || !strstr(page, "<b>Set-up</b><a href=\"#machine\">"))
    return;
  Words names[] = {text_file_names(""),
                   file_names(chart_names(), picture_formats, pictures ? 2 : 0, "")};
  for (size_t kind = 0; kind < LENGTH_OF(names); kind++)
    for (size_t i = 0; i < names[kind].count; i++) {
      const char *name = names[kind].items[i];
      const char *link =
          pool_format("href=\"#%s%.*s\"", kind ? "plot-" : "", (int)strcspn(name, "."), name);
      bool named =
          strstr(page, link) || same_text(name, "tables.tex") || same_text(name, "report.html");
      if (named && owned_state(batch->folder, name) == OWNED_FOREIGN &&
          modified(batch, name) <= modified(batch, "report.html") + same_moment)
        words_add(&batch->displaced, name);
    }
}

static void add_tables(Batch *batch, const Contents *contents) {
  Words titles = {0}, inputs = {0};
  Buffer buffer;
  for (size_t i = 0; i < contents->item_count; i++) {
    const Table *table = contents->items[i].table_in_files;
    for (size_t f = 0; table && f < LENGTH_OF(table_formats); f++) {
      table_formats[f].render(begin(&buffer), table);
      const char *name = add_file(batch, table->name, table_formats[f].extension, end(&buffer));
      if (name && table_formats[f].render == render_latex) {
        words_add(&titles, table->title);
        words_add(&inputs, name);
      }
    }
  }
  render_latex_document(begin(&buffer), titles, inputs);
  add_file(batch, "tables", "tex", end(&buffer));
}

static const char *svg_element(Bytes picture) {
  return picture.text ? strstr(picture.text, "<svg") : NULL;
}

// An earlier picture may go on the page if it is ours and was drawn from this very script.
static const char *earlier_svg(const Batch *batch, const char *name, Bytes script) {
  const char *gp = pool_format("%s.gp", name), *svg = pool_format("%s.svg", name);
  bool current = holds_already(batch, gp, script) &&
                 owned_state(batch->folder, svg) == OWNED_OURS &&
                 modified(batch, svg) >= modified(batch, gp);
  return current ? svg_element(existing(batch, svg)) : NULL;
}

// Returns false if there is no gnuplot.
static bool draw_chart(Batch *batch, Contents *contents, Item *item, Bytes script) {
  bool overview = !item->chapter; // it also comes as PNG, and in a layout for narrow screens
  for (size_t f = 0; f < LENGTH_OF(picture_formats) - !overview; f++) {
    const char *format = picture_formats[f];
    Drawing drawing = gnuplot_draw(script.text, pool_format("format = '%s'", format));
    if (drawing.outcome == GNUPLOT_MISSING)
      return false;
    if (drawing.outcome == GNUPLOT_FAILED) {
      contents->no_plots =
          pool_format("gnuplot could not draw %s.%s: %s", item->name, format, drawing.message);
      refuse("%s", contents->no_plots);
      words_add(&batch->current, pool_format("%s.%s", item->name, format));
      continue;
    }
    add_file(batch, item->name, format, drawing.picture);
    if (same_text(format, "svg"))
      item->svg = svg_element(drawing.picture);
  }
  if (overview && item->svg) {
    item->svg = svg_element(gnuplot_draw(script.text, "without_footnote = 1").picture) ?: item->svg;
    item->narrow_svg =
        svg_element(gnuplot_draw(script.text, "without_footnote = 1; narrow = 1").picture);
  }
  return true;
}

// Returns whether the plots were drawn.
static bool add_charts(Batch *batch, Contents *contents, bool plots) {
  contents->no_plots = plots ? NULL : "--no-plots was given";
  Words outdated = {0};
  for (Item *item = contents->items; item < contents->items + contents->item_count; item++) {
    if (!item->chart)
      continue;
    Buffer buffer;
    chart_write_script(begin(&buffer), item->chart);
    Bytes script = end(&buffer);
    add_file(batch, item->name, "gp", script);
    if (plots && !draw_chart(batch, contents, item, script)) {
      plots = false;
      contents->no_plots = "gnuplot is not installed (`make setup` gets it), so no plots are drawn";
      refuse("%s", contents->no_plots);
    }
    item->svg = item->svg ?: earlier_svg(batch, item->name, script);
    if (!item->svg && modified(batch, pool_format("%s.svg", item->name)))
      words_add(&outdated, item->name);
  }
  if (outdated.count)
    refuse("these plots are left from an earlier report, and may be out of date: %s",
           words_abridge(outdated, 4));
  return plots;
}

static const char *write_draft(Batch *batch, File *file) {
  const char *problem = owned_draft(batch->folder, file->name, &file->draft);
  if (problem)
    return problem;
  FILE *out = fopen(file->draft, "w");
  bool written =
      out && fwrite(file->contents.text, 1, file->contents.length, out) == file->contents.length;
  if (out && fclose(out) != 0)
    written = false;
  return written ? NULL
                 : pool_format("cannot write %s: %s", owned_path(batch->folder, file->name),
                               strerror(errno));
}

static bool commit(Batch *batch) {
  const char *problem = NULL;
  for (size_t i = 0; !problem && i < batch->count; i++)
    problem = write_draft(batch, &batch->files[i]);
  for (size_t i = 0; !problem && i < batch->displaced.count; i++)
    problem = owned_set_aside(batch->folder, batch->displaced.items[i], EARLIER_REPORT);
  for (size_t i = 0; !problem && i < batch->count; i++)
    problem = owned_commit(batch->folder, batch->files[i].name, batch->files[i].draft);
  for (size_t i = 0; problem && i < batch->count; i++)
    if (batch->files[i].draft)
      unlink(batch->files[i].draft);
  return !problem || refuse("%s; --out DIR writes elsewhere", problem);
}

// What an earlier report left must not pass for part of this one. Only what is ours can go.
static void remove_stale(Batch *batch, Words names) {
  for (size_t i = 0; i < names.count; i++)
    if (!words_contain(batch->current, names.items[i]) &&
        owned_state(batch->folder, names.items[i]) == OWNED_OURS)
      owned_remove(batch->folder, names.items[i]);
}

static void tell_of_other_files(const Batch *batch) {
  if (batch->displaced.count)
    refuse("moved %s of an earlier version's report to %s", counted(batch->displaced.count, "file"),
           owned_path(batch->folder, EARLIER_REPORT));
  if (batch->kept.count)
    refuse("kept %s, which hiheap did not write or you have changed; this report's files are "
           "beside them, with .new in their names",
           words_abridge(batch->kept, 5));
  if (batch->unwritten.count)
    refuse("kept %s too, so this report lacks those files; --out DIR writes them all",
           words_abridge(batch->unwritten, 5));
}

const char *write_report_files(Contents *contents, const char *folder, bool plots) {
  static const char *const infixes[] = {"", ".new"}, *const script[] = {"gp"};
  Batch batch = {.folder = owned_open(folder)};
  find_earlier_report(&batch, plots);
  add_tables(&batch, contents);
  plots = add_charts(&batch, contents, plots);
  Buffer buffer;
  render_page(begin(&buffer), contents);
  const char *page = add_file(&batch, "report", "html", end(&buffer));
  if (!page) {
    refuse("%s, and so has report.new.html; --out DIR writes elsewhere",
           pool_format("%s is not hiheap's, or has been changed",
                       owned_path(batch.folder, "report.html")));
    return NULL;
  }
  if (!commit(&batch))
    return NULL;
  for (size_t i = 0; i < LENGTH_OF(infixes); i++) {
    remove_stale(&batch, text_file_names(infixes[i]));
    if (plots) {
      remove_stale(&batch, file_names(chart_names(), script, 1, infixes[i]));
      remove_stale(&batch, file_names(chart_names(), picture_formats, LENGTH_OF(picture_formats),
                                      infixes[i]));
    }
  }
  owned_tidy(batch.folder);
  tell_of_other_files(&batch);
  return pool_format("%s/%s", folder, page);
}
