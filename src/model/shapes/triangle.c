#include "shape.h"

enum { BASE, HEIGHT, APEX };

static const LamField fields[] = {
    LAM_SIZE_FIELD("base", N_("Base"), 100),
    LAM_SIZE_FIELD("height", N_("Height"), 60),
    {"apex", N_("Apex"), LAM_LENGTH},
    {0},
};

static gboolean draw(LamShape *shape, LamPen *pen, LamEvaluation *evaluation)
{
    const double *size = shape->size;
    return lam_pen_polygon(pen, (LamVec[]){{0, 0}, {size[BASE], 0}, {size[APEX], size[HEIGHT]}},
                           NULL, 3);
}

static LamControls controls(const double *size)
{
    double b = size[BASE], h = size[HEIGHT], a = size[APEX];
    return (LamControls){
        {
            {{0, 0}, {LAM_ALONG(BASE, -1, 0), LAM_ALONG(APEX, -1, 0)}, {1, 0}},
            {{b, 0}, {LAM_ALONG(BASE, 1, 0)}},
            {{a, h}, {LAM_ALONG(APEX, 1, 0), LAM_ALONG(HEIGHT, 0, 1)}},
        },
        {{BASE, {0, 0}, {b, 0}}, {HEIGHT, {fmin(a, 0), h}, {fmin(a, 0), 0}}},
    };
}

static const LamShapeType type = {draw, controls};
const LamKind lam_triangle_kind = {"triangle", N_("Triangle"), fields, &type};
