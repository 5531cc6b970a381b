#include "machine.h"

#include "build_facts.h"
#include "support/resources.h"

#include <glob.h>
#include <gnu/libc-version.h>
#include <hwloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

enum { MACHINE_FORMAT = 1 };

const char machine_hiheap_version[] = HIHEAP_VERSION;

const char *machine_commit(void) {
  return HIHEAP_COMMIT[0] ? HIHEAP_COMMIT : NULL;
}

const char *machine_governor(void) {
  struct words governors = {0};
  glob_t files = {0};
  glob("/sys/devices/system/cpu/cpufreq/policy*/scaling_governor", 0, NULL, &files);
  for (size_t i = 0; i < files.gl_pathc; i++) {
    const char *governor = lab_read_fact(files.gl_pathv[i]);
    if (governor && !lab_contains(governors, governor))
      lab_append(&governors, governor);
  }
  globfree(&files);
  return governors.count ? lab_join(governors, ", ") : NULL;
}

const char *machine_huge_pages(void) {
  const char *modes = lab_read_fact("/sys/kernel/mm/transparent_hugepage/enabled");
  const char *chosen = modes ? strchr(modes, '[') : NULL;
  return chosen ? lab_format("%.*s", (int)strcspn(chosen + 1, "]"), chosen + 1) : NULL;
}

static void set_text(json_t *object, const char *key, const char *text) {
  json_object_set_new(object, key, lab_json_text(text));
}

static void set_count(json_t *object, const char *key, uint64_t count) {
  json_object_set_new(object, key, json_integer((json_int_t)count));
}

json_t *machine_describe_start(const char *command) {
  json_t *start = json_object();
  set_text(start, "date", lab_local_time("%Y-%m-%dT%H:%M:%S%z"));
  set_text(start, "command", command);
  double load[3];
  json_object_set_new(start, "load",
                      getloadavg(load, 3) == 3 ? json_pack("[fff]", load[0], load[1], load[2])
                                               : json_null());
  return start;
}

static void describe_host(json_t *machine) {
  const struct topology *topology = resources_topology();
  struct utsname host;
  uname(&host);
  set_text(machine, "cpu_model", topology->cpu_model);
  set_text(machine, "architecture", host.machine);
  set_count(machine, "sockets", topology->sockets);
  set_count(machine, "cores", topology->cores);
  set_count(machine, "threads", topology->threads);
  set_count(machine, "numa_nodes", topology->numa_nodes);
  set_count(machine, "usable_cores", topology->usable_cores);
  set_count(machine, "memory_bytes", topology->memory_bytes);
  set_text(machine, "kernel", lab_format("%s %s", host.sysname, host.release));
  set_text(machine, "governor", machine_governor());
  set_text(machine, "huge_pages", machine_huge_pages());
  json_object_set_new(machine, "free_page_reporting",
                      json_boolean(resources_host_takes_free_pages("")));
}

static void describe_build(json_t *machine, const struct catalog *catalog) {
  set_text(machine, "version", machine_hiheap_version);
  set_text(machine, "commit", machine_commit());
  set_text(machine, "build_id", catalog_build_id(catalog));
  set_text(machine, "compiler", catalog_fact(catalog, "compiler"));
  set_text(machine, "flags", catalog_fact(catalog, "flags"));
  json_t *libraries = json_pack("{ss ss}", "glibc", gnu_get_libc_version(), "hwloc", HWLOC_VERSION);
  if (catalog_fact(catalog, "papi"))
    set_text(libraries, "papi", catalog_fact(catalog, "papi"));
  for (size_t i = 0; i < SYSTEM_COUNT; i++) {
    // A harness names its library as "jemalloc 5.3.0".
    const char *library = lab_get_text(catalog->systems[i].listing, "library");
    const char *space = library ? strrchr(library, ' ') : NULL;
    if (library)
      set_text(libraries, catalog->systems[i].name, space ? space + 1 : library);
  }
  json_object_set_new(machine, "libraries", libraries);
}

static json_t *missing_systems(const struct experiment *experiment) {
  json_t *missing = json_object();
  for (size_t c = 0; c < experiment->case_count; c++)
    for (size_t i = 0; i < experiment->contenders.count; i++) {
      const struct contender *contender = experiment->contenders.items[i];
      if (contender->system->missing && config_case_uses(&experiment->cases[c], contender))
        set_text(missing, contender->system->name, contender->system->missing);
    }
  return missing;
}

// The cells of every shard, so that a report can tell which runs and shards it lacks.
static json_t *planned_cells(const struct plan *plan) {
  json_t *cells = json_array();
  for (size_t i = 0; i < plan->cell_count; i++) {
    const struct cell *cell = &plan->cells[i];
    const struct job *job = &cell->job;
    json_t *entry = json_pack("{so ss si ss si}", "case", lab_json_text(job->case_name), "system",
                              job_contender_name(job), "workers", (int)job->workers, "mode",
                              job_mode_name(job), "runs", (int)cell->repetitions);
    if (job->heap_factor)
      json_object_set_new(entry, "heap_factor", json_real(job->heap_factor));
    if (job->sim_cost_scale)
      json_object_set_new(entry, "sim_cost_scale", json_real(job->sim_cost_scale));
    if (cell->shard)
      set_count(entry, "shard", cell->shard);
    json_array_append_new(cells, entry);
  }
  return cells;
}

static void describe_plan(json_t *machine, const struct plan *plan) {
  const struct experiment *experiment = plan->experiment;
  set_text(machine, "config_name", experiment->name);
  set_text(machine, "plan_id", plan->id);
  set_count(machine, "planned_runs", plan->run_count);
  json_object_set_new(machine, "shard",
                      plan->shard.count ? json_pack("{si si}", "index", (int)plan->shard.index,
                                                    "count", (int)plan->shard.count)
                                        : json_null());
  unsigned repetitions = plan->repetitions_override;
  json_object_set_new(machine, "repetitions_override",
                      repetitions ? json_integer(repetitions) : json_null());
  json_object_set_new(machine, "missing_systems", missing_systems(experiment));

  json_t *notes = json_array();
  for (size_t i = 0; i < experiment->notes.count; i++)
    json_array_append_new(notes, lab_json_text(experiment->notes.items[i]));
  if (repetitions)
    json_array_append_new(
        notes,
        json_sprintf("Run with --repetitions %u, in place of the config's count.", repetitions));
  json_object_set_new(machine, "notes", notes);
}

json_t *machine_describe(const struct catalog *catalog, const struct plan *plan,
                         const char *command) {
  json_t *machine = json_pack("{si}", "format", MACHINE_FORMAT);
  json_t *start = machine_describe_start(command);
  json_object_update(machine, start);
  json_decref(start);
  describe_host(machine);
  describe_build(machine, catalog);
  describe_plan(machine, plan);
  json_object_set_new(machine, "resumed", json_array());
  json_object_set_new(machine, "plan", planned_cells(plan));
  return machine;
}
