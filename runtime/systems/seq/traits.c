/* The sequential baseline: stw's collector on one worker. The headers make its forks calls, and
 * give it no barrier and no atomic instruction. */
#include "../scheduler/manager.h"

const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
    .sequential = true,
};
