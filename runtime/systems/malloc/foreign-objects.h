/* Objects in memory from another library. A record is just its fields; an array has its length in
 * the word before them. The includer defines hh_foreign_allocate and hh_foreign_free. */
#ifndef FOREIGN_OBJECTS_H
#define FOREIGN_OBJECTS_H

/* "NAME VERSION" */
HH_API const char *hh_foreign_library(void);
/* These two are for use inside a run. The first is NULL if the library has so far had the same
 * pages as our collectors, and otherwise says why not. The second gives sentences, up to a NULL,
 * about what else keeps the comparison from being even. */
HH_API const char *hh_foreign_page_note(void);
HH_API const char *const *hh_foreign_caveats(void);
HH_API __attribute__((noreturn, cold)) void hh_foreign_exhausted(size_t fields);

typedef enum {
  HH_ONLY_DATA,    /* never holds a reference */
  HH_SOME_REFS,    /* the caller sets them */
  HH_ALL_NULL_REFS /* must come zeroed */
} hh_contents;

/* An array of references this large is cleared with the help of idle workers, as on our collectors.
 */
#define HH_SHARED_CLEARING_WORDS ((size_t)1 << 17)

/* `words` is at least 1. May return NULL. */
HH_INLINE uint64_t *hh_foreign_allocate(size_t words, hh_contents contents);
HH_INLINE void hh_foreign_free(uint64_t *start, size_t words);

/* An empty record takes a word, so that it has an identity. */
HH_INLINE size_t hh_record_words(size_t fields) {
  return fields ? fields : 1;
}

HH_INLINE hh_ref hh_new_record(hh_mutability mutability, size_t refs, hh_ref *initial,
                               size_t words) {
  (void)mutability;
  if (HH_UNLIKELY(refs > HH_MAX_RECORD_FIELDS || words > HH_MAX_RECORD_FIELDS - refs))
    hh_foreign_exhausted(refs > words ? refs : words);
  hh_ref *fields = (hh_ref *)hh_foreign_allocate(hh_record_words(refs + words),
                                                 refs ? HH_SOME_REFS : HH_ONLY_DATA);
  if (HH_UNLIKELY(!fields))
    hh_foreign_exhausted(refs + words);
  for (size_t i = 0; i < refs; i++)
    fields[i] = initial ? initial[i] : NULL;
  return (hh_ref)fields;
}

/* Our collectors hand forks to idle workers whenever they take a new chunk. This gives the
 * baselines the same chance. */
HH_INLINE void hh_serve_thieves(void) {
  if (HH_UNLIKELY(__atomic_load_n(&hh_local.fork_limit, __ATOMIC_RELAXED) == UINTPTR_MAX) &&
      hh_local.first_private_fork < hh_local.forks)
    hh_poll();
}

HH_INLINE hh_ref hh_new_array(size_t length, hh_contents contents) {
  hh_serve_thieves();
  uint64_t *start =
      length <= HH_MAX_ARRAY_LENGTH ? hh_foreign_allocate(length + 1, contents) : NULL;
  if (HH_UNLIKELY(!start))
    hh_foreign_exhausted(length);
  *start = length;
  return (hh_ref)(start + 1);
}

HH_INLINE hh_ref hh_new_ref_array(hh_mutability mutability, size_t length) {
  (void)mutability;
  return hh_new_array(length, HH_ALL_NULL_REFS);
}

HH_INLINE hh_ref hh_new_word_array(hh_mutability mutability, size_t length) {
  (void)mutability;
  return hh_new_array(length, HH_ONLY_DATA);
}

HH_INLINE size_t hh_length(hh_ref array) {
  return ((const uint64_t *)array)[-1];
}

HH_INLINE void hh_release_record(hh_ref record, size_t fields) {
  if (record)
    hh_foreign_free((uint64_t *)record, hh_record_words(fields));
}

HH_INLINE void hh_release_array(hh_ref array) {
  if (array)
    hh_foreign_free((uint64_t *)array - 1, hh_length(array) + 1);
}

#endif
