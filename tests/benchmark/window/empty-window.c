/* What Lamina's window is compared with: a header bar, and an area as large as the canvas that is
 * filled with a plain colour whenever the pointer moves over it. */
#include <adwaita.h>

enum { WIDTH = 1366, HEIGHT = 768, CANVAS_WIDTH = 820, CANVAS_HEIGHT = 690 };

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data)
{
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
}

static void on_activate(GtkApplication *application)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", CANVAS_WIDTH, "content-height",
                     CANVAS_HEIGHT, "halign", GTK_ALIGN_CENTER, NULL);
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(gtk_widget_queue_draw), area);
    gtk_widget_add_controller(area, motion);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, NULL, NULL);
    gtk_box_append(GTK_BOX(box), adw_header_bar_new());
    gtk_box_append(GTK_BOX(box), area);
    gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                    "default-width", WIDTH, "default-height", HEIGHT, "content",
                                    box, NULL));
}

int main(int argc, char **argv)
{
    g_autoptr(AdwApplication) application = adw_application_new("app.lamina.Empty", 0);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
