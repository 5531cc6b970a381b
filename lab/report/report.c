// hhlab report DIR...
#include "report.h"

#include "arguments.h"
#include "files.h"
#include "findings.h"
#include "pool.h"
#include "render/render.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static const char usage[] =
    "usage: hhlab report DIR... [flags]\n"
    "\n"
    "Prints the tables and findings of a run, and writes them with its plots and report.html.\n"
    "Several folders, or a folder of shards, are merged.\n"
    "\n"
    "  --out DIR        where to write (default: DIR, or the first DIR/merged for several)\n"
    "  --tables A,B     the tables to print, or all, or none; every table is written\n"
    "  --workers P      the P of the columns TP, GCP and IP (default: the most within the cores)\n"
    "  --no-plots       do not run gnuplot; earlier plots stay\n"
    "  --allow-unlike   merge runs from unlike machines or builds; every table then says so\n";

typedef struct {
  Words folders, tables;
  const char *out, *table_list, *workers;
  bool no_plots, allow_unlike, help;
} ReportOptions;

static bool choose_tables(ReportOptions *options) {
  Words known = table_names(false);
  if (!options->table_list || same_text(options->table_list, "all")) {
    options->tables = table_names(!options->table_list);
    return true;
  }
  char *rest = pool_format("%s", options->table_list);
  for (const char *name; (name = strtok_r(rest, ", ", &rest));) {
    if (!words_contain(known, name) && !same_text(name, "none"))
      return refuse("--tables: no table is called \"%s\"; there are %s", name,
                    words_join(known, ", "));
    words_add(&options->tables, name);
  }
  return true;
}

static bool choose_workers(Dataset *data, const char *text) {
  Words counts = {0};
  for (size_t i = 0; i < data->timed.count; i++) {
    words_add(&counts, pool_format("%d", data->timed.items[i]));
    if (same_text(counts.items[i], text)) {
      data->workers = data->timed.items[i];
      return true;
    }
  }
  return refuse("--workers %s: the run has only %s", text, words_join(counts, ", "));
}

static bool is_same_folder(const char *a, const char *b) {
  struct stat x, y;
  return stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

static bool prepare_folder(const Dataset *data, const char *path) {
  bool own = data->folder_count == 1 && is_same_folder(path, data->folders[0].path);
  if (folder_holds_run(path) && !own)
    return refuse("%s holds a run, whose tables these would replace; choose another --out", path);
  for (const char *end = path; *end;) {
    end = strchrnul(end + 1, '/');
    if (mkdir(pool_format("%.*s", (int)(end - path), path), 0777) != 0 && errno != EEXIST)
      return refuse("cannot create %s: %s", path, strerror(errno));
  }
  return true;
}

static void print_tables(const Contents *contents, const ReportOptions *options) {
  Words others = {0};
  for (const Item *item = contents->items; item < contents->items + contents->item_count; item++) {
    // A table that is asked for by name is printed even if only its files have any figures.
    const Table *table = item->table ?: options->table_list ? item->table_in_files : NULL;
    if (table && words_contain(options->tables, item->name))
      render_terminal(stdout, table);
    else if (item->table_in_files)
      words_add(&others, item->name);
  }
  if (others.count && !same_text(options->table_list, "none")) {
    render_paragraph(stdout, pool_format("Other tables (--tables): %s.", words_join(others, ", ")),
                     0);
    putchar('\n');
  }
  fflush(stdout);
  for (size_t i = 0; i < contents->data->warnings.count; i++)
    refuse("warning: %s", contents->data->warnings.items[i]);
}

static void print_findings(const Contents *contents) {
  render_paragraph(stdout, summary_of(contents->data), 0);
  putchar('\n');
  // The warnings have just gone to stderr.
  size_t warnings = contents->data->warnings.count;
  for (size_t i = warnings; i < contents->doubts.count; i++)
    render_paragraph(stdout, pool_format("! %s", contents->doubts.items[i]), 0);
  if (contents->doubts.count > warnings)
    putchar('\n');
  for (size_t i = 0; i < contents->findings.count; i++)
    render_paragraph(stdout, pool_format("* %s", contents->findings.items[i]), 0);
  putchar('\n');
}

static int write_report(Dataset *data, const ReportOptions *options) {
  if (!dataset_load(data, options->folders, options->allow_unlike) ||
      (options->workers && !choose_workers(data, options->workers)))
    return STATUS_BAD_INPUT;
  const char *first = options->folders.items[0];
  const char *out = options->out
                        ?: options->folders.count == 1 ? first
                                                       : pool_format("%s/merged", first);
  if (!prepare_folder(data, out))
    return STATUS_BAD_INPUT;

  // The files come first: a closed pipe on stdout must not cost them.
  Contents contents = contents_build(data);
  const char *page = write_report_files(&contents, out, !options->no_plots);
  print_tables(&contents, options);
  print_findings(&contents);
  if (!page)
    return STATUS_BAD_INPUT;
  printf("Wrote %s, and the tables as .md, .csv and .tex beside it.\n", printable(page));
  fflush(stdout);
  return STATUS_OK;
}

int report_command(int argc, char **argv) {
  ReportOptions options = {0};
  const Flag flags[] = {{"--out", &options.out, NULL},
                        {"--tables", &options.table_list, NULL},
                        {"--workers", &options.workers, NULL},
                        {"--no-plots", NULL, &options.no_plots},
                        {"--allow-unlike", NULL, &options.allow_unlike},
                        {"--help", NULL, &options.help},
                        {"-h", NULL, &options.help}};
  Dataset data = {0};
  int status = STATUS_BAD_INPUT;
  if (parse_flags(argc, argv, flags, LENGTH_OF(flags), &options.folders) &&
      choose_tables(&options)) {
    if (options.help || options.folders.count == 0) {
      fputs(usage, options.help ? stdout : stderr);
      status = options.help ? STATUS_OK : STATUS_BAD_INPUT;
    } else {
      status = write_report(&data, &options);
    }
  }
  dataset_close(&data);
  pool_release();
  return status;
}
