#include "commands.h"
#include "machine.h"
#include "names.h"
#include "paths.h"
#include "support/resources.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static const struct {
  const char *name, *operands, *summary;
  int (*run)(int argc, char **argv);
} commands[] = {
    {"list", "", "show the benchmarks, systems, policies and configs", list_command},
    {"exec", "BENCH", "make one measurement", exec_command},
    {"minheap", "BENCH", "find the smallest heap limit under which a run completes",
     minheap_command},
    {"run", "CONFIG", "run an experiment and write its report", run_command},
    {"report", "DIR...", "rebuild the tables and plots of a run, or merge shards", report_command},
    {"compare", "DIR_A DIR_B", "compare two runs", compare_command},
    {"calibrate", "", "measure the simulator's costs on this machine", calibrate_command},
    {"doctor", "", "say what is missing or will distort results", doctor_command},
};

static void show_help(FILE *stream) {
  fputs("usage: hhlab COMMAND [ARGUMENT...]\n\n"
        "Measures hierarchical heaps against other memory managers.\n\n",
        stream);
  for (size_t i = 0; i < LAB_COUNT(commands); i++)
    fprintf(stream, "  %-21s %s\n", lab_format("%s %s", commands[i].name, commands[i].operands),
            commands[i].summary);
  fputs("\n'hhlab COMMAND --help' lists a command's options, and 'hhlab --version' names the "
        "build.\nTo begin: hhlab run smoke\n",
        stream);
}

static int dispatch(int argc, char **argv) {
  struct words names = {0};
  for (size_t i = 0; i < LAB_COUNT(commands); i++)
    lab_append(&names, commands[i].name);
  return commands[names_choose(names, argv[0], "command", "command line")].run(argc, argv);
}

static int answer(int argc, char **argv) {
  if (argc < 2) {
    show_help(stderr);
    return LAB_BAD_INPUT;
  }
  if (lab_same(argv[1], "--version")) {
    const char *commit = machine_commit();
    printf("hhlab %s%s\n", machine_hiheap_version, commit ? lab_format(" (%s)", commit) : "");
    return LAB_OK;
  }
  if (!lab_contains(lab_split("help --help -h", " "), argv[1]))
    return dispatch(argc - 1, argv + 1);
  if (argc > 2)
    return dispatch(2, (char *[]){argv[2], "--help", NULL});
  show_help(stdout);
  return LAB_OK;
}

static void ignore_signal(int number) {
  (void)number;
}

int main(int argc, char **argv) {
  // A write past `ulimit -f` then fails like one on a full disk. Children do not inherit a handler.
  signal(SIGXFSZ, ignore_signal);
  resources_raise_file_limit();
  paths_add_private_tools();
  int status = answer(argc, argv);
  if (fflush(stdout) != 0 || ferror(stdout))
    lab_exit(LAB_FAILED, "cannot write the output: %s", strerror(errno));
  return status;
}
