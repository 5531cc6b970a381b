// report.html: one file, with no script and nothing to fetch.
#include "../contents.h"

#include "../assets.h"
#include "../pool.h"
#include "../tables/grid.h"
#include "render.h"

#include <string.h>

static void put_element(FILE *out, const char *tag, const char *attributes, const char *text) {
  fprintf(out, "<%s%s%s>", tag, *attributes ? " " : "", attributes);
  put_html(out, text);
  fprintf(out, "</%s>\n", tag);
}

static void put_navigation(FILE *out, const Contents *contents) {
  fputs("<nav><b>Tables</b>\n", out);
  for (size_t i = 0; i < contents->table_count; i++)
    fprintf(out, "<a href=\"#%s\">%s</a>\n", contents->tables[i]->name, contents->tables[i]->name);
  fputs("<b>Plots</b>\n", out);
  for (size_t i = 0; i < contents->chart_count; i++)
    fprintf(out, "<a href=\"#plot-%s\">%s</a>\n", contents->charts[i].name,
            contents->charts[i].name);
  fputs("<b>Set-up</b><a href=\"#machine\">machine</a></nav>\n", out);
}

static void put_chart(FILE *out, const Chart *chart, const char *svg, const char *no_plots) {
  put_element(out, "h2", pool_format("id=\"plot-%s\"", chart->name), chart->title);
  if (!svg) {
    put_element(out, "p", "class=\"warning\"",
                pool_format("Not drawn: %s.", no_plots ?: "unknown"));
    return;
  }
  fprintf(out, "<figure>\n%s", svg);
  put_element(out, "figcaption", "", chart->caption);
  fputs("</figure>\n", out);
}

static void put_table(FILE *out, const Table *table) {
  put_element(out, "h2", pool_format("id=\"%s\"", table->name), table->title);
  bool folded = same_text(table->name, "times");
  if (folded)
    fprintf(out, "<details><summary>%s</summary>\n", counted(table->row_count, "row"));
  render_html(out, table);
  if (folded)
    fputs("</details>\n", out);
}

static void put_setup(FILE *out, const Dataset *data) {
  put_element(out, "h2", "id=\"machine\"", "Machine and configuration");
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

void render_page(FILE *out, const Contents *contents, const char *const *svgs,
                 const char *no_plots) {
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
  put_navigation(out, contents);
  fputs("<main>\n", out);
  put_element(out, "h1", "", title);
  put_element(out, "p", "",
              pool_format("%s Date: %s.", provenance(data, all_cases(data)),
                          value_text(json_object_get(machine, "date"))));
  const json_t *notes = json_object_get(machine, "notes");
  for (size_t i = 0; i < json_array_size(notes); i++)
    put_element(out, "p", "", value_text(json_array_get(notes, i)));
  for (size_t i = 0; i < data->warnings.count; i++)
    put_element(out, "p", "class=\"warning\"", data->warnings.items[i]);
  for (size_t i = 0; i < contents->table_count; i++)
    put_table(out, contents->tables[i]);
  for (size_t i = 0; i < contents->chart_count; i++)
    put_chart(out, &contents->charts[i], svgs[i], no_plots);
  put_setup(out, data);
  fputs("</main></body></html>\n", out);
}
