#ifndef REPORT_GNUPLOT_H
#define REPORT_GNUPLOT_H

#include "../words.h"

typedef enum { GNUPLOT_DREW, GNUPLOT_MISSING, GNUPLOT_FAILED } GnuplotOutcome;

typedef struct {
  GnuplotOutcome outcome;
  Bytes picture;
  const char *message; // what went wrong, after a failure
} Drawing;

// Runs a chart's script after `settings`, which are gnuplot commands. Writes no file.
Drawing gnuplot_draw(const char *script, const char *settings);

#endif
