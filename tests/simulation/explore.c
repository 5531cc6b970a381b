/* Runs the random programs under schedules that the simulator chooses.
 *
 *   explore-SYSTEM [FIRST_SEED [SEEDS]]
 *
 * A seed fixes the workers, the policies, the programs and every switch between workers. Each seed
 * runs in a process of its own, so one that fails does so in the same way when run alone. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "../../runtime/simulation/simulation.h"
#include "../runtime/random/task.h"
#include "../runtime/support/check.h"
#include "../runtime/support/process.h"
#include "../runtime/support/system.h"

#define PROGRAMS_PER_SEED 3
#define DEFAULT_SEEDS 40
#define MOST_WORKERS 72

/* Shared with the parent process, which reports however the child ends. */
static struct progress {
  uint64_t seed;
  uint64_t fingerprint; /* of the schedule, up to the last event */
  uint64_t steals, collections;
} * progress;

static void note_event(const hh_event *event, void *context) {
  (void)context;
  progress->fingerprint = hh_schedule_fingerprint();
  progress->steals += event->kind == HH_EVENT_STEAL;
  progress->collections += event->kind == HH_EVENT_COLLECTION;
}

/* Most races need only a few workers, and are found sooner with few. */
static uint32_t any_workers(struct rng *rng) {
  if (rng_one_in(rng, 5))
    return rng_one_in(rng, 2) ? MOST_WORKERS : 7 + rng_below(rng, MOST_WORKERS - 7);
  return 2 + rng_below(rng, 5);
}

static uint32_t any_policies(struct rng *rng) {
  uint32_t switchable = 0;
  for (const hh_policy_info *info = hh_policies(); info->name; info++)
    switchable |= info->policy;
  return rng_one_in(rng, 2) ? 0 : (uint32_t)rng_next(rng) & switchable;
}

static hh_options options_of(uint64_t seed) {
  struct rng rng = {~seed};
  hh_options options = {.ignore_environment = true,
                        .stack_bytes = 2 * MIB,
                        .observed_events = HH_EVENT_TASK | HH_EVENT_STEAL | HH_EVENT_COLLECTION,
                        .observer = note_event};
  options.workers = any_workers(&rng);
  /* Clearing a huge page for each worker would take longer than the programs. */
  options.disabled_policies = any_policies(&rng) | HH_HUGE_PAGES;
  options.stress_seed = rng_one_in(&rng, 4) ? 0 : rng_next(&rng);
  /* A limit also makes nurseries smaller. */
  options.max_heap_bytes = rng_one_in(&rng, 3) ? 64 * MIB : 0;
  return options;
}

static void answer(uint32_t worker, void *answers) {
  ((uint32_t *)answers)[worker]++;
}

/* A worker whose wake-up is lost never answers, and the simulator reports the deadlock. */
static void call_roll(void) {
  uint32_t answers[MOST_WORKERS] = {0};
  hh_on_each_worker(answer, answers);
  for (uint32_t worker = 0; worker < hh_worker_count(); worker++)
    CHECK_EQUAL(answers[worker], 1);
}

static void run_programs(void *env) {
  (void)env;
  struct rng rng = {progress->seed};
  for (uint32_t i = 0; i < PROGRAMS_PER_SEED; i++) {
    run_random_program(rng_next(&rng), options_of(progress->seed).max_heap_bytes);
    call_roll();
  }
}

static void run_seed(const void *argument) {
  (void)argument;
  hh_options options = options_of(progress->seed);
  hh_set_schedule_seed(progress->seed);
  if (hh_run(&options, run_programs, NULL) != HH_OK)
    check_failed(__FILE__, __LINE__, "hh_run: %s", hh_error());
  progress->fingerprint = hh_schedule_fingerprint();
}

static bool seed_passes(const char *program, uint64_t seed) {
  progress->seed = seed;
  progress->fingerprint = 0;
  struct outcome outcome = run_in_child(run_seed, NULL);
  fputs(outcome.errors, stdout);
  if (outcome.status != 0)
    printf("status %d with %" PRIu32 " workers after schedule %016" PRIx64
           ". To replay: %s %" PRIu64 " 1\n",
           outcome.status, options_of(seed).workers, progress->fingerprint, program, seed);
  return outcome.status == 0;
}

int main(int argc, char **argv) {
  uint64_t numbers[] = {1, DEFAULT_SEEDS};
  read_numbers(argc, argv, numbers, 2, "[FIRST_SEED [SEEDS]]");
  uint64_t first_seed = numbers[0], seeds = numbers[1];
  progress =
      mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  CHECK(progress != MAP_FAILED);
  uint64_t passed = 0, fingerprints = 0;
  for (; passed < seeds && seed_passes(argv[0], first_seed + passed); passed++)
    fingerprints ^= progress->fingerprint;

  printf("%s: %" PRIu64 " programs, %" PRIu64 " steals, %" PRIu64
         " collections, schedules %016" PRIx64 "\n",
         argv[0], passed * PROGRAMS_PER_SEED, progress->steals, progress->collections,
         fingerprints);
  bool failed = passed < seeds;
  if (!failed && seeds >= DEFAULT_SEEDS && !(progress->steals && progress->collections)) {
    puts("the programs did not exercise the runtime");
    failed = true;
  }
  printf("%" PRIu64 " passed, %d failed\n", passed, failed);
  return failed;
}
