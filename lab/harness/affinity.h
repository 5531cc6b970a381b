/* The processors on which this process may run. */
#ifndef HARNESS_AFFINITY_H
#define HARNESS_AFFINITY_H

/* Confines the process to a list such as "0-17,36", unless that is NULL. The runtime binds only its
 * workers, and this covers a library's threads too. Call it before any thread starts. Returns the
 * processors that remain, as such a list, or NULL if the kernel does not say. */
const char *affinity_confine(const char *cpus);

#endif
