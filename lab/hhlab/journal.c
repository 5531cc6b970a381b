#include "journal.h"

#include "record.h"
#include "support/support.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Noreturn void give_up(const struct journal *journal) {
  lab_exit(LAB_FAILED, "%s: %s", journal->path, strerror(errno));
}

struct journal journal_open(const char *path) {
  struct journal journal = {path, open(path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666), 0};
  if (journal.file < 0)
    lab_refuse("cannot write %s: %s", path, strerror(errno));
  // This kind of lock works over NFS, is not inherited by children, and ends with the process.
  // Closing any descriptor of the file would release it, so the file is opened only here.
  struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
  if (fcntl(journal.file, F_SETLK, &whole) != 0 && (errno == EACCES || errno == EAGAIN))
    lab_refuse("%s is being written by another hhlab", path);
  struct stat status;
  if (fstat(journal.file, &status) != 0)
    give_up(&journal);
  journal.length = status.st_size;
  return journal;
}

static const char *read_whole(const struct journal *journal) {
  char *text = lab_allocate((size_t)journal->length + 1);
  for (off_t done = 0; done < journal->length;) {
    ssize_t got = pread(journal->file, text + done, (size_t)(journal->length - done), done);
    if (got <= 0)
      give_up(journal);
    done += got;
  }
  return text;
}

json_t *journal_recover(struct journal *journal) {
  const char *text = read_whole(journal);
  const char *end = text + journal->length;
  json_t *records = json_array();
  size_t number = 1;
  for (const char *line = text; line < end; number++) {
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    const char *next = newline ? newline + 1 : end;
    json_t *record = json_loadb(line, (size_t)(next - line), 0, NULL);
    if (!record && next < end)
      lab_refuse("%s:%zu: not a record; delete that line, and --resume repeats its run",
                 journal->path, number);
    if (!record) {
      lab_say("%s:%zu: dropping a torn last line", journal->path, number);
      journal->length = line - text;
      if (ftruncate(journal->file, journal->length) != 0)
        give_up(journal);
      break;
    }
    json_array_append_new(records, record);
    if (!newline && !lab_write_all(journal->file, "\n", 1))
      give_up(journal);
    journal->length += !newline;
    line = next;
  }
  return records;
}

bool journal_append(struct journal *journal, const json_t *record) {
  const char *line = record_line(record);
  if (lab_write_all(journal->file, line, strlen(line)) && fdatasync(journal->file) == 0) {
    journal->length += (off_t)strlen(line);
    return true;
  }
  int error = errno;
  if (ftruncate(journal->file, journal->length) != 0)
    lab_say("%s ends in a torn line, which --resume will drop", journal->path);
  errno = error;
  return false;
}
