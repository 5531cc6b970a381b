/* For the baselines, whose heaps follow workers rather than tasks. Where workers collect
 * alone, their heaps are children of the root; otherwise they are parts of one heap. */
#ifndef FLAT_H
#define FLAT_H

#include "../heaps/policy.h"

enum pause_outcome collect_world(struct task *task, bool urgent);
void collect_world_if_due(struct task *task);

#endif
