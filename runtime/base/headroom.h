/* How much more memory the system will grant this process, by each of the rules that limit it. */
#ifndef HEADROOM_H
#define HEADROOM_H

#include <stddef.h>

struct headroom {
  size_t bytes;      /* SIZE_MAX if nothing limits it */
  const char *cause; /* for a message: what sets the limit, and how to raise it */
};

/* Addresses, whether or not they can be written: `ulimit -v`. */
struct headroom address_headroom(void);
/* Writable addresses, whether or not they are touched: `ulimit -d`, and strict overcommit. */
struct headroom commit_headroom(void);
/* Pages that are touched: the machine's memory and swap, and the control group's limit. */
struct headroom resident_headroom(void);

/* Memory and swap. */
size_t machine_bytes(void);

static inline struct headroom tighter(struct headroom a, struct headroom b) {
  return b.bytes < a.bytes ? b : a;
}

#endif
