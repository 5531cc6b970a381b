/* The rules of hh_data and hh_init_ref.
 *
 * When an object is first stored in another, its header gets STORED_FLAG. From then on hh_data may
 * not be used on it if it is mutable. If it is immutable, hh_data may still be used to read, so the
 * header also gets a checksum of its data, which each collection that finds the object verifies. */
#include "../heaps/checks.h"
#include "../heaps/object.h"
#include "report.h"

#define CHECKSUM_SHIFT 6
#define CHECKSUM_VALUES UINT64_C(1024) /* 0 stands for none */

static __thread hh_ref new_object;

void note_new_object(hh_ref object) {
  new_object = object;
}

static uint64_t checksum(hh_ref object, uint64_t header) {
  const uint64_t *words = (const uint64_t *)object;
  uint64_t hash = 0;
  for (size_t i = ref_count(header); i < field_count(header); i++)
    hash = (hash ^ hash >> 29 ^ words[i]) * UINT64_C(0x9e3779b97f4a7c15);
  return 1 + (hash >> 32) % (CHECKSUM_VALUES - 1);
}

void check_unchanged(hh_ref object, uint64_t header) {
  uint64_t expected = (header >> CHECKSUM_SHIFT) % CHECKSUM_VALUES;
  if (expected && expected != checksum(object, header))
    report_fault("the immutable object", object,
                 "was written through hh_data after it was stored in another object");
}

void hh_check_value(hh_ref value) {
  hh_check_object(value);
  if (value == new_object)
    new_object = NULL;
}

void hh_check_stored(hh_ref object, hh_ref value) {
  hh_check_object(value);
  if (!value || value == object)
    return;
  for (uint32_t turns = 0;;) {
    uint64_t header = load_header(value);
    /* In hh-paper the copy needs the flag. Its promoter would overwrite one that was set now. */
    if (header & HH_BUSY) {
      spin(&turns);
    } else if (header & HH_FORWARDED) {
      value = forwarded_to(header);
    } else if (header & STORED_FLAG) {
      return;
    } else {
      uint64_t sum = header & HH_IS_MUTABLE ? 0 : checksum(value, header);
      if (replace_header(value, header, header | STORED_FLAG | sum << CHECKSUM_SHIFT))
        return;
    }
  }
}

void hh_check_data(hh_ref object) {
  if (!object)
    return;
  hh_check_object(object);
  uint64_t header = load_header(object);
  for (hh_ref copy = object; header & HH_FORWARDED; header = load_header(copy))
    copy = forwarded_to(header);
  if (header & HH_IS_MUTABLE && header & STORED_FLAG)
    report_fault("the mutable object", object,
                 "was passed to hh_data after it was stored in another object; use hh_read_word "
                 "and hh_write_word, or a view");
}

void hh_check_init(hh_ref object) {
  hh_check_object(object);
  if (object != new_object)
    report_fault("the object", object,
                 "was passed to hh_init_ref after a call that may collect, or after it was the "
                 "value of a write; use hh_write_ref on a mutable object");
}
