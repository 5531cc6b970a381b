// hhlab report DIR...
#include "report.h"

#include "arguments.h"
#include "contents.h"
#include "pool.h"
#include "render/render.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static const char usage[] =
    "usage: hhlab report DIR... [flags]\n"
    "\n"
    "Prints the tables of a run, and writes them with its plots and report.html.\n"
    "Several folders, or a folder of shards, are merged.\n"
    "\n"
    "  --out DIR        where to write (default: DIR, or the first DIR/merged for several)\n"
    "  --tables A,B     the tables to print, or all, or none; every table is written\n"
    "  --workers P      the P of the columns TP, GCP and IP (default: the most within the cores)\n"
    "  --no-plots       do not run gnuplot\n"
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
  for (size_t i = 0; i < data->worker_count_count; i++) {
    words_add(&counts, pool_format("%d", data->worker_counts[i]));
    if (same_text(counts.items[i], text)) {
      data->workers = data->worker_counts[i];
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
  for (size_t i = 0; i < contents->table_count; i++) {
    if (words_contain(options->tables, contents->tables[i]->name))
      render_terminal(stdout, contents->tables[i]);
    else
      words_add(&others, contents->tables[i]->name);
  }
  if (others.count)
    render_paragraph(stdout, pool_format("Other tables (--tables): %s.", words_join(others, ", ")),
                     0);
  fflush(stdout);
  for (size_t i = 0; i < contents->data->warnings.count; i++)
    refuse("warning: %s", contents->data->warnings.items[i]);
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
  bool written = contents_write(&contents, out, !options->no_plots);
  print_tables(&contents, options);
  if (!written)
    return STATUS_BAD_INPUT;
  printf("Wrote %s/report.html, and the tables as .md, .csv and .tex beside it.\n", printable(out));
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
