#include "arguments.h"

#include <stdlib.h>
#include <string.h>

static const Flag *find_flag(const Flag *flags, size_t count, const char *argument) {
  size_t length = strcspn(argument, "=");
  for (size_t i = 0; i < count; i++)
    if (strlen(flags[i].name) == length && strncmp(flags[i].name, argument, length) == 0)
      return &flags[i];
  return NULL;
}

bool parse_flags(int argc, char **argv, const Flag *flags, size_t count, Words *folders) {
  bool only_folders = false;
  for (int i = 1; i < argc; i++) {
    const char *argument = argv[i], *equals = strchr(argument, '=');
    if (!*argument)
      return refuse("an empty argument is not a folder");
    if (only_folders || argument[0] != '-') {
      words_add(folders, argument);
      continue;
    }
    only_folders = same_text(argument, "--");
    if (only_folders)
      continue;
    const Flag *flag = find_flag(flags, count, argument);
    if (!flag)
      return refuse("unknown flag %s; see `hhlab %s --help`", argument, argv[0]);
    if (flag->given && equals)
      return refuse("%s takes no value", flag->name);
    if (flag->given) {
      *flag->given = true;
      continue;
    }
    *flag->value = equals ? equals + 1 : ++i < argc ? argv[i] : "";
    if (!**flag->value)
      return refuse("%s needs a value", flag->name);
  }
  return true;
}

bool parse_flag_number(const char *flag, const char *text, double low, double high,
                       double *number) {
  char *end;
  *number = strtod(text, &end);
  if (end == text || *end || !(*number >= low && *number <= high))
    return refuse("%s needs a number from %.15g to %.15g, not \"%s\"", flag, low, high, text);
  return true;
}
