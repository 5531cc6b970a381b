// Bounds on the running time, from instrumented runs on one worker. See docs/reports.md.
#ifndef REPORT_PREDICTION_H
#define REPORT_PREDICTION_H

#include "figure.h"

enum { MOST_PREDICTED_WORKERS = 128 };

typedef struct {
  Figure work, span, span_without_gc, exclusive;
  Figure time; // of the ordinary runs on one worker
} Profile;

typedef struct {
  Figure fastest, slowest;
} TimeBounds;

Profile profile_of(const Case *c, const char *system);
TimeBounds predict_time(Profile profile, int workers);
// How far a time lies outside the bounds, as a share of the nearer one; 0 between them.
Figure prediction_error(TimeBounds bounds, Figure measured);

#endif
