/* The names of the policies. */
#include "failure.h"
#include "manager.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const hh_policy_info all_policies[] = {
    {"lazy-split", HH_LAZY_SPLIT, "split the heap only at forks offered to thieves"},
    {"parallel-promotion", HH_PARALLEL_PROMOTION, "promote without locking heaps"},
    {"subtree-collection", HH_SUBTREE_COLLECTION, "collect shared heaps as well as leaves"},
    {"parallel-collection", HH_PARALLEL_COLLECTION, "waiting workers share the collection"},
    {"heap-dropping", HH_HEAP_DROPPING, "free a task's heap untraced if it returns no reference"},
    {"huge-pages", HH_HUGE_PAGES, "ask for transparent huge pages"},
    {"warm-chunks", HH_WARM_CHUNKS, "keep freed memory for reuse"},
    {"adaptive-sizing", HH_ADAPTIVE_SIZING, "size nurseries by what survives"},
};

enum { POLICY_COUNT = sizeof all_policies / sizeof *all_policies };

static hh_policy_info switchable[POLICY_COUNT + 1];

static void list_switchable(void) {
  size_t count = 0;
  for (size_t i = 0; i < POLICY_COUNT; i++)
    if (manager_traits.policies & all_policies[i].policy)
      switchable[count++] = all_policies[i];
}

const hh_policy_info *hh_policies(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, list_switchable);
  return switchable;
}

static bool is_word(const char *text, size_t length, const char *word) {
  return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

static void refuse_name(const char *name, size_t length) {
  char known[256] = "";
  for (const hh_policy_info *info = hh_policies(); info->name; info++) {
    size_t used = strlen(known);
    snprintf(known + used, sizeof known - used, "%s%s", used ? ", " : "", info->name);
  }
  runtime_refuse(HH_BAD_OPTION, "unknown policy '%.*s'; this system has %s", (int)length, name,
                 *known ? known : "none");
}

static bool apply_setting(const char *setting, size_t length, uint32_t *disabled) {
  size_t name_length = strcspn(setting, "=, ");
  const hh_policy_info *info = hh_policies();
  while (info->name && !is_word(setting, name_length, info->name))
    info++;
  if (!info->name) {
    refuse_name(setting, name_length);
    return false;
  }
  if (is_word(setting + name_length, length - name_length, "=on")) {
    *disabled &= ~(uint32_t)info->policy;
  } else if (is_word(setting + name_length, length - name_length, "=off")) {
    *disabled |= info->policy;
  } else {
    runtime_refuse(HH_BAD_OPTION, "'%.*s': expected %s=on or %s=off", (int)length, setting,
                   info->name, info->name);
    return false;
  }
  return true;
}

bool hh_parse_policies(const char *text, uint32_t *disabled_policies) {
  uint32_t disabled = *disabled_policies;
  for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
    size_t length = strcspn(text, ", ");
    if (!apply_setting(text, length, &disabled))
      return false;
    text += length;
  }
  *disabled_policies = disabled;
  return true;
}
