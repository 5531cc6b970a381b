#include "merge.h"

#include "pool.h"
#include "support/identity.h"

#include <dirent.h>
#include <stdlib.h>

static bool add_folder(Dataset *data, const char *path) {
  POOL_APPEND(data->folders, data->folder_count, (RunFolder){0});
  return folder_read(&data->folders[data->folder_count - 1], path);
}

static Words runs_inside(const char *path) {
  Words runs = {0};
  struct dirent **entries = NULL;
  int count = scandir(path, &entries, NULL, versionsort);
  for (int i = 0; i < count; i++) {
    const char *inner = pool_format("%s/%s", path, entries[i]->d_name);
    if (entries[i]->d_name[0] != '.' && folder_holds_run(inner))
      words_add(&runs, inner);
    free(entries[i]);
  }
  free(entries);
  return runs;
}

static bool add_path(Dataset *data, const char *path) {
  Words shards = folder_holds_run(path) ? (Words){0} : runs_inside(path);
  if (shards.count == 0)
    return add_folder(data, path);
  for (size_t i = 0; i < shards.count; i++) {
    if (!add_folder(data, shards.items[i]))
      return false;
    if (!data->folders[data->folder_count - 1].shard)
      return refuse("%s is neither a run nor a folder of shards; name a run in it, such as %s",
                    path, shards.items[i]);
  }
  return true;
}

static bool check_distinct(const RunFolder *a, const RunFolder *b) {
  if (a->shard && a->shard == b->shard && a->shard_count == b->shard_count)
    return refuse("%s and %s are both shard %zu of %zu", a->path, b->path, a->shard,
                  a->shard_count);
  if (json_equal(a->machine, b->machine) &&
      json_equal(json_array_get(a->records, 0), json_array_get(b->records, 0)))
    return refuse("%s and %s are the same run; its repetitions would count twice", a->path,
                  b->path);
  return true;
}

static bool check_alike(Dataset *data, const RunFolder *a, const RunFolder *b, bool allow_unlike) {
  if (a->shard_count != b->shard_count)
    return refuse("%s and %s are not shards of one run: they have %s and %s", a->path, b->path,
                  counted(a->shard_count, "shard"), counted(b->shard_count, "shard"));
  if (a->shard && a->config && b->config && !same_text(a->config, b->config))
    return refuse("%s and %s are not shards of one run: their config.ini files differ", a->path,
                  b->path);
  const char *plan = member_text(a->machine, "plan_id");
  if (a->shard && plan && !same_text(plan, member_text(b->machine, "plan_id")))
    return refuse("%s and %s are not shards of one run: their plans differ", a->path, b->path);
  struct words unlike =
      identity_differences(a->machine, b->machine, IDENTITY_MACHINE | IDENTITY_BUILD);
  if (unlike.count == 0)
    return true;
  const char *how =
      printable(pool_format("%s and %s differ in %s", a->path, b->path, lab_join(unlike, ", ")));
  if (!allow_unlike)
    return refuse("unlike machines or builds: %s; `hhlab report --allow-unlike` mixes them", how);
  words_add(&data->warnings, pool_format("Unlike machines or builds are mixed: %s.", how));
  return true;
}

Words missing_shards(const Dataset *data) {
  size_t count = data->folders[0].shard_count;
  bool *present = pool_alloc(count + 1);
  for (size_t i = 0; i < data->folder_count; i++)
    present[data->folders[i].shard] = true;
  Words missing = {0};
  for (size_t shard = 1; shard <= count; shard++)
    if (!present[shard])
      words_add(&missing, pool_format("%zu/%zu", shard, count));
  return missing;
}

size_t unrecorded_runs(const RunFolder *folder) {
  double lacking =
      member_number(folder->machine, "planned_runs") - (double)json_array_size(folder->records);
  return lacking >= 1 && lacking < 1e15 ? (size_t)lacking : 0;
}

static bool check_records(Dataset *data, const RunFolder *folder) {
  size_t count = json_array_size(folder->records);
  json_t *lines = json_object();
  bool distinct = true;
  for (size_t i = 0; distinct && i < count; i++) {
    const json_t *record = json_array_get(folder->records, i);
    const char *index = member_text(record, "plan_index");
    if (index && json_object_get(lines, index))
      distinct =
          refuse("%s/runs.jsonl:%s: the same planned run as line %s (plan_index %s)", folder->path,
                 member_text(record, "line"), member_text(lines, index), index);
    else if (index)
      json_object_set(lines, index, json_object_get(record, "line"));
  }
  json_decref(lines);

  const char *path = printable(folder->path);
  if (folder->torn_line)
    words_add(&data->warnings, pool_format("Line %zu of %s/runs.jsonl is cut short and is ignored.",
                                           folder->torn_line, path));
  if (unrecorded_runs(folder))
    words_add(&data->warnings,
              pool_format("%s is unfinished: %zu of %zu planned runs are recorded.", path, count,
                          count + unrecorded_runs(folder)));
  return distinct;
}

bool merge_folders(Dataset *data, Words paths, bool allow_unlike) {
  for (size_t i = 0; i < paths.count; i++)
    if (!add_path(data, paths.items[i]))
      return false;
  if (data->folder_count == 0)
    return refuse("name the folder of a run");
  for (size_t i = 0; i < data->folder_count; i++) {
    const RunFolder *folder = &data->folders[i];
    for (size_t earlier = 0; earlier < i; earlier++)
      if (!check_distinct(&data->folders[earlier], folder))
        return false;
    if (!check_alike(data, &data->folders[0], folder, allow_unlike) || !check_records(data, folder))
      return false;
  }
  Words missing = missing_shards(data);
  if (missing.count)
    words_add(&data->warnings, pool_format("Missing shard%s: %s.", missing.count > 1 ? "s" : "",
                                           words_abridge(missing, 32)));
  return true;
}
