// The command line of a subcommand: flags anywhere among the folders.
#ifndef REPORT_ARGUMENTS_H
#define REPORT_ARGUMENTS_H

#include "words.h"

enum { STATUS_OK = 0, STATUS_FAILED = 1, STATUS_BAD_INPUT = 2 };

// Exactly one of `value` and `given` is set.
typedef struct {
  const char *name;
  const char **value;
  bool *given;
} Flag;

// Accepts `--name value` and `--name=value`. On failure says why.
bool parse_flags(int argc, char **argv, const Flag *flags, size_t count, Words *folders);
bool parse_flag_number(const char *flag, const char *text, double low, double high, double *number);

#endif
