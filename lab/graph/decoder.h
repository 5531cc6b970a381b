// A file's text as ASCII-compatible bytes, whatever its compression, encoding and line ends.
#ifndef GRAPH_DECODER_H
#define GRAPH_DECODER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <zlib.h>

enum { DECODER_SMALLEST_READ = 16 };

struct decoder {
  gzFile file;
  unsigned unit_bytes; // 1, 2 (UTF-16) or 4 (UTF-32); 0 until the first read
  bool big_endian;
  bool lines_end_in_cr;
  const char *failure;
};

// Takes over the descriptor.
bool decoder_open(struct decoder *decoder, int descriptor);
// Returns 0 at the end, and after a failure. What came before a failure is still delivered.
size_t decoder_read(struct decoder *decoder, char *out, size_t room);
void decoder_rewind(struct decoder *decoder);
// Bytes of the file that have been used.
uint64_t decoder_position(const struct decoder *decoder);
void decoder_close(struct decoder *decoder);

#endif
