/* PAPI counts per thread, and an event set belongs to one component. So each worker has a set for
 * each component in use. An event that fails on any worker has no total. */
#include "counters.h"

#include "counters_files.h"
#include "counters_substitutes.h"
#include "software_events.h"
#include "support/support.h"

#include <hiheap.h>
#include <papi.h>
#include <pthread.h>
#include <string.h>

enum { MOST_COMPONENTS = 32, MOST_EVENTS_IN_SET = 32 };

struct event_set {
  int handle;
  size_t count;
  struct counter *counters[MOST_EVENTS_IN_SET];
};

static struct counters wanted;
static bool usable;
static struct file_budget files; /* found by the first worker to attach */
/* Guards `wanted`, `files`, and hhlab's allocator. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static __thread struct event_set *own_sets; /* by component */
static __thread size_t own_files;

const char *counters_library(void) {
  return lab_format("%d.%d.%d", PAPI_VERSION_MAJOR(PAPI_VERSION), PAPI_VERSION_MINOR(PAPI_VERSION),
                    PAPI_VERSION_REVISION(PAPI_VERSION));
}

static const char *papi_failure(const char *doing, int status) {
  const char *cause = PAPI_strerror(status);
  return lab_format("PAPI cannot %s: %s", doing, cause ? cause : "unknown error");
}

static unsigned long thread_id(void) {
  return (unsigned long)pthread_self();
}

void counters_open(struct counters counters) {
  wanted = counters;
  files = (struct file_budget){0};
  if (!counters.count)
    return;
  software_events_register();
  int status = PAPI_library_init(PAPI_VER_CURRENT);
  if (status == PAPI_VER_CURRENT)
    status = PAPI_thread_init(thread_id);
  usable = status == PAPI_OK;
  for (size_t i = 0; i < counters.count && !usable; i++)
    counters.items[i].error = papi_failure("start", status);
}

static const char *why_unknown(const char *event) {
  const PAPI_component_info_t *processor = PAPI_get_component_info(0);
  bool of_processor = !strstr(event, ":::");
  if (of_processor && processor && processor->disabled)
    return lab_format("PAPI has no hardware counters here: %s", processor->disabled_reason);
  return "PAPI knows no such event here; see papi_avail and papi_native_avail";
}

static const char *why_not_added(int status) {
  if (status == PAPI_ENOEVNT)
    return "the kernel offers no such counter, as in most virtual machines";
  if (status == PAPI_EPERM)
    return "the kernel does not let this user count; kernel.perf_event_paranoid must be 2 or less";
  if (status == PAPI_ECNFLCT || status == PAPI_ECOUNT)
    return "too few hardware counters for all of --events at once";
  return papi_failure("add the event", status);
}

/* The kernel's counters are open files. A preset may be made of several. */
static size_t files_for(int code, int component) {
  PAPI_event_info_t event;
  if (strncmp(PAPI_get_component_info(component)->name, "perf_event", strlen("perf_event")) != 0)
    return 0;
  return IS_PRESET(code) && PAPI_get_event_info(code, &event) == PAPI_OK && event.count
             ? event.count
             : 1;
}

/* Counts `event` for `counter`. Says why not, or NULL. */
static const char *add_event(struct counter *counter, const char *event, bool *is_lacking) {
  *is_lacking = true;
  int code = 0;
  if (PAPI_event_name_to_code(event, &code) != PAPI_OK)
    return why_unknown(event);
  int component = PAPI_get_event_component(code);
  if (component < 0 || component >= MOST_COMPONENTS || PAPI_get_component_info(component)->disabled)
    return why_unknown(event);
  *is_lacking = false;
  struct event_set *set = &own_sets[component];
  if (set->count == MOST_EVENTS_IN_SET)
    return why_not_added(PAPI_ECOUNT);
  size_t needed_files = own_files + files_for(code, component);
  if (needed_files > files.per_worker)
    return why_too_few_files(files, needed_files);
  int status = set->handle == PAPI_NULL ? PAPI_create_eventset(&set->handle) : PAPI_OK;
  if (status == PAPI_OK)
    status = PAPI_add_event(set->handle, code);
  *is_lacking = status == PAPI_ENOEVNT;
  if (status != PAPI_OK)
    return why_not_added(status);
  own_files = needed_files;
  set->counters[set->count++] = counter;
  return NULL;
}

/* The first worker settles which event stands for the counter, so that all count the same. */
static const char *add_counter(struct counter *counter, bool is_first_worker) {
  const char *problem = software_event_problem(counter->name);
  if (problem)
    return problem;
  bool is_lacking;
  problem =
      add_event(counter, counter->counted_as ? counter->counted_as : counter->name, &is_lacking);
  if (!problem || !is_lacking || !is_first_worker)
    return problem;
  for (const char *const *event = substitutes_for(counter->name); *event; event++) {
    const char *its_problem = add_event(counter, *event, &is_lacking);
    if (!its_problem)
      counter->counted_as = *event;
    if (!is_lacking)
      return its_problem;
  }
  return problem;
}

void counters_attach(void) {
  if (!usable)
    return;
  pthread_mutex_lock(&lock);
  bool is_first = !files.workers;
  if (is_first)
    files = claim_files(hh_worker_count());
  own_sets = lab_allocate(MOST_COMPONENTS * sizeof *own_sets);
  for (size_t i = 0; i < MOST_COMPONENTS; i++)
    own_sets[i].handle = PAPI_NULL;
  int status = PAPI_register_thread();
  for (struct counter *counter = wanted.items; counter < wanted.items + wanted.count; counter++)
    if (!counter->error)
      counter->error = status == PAPI_OK ? add_counter(counter, is_first)
                                         : papi_failure("register a worker", status);
  pthread_mutex_unlock(&lock);
}

static void fail_set(struct event_set *set, const char *doing, int status) {
  pthread_mutex_lock(&lock);
  for (size_t i = 0; i < set->count; i++)
    set->counters[i]->error = papi_failure(doing, status);
  pthread_mutex_unlock(&lock);
  set->count = 0;
}

void counters_start(void) {
  for (size_t i = 0; usable && i < MOST_COMPONENTS; i++) {
    int status = own_sets[i].count ? PAPI_start(own_sets[i].handle) : PAPI_OK;
    if (status != PAPI_OK)
      fail_set(&own_sets[i], "start counting", status);
  }
}

static void stop_set(struct event_set *set) {
  long long values[MOST_EVENTS_IN_SET];
  int status = PAPI_stop(set->handle, values);
  if (status != PAPI_OK)
    fail_set(set, "read the counters", status);
  else
    for (size_t i = 0; i < set->count; i++)
      __atomic_fetch_add(&set->counters[i]->total, (uint64_t)values[i], __ATOMIC_RELAXED);
}

void counters_stop(void) {
  if (!usable)
    return;
  for (size_t i = 0; i < MOST_COMPONENTS; i++)
    if (own_sets[i].count)
      stop_set(&own_sets[i]);
  pthread_mutex_lock(&lock);
  for (size_t i = 0; i < MOST_COMPONENTS; i++)
    if (own_sets[i].handle != PAPI_NULL && PAPI_cleanup_eventset(own_sets[i].handle) == PAPI_OK)
      PAPI_destroy_eventset(&own_sets[i].handle);
  PAPI_unregister_thread();
  pthread_mutex_unlock(&lock);
}
