#include "text.h"

#include "support/support.h"

#include <iconv.h>
#include <string.h>

static const char *wide_encoding(const char *bytes, size_t length) {
  if (length < 2)
    return NULL;
  if (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] && !bytes[1]))
    return "UTF-16LE";
  return memcmp(bytes, "\xfe\xff", 2) == 0 || (!bytes[0] && bytes[1]) ? "UTF-16BE" : NULL;
}

static const char *to_utf8(const char *path, const char *encoding, const char *bytes,
                           size_t *length) {
  size_t room = 2 * *length;
  char *text = lab_allocate(room + 1);
  char *in = (char *)bytes;
  char *out = text;
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (converter == (iconv_t)-1 || iconv(converter, &in, length, &out, &room) == (size_t)-1)
    lab_refuse("%s: cannot be read as %s text; save it as UTF-8", path, encoding);
  iconv_close(converter);
  *length = (size_t)(out - text);
  return text;
}

char *text_decode(const char *path, const char *bytes, size_t length) {
  // No replacement is longer than what it replaces.
  static const char *const replacements[][2] = {
      {"\r\n", "\n"},   {"\r", "\n"},    {"\x1a", ""},    {"\ufeff", ""},  {"\u200b", ""},
      {"\u00a0", " "},  {"\u202f", " "}, {"\u2018", "'"}, {"\u2019", "'"}, {"\u201c", "\""},
      {"\u201d", "\""}, {"\u2013", "-"}, {"\u2212", "-"}};
  const char *encoding = wide_encoding(bytes, length);
  if (encoding)
    bytes = to_utf8(path, encoding, bytes, &length);
  if (memchr(bytes, 0, length))
    lab_refuse("%s: holds NUL bytes, so it is not UTF-8 or UTF-16 text", path);

  char *text = lab_allocate(length + 1);
  for (char *out = text; *bytes;) {
    size_t i = 0;
    while (i < LAB_COUNT(replacements) &&
           strncmp(bytes, replacements[i][0], strlen(replacements[i][0])) != 0)
      i++;
    if (i == LAB_COUNT(replacements)) {
      *out++ = *bytes++;
    } else {
      out = stpcpy(out, replacements[i][1]);
      bytes += strlen(replacements[i][0]);
    }
  }
  return text;
}
