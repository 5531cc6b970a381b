// hhlab list
#include "catalog.h"
#include "commands.h"
#include "flags.h"
#include "paths.h"

#include <stdio.h>

static const struct flag flags[] = {{"json", NULL, "print one JSON object"}};
static const struct usage usage = {
    "list", NULL, "Shows the benchmarks, systems, policies and configs of this build.", flags,
    LAB_COUNT(flags)};

static void show_benchmarks(const struct catalog *catalog) {
  printf("%-18s %-10s %10s %6s\n", "Benchmarks", "group", "size", "grain");
  for (size_t i = 0; i < catalog->benchmark_count; i++) {
    const struct benchmark *b = &catalog->benchmarks[i];
    printf("  %-16s %-10s %10lld %6lld  %s\n", b->name, b->group, b->size, b->grain,
           b->summary ? b->summary : "");
  }
}

static const char *family_of(const struct system *system) {
  return system->as_published ? "paper" : "tuned";
}

static void show_systems(const struct catalog *catalog) {
  printf("\n%-18s %s\n", "Systems", "family");
  for (size_t i = 0; i < SYSTEM_COUNT; i++) {
    const struct system *system = &catalog->systems[i];
    const char *library = lab_get_text(system->listing, "library");
    if (system->missing)
      printf("  %-16s %-6s missing: %s\n", system->name, family_of(system), system->missing);
    else
      printf("  %-16s %-6s %s%s\n", system->name, family_of(system), system->summary,
             library ? lab_format(" (%s)", library) : "");
  }
}

static void show_policies(const struct system *system) {
  const json_t *policies = json_object_get(system->listing, "policies");
  if (json_array_size(policies))
    printf("\nPolicies of %s\n", system->name);
  for (size_t i = 0; i < json_array_size(policies); i++) {
    const json_t *policy = json_array_get(policies, i);
    printf("  %-22s %-3s  %s\n", lab_get_text(policy, "name"),
           json_is_true(json_object_get(policy, "default")) ? "on" : "off",
           lab_get_text(policy, "summary"));
  }
}

static void show_json(const struct catalog *catalog, struct words configs) {
  json_t *listing = json_pack("{s[] s[] s[]}", "benchmarks", "systems", "configs");
  for (size_t i = 0; i < catalog->benchmark_count; i++) {
    const struct benchmark *b = &catalog->benchmarks[i];
    json_array_append_new(json_object_get(listing, "benchmarks"),
                          json_pack("{ss ss ss? sI sI sb}", "name", b->name, "group", b->group,
                                    "summary", b->summary, "size", b->size, "grain", b->grain,
                                    "graph", b->reads_graph));
  }
  for (size_t i = 0; i < SYSTEM_COUNT; i++) {
    const struct system *system = &catalog->systems[i];
    json_array_append_new(json_object_get(listing, "systems"),
                          json_pack("{ss ss ss so ss? sO?}", "name", system->name, "family",
                                    family_of(system), "summary", system->summary, "missing",
                                    lab_json_text(system->missing), "library",
                                    lab_get_text(system->listing, "library"), "policies",
                                    json_object_get(system->listing, "policies")));
  }
  for (size_t i = 0; i < configs.count; i++)
    json_array_append_new(json_object_get(listing, "configs"), lab_json_text(configs.items[i]));
  json_dumpf(listing, stdout, JSON_COMPACT);
  putchar('\n');
  json_decref(listing);
}

int list_command(int argc, char **argv) {
  struct arguments arguments = flags_parse(&usage, argc, argv);
  const struct catalog *catalog = catalog_require();
  struct words configs = paths_shipped_configs();
  if (flags_get(&arguments, "json")) {
    show_json(catalog, configs);
    return LAB_OK;
  }
  show_benchmarks(catalog);
  show_systems(catalog);
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    show_policies(&catalog->systems[i]);
  printf("\nConfigs\n  %s\n", lab_join(configs, ", "));
  return LAB_OK;
}
