/* Points, boxes and affine maps in the plane: x to the right, y up. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double x, y;
} LamVec;

typedef struct {
    LamVec min, max;
} LamBox;

/* Takes (a, b) to origin + a·x + b·y. */
typedef struct {
    LamVec x, y, origin;
} LamAffine;

#define LAM_EMPTY_BOX ((LamBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})
#define LAM_IDENTITY ((LamAffine){{1, 0}, {0, 1}, {0, 0}})

static inline double lam_radians(double degrees)
{
    return degrees * (G_PI / 180);
}

static inline double lam_degrees(double radians)
{
    return radians / G_PI * 180;
}

static inline LamVec lam_vec(double x, double y)
{
    return (LamVec){x, y};
}

static inline LamVec lam_add(LamVec a, LamVec b)
{
    return (LamVec){a.x + b.x, a.y + b.y};
}

static inline LamVec lam_sub(LamVec a, LamVec b)
{
    return (LamVec){a.x - b.x, a.y - b.y};
}

static inline LamVec lam_scale(LamVec a, double factor)
{
    return (LamVec){a.x * factor, a.y * factor};
}

/* The point `distance` times `direction` away from `start`. */
static inline LamVec lam_step(LamVec start, LamVec direction, double distance)
{
    return lam_add(start, lam_scale(direction, distance));
}

static inline LamVec lam_mix(LamVec a, LamVec b, double t)
{
    return lam_step(a, lam_sub(b, a), t);
}

static inline double lam_dot(LamVec a, LamVec b)
{
    return a.x * b.x + a.y * b.y;
}

/* Positive where b points to the left of a. */
static inline double lam_cross(LamVec a, LamVec b)
{
    return a.x * b.y - a.y * b.x;
}

/* A quarter turn anticlockwise. */
static inline LamVec lam_perp(LamVec a)
{
    return (LamVec){-a.y, a.x};
}

static inline double lam_norm(LamVec a)
{
    return sqrt(lam_dot(a, a));
}

static inline double lam_distance(LamVec a, LamVec b)
{
    return lam_norm(lam_sub(a, b));
}

static inline gboolean lam_same(LamVec a, LamVec b)
{
    return a.x == b.x && a.y == b.y;
}

/* Of length 1; the zero vector stays zero. */
static inline LamVec lam_normalize(LamVec a)
{
    double length = lam_norm(a);
    return length > 0 ? lam_vec(a.x / length, a.y / length) : a;
}

/* The unit vector at an angle, exact at every multiple of 90°. */
static inline LamVec lam_direction(double degrees)
{
    int quarters = 0;
    double rest = lam_radians(remquo(degrees, 90, &quarters));
    LamVec direction = {cos(rest), sin(rest)};
    for (int i = 0; i < (quarters & 3); i++)
        direction = lam_perp(direction);
    return direction;
}

/* The angle of a vector in degrees, in [-180, 180]. */
static inline double lam_heading(LamVec a)
{
    return lam_degrees(atan2(a.y, a.x));
}

static inline LamBox lam_box_union(LamBox a, LamBox b)
{
    return (LamBox){{MIN(a.min.x, b.min.x), MIN(a.min.y, b.min.y)},
                    {MAX(a.max.x, b.max.x), MAX(a.max.y, b.max.y)}};
}

static inline LamBox lam_box_with(LamBox box, LamVec point)
{
    return lam_box_union(box, (LamBox){point, point});
}

static inline LamBox lam_box_between(LamVec a, LamVec b)
{
    return lam_box_with((LamBox){a, a}, b);
}

static inline LamBox lam_box_grown(LamBox box, double margin)
{
    return (LamBox){{box.min.x - margin, box.min.y - margin},
                    {box.max.x + margin, box.max.y + margin}};
}

static inline LamBox lam_box_moved(LamBox box, LamVec shift)
{
    return (LamBox){lam_add(box.min, shift), lam_add(box.max, shift)};
}

static inline gboolean lam_box_is_empty(LamBox box)
{
    return !(box.min.x <= box.max.x);
}

/* One branch instead of four: which way each would go cannot be predicted. */
static inline gboolean lam_box_overlaps(LamBox a, LamBox b)
{
    return (a.min.x <= b.max.x) & (b.min.x <= a.max.x) & (a.min.y <= b.max.y) &
           (b.min.y <= a.max.y);
}

static inline gboolean lam_box_holds(LamBox box, LamVec point)
{
    return lam_box_overlaps(box, (LamBox){point, point});
}

static inline gboolean lam_box_encloses(LamBox outer, LamBox inner)
{
    return lam_box_holds(outer, inner.min) && lam_box_holds(outer, inner.max);
}

static inline LamVec lam_box_centre(LamBox box)
{
    return lam_mix(box.min, box.max, 0.5);
}

static inline LamVec lam_box_size(LamBox box)
{
    return lam_sub(box.max, box.min);
}

/* The longer side. */
static inline double lam_box_extent(LamBox box)
{
    return MAX(box.max.x - box.min.x, box.max.y - box.min.y);
}

/* The largest coordinate, which sets the size of rounding errors. */
static inline double lam_box_magnitude(LamBox box)
{
    return MAX(MAX(-box.min.x, box.max.x), MAX(-box.min.y, box.max.y));
}

static inline LamVec lam_map_vector(const LamAffine *map, LamVec a)
{
    return lam_step(lam_scale(map->x, a.x), map->y, a.y);
}

static inline LamVec lam_map_point(const LamAffine *map, LamVec a)
{
    return lam_add(lam_map_vector(map, a), map->origin);
}

/* `inner` first, then `outer`. */
static inline LamAffine lam_affine_compose(const LamAffine *outer, const LamAffine *inner)
{
    return (LamAffine){lam_map_vector(outer, inner->x), lam_map_vector(outer, inner->y),
                       lam_map_point(outer, inner->origin)};
}

static inline LamAffine lam_affine_inverse(const LamAffine *map)
{
    double det = lam_cross(map->x, map->y);
    LamAffine inverse = {
        {map->y.y / det, -map->x.y / det}, {-map->y.x / det, map->x.x / det}, {0, 0}};
    inverse.origin = lam_scale(lam_map_vector(&inverse, map->origin), -1);
    return inverse;
}

/* Mirrors x if asked, turns, then moves to `position`. */
static inline LamAffine lam_placement(LamVec position, double degrees, gboolean mirror)
{
    LamVec direction = lam_direction(degrees);
    return (LamAffine){lam_scale(direction, mirror ? -1 : 1), lam_perp(direction), position};
}
