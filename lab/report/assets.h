// Files embedded in the program as strings, so that an installed hhlab needs no others.
#ifndef REPORT_ASSETS_H
#define REPORT_ASSETS_H

#define REPORT_ASSETS(X)                                                                           \
  X(asset_paper_results, "lab/report/paper-results.tsv")                                           \
  X(asset_report_css, "lab/report/render/report.css")                                              \
  X(asset_plot_style, "plots/style.gp")                                                            \
  X(asset_plot_panels, "plots/panels.gp")                                                          \
  X(asset_plot_bars, "plots/bars.gp")                                                              \
  X(asset_plot_speedup, "plots/speedup.gp")                                                        \
  X(asset_plot_overview, "plots/overview.gp")                                                      \
  X(asset_plot_tradeoff, "plots/tradeoff.gp")                                                      \
  X(asset_plot_by_workers, "plots/by-workers.gp")                                                  \
  X(asset_plot_stacks, "plots/stacks.gp")                                                          \
  X(asset_plot_heap, "plots/heap.gp")                                                              \
  X(asset_plot_pauses, "plots/pauses.gp")                                                          \
  X(asset_plot_predictions, "plots/predictions.gp")

#define DECLARE_ASSET(name, path) extern const char name[]; // NOLINT(bugprone-macro-parentheses)
REPORT_ASSETS(DECLARE_ASSET)

#endif
