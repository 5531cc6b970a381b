// The raytracer's scene: spheres on a chequered floor, with three lights, shadows and reflection.
#ifndef LIB_SCENE_H
#define LIB_SCENE_H

#include <stddef.h>
#include <stdint.h>

// Pixel `index`, counted row by row, of a picture `side` pixels wide and high, as 0xRRGGBB.
uint32_t scene_pixel(size_t side, size_t index);

#endif
