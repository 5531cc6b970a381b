/* What the reader of a baseline's figures should be told; see hh_foreign_caveats. */
#ifndef NOTES_H
#define NOTES_H

/* Both are for manager_start, when no worker is running. A caveat is one whole sentence. */
void forget_caveats(void);
void add_caveat(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
