/* For memory managers that need no roots: the variables stay in registers. */
#ifndef HIHEAP_ROOTS_NONE_H
#define HIHEAP_ROOTS_NONE_H

#define HH_ROOTS(...) ((void)sizeof((hh_ref *[]){__VA_ARGS__}))

#endif
