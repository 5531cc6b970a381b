/* Reading what the kernel publishes under /proc and /sys. */
#ifndef KERNEL_FILES_H
#define KERNEL_FILES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Put before every path. Empty, unless a test describes another machine in a folder of its own. */
extern const char *kernel_files_root;

/* NULL if there is no such file. */
FILE *open_kernel_file(const char *folder, const char *name);
/* Reads the number that follows `key` at the start of a line; with "", that on the first line that
 * has one. False if there is no such file or number. It does not call malloc, whose lock a
 * stopped thread may hold. */
bool read_kernel_number(const char *folder, const char *name, const char *key, uint64_t *number);

#endif
