// `report` and `compare` as in hhlab, and: synthesize DIR CORES REPETITIONS NOISE [SHARD COUNT]
// A whole run also has heap sweeps and simulations, if DIR has "everything" in its name.
#include "report/pool.h"
#include "report/report.h"
#include "synthetic.h"

#include <stdlib.h>
#include <string.h>

static int integer(const char *text) {
  return (int)strtol(text, NULL, 10);
}

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "report") == 0)
    return report_command(argc - 1, argv + 1);
  if (argc > 1 && strcmp(argv[1], "compare") == 0)
    return compare_command(argc - 1, argv + 1);
  if ((argc != 6 && argc != 8) || strcmp(argv[1], "synthesize") != 0)
    return 2;
  synthetic_write(argv[2], (Synthetic){.cores = integer(argv[3]),
                                       .repetitions = integer(argv[4]),
                                       .sweeps = strstr(argv[2], "everything"),
                                       .simulations = strstr(argv[2], "everything"),
                                       .noise = strtod(argv[5], NULL),
                                       .shard = argc == 8 ? integer(argv[6]) : 0,
                                       .shard_count = argc == 8 ? integer(argv[7]) : 0});
  pool_release();
  return 0;
}
