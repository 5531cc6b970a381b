#include "graph/decoder.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "graph/support.h"

enum { LARGEST_READ = 1 << 30, BYTE_ORDER_MARK = 0xFEFF };

bool decoder_open(struct decoder *decoder, int descriptor) {
  *decoder = (struct decoder){.file = gzdopen(descriptor, "rb")};
  if (!decoder->file) {
    close(descriptor);
    return false;
  }
  gzbuffer(decoder->file, 64 << 10);
  return true;
}

static const char *stream_failure(gzFile file) {
  int code;
  gzerror(file, &code);
  switch (code) {
  case Z_OK:
    return NULL;
  case Z_BUF_ERROR:
    return "truncated: the gzip stream is cut short";
  case Z_ERRNO:
    return strerror(errno);
  case Z_MEM_ERROR:
    return "out of memory";
  default:
    return "the gzip stream is damaged";
  }
}

static bool has_at(const char *bytes, size_t count, size_t offset, const char *magic) {
  return count >= offset + strlen(magic) && memcmp(bytes + offset, magic, strlen(magic)) == 0;
}

static const char *foreign_container(const char *bytes, size_t count) {
  static const struct {
    size_t offset;
    const char *magic, *message;
  } containers[] = {
      {0, "PK\3\4", "this is a zip archive or a spreadsheet; unpack it, or save it as CSV"},
      {4, "1AY&SY", "this is a bzip2 file; unpack it (only gzip is read directly)"},
      {0, "\3757zXZ", "this is an xz file; unpack it (only gzip is read directly)"},
      {0, "\x28\xB5\x2F\xFD", "this is a zstd file; unpack it (only gzip is read directly)"},
      {0, "\x1F\x8B", "this file was gzipped twice; unpack it once"},
  };
  for (size_t i = 0; i < COUNT_OF(containers); i++)
    if (has_at(bytes, count, containers[i].offset, containers[i].magic))
      return containers[i].message;
  if (has_at(bytes, count, 257, "ustar") && memchr(bytes, 0, 257))
    return "this is a tar archive; unpack it and name the graph file inside";
  return NULL;
}

static uint32_t code_unit(const struct decoder *decoder, const char *bytes) {
  uint32_t unit = 0;
  for (unsigned i = 0; i < decoder->unit_bytes; i++)
    unit = unit << 8 | (uint8_t)bytes[decoder->big_endian ? i : decoder->unit_bytes - 1 - i];
  return unit;
}

// A wide encoding shows in its first character: a byte-order mark, or ASCII padded with zeros.
static void detect_encoding(struct decoder *decoder, const char *bytes, size_t count) {
  for (decoder->unit_bytes = 4; decoder->unit_bytes > 1; decoder->unit_bytes /= 2)
    for (int order = 0; order < 2 && count >= decoder->unit_bytes; order++) {
      decoder->big_endian = order == 1;
      uint32_t first = code_unit(decoder, bytes);
      if (first == BYTE_ORDER_MARK || (first > 0 && first < 128))
        return;
    }
}

// Only ASCII has a meaning in a graph file, so any other character becomes '?'.
static size_t narrow(struct decoder *decoder, char *bytes, size_t count) {
  if (count % decoder->unit_bytes != 0 && !decoder->failure)
    decoder->failure = "truncated: the file ends in the middle of a character";
  size_t length = 0;
  for (size_t i = 0; i + decoder->unit_bytes <= count; i += decoder->unit_bytes) {
    uint32_t unit = code_unit(decoder, bytes + i);
    bytes[length++] = (char)(unit < 128 ? unit : unit == BYTE_ORDER_MARK ? ' ' : '?');
  }
  return length;
}

static bool first_line_ends_in_cr(const char *bytes, size_t count) {
  for (size_t i = 0; i + 1 < count && bytes[i] != '\n'; i++)
    if (bytes[i] == '\r' && bytes[i + 1] != '\r' && bytes[i + 1] != '\n')
      return true;
  return false;
}

static void translate_line_ends(char *bytes, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (bytes[i] == '\r' && (i + 1 == count || bytes[i + 1] != '\n'))
      bytes[i] = '\n';
}

size_t decoder_read(struct decoder *decoder, char *out, size_t room) {
  if (decoder->failure)
    return 0;
  // gzread is short only at the end, so a multiple of 4 never splits a character.
  int got = gzread(decoder->file, out, (unsigned)min_u64(room, LARGEST_READ) & ~3U);
  decoder->failure = stream_failure(decoder->file);
  if (got <= 0)
    return 0;
  size_t count = (size_t)got;
  bool first = decoder->unit_bytes == 0;
  if (first) {
    const char *container = foreign_container(out, count);
    if (container) {
      decoder->failure = container;
      return 0;
    }
    detect_encoding(decoder, out, count);
  }
  if (decoder->unit_bytes > 1)
    count = narrow(decoder, out, count);
  if (first) {
    if (memchr(out, 0, min_u64(count, 1024))) {
      decoder->failure = "this is a binary file, not text";
      return 0;
    }
    for (size_t i = 0; has_at(out, count, i, "\xEF\xBB\xBF"); i += 3)
      memset(out + i, ' ', 3);
    decoder->lines_end_in_cr = first_line_ends_in_cr(out, count);
  }
  if (decoder->lines_end_in_cr)
    translate_line_ends(out, count);
  return count;
}

void decoder_rewind(struct decoder *decoder) {
  *decoder = (struct decoder){.file = decoder->file};
  if (gzrewind(decoder->file) != 0)
    decoder->failure = "cannot go back to the start of the file";
}

uint64_t decoder_position(const struct decoder *decoder) {
  return (uint64_t)gzoffset(decoder->file);
}

void decoder_close(struct decoder *decoder) {
  if (decoder->file)
    gzclose(decoder->file);
  decoder->file = NULL;
}
