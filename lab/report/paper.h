// What Guatto et al., "Hierarchical Memory Management for Mutable State" (PPoPP 2018), published,
// and the sizes for which its claims and our targets are stated.
#ifndef REPORT_PAPER_H
#define REPORT_PAPER_H

#include "dataset.h"

enum { PAPER_BENCHMARKS = 17, PAPER_WORKERS = 72 };

typedef struct {
  const char *name;
  bool pure;
  double size;  // 0 for those that run on the orkut graph
  double grain; // 0 where the paper gives none
} PaperBenchmark;

extern const PaperBenchmark paper_benchmarks[PAPER_BENCHMARKS];

const PaperBenchmark *paper_benchmark(const char *name);
// A cell of paper-results.tsv; NaN where the paper has none, or gives a difference for a ratio.
double paper_figure(const char *benchmark, const char *column);
Words paper_names(void);
Words allocation_names(void);
// Whether the case has the paper's size and grain. A graph needs about orkut's vertices.
bool has_paper_size(const Case *c);
// The same, but a quarter of orkut will do, and allocation benchmarks have a full size too.
bool has_full_size(const Case *c);
// "the paper's 17 benchmarks", "3 allocation benchmarks", or the name of a single case.
const char *benchmarks_text(Cases cases);
// Names the paper's benchmarks that ran at another size; NULL if none did.
const char *paper_size_note(const Dataset *data);

#endif
