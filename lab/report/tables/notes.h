// The notes under a table. A table's file travels alone, so they say all that its reader must know.
#ifndef REPORT_NOTES_H
#define REPORT_NOTES_H

#include "../table.h"

// Ends a table of these cases with its notes: the explanation, marks and missing figures; the
// settings, pages and caveats of its systems; where the figures come from. NULL if it has no rows.
Table *finish_table(Table *table, const Dataset *data, Cases cases, const char *explanation);

// The repetitions, the machine and generated graphs, for the runs of one kind.
const char *provenance(const Dataset *data, Cases cases, RunKind kind);
// "Medians of 5 repetitions".
const char *repetitions_text(Cases cases, RunKind kind);
// What the simulator cannot see.
const char *simulation_caveat(void);
// These give NULL where there is nothing to say.
const char *generated_graphs_note(Cases cases);
const char *settings_note(Cases cases, RunKind kind, uint64_t systems);
// A sentence for each system that the config named and the machine lacked.
Words missing_systems_notes(const Dataset *data);
// A sentence for each of these systems that did not get the same pages as hh.
Words pages_notes(Cases cases, RunKind kind, uint64_t systems);

#endif
