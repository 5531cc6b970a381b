// A subcommand's command line, and its help.
#ifndef HHLAB_FLAGS_H
#define HHLAB_FLAGS_H

#include "support/support.h"

struct flag {
  const char *name;        // without the dashes
  const char *placeholder; // NULL if it takes no value
  const char *help;
};

struct usage {
  const char *command;
  const char *operand; // the one operand that it needs, or NULL
  const char *description;
  const struct flag *flags;
  size_t flag_count;
};

struct arguments {
  const struct usage *usage;
  const char *operand;
  const char **values;
};

// Takes --name VALUE and --name=VALUE. Exits after --help, and refuses bad usage.
struct arguments flags_parse(const struct usage *usage, int argc, char **argv);
// NULL if the flag was not given; "" for one without a value.
const char *flags_get(const struct arguments *arguments, const char *name);
// A word as a shell would need it.
const char *flags_quote(const char *word);
// The command line, for the record: quoted for a shell, with absolute paths cut to their last part.
const char *flags_show_command(int argc, char **argv);

#endif
