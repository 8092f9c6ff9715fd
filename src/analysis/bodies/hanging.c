#include "body.h"

LamHanging lam_hanging(const LamResults *results)
{
    const LamForm *form = &results->drawing->form;
    const LamMass *mass = lam_body_mass(results);
    LamHanging hanging = {mass ? mass->centre : lam_from_plane(LAM_PLANE_XY, results->centroid, 0),
                          NAN, NAN, NAN};
    if (!form->hang)
        return hanging;
    double noise = 100 * (mass ? results->body->resolution : results->region->tolerance);
    LamVec3 d = lam_sub3(hanging.centre, form->hook);
    double across = hypot(d.x, d.y);
    hanging.distance = sqrt(lam_dot3(d, d));
    if (hanging.distance > noise)
        hanging.tilt = lam_degrees(atan2(d.z, across));
    if (across > noise)
        hanging.angle = lam_degrees(atan2(fabs(d.x) > noise ? -d.x : 0, -d.y));
    return hanging;
}
