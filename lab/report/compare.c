// hhlab compare DIR_A DIR_B
#include "report.h"

#include "arguments.h"
#include "comparison.h"
#include "pool.h"
#include "render/render.h"

#include <string.h>

static const char usage[] =
    "usage: hhlab compare DIR_A DIR_B [flags]\n"
    "\n"
    "Gives each time of run B over that of run A, with a confidence interval and a verdict.\n"
    "Lists what else differs between them. Either may be a folder of shards.\n"
    "\n"
    "  --threshold PERCENT    the difference that is too small to matter (default: 2)\n"
    "  --fail-on-regression   exit 1 if anything is slower, now fails or gives another answer,\n"
    "                         and 2 if B lacks runs that it takes to tell\n"
    "  --format F             text (the default), md, csv or tex\n";

typedef struct {
  Words folders;
  const char *threshold, *format;
  bool fail_on_regression, help;
} CompareOptions;

typedef void Renderer(FILE *, const Table *);

static Renderer *renderer_for(const char *format) {
  static const struct {
    const char *name;
    Renderer *render;
  } formats[] = {{"text", render_terminal},
                 {"md", render_markdown},
                 {"csv", render_csv},
                 {"tex", render_latex}};
  for (size_t i = 0; i < LENGTH_OF(formats); i++)
    if (same_text(formats[i].name, format))
      return formats[i].render;
  refuse("--format is text, md, csv or tex, not \"%s\"", format);
  return NULL;
}

static void print_comparison(Comparison comparison, Renderer *render) {
  render(stdout, comparison.rows);
  if (comparison.means && render != render_csv) {
    fputs(render == render_terminal ? "" : "\n", stdout);
    render(stdout, comparison.means);
  }
  Words counts = {0};
  for (Change change = 0; change < CHANGE_KINDS; change++)
    if (comparison.tally[change])
      words_add(&counts, pool_format("%zu %s", comparison.tally[change], change_text(change)));
  if (render == render_terminal)
    printf("%s.\n", words_join(counts, ", "));
  fflush(stdout);
}

static int regression_status(const Comparison *comparison) {
  const size_t *tally = comparison->tally;
  if (comparison->regressions.count) {
    refuse("%s: %s", counted(comparison->regressions.count, "regression"),
           words_abridge(comparison->regressions, 4));
    return STATUS_FAILED;
  }
  bool judged = tally[CHANGE_FASTER] + tally[CHANGE_SAME] + tally[CHANGE_UNCLEAR] > 0;
  if (judged && comparison->unjudged.count) {
    refuse("--fail-on-regression: a regression could hide in %s",
           words_abridge(comparison->unjudged, 4));
    return STATUS_BAD_INPUT;
  }
  if (judged)
    return STATUS_OK;
  // A gate that could not have failed must not pass.
  refuse("--fail-on-regression: no row could be judged; it takes the same inputs and 4 "
         "repetitions on each side");
  return STATUS_BAD_INPUT;
}

static int compare_folders(Dataset runs[2], const CompareOptions *options) {
  if (options->help || options->folders.count != 2) {
    fputs(usage, options->help ? stdout : stderr);
    return options->help ? STATUS_OK : STATUS_BAD_INPUT;
  }
  const char *number =
      pool_format("%.*s", (int)strcspn(options->threshold, "%"), options->threshold);
  Renderer *render = renderer_for(options->format);
  double percent;
  if (!render || !parse_flag_number("--threshold", number, 0, 1000, &percent))
    return STATUS_BAD_INPUT;
  for (size_t i = 0; i < 2; i++)
    if (!dataset_load(&runs[i], (Words){&options->folders.items[i], 1}, false))
      return STATUS_BAD_INPUT;

  Comparison comparison = compare_runs(&runs[0], &runs[1], percent / 100);
  if (!comparison.rows) {
    refuse("%s and %s have no benchmark, system and worker count in common",
           options->folders.items[0], options->folders.items[1]);
    return STATUS_BAD_INPUT;
  }
  print_comparison(comparison, render);
  return options->fail_on_regression ? regression_status(&comparison) : STATUS_OK;
}

int compare_command(int argc, char **argv) {
  CompareOptions options = {.threshold = "2", .format = "text"};
  const Flag flags[] = {{"--threshold", &options.threshold, NULL},
                        {"--format", &options.format, NULL},
                        {"--fail-on-regression", NULL, &options.fail_on_regression},
                        {"--help", NULL, &options.help},
                        {"-h", NULL, &options.help}};
  Dataset runs[2] = {0};
  int status = parse_flags(argc, argv, flags, LENGTH_OF(flags), &options.folders)
                   ? compare_folders(runs, &options)
                   : STATUS_BAD_INPUT;
  dataset_close(&runs[0]);
  dataset_close(&runs[1]);
  pool_release();
  return status;
}
