#include "flags.h"

#include "names.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *synopsis(const struct usage *usage) {
  return lab_format("usage: hhlab %s%s%s%s", usage->command, usage->operand ? " " : "",
                    usage->operand ? usage->operand : "", usage->flag_count ? " [OPTION...]" : "");
}

static _Noreturn void show_help(const struct usage *usage) {
  printf("%s\n\n%s\n%s", synopsis(usage), usage->description, usage->flag_count ? "\n" : "");
  for (size_t i = 0; i < usage->flag_count; i++) {
    const struct flag *flag = &usage->flags[i];
    const char *form =
        lab_format("--%s %s", flag->name, flag->placeholder ? flag->placeholder : "");
    printf("  %-24s %s\n", form, flag->help);
  }
  exit(LAB_OK);
}

static size_t find_flag(const struct usage *usage, const char *typed) {
  struct words known = {0};
  for (size_t i = 0; i < usage->flag_count; i++)
    lab_append(&known, lab_format("--%s", usage->flags[i].name));
  return names_choose(known, typed, "option", usage->command);
}

struct arguments flags_parse(const struct usage *usage, int argc, char **argv) {
  struct arguments arguments = {usage, NULL, lab_allocate(usage->flag_count * sizeof(char *))};
  bool flags_ended = false;
  for (int i = 1; i < argc; i++) {
    if (flags_ended || argv[i][0] != '-') {
      if (!usage->operand || arguments.operand)
        lab_refuse("unexpected argument '%s'\n%s", argv[i], synopsis(usage));
      arguments.operand = argv[i];
      continue;
    }
    if (lab_same(argv[i], "--help") || lab_same(argv[i], "-h"))
      show_help(usage);
    if ((flags_ended = lab_same(argv[i], "--")))
      continue;
    char *value = lab_format("%s", argv[i]);
    size_t index = find_flag(usage, strsep(&value, "="));
    const struct flag *flag = &usage->flags[index];
    if (!flag->placeholder && value)
      lab_refuse("--%s takes no value", flag->name);
    if (flag->placeholder && !value && i + 1 < argc && strncmp(argv[i + 1], "--", 2) != 0)
      value = argv[++i];
    if (flag->placeholder && (!value || !*value))
      lab_refuse("--%s needs a value: --%s %s", flag->name, flag->name, flag->placeholder);
    if (value && arguments.values[index] && !lab_same(value, arguments.values[index]))
      lab_refuse("--%s is given twice, as '%s' and as '%s'", flag->name, arguments.values[index],
                 value);
    arguments.values[index] = value ? value : "";
  }
  if (usage->operand && !arguments.operand)
    lab_refuse("%s is missing; 'hhlab list' shows what there is\n%s", usage->operand,
               synopsis(usage));
  return arguments;
}

const char *flags_get(const struct arguments *arguments, const char *name) {
  for (size_t i = 0; i < arguments->usage->flag_count; i++)
    if (lab_same(arguments->usage->flags[i].name, name))
      return arguments->values[i];
  return NULL;
}

const char *flags_quote(const char *word) {
  bool plain = *word;
  for (const char *c = word; *c; c++)
    plain = plain && (isalnum((unsigned char)*c) || strchr("-_./:=,+@%", *c));
  if (plain)
    return word;
  char *escaped = lab_allocate(4 * strlen(word) + 1);
  for (char *out = escaped; *word; word++)
    out = stpcpy(out, *word == '\'' ? "'\\''" : (char[]){*word, '\0'});
  return lab_format("'%s'", escaped);
}

// Results get published, and an absolute path tells of its user and machine.
static const char *without_folders(const char *word) {
  const char *slash = strchr(word, '/');
  if (!slash || (slash != word && slash[-1] != '='))
    return word;
  struct words parts = lab_split(slash, "/");
  return lab_format("%.*s.../%s", (int)(slash - word), word,
                    parts.count ? parts.items[parts.count - 1] : "");
}

const char *flags_show_command(int argc, char **argv) {
  struct words words = {0};
  lab_append(&words, "hhlab");
  for (int i = 0; i < argc; i++)
    lab_append(&words, flags_quote(without_folders(argv[i])));
  return lab_join(words, " ");
}
