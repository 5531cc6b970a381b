// Numbers as people type them. Each parser returns NULL, or what is wrong with the text.
#ifndef HHLAB_NUMBER_H
#define HHLAB_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

// 1000, 1e3, 1k, 2.5M, 64Ki, 2^20, 1_000, 1,000, 0xff. Exact, up to 2^64 - 1.
const char *number_parse_count(const char *text, uint64_t *count);
// A warning for a count or time that was accepted, but could as well be a list, such as 16,128,512.
// NULL for any other. Such a text is refused if it has spaces or a unit, or is a number of bytes.
const char *number_doubt(const char *text);
// As a count, but K, M, G and T are powers of 1024, and B or iB may follow.
const char *number_parse_bytes(const char *text, uint64_t *bytes);
// 90, 0.5, 90s, 10 min, 2h; "none" gives 0.
const char *number_parse_seconds(const char *text, double *seconds);
// 1.5, 2, 2x: above 0.
const char *number_parse_factor(const char *text, double *factor);
const char *number_parse_switch(const char *text, bool *on);

#endif
