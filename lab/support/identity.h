// What identifies a measurement. Two records are repetitions of one measurement only if they have
// the same case, system or variant, workers, mode, heap_factor and sim_cost_scale, and differ in
// none of the parts below. `report`, `compare` and `run --resume` all use this definition.
//
// A field that a record lacks was not recorded, and differs from nothing. Where null is a setting
// of its own (no heap limit, automatic priming), it differs from every other value.
#ifndef HHLAB_IDENTITY_H
#define HHLAB_IDENTITY_H

#include "support.h"

enum identity_part {
  // Parts of a record, whether its run succeeded or not.
  IDENTITY_INPUT = 1,   // benchmark, size, grain, iterations, seed, source, the graph
  IDENTITY_METHOD = 2,  // warmup, prime
  IDENTITY_SYSTEM = 4,  // the base system, policies, max_heap_bytes, library
  IDENTITY_PROCESS = 8, // environment, affinity, pinning, the simulator's costs
  IDENTITY_RECORD = IDENTITY_INPUT | IDENTITY_METHOD | IDENTITY_SYSTEM | IDENTITY_PROCESS,
  // Parts of machine.json.
  IDENTITY_MACHINE = 16, // processor, topology, memory, kernel, governor, huge pages
  IDENTITY_BUILD = 32,   // commit, compiler, flags, libraries, build_id
};

// A phrase for each field in which two records, or two machine.json files, differ, such as
// "warmup (0 against 3)". `parts` is a sum of the values above.
struct words identity_differences(const json_t *a, const json_t *b, unsigned parts);

// Copies into the object `known` the fields that it lacks and `record` has. Comparing each record
// with `known` finds a difference even where the first record, say of a crash, lacks the field.
void identity_learn(json_t *known, const json_t *record, unsigned parts);

#endif
