/* Promotion from the leaf into its parent. No other task can see what moves, so one pass copies
 * it, with no claims. All of dlg's promotions are of this kind. */
#ifndef PRIVATE_H
#define PRIVATE_H

#include <hiheap.h>

/* Replaces *root by its promoted copy, and returns the bytes promoted. */
size_t promote_to_parent(hh_ref *root);

#endif
