#include "scaling.h"

#include "job.h"
#include "support/resources.h"

#include <math.h>
#include <stdlib.h>

struct sized {
  const char *size;
  double memory_bytes;
};

// The last of our collectors that the case uses, which is the tuned hh where it is among them.
static const struct system *system_to_ask(const struct experiment *experiment,
                                          const struct bench_case *target) {
  const struct system *chosen = NULL;
  for (size_t i = 0; i < experiment->contenders.count; i++) {
    const struct contender *contender = experiment->contenders.items[i];
    if (config_case_uses(target, contender) &&
        catalog_system_runs(contender->system, target->benchmark) &&
        (!chosen || contender->system->is_ours))
      chosen = contender->system;
  }
  return chosen;
}

static struct sized ask(const struct bench_case *target, const struct system *system,
                        double scale) {
  struct job job = {.benchmark = target->benchmark, .system = system, .workers = 1};
  job.settings.value[SETTING_SIZE] = target->settings.value[SETTING_SIZE];
  job.settings.value[SETTING_GRAIN] = target->settings.value[SETTING_GRAIN];
  job.settings.value[SETTING_SCALE_WORK] = lab_format("%.9f", scale);
  struct child_result result = job_launch(&job, "--dry-run");
  json_t *answer = job_answer(&result);
  if (result.exit_status != 0 || !json_is_number(json_object_get(answer, "size")))
    lab_refuse("%s: %s cannot be scaled by %g: %s", target->where, target->name, scale,
               child_failure(&result));
  struct sized sized = {lab_format("%.0f", lab_get_number(answer, "size")),
                        lab_get_number(answer, "memory_bytes")};
  json_decref(answer);
  return sized;
}

void scaling_choose_sizes(struct experiment *experiment) {
  // The limit, not what is free just now, so that a resumed run chooses the same sizes.
  double most_bytes = (double)resources_memory_limit("").bytes / 2;
  struct words reduced = {0};
  for (size_t i = 0; i < experiment->case_count; i++) {
    struct bench_case *target = &experiment->cases[i];
    const struct system *system = system_to_ask(experiment, target);
    if (!target->scale || target->scale == 1 || !system)
      continue;
    double scale = target->scale;
    struct sized sized = ask(target, system, scale);
    while (scale > 1 && sized.memory_bytes > most_bytes) {
      scale = fmax(1, scale / 2);
      sized = ask(target, system, scale);
    }
    target->settings.value[SETTING_SIZE] = sized.size;
    if (scale == target->scale)
      continue;
    const char **iterations = &target->settings.value[SETTING_ITERATIONS];
    double factor = ceil(target->scale / scale);
    *iterations = lab_format(
        "%.0f", fmin(factor * (*iterations ? strtod(*iterations, NULL) : 1), MOST_ITERATIONS));
    lab_append(&reduced, lab_format("%s (%s iterations)", target->name, *iterations));
  }
  if (reduced.count)
    lab_append(&experiment->notes,
               lab_format("To fit in half of the memory, these cases have a smaller size than the "
                          "config asks for, and are repeated within the timed region: %s.",
                          lab_join(reduced, ", ")));
}
