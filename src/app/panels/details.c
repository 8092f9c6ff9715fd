/* Every result that is not a headline, group by group. */
#include "panels.h"

#include "result-grid.h"
#include "widgets.h"

enum { MOST_RECORDS = 24 };

typedef struct {
    LamSession *session;
    GtkWidget *cards;
    guint signature; /* of the records that the cards were made for */
} Details;

static GtkWidget *card_new(LamSession *session, const LamQuantityGroup *group, guint index,
                           const char *name)
{
    GtkWidget *grid = lam_result_grid_new();
    g_autofree char *title = g_strjoin(" ", _(group->title), name, NULL);
    GtkWidget *heading = lam_stretchy_text_new(title, "heading");
    gtk_widget_set_margin_start(heading, 10);
    gtk_widget_add_css_class(grid, "compact");
    lam_result_grid_add_wide(grid, heading);
    for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++)
        if (!quantity->headline)
            lam_result_grid_add(grid, session, &(LamReading){group, index, quantity},
                                _(quantity->label));
    return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", grid, "focusable", FALSE, NULL);
}

static gboolean has_details(const LamQuantityGroup *group)
{
    for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++)
        if (!quantity->headline)
            return group->form != LAM_GROUP_NUMBERED;
    return FALSE;
}

/* Returns a signature of the records there are, and adds their cards if asked. */
static guint survey(const Details *details, gboolean build)
{
    guint signature = 1;
    for (const LamQuantityGroup *group = lam_quantity_groups; group->key; group++) {
        LamRecord record;
        for (guint i = 0;
             has_details(group) && i < MOST_RECORDS &&
             lam_group_record(group, details->session->editor->shown, i, &record) && record.data;
             i++) {
            signature = 31 * signature + g_str_hash(record.name ? record.name : group->key);
            if (build)
                gtk_flow_box_append(GTK_FLOW_BOX(details->cards),
                                    card_new(details->session, group, i, record.name));
        }
    }
    return signature;
}

/* There are no cards while the page is out of sight, so they cost a drag nothing. */
static void refresh(void *data)
{
    Details *details = data;
    guint signature = gtk_widget_get_mapped(details->cards) ? survey(details, FALSE) : 0;
    if (signature == details->signature)
        return;
    details->signature = signature;
    while (gtk_widget_get_first_child(details->cards))
        gtk_flow_box_remove(GTK_FLOW_BOX(details->cards),
                            gtk_widget_get_first_child(details->cards));
    if (signature != 0)
        survey(details, TRUE);
}

GtkWidget *lam_details_new(LamSession *session)
{
    GtkWidget *cards =
        g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "valign",
                     GTK_ALIGN_START, "max-children-per-line", 4, "row-spacing", 8, NULL);
    Details *details = lam_state_new(cards, Details);
    *details = (Details){session, cards};
    g_signal_connect_data(cards, "map", G_CALLBACK(refresh), details, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    lam_session_watch(session, LAM_CHANGED_RESULTS, cards, refresh, details);
    return cards;
}
