#ifndef REPORT_GNUPLOT_H
#define REPORT_GNUPLOT_H

typedef enum { GNUPLOT_DREW, GNUPLOT_MISSING, GNUPLOT_FAILED } GnuplotOutcome;

// Runs NAME.gp in the folder to draw NAME.FORMAT. After a failure, *message says what went wrong.
GnuplotOutcome gnuplot_draw(const char *folder, const char *name, const char *format,
                            const char **message);

#endif
