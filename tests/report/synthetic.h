// Made-up runs for testing reports. No figure in them was measured, and machine.json says so.
#ifndef TESTS_SYNTHETIC_H
#define TESTS_SYNTHETIC_H

#include <jansson.h>
#include <stdbool.h>

typedef struct {
  int cores, repetitions;
  double noise;             // times vary by up to this share; with 0 they follow the model exactly
  int shard, shard_count;   // 0 for a whole run
  bool sweeps, simulations; // whether the run has these too
  // Sees each record before it is written, and drops it by returning false.
  bool (*edit)(json_t *record);
} Synthetic;

// Writes runs.jsonl, machine.json and config.ini into a folder that exists.
void synthetic_write(const char *folder, Synthetic run);

#endif
