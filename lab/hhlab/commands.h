// The subcommands. argv[0] is the subcommand's name; each returns the exit status.
#ifndef HHLAB_COMMANDS_H
#define HHLAB_COMMANDS_H

#include "report/report.h"

int list_command(int argc, char **argv);
int exec_command(int argc, char **argv);
int minheap_command(int argc, char **argv);
int calibrate_command(int argc, char **argv);
int run_command(int argc, char **argv);
int doctor_command(int argc, char **argv);

#endif
