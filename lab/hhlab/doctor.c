// hhlab doctor
#include "commands.h"
#include "crowding.h"
#include "flags.h"
#include "machine.h"
#include "paths.h"
#include "processor.h"
#include "record.h"
#include "support/resources.h"

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/statvfs.h>
#include <unistd.h>

#define GIB (1024.0 * 1024 * 1024)
#define CPU_FOLDER "/sys/devices/system/cpu/"

enum { PROBE_TIMEOUT_SECONDS = 60 };

static const struct usage usage = {
    "doctor", NULL,
    "Says what is missing or will distort results, and how to mend it. Changes nothing.\n"
    "Exits with 1 only if nothing can be measured.",
    NULL, 0};

static size_t warnings;

static void fine(const char *topic, const char *finding) {
  printf("ok       %-12s %s\n", topic, finding);
}

static void warn(const char *topic, const char *finding, const char *remedy) {
  printf("warning  %-12s %s\n%22s-> %s\n", topic, finding, "", remedy);
  warnings++;
}

static bool fact_is(const char *path, const char *value) {
  return lab_same(lab_read_fact(path), value);
}

static void check_build(const struct catalog *catalog) {
  struct words present = {0};
  for (size_t i = 0; i < SYSTEM_COUNT; i++) {
    const struct system *system = &catalog->systems[i];
    if (system->missing)
      warn(system->name, "missing, so its column will be empty", system->missing);
    else
      lab_append(&present, system->name);
  }
  if (processor_caveat())
    warn("processor", processor_caveat(), "run make on this machine");
  if (present.count)
    fine("systems", lab_join(present, ", "));
  const char *flags = catalog_fact(catalog, "flags");
  if (!flags)
    return;
  const char *level = NULL;
  struct words words = lab_split(flags, " ");
  for (size_t i = 0; i < words.count; i++)
    if (strncmp(words.items[i], "-O", 2) == 0)
      level = words.items[i];
  if (strstr(flags, "-fsanitize") || !lab_contains(lab_split("-O2 -O3 -Ofast", " "), level))
    warn("build", lab_format("not built for speed: %s", flags), "make clean && make");
  else
    fine("build", lab_format("%s, %s", catalog_fact(catalog, "compiler"), level));
}

static void check_file_limit(void) {
  // Four default events, and a file or two of the harness's own.
  enum { FILES_A_WORKER = 6, OTHER_FILES = 64 };
  uint64_t limit = resources_raise_file_limit();
  unsigned needed = FILES_A_WORKER * resources_topology()->usable_cores + OTHER_FILES;
  if (limit < needed)
    warn("open files",
         lab_format("the hard limit is %ju, and counters on every core need about %u",
                    (uintmax_t)limit, needed),
         "have the limit raised (ulimit -Hn), or count fewer events");
}

// A small real measurement shows which counters work here.
static void check_counters(const struct catalog *catalog) {
  struct job job = {.benchmark = catalog->benchmarks,
                    .workers = 1,
                    .settings.value[SETTING_SIZE] = "1",
                    .timeout_seconds = PROBE_TIMEOUT_SECONDS};
  for (size_t i = 0; i < SYSTEM_COUNT && !job.system; i++)
    if (!catalog->systems[i].missing)
      job.system = &catalog->systems[i];
  if (!job.system || !job.benchmark)
    return;
  job.case_name = job.benchmark->name;
  struct child_result result = job_launch(&job, NULL);
  json_t *record = record_of_run(&job, &result);
  json_t *errors = json_object_get(record, "counter_errors");
  const char *paranoia = lab_read_fact("/proc/sys/kernel/perf_event_paranoid");
  if (!lab_same(lab_get_text(record, "status"), "ok"))
    warn("harness", lab_format("%s fails: %s", job_describe(&job), lab_get_text(record, "reason")),
         "make clean && make");
  else if (json_object_size(errors))
    warn(
        "counters",
        lab_format("%s will be null: %s", lab_show_count(json_object_size(errors), "event"),
                   json_string_value(json_object_iter_value(json_object_iter(errors)))),
        paranoia && strtol(paranoia, NULL, 10) > 2 && geteuid() != 0
            ? "sudo sysctl kernel.perf_event_paranoid=2"
            : "build with PAPI (make setup), on a machine where papi_avail lists them; few VMs do");
  else
    fine("counters", "the default events can be counted");
  json_decref(record);
}

