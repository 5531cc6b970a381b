// Writing a report into a folder that may hold the user's files too.
//
// Every file is made in memory and written as a draft before the first one takes its name, so a
// report that fails leaves the old one whole. A file that is not ours, or that the user has
// changed, stays as it is, and ours goes beside it: speedup.new.gp beside speedup.gp.
#ifndef REPORT_FILES_H
#define REPORT_FILES_H

#include "contents.h"

// Returns the path of the page, or NULL after saying why it failed. Without gnuplot it says so and
// carries on. Earlier plots are deleted only if plots are drawn and the run no longer has them.
const char *write_report_files(Contents *contents, const char *folder, bool plots);

#endif
