#include "solid-view.h"

GtkWidget *lam_solid_view_new(LamSession *session G_GNUC_UNUSED)
{
    return gtk_drawing_area_new();
}