static bool on_path(const char *program) {
  const char *path = getenv("PATH");
  struct words folders = lab_split(path ? path : "", ":");
  for (size_t i = 0; i < folders.count; i++)
    if (access(lab_format("%s/%s", folders.items[i], program), X_OK) == 0)
      return true;
  return false;
}

static void check_tools(void) {
  if (on_path("gnuplot"))
    fine("gnuplot", "found");
  else
    warn("gnuplot", "missing, so reports have no plots", "make setup");
}

static void check_processors(void) {
  const struct topology *t = resources_topology();
  const char *cores =
      lab_format("%u of %s usable; %s, %s, %s", t->usable_cores, lab_show_count(t->cores, "core"),
                 lab_show_count(t->threads, "hardware thread"),
                 lab_show_count(t->sockets, "socket"), lab_show_count(t->numa_nodes, "NUMA node"));
  if (t->usable_cores < 2)
    warn("cores", cores, "speedups need two cores; widen taskset, the cpuset or the CPU quota");
  else
    fine("cores", cores);
  double quota = resources_cpu_quota("");
  if (quota > 0 && quota < t->allowed_cores)
    warn("CPU quota", lab_format("the cgroup throttles us beyond %g cores", quota),
         "limit the container by a cpuset (docker --cpuset-cpus), not by a quota");
  if (t->core_kinds > 1)
    warn("core kinds", "the cores differ in speed, which bends speedup curves",
         "run under taskset on one kind; 'lstopo --cpukinds' lists them");
  if (t->numa_nodes > 1 && fact_is("/proc/sys/kernel/numa_balancing", "1"))
    warn("NUMA", "the kernel moves pages during runs", "sudo sysctl kernel.numa_balancing=0");
}

static void check_crowding(void) {
  unsigned cores = resources_topology()->usable_cores;
  if (cores < 2)
    return;
  double slowdown = crowding_slowdown(cores);
  const char *finding = lab_format(
      "arithmetic takes %.2f times as long on %u cores at once as on one", slowdown, cores);
  if (slowdown <= 1.25)
    fine("crowding", finding);
  else
    warn("crowding", lab_format("%s, which caps speedups", finding),
         "the cores are shared, or lose turbo; on a VM, have its host pin each to a core of its "
         "own");
}

static void check_frequency(void) {
  const char *governor = machine_governor();
  if (!governor)
    fine("governor", "none shown; on a VM the host sets the frequency, and may share the cores");
  else if (lab_same(governor, "performance"))
    fine("governor", governor);
  else
    warn("governor", lab_format("%s: the frequency follows the load", governor),
         "sudo cpupower frequency-set --governor performance");
  const char *turbo = "on: one busy core runs faster than many, which lowers speedups";
  if (fact_is(CPU_FOLDER "intel_pstate/no_turbo", "0"))
    warn("turbo", turbo, "echo 1 | sudo tee " CPU_FOLDER "intel_pstate/no_turbo");
  else if (fact_is(CPU_FOLDER "cpufreq/boost", "1"))
    warn("turbo", turbo, "echo 0 | sudo tee " CPU_FOLDER "cpufreq/boost");
}

static void check_load(void) {
  double load;
  if (getloadavg(&load, 1) != 1)
    return;
  const char *finding = lab_format("%.2f over the last minute", load);
  if (load > 0.5)
    warn("load", lab_format("%s: other work competes for the cores", finding),
         "wait for a quiet machine, or reserve one; top shows what runs");
  else
    fine("load", finding);
  if (getpriority(PRIO_PROCESS, 0) > 0)
    warn("priority", "lowered, so any other process takes our cores", "run without nice");
}

