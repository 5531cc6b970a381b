#include "team.h"

#include <unistd.h>

#include "check.h"

void await_count(_Atomic uint64_t *counter, uint64_t value) {
  for (uint32_t tries = 0; atomic_load(counter) < value; tries++) {
    hh_poll();
    /* Sleep rather than yield: the awaited worker may be queued on another processor. And ever
     * longer, or dozens of waiters would leave it no time. */
    if (tries > 200)
      usleep(tries < 400 ? 10 * (tries - 200) : 2000);
  }
}

struct team {
  uint32_t size;
  void (*member)(uint32_t index, void *env);
  void *env;
  _Atomic uint64_t arrived;
};

static void run_member(size_t begin, size_t end, void *env) {
  struct team *team = env;
  CHECK_EQUAL(end, begin + 1);
  atomic_fetch_add(&team->arrived, 1);
  await_count(&team->arrived, team->size);
  team->member((uint32_t)begin, team->env);
}

void run_team(uint32_t size, void (*member)(uint32_t index, void *env), void *env) {
  CHECK_THAT(size, <=, hh_worker_count());
  hh_parallel_for(0, size, 1, run_member, &(struct team){size, member, env, 0});
}

struct descent {
  void (*body)(void *env);
  void *env;
};

static void descend(uint32_t index, void *env) {
  const struct descent *descent = env;
  if (index == 0)
    descent->body(descent->env);
}

void run_in_child_heap(void (*body)(void *env), void *env) {
  run_team(2, descend, &(struct descent){body, env});
}

struct theft {
  hh_ref_task body;
  void *env;
  _Atomic uint64_t started;
};

static hh_ref await_thief(void *env) {
  await_count(&((struct theft *)env)->started, 1);
  return NULL;
}

static hh_ref be_thief(void *env) {
  struct theft *theft = env;
  atomic_store(&theft->started, 1);
  return theft->body(theft->env);
}

hh_ref run_stolen(hh_ref_task body, void *env) {
  struct theft theft = {body, env, 0};
  return hh_par(await_thief, &theft, be_thief, &theft).right;
}

void empty_body(size_t begin, size_t end, void *env) {
  (void)begin;
  (void)end;
  (void)env;
}
