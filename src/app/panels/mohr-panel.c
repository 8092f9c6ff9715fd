#include "panels.h"

#include "mohr.h"
#include "settings.h"
#include "widgets.h"

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data)
{
    LamSession *session = data;
    LamTheme theme = lam_session_theme(session);
    g_auto(LamPainter) painter = {0};
    lam_painter_init(&painter, cr, &(LamView){.size = {width, height}}, &theme);
    lam_paint_mohr(&painter,
                   &(LamMohr){session->editor->shown->principal, lam_session_readout(session)});
}

static void follow_setting(void *box)
{
    gtk_widget_set_visible(box, !lam_settings_lists("toggled-overlays", "mohr"));
}

GtkWidget *lam_mohr_panel_new(LamSession *session)
{
    GtkWidget *box = lam_column_new(2, NULL);
    lam_pack(box, lam_text_new(_("Mohr’s circle"), "side-title"));
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "vexpand", TRUE, "content-height", 120,
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    lam_pack(lam_pack(box, lam_column_new(0, "sheet")), area);
    lam_set_accessible_name(area, _("Mohr’s circle"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, session, NULL);
    lam_session_watch(session, LAM_CHANGED_RESULTS | LAM_CHANGED_DISPLAY, area,
                      (void (*)(void *))gtk_widget_queue_draw, area);
    lam_session_watch(session, LAM_CHANGED_DISPLAY, box, follow_setting, box);
    return box;
}
