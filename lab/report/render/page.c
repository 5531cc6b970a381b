// report.html: one file, with no script and nothing to fetch.
#include "../contents.h"

#include "../assets.h"
#include "../findings.h"
#include "../pool.h"
#include "render.h"

#include <string.h>

#define SET_UP "Machine and configuration"

// Further doubts are folded, so that the findings stay on the first screen.
enum { OPEN_DOUBTS = 6 };

static void put_element(FILE *out, const char *tag, const char *attributes, const char *text) {
  fprintf(out, "<%s%s%s>", tag, *attributes ? " " : "", attributes);
  put_html(out, text);
  fprintf(out, "</%s>\n", tag);
}

static bool is_on_page(const Item *item) {
  return item->chapter && (item->table || item->chart);
}

static const char *anchor_of(const Item *item) {
  return pool_format("%s%s", item->chart ? "plot-" : "", item->name);
}

static void put_navigation(FILE *out, const Contents *contents) {
  fputs("<nav><b><a href=\"#findings\">Findings</a></b>\n", out);
  const char *chapter = NULL;
  for (const Item *item = contents->items; item < contents->items + contents->item_count; item++) {
    if (!is_on_page(item))
      continue;
    if (item->chapter != chapter)
      put_element(out, "b", "", chapter = item->chapter);
    fprintf(out, "<a href=\"#%s\">%s%s</a>\n", anchor_of(item), item->name,
            item->chart ? " (plot)" : "");
  }
  fputs("<b><a href=\"#machine\">" SET_UP "</a></b></nav>\n", out);
}

static void put_drawing(FILE *out, const Item *item, const char *no_plots) {
  if (!item->svg)
    put_element(out, "p", "class=\"warning\"",
                pool_format("Not drawn: %s.", no_plots ?: "unknown"));
  else if (item->narrow_svg)
    fprintf(out, "<figure class=\"wide\">\n%s</figure>\n<figure class=\"narrow\">\n%s</figure>\n",
            item->svg, item->narrow_svg);
  else
    fprintf(out, "<figure class=\"scroll\">\n%s</figure>\n", item->svg);
}

static void put_item(FILE *out, const Item *item, const char *no_plots) {
  put_element(out, "h3", pool_format("id=\"%s\"", anchor_of(item)),
              item->chart ? item->chart->title : item->table->title);
  put_element(out, "p", "class=\"guide\"", item->guide);
  if (item->chart) {
    put_drawing(out, item, no_plots);
    return;
  }
  if (item->folded)
    fprintf(out, "<details><summary>%s</summary>\n", counted(item->table->row_count, "row"));
  render_html(out, item->table);
  if (item->folded)
    fputs("</details>\n", out);
}

static void put_list(FILE *out, const char *tag, const char *const *texts, size_t count) {
  fprintf(out, "<%s>\n", tag);
  for (size_t i = 0; i < count; i++)
    put_element(out, "li", "", texts[i]);
  fprintf(out, "</%s>\n", tag);
}

static void put_doubts(FILE *out, Words doubts) {
  if (doubts.count == 0)
    return;
  size_t open = doubts.count > OPEN_DOUBTS + 1 ? OPEN_DOUBTS : doubts.count;
  fputs("<aside class=\"warning\" id=\"doubts\" aria-label=\"Doubts about this run\">\n", out);
  put_list(out, "ul", doubts.items, open);
  if (open < doubts.count) {
    fprintf(out, "<details><summary>%zu more doubts</summary>\n", doubts.count - open);
    put_list(out, "ul", doubts.items + open, doubts.count - open);
    fputs("</details>\n", out);
  }
  fputs("</aside>\n", out);
}

static void put_opening(FILE *out, const Contents *contents, const char *title) {
  fputs("<header id=\"findings\">\n", out);
  put_element(out, "h1", "", title);
  put_element(out, "p", "", summary_of(contents->data));
  put_doubts(out, contents->doubts);
  put_list(out, "ol", contents->findings.items, contents->findings.count);
  for (size_t i = 0; i < contents->item_count && !contents->items[i].chapter; i++) {
    put_drawing(out, &contents->items[i], contents->no_plots);
    if (contents->items[i].svg)
      put_element(out, "p", "class=\"guide\"", contents->items[i].guide);
  }
  put_element(out, "p", "class=\"guide\"",
              "hh gives each task a heap in a hierarchy. seq is sequential, stw stops the world to "
              "collect, and dlg has a heap for each worker and a global one. The systems named "
              "-paper follow the paper's designs as published; the others are tuned. All are C "
              "runtimes, not the paper's compilers.");
  fputs("</header>\n", out);
}

static void put_setup(FILE *out, const Dataset *data) {
  put_element(out, "h2", "id=\"machine\"", SET_UP);
  for (size_t i = 0; i < data->folder_count; i++) {
    const RunFolder *folder = &data->folders[i];
    fprintf(out, "<details%s>", i == 0 ? " open" : "");
    put_element(out, "summary", "",
                folder->shard ? pool_format("shard %zu of %zu", folder->shard, folder->shard_count)
                              : pool_format("run %zu of %zu", i + 1, data->folder_count));
    fputs("<dl>\n", out);
    const char *key;
    json_t *value;
    json_object_foreach(folder->machine, key, value) {
      if (same_text(key, "plan"))
        continue;
      put_element(out, "dt", "", printable(key));
      put_element(out, "dd", "", json_is_null(value) ? NO_FIGURE : value_text(value));
    }
    fputs("</dl>\n<pre>", out);
    for (const char *line = folder->config ?: ""; *line;) {
      size_t length = strcspn(line, "\n");
      put_html(out, printable(pool_format("%.*s", (int)length, line)));
      fputc('\n', out);
      line += length + (line[length] == '\n');
    }
    fputs("</pre></details>\n", out);
  }
}

void render_page(FILE *out, const Contents *contents) {
  const Dataset *data = contents->data;
  const json_t *machine = data->folders[0].machine;
  const char *title = pool_format("hiheap: %s", member_text(machine, "config_name") ?: "report");
  fputs("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" "
        "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n",
        out);
  put_element(out, "title", "", title);
  fprintf(out, "<style>\n%s</style></head><body>\n", asset_report_css);
  fputs("<main>\n", out);
  put_opening(out, contents, title);
  put_navigation(out, contents);
  const char *chapter = NULL;
  for (const Item *item = contents->items; item < contents->items + contents->item_count; item++) {
    if (!is_on_page(item))
      continue;
    if (item->chapter != chapter)
      put_element(out, "h2", "", chapter = item->chapter);
    put_item(out, item, contents->no_plots);
  }
  put_setup(out, data);
  fputs("</main></body></html>\n", out);
}
