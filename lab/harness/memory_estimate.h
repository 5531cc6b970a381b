/* How much memory a run will take at its peak, so that one that cannot fit is skipped beforehand.
 */
#ifndef HARNESS_MEMORY_ESTIMATE_H
#define HARNESS_MEMORY_ESTIMATE_H

#include "request.h"

double memory_estimate_bytes(const struct request *request, const struct trial *trial,
                             const struct graph_estimate *graph);

#endif