static void check_memory(void) {
  struct memory_room room = resources_memory_room("");
  const char *finding = lab_format("%s leaves %s", room.bound, lab_show_bytes((double)room.bytes));
  if ((double)room.bytes < 8 * GIB)
    warn("memory", lab_format("%s, so large runs will be skipped", finding),
         "free memory or raise the limit; 'hhlab run CONFIG --dry-run' shows what fits");
  else
    fine("memory", finding);

  const char *facts = lab_read_fact("/proc/meminfo");
  uint64_t total;
  uint64_t unused;
  if (lab_find_number(facts, "SwapTotal:", &total) &&
      lab_find_number(facts, "SwapFree:", &unused) && (double)(total - unused) * 1024 > GIB / 4)
    warn("swap", lab_format("%s in use", lab_show_bytes((double)(total - unused) * 1024)),
         "a run that swaps times the disk; sudo swapoff -a");

  if (resources_host_takes_free_pages(""))
    warn("balloon", "the host takes free pages back, so memory is primed before each measurement",
         "for steadier times and shorter sweeps, turn off the VM's free page reporting");

  const char *huge_pages = machine_huge_pages();
  if (huge_pages && !lab_same(huge_pages, "never"))
    fine("huge pages", huge_pages);
  else
    warn("huge pages", "off, so page faults will dominate short runs",
         "echo madvise | sudo tee /sys/kernel/mm/transparent_hugepage/enabled");
}

static void check_folder(const char *topic, const char *path, const char *remedy) {
  char *existing = lab_format("%s", path);
  while (!paths_exists(existing) && strlen(existing) > 1)
    existing = dirname(existing);
  struct statvfs disk;
  if (access(existing, W_OK) != 0 || statvfs(existing, &disk) != 0) {
    warn(topic, lab_format("%s cannot be written", path), remedy);
    return;
  }
  double bytes = (double)disk.f_bavail * (double)disk.f_frsize;
  const char *finding = lab_format("%s free for %s", lab_show_bytes(bytes), path);
  if (bytes < 2 * GIB)
    warn(topic, lab_format("only %s", finding), remedy);
  else
    fine(topic, finding);
}

static void check_environment(void) {
  static const char *const prefixes[] = {"LD_PRELOAD=", "GLIBC_TUNABLES=", "MALLOC_", "MIMALLOC_",
                                         "GC_",         "HWLOC_",          "HH_",     "HIHEAP_"};
  for (char **variable = environ; *variable; variable++)
    for (size_t i = 0; i < LAB_COUNT(prefixes); i++)
      if (strncmp(*variable, prefixes[i], strlen(prefixes[i])) == 0) {
        const char *name = lab_format("%.*s", (int)strcspn(*variable, "="), *variable);
        warn("environment", lab_format("%s may retune some systems and not others", name),
             lab_format("unset %s", name));
      }
}

int doctor_command(int argc, char **argv) {
  flags_parse(&usage, argc, argv);
  processor_require_fit();
  const struct catalog *catalog = catalog_load();
  check_build(catalog);
  check_counters(catalog);
  check_file_limit();
  check_tools();
  check_processors();
  check_crowding();
  check_frequency();
  check_load();
  check_memory();
  check_folder("results", "results", "choose another folder with --out");
  check_folder("graph cache", paths_cache_folder(), "choose another folder with --cache-dir");
  check_environment();
  printf("\n%s\n", !catalog->benchmark_count ? "Nothing can be measured: no harness works."
                   : warnings ? lab_format("%s.", lab_show_count(warnings, "warning"))
                              : "Nothing to mend.");
  return catalog->benchmark_count ? LAB_OK : LAB_FAILED;
}
