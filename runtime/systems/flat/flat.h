/* For the baselines whose heaps follow workers rather than tasks. Each worker has one leaf, a child
 * of the root heap. In dlg the leaf is private until something in it is promoted. In stw it is
 * merged into the root from the start, and is only the worker's place to allocate. */
#ifndef FLAT_H
#define FLAT_H

#include "../../heaps/collection.h"

enum pause_outcome collect_world(struct task *task, enum collection_kind kind, bool urgent);
/* Hands a merged leaf over to the root, and collects whatever is due there. */
void collect_world_if_due(struct task *task);
void delete_worker_leaf(void);

#endif
