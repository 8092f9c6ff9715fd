#include "gallery.h"

#include "examples.h"
#include "opening.h"
#include "widgets.h"

enum { THUMBNAIL_WIDTH = 160, THUMBNAIL_HEIGHT = 84, THUMBNAIL_MARGIN = 8 };

typedef struct {
    LamWindow *window;
    LamResults *results;
} Card;

static void card_free(void *data)
{
    Card *card = data;
    lam_results_unref(card->results);
    g_free(card);
}

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data)
{
    const Card *card = data;
    LamTheme theme = lam_session_theme(card->window->session);
    LamView view = {.scale = 1, .size = {width, height}};
    lam_view_fit(&view, card->results->bounds, THUMBNAIL_MARGIN);
    g_auto(LamPainter) painter;
    lam_painter_init(&painter, cr, &view, &theme);
    lam_trace_rounded_box(&painter, (LamBox){{0, 0}, view.size}, 6);
    lam_paint_colour(&painter, theme.paper, 1);
    cairo_fill(cr);
    lam_scene_paint(&painter, &(LamScene){card->results});
}

static void on_chosen(GtkWindow *gallery, GtkFlowBoxChild *child)
{
    const Card *card = g_object_get_data(G_OBJECT(child), "card");
    g_autoptr(LamResults) results = lam_results_ref(card->results);
    LamWindow *window = card->window;
    gtk_window_destroy(gallery);
    LamSession *session = lam_window_make_room(window, NULL)->session;
    lam_editor_load(session->editor, results);
    /* Until it is edited, closing it loses nothing. */
    lam_session_mark_saved(session, NULL);
}

static GtkWidget *card_new(LamWindow *window, LamResults *results)
{
    const LamDocument *document = results->drawing->document;
    const char *title = lam_document_text(document, &lam_title_kind);
    Card *card = g_new(Card, 1);
    *card = (Card){window, lam_results_ref(results)};

    GtkWidget *column = lam_column_new(4, NULL);
    GtkWidget *thumbnail =
        lam_pack(column, g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                      "content-height", THUMBNAIL_HEIGHT, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(thumbnail), draw_thumbnail, card, NULL);
    lam_pack(column, g_object_new(GTK_TYPE_LABEL, "label", title, "wrap", TRUE, "max-width-chars",
                                  16, "justify", GTK_JUSTIFY_CENTER, NULL));
    GtkWidget *child = g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", column, "tooltip-text",
                                    lam_document_text(document, &lam_notes_kind), NULL);
    g_object_set_data_full(G_OBJECT(child), "card", card, card_free);
    lam_set_accessible_name(child, title);
    return child;
}

static GtkWidget *cards_new(LamWindow *window)
{
    GtkWidget *cards =
        g_object_new(GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "row-spacing", 6, "column-spacing", 6,
                     "margin-start", 12, "margin-end", 12, "margin-top", 12, "margin-bottom", 12,
                     "valign", GTK_ALIGN_START, NULL);
    for (const LamExample *example = lam_examples; example->name; example++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(LamResults) results = lam_example_read(example, &error);
        if (results)
            gtk_flow_box_append(GTK_FLOW_BOX(cards), card_new(window, results));
        else
            g_warning("%s", error->message);
    }
    return cards;
}

void lam_gallery_show(LamWindow *window)
{
    GtkWidget *column = lam_column_new(0, NULL), *cards = cards_new(window);
    lam_pack(column, adw_header_bar_new());
    lam_pack(column, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", cards, "vexpand", TRUE,
                                  "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
    GtkWindow *gallery = g_object_new(ADW_TYPE_WINDOW, "title", _("Examples"), "content", column,
                                      "transient-for", window, "modal", TRUE, "destroy-with-parent",
                                      TRUE, "default-width", 920, "default-height", 560, NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(gallery), keys);
    g_signal_connect_swapped(cards, "child-activated", G_CALLBACK(on_chosen), gallery);
    gtk_window_present(gallery);
    gtk_widget_grab_focus(gtk_widget_get_first_child(cards));
}
