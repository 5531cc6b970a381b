/* Zeroing memory with the help of waiting workers. */
#ifndef CLEARING_H
#define CLEARING_H

#include <stddef.h>

/* Like memset, it is no safe point. For a large array this would otherwise be a long step on the
 * program's critical path, with all of its page faults. */
void clear_memory(void *start, size_t bytes);

#endif
