#include "../scheduler/manager.h"

const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
    .spare_offers = 2,
};
