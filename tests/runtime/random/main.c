/* Runs random fork/join programs against the reference model.
 *
 *   random-SYSTEM [FIRST_SEED [SEEDS [REPEATS]]]
 *
 * A seed fixes one run: its workers, policies and stress seed, and PROGRAMS_PER_SEED programs. It
 * cannot fix the kernel's schedule, so replaying a race may take repeats. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "../support/check.h"
#include "../support/process.h"
#include "../support/system.h"
#include "task.h"

/* Starting 72 threads costs more than a program does. */
#define PROGRAMS_PER_SEED 10
#define DEFAULT_SEEDS (INSTRUMENTED ? 20 : 40)

struct campaign {
  uint64_t first_seed, seeds, repeats;
};

/* Shared with the parent process, which reports however the child ends. */
static struct progress {
  uint64_t seed, programs;
  hh_stats totals;
} * progress;

static uint32_t any_policies(struct rng *rng) {
  uint32_t switchable = 0;
  for (const hh_policy_info *info = hh_policies(); info->name; info++)
    switchable |= info->policy;
  const uint32_t choices[] = {0, 0, HH_NOT_IN_PAPER, (uint32_t)rng_next(rng),
                              (uint32_t)rng_next(rng)};
  return choices[rng_below(rng, COUNT(choices))] & switchable;
}

static uint32_t any_workers(struct rng *rng) {
  if (rng_one_in(rng, 8))
    return rng_one_in(rng, 4) ? 72 : 1 + rng_below(rng, 72);
  return rng_one_in(rng, 12) ? 1 : 2 + rng_below(rng, 5);
}

static hh_options options_of(uint64_t seed) {
  struct rng rng = {~seed};
  hh_options options = {.ignore_environment = true, .stack_bytes = 2 * MIB};
  options.workers = PARALLEL ? any_workers(&rng) : 1;
  options.disabled_policies = any_policies(&rng);
  options.stress_seed = rng_one_in(&rng, 8) ? 0 : rng_next(&rng);
  /* A limit also makes nurseries smaller. A tight one needs a collector that can reach the garbage
   * in any heap at any time. */
  bool may_be_tight =
      options.workers <= 6 &&
      !(HIERARCHICAL && (!GENERATIONAL || options.disabled_policies & HH_SUBTREE_COLLECTION));
  if (rng_one_in(&rng, 2))
    options.max_heap_bytes = rng_one_in(&rng, 2) && may_be_tight ? 16 * MIB : 64 * MIB;
  options.measure_live = rng_one_in(&rng, 12);
  options.measure_span = options.workers == 1 && rng_one_in(&rng, 4);
  return options;
}

static void run_programs(void *env) {
  const hh_options *options = env;
  struct rng rng = {progress->seed};
  for (uint32_t i = 0; i < PROGRAMS_PER_SEED; i++, progress->programs++)
    run_random_program(rng_next(&rng), options->max_heap_bytes);
  hh_stats stats = hh_read_stats(HH_ALL_WORKERS);
  progress->totals.steals += stats.steals;
  progress->totals.collections += stats.collections;
  progress->totals.shared_collections += PARALLEL ? stats.shared_collections : 0;
  progress->totals.promotions += PROMOTES ? stats.promotions : 0;
}

static void run_campaign(const void *argument) {
  const struct campaign *campaign = argument;
  for (uint64_t run = 0; run < campaign->seeds * campaign->repeats; run++) {
    progress->seed = campaign->first_seed + run / campaign->repeats;
    restart_watchdog();
    hh_options options = options_of(progress->seed);
    if (hh_run(&options, run_programs, &options) != HH_OK)
      check_failed(__FILE__, __LINE__, "hh_run: %s", hh_error());
  }
}

/* A campaign in which nothing was stolen, collected or promoted has shown nothing. */
static bool was_eventful(const hh_stats *totals) {
  return totals->collections > 0 && (!PARALLEL || totals->steals > 0) &&
         (!PROMOTES || totals->promotions > 0);
}

int main(int argc, char **argv) {
  uint64_t numbers[] = {1, DEFAULT_SEEDS, 1};
  read_numbers(argc, argv, numbers, 3, "[FIRST_SEED [SEEDS [REPEATS]]]");
  struct campaign campaign = {numbers[0], numbers[1], numbers[2]};
  progress =
      mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  CHECK(progress != MAP_FAILED);
  struct outcome outcome = run_in_child(run_campaign, &campaign);
  fputs(outcome.errors, stderr);

  const hh_stats *totals = &progress->totals;
  printf("%s: %" PRIu64 " programs, %" PRIu64 " steals, %" PRIu64 " promotions, %" PRIu64
         " collections (%" PRIu64 " shared)\n",
         argv[0], progress->programs, totals->steals, totals->promotions, totals->collections,
         totals->shared_collections);
  bool failed = outcome.status != 0;
  if (failed) {
    hh_options options = options_of(progress->seed);
    printf("status %d with %" PRIu32 " workers, disabled policies %#" PRIx32
           ", and a heap limit of %zu MiB. To replay: %s %" PRIu64 " 1 100\n",
           outcome.status, options.workers, options.disabled_policies, options.max_heap_bytes / MIB,
           argv[0], progress->seed);
  } else if (campaign.seeds >= DEFAULT_SEEDS && !was_eventful(totals)) {
    puts("the programs did not exercise the runtime");
    failed = true;
  }
  printf("%" PRIu64 " passed, %d failed\n", progress->programs / PROGRAMS_PER_SEED, failed);
  return failed;
}
