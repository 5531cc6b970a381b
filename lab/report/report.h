// The subcommands that read finished runs. argv[0] is the subcommand; each returns the exit status.
#ifndef HHLAB_REPORT_H
#define HHLAB_REPORT_H

int report_command(int argc, char **argv);
int compare_command(int argc, char **argv);

#endif
