#include "counters_substitutes.h"

#include "support/support.h"

enum { MOST_SUBSTITUTES = 3 };

/* Intel's event, AMD's, and then the kernel's generic one. The names are libpfm4's. */
static const struct {
  const char *preset;
  const char *substitutes[MOST_SUBSTITUTES + 1];
} presets[] = {
    {"PAPI_TOT_CYC", {"perf::CYCLES"}},
    {"PAPI_TOT_INS", {"perf::INSTRUCTIONS"}},
    {"PAPI_L2_DCM",
     {"L2_RQSTS:DEMAND_DATA_RD_MISS", "CORE_TO_L2_CACHEABLE_REQUEST_ACCESS_STATUS:LS_RD_BLK_C",
      "perf::CACHE-MISSES"}},
    {"PAPI_TLB_DM",
     {"DTLB_LOAD_MISSES:WALK_COMPLETED",
      ("L1_DTLB_MISS:TLB_RELOAD_4K_L2_MISS:TLB_RELOAD_COALESCED_PAGE_MISS:TLB_RELOAD_2M_L2_MISS"
       ":TLB_RELOAD_1G_L2_MISS"),
      "perf::DTLB-LOAD-MISSES"}},
};

const char *const *substitutes_for(const char *preset) {
  static const char *const none[] = {NULL};
  for (size_t i = 0; i < LAB_COUNT(presets); i++)
    if (lab_same(presets[i].preset, preset))
      return presets[i].substitutes;
  return none;
}
