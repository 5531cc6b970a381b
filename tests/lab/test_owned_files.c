// Only what we wrote, and nobody has changed, is replaced or deleted.
#include "support/owned_files.h"

#include <ftw.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

static char *root;

static int enter_root(void **state) {
  (void)state;
  root = mkdtemp(lab_format("%s/hhlab-XXXXXX", P_tmpdir));
  return chdir(root);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static int remove_root(void **state) {
  (void)state;
  return nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

static void user_writes(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  assert_non_null(file);
  fputs(text, file);
  fclose(file);
}

// Each call opens the folder anew, as another process would.
static const char *we_write(const char *name, const char *text) {
  return owned_write(owned_open("."), name, text, strlen(text));
}

static void our_files_are_replaced_and_deleted(void **state) {
  (void)state;
  static const char *const names[] = {"a.csv", "plots/deep/b.gp", "odd %0A\n name"};
  for (size_t i = 0; i < LAB_COUNT(names); i++) {
    assert_null(we_write(names[i], "one"));
    assert_null(we_write(names[i], "two"));
    assert_string_equal(lab_read_fact(names[i]), "two");
    owned_tidy(owned_open("."));
    assert_string_equal(lab_join(owned_names(owned_open(".")), "|"), names[i]);
    assert_null(owned_remove(owned_open("."), names[i]));
    assert_int_equal(owned_state(owned_open("."), names[i]), OWNED_ABSENT);
  }
}

static void the_users_files_and_edits_stay(void **state) {
  (void)state;
  user_writes("paper.tex", "mine");
  assert_null(we_write("plot.gp", "ours"));
  user_writes("plot.gp", "mine"); // of the same length
  owned_tidy(owned_open("."));
  assert_non_null(strstr(we_write("paper.tex", "new"), "no record of writing it"));
  assert_non_null(strstr(we_write("plot.gp", "new"), "has been changed"));
  assert_non_null(owned_remove(owned_open("."), "paper.tex"));
  assert_non_null(owned_remove(owned_open("."), "plot.gp"));
  assert_string_equal(lab_read_fact("paper.tex"), "mine");
  assert_string_equal(lab_read_fact("plot.gp"), "mine");
  user_writes("plot.gp", "ours");
  assert_null(we_write("plot.gp", "new"));
}

static void a_link_in_our_files_place_is_the_users(void **state) {
  (void)state;
  assert_null(we_write("a", "text"));
  assert_int_equal(rename("a", "kept"), 0);
  assert_int_equal(symlink("kept", "a"), 0);
  assert_int_equal(owned_state(owned_open("."), "a"), OWNED_FOREIGN);
}

static void what_is_set_aside_replaces_nothing(void **state) {
  (void)state;
  user_writes("a", "first");
  assert_null(owned_set_aside(owned_open("."), "a", "earlier"));
  user_writes("a", "second");
  assert_null(owned_set_aside(owned_open("."), "a", "earlier"));
  assert_string_equal(lab_read_fact("earlier/a"), "first");
  assert_string_equal(lab_read_fact("earlier/a.2"), "second");
}

static void a_torn_manifest_still_serves(void **state) {
  (void)state;
  assert_null(we_write("a", "text"));
  user_writes(OWNED_MANIFEST, lab_format("%s\n0123", lab_read_fact(OWNED_MANIFEST)));
  assert_null(we_write("b", "text"));
  assert_int_equal(owned_state(owned_open("."), "a"), OWNED_OURS);
  assert_int_equal(owned_state(owned_open("."), "b"), OWNED_OURS);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_root, remove_root)

int main(void) {
  const struct CMUnitTest tests[] = {
      IN_FOLDER(our_files_are_replaced_and_deleted),
      IN_FOLDER(the_users_files_and_edits_stay),
      IN_FOLDER(a_link_in_our_files_place_is_the_users),
      IN_FOLDER(what_is_set_aside_replaces_nothing),
      IN_FOLDER(a_torn_manifest_still_serves),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
