// Only +, -, *, / and the square root are used. IEEE 754 fixes their results, so without fused
// multiply-adds the picture is the same on every machine.
#include "scene.h"

#include <math.h>
#include <stdbool.h>

struct vector {
  double x, y, z;
};

struct ray {
  struct vector origin, direction;
};

struct material {
  struct vector colour;
  double reflectivity;
};

struct sphere {
  struct vector centre;
  double radius;
  struct material material;
};

struct light {
  struct vector position, colour;
};

static const struct sphere spheres[] = {
    {{0.0, 1.3, 0.6}, 1.3, {{0.85, 0.85, 0.90}, 0.75}},
    {{-2.3, 0.9, -0.6}, 0.9, {{0.90, 0.15, 0.12}, 0.25}},
    {{2.2, 0.8, -0.9}, 0.8, {{0.12, 0.35, 0.90}, 0.25}},
    {{-0.8, 0.45, -2.3}, 0.45, {{0.95, 0.75, 0.10}, 0.35}},
    {{0.7, 0.35, -2.8}, 0.35, {{0.15, 0.75, 0.30}, 0.20}},
    {{-3.2, 1.7, 4.0}, 1.7, {{0.20, 0.70, 0.70}, 0.40}},
    {{3.4, 2.0, 4.6}, 2.0, {{0.90, 0.50, 0.15}, 0.40}},
    {{0.2, 3.9, 2.4}, 0.7, {{0.65, 0.25, 0.80}, 0.30}},
    {{-1.7, 0.25, -3.3}, 0.25, {{0.95, 0.95, 0.95}, 0.60}},
    {{1.7, 0.22, -3.4}, 0.22, {{0.95, 0.45, 0.60}, 0.15}},
};

static const struct light lights[] = {
    {{-7, 9, -7}, {0.62, 0.58, 0.52}},
    {{8, 7, -4}, {0.32, 0.35, 0.42}},
    {{0, 12, 5}, {0.22, 0.22, 0.22}},
};

static const struct material tiles[2] = {{{0.90, 0.90, 0.85}, 0.20}, {{0.18, 0.18, 0.22}, 0.30}};
static const struct vector eye = {0, 2.4, -8.5};
static const struct vector horizon_colour = {0.78, 0.84, 0.92}, zenith_colour = {0.10, 0.30, 0.75};

enum {
  SPHERE_COUNT = sizeof spheres / sizeof *spheres,
  LIGHT_COUNT = sizeof lights / sizeof *lights,
  MAX_BOUNCES = 6,
};

#define AMBIENT 0.12
#define NEAREST 1e-6 // closer hits are the surface that the ray has just left
#define FARTHEST 60.0

static struct vector plus(struct vector a, struct vector b) {
  return (struct vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static struct vector minus(struct vector a, struct vector b) {
  return (struct vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static struct vector scaled(struct vector v, double factor) {
  return (struct vector){v.x * factor, v.y * factor, v.z * factor};
}

static struct vector tinted(struct vector a, struct vector b) {
  return (struct vector){a.x * b.x, a.y * b.y, a.z * b.z};
}

static double dot(struct vector a, struct vector b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

// The first sphere that the ray hits within `*distance`, which is lowered to match; or NULL.
static inline const struct sphere *first_sphere(struct ray ray, double *distance) {
  const struct sphere *first = NULL;
  for (const struct sphere *sphere = spheres; sphere < spheres + SPHERE_COUNT; sphere++) {
    struct vector to_centre = minus(sphere->centre, ray.origin);
    double along = dot(to_centre, ray.direction);
    double half_chord_squared =
        along * along - dot(to_centre, to_centre) + sphere->radius * sphere->radius;
    if (half_chord_squared <= 0 || along <= 0)
      continue;
    double entry = along - sqrt(half_chord_squared);
    if (entry > NEAREST && entry < *distance) {
      *distance = entry;
      first = sphere;
    }
  }
  return first;
}

struct hit {
  struct vector point, normal;
  const struct material *material;
  double distance;
};

static bool find_hit(struct ray ray, struct hit *hit) {
  double to_floor = ray.direction.y < 0 ? -ray.origin.y / ray.direction.y : FARTHEST;
  hit->distance = to_floor < FARTHEST ? to_floor : FARTHEST;
  const struct sphere *sphere = first_sphere(ray, &hit->distance);
  if (hit->distance >= FARTHEST)
    return false;
  hit->point = plus(ray.origin, scaled(ray.direction, hit->distance));
  if (sphere) {
    hit->normal = scaled(minus(hit->point, sphere->centre), 1 / sphere->radius);
    hit->material = &sphere->material;
  } else {
    // The offset makes the coordinates positive, so that the casts round down.
    uint32_t tile = (uint32_t)(hit->point.x + 1000) + (uint32_t)(hit->point.z + 1000);
    hit->normal = (struct vector){0, 1, 0};
    hit->material = &tiles[tile % 2];
  }
  return true;
}

static double highlight(double alignment) {
  if (alignment <= 0)
    return 0;
  for (int squarings = 0; squarings < 6; squarings++)
    alignment *= alignment;
  return alignment;
}

static struct vector direct_light(const struct hit *hit, struct vector reflected) {
  struct vector matte = scaled(hit->material->colour, 1 - hit->material->reflectivity);
  struct vector sum = scaled(matte, AMBIENT);
  for (const struct light *light = lights; light < lights + LIGHT_COUNT; light++) {
    struct vector to_light = minus(light->position, hit->point);
    double distance = sqrt(dot(to_light, to_light));
    struct ray ray = {hit->point, scaled(to_light, 1 / distance)};
    double facing = dot(hit->normal, ray.direction);
    if (facing <= 0 || first_sphere(ray, &distance))
      continue;
    sum = plus(sum, scaled(tinted(light->colour, matte), facing));
    sum = plus(sum, scaled(light->colour, highlight(dot(reflected, ray.direction))));
  }
  return sum;
}

static struct vector sky(struct vector direction) {
  double height = direction.y > 0 ? direction.y : 0;
  return plus(scaled(horizon_colour, 1 - height), scaled(zenith_colour, height));
}

static struct vector trace(struct ray ray) {
  struct vector colour = {0, 0, 0};
  double share = 1; // of the pixel's colour that the rest of the path decides
  for (int bounce = 0; bounce < MAX_BOUNCES; bounce++) {
    struct hit hit;
    if (!find_hit(ray, &hit))
      return plus(colour, scaled(sky(ray.direction), share));
    double haze = hit.distance * hit.distance * (1 / (FARTHEST * FARTHEST));
    colour = plus(colour, scaled(horizon_colour, share * haze));
    share *= 1 - haze;
    ray.origin = hit.point;
    ray.direction = minus(ray.direction, scaled(hit.normal, 2 * dot(ray.direction, hit.normal)));
    colour = plus(colour, scaled(direct_light(&hit, ray.direction), share));
    share *= hit.material->reflectivity;
  }
  return colour;
}

// The square root stands in for gamma correction.
static uint32_t channel(double intensity) {
  return intensity >= 1 ? 255 : (uint32_t)(sqrt(intensity) * 255);
}

uint32_t scene_pixel(size_t side, size_t index) {
  size_t row = index / side, column = index % side;
  struct vector view = {((double)column + 0.5) / (double)side - 0.5,
                        0.35 - ((double)row + 0.5) / (double)side, 1.1};
  struct vector colour = trace((struct ray){eye, scaled(view, 1 / sqrt(dot(view, view)))});
  return channel(colour.x) << 16 | channel(colour.y) << 8 | channel(colour.z);
}
