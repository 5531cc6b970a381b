// Text files as editors save them.
#ifndef HHLAB_TEXT_H
#define HHLAB_TEXT_H

#include <stddef.h>

// Returns the bytes of a UTF-8 or UTF-16 file as UTF-8 with LF line ends and no byte-order mark,
// typographic spaces, quotes and dashes made plain. Refuses what is not text, naming `path`.
char *text_decode(const char *path, const char *bytes, size_t length);

#endif
