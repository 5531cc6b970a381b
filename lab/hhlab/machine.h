// machine.json: where, with which build and from which plan a run was made.
#ifndef HHLAB_MACHINE_H
#define HHLAB_MACHINE_H

#include "plan.h"

extern const char machine_hiheap_version[];
// The commit that this hhlab was built from, or NULL outside a repository.
const char *machine_commit(void);

// The processors' frequency governors, or NULL where the kernel shows none.
const char *machine_governor(void);
// The mode of transparent huge pages: always, madvise or never; NULL without them.
const char *machine_huge_pages(void);

// When, where and under which load a run starts, or is resumed.
json_t *machine_describe_start(const char *command);
json_t *machine_describe(const struct catalog *catalog, const struct plan *plan,
                         const char *command);

#endif
