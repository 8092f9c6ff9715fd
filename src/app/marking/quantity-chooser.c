#include "quantity-chooser.h"

#include "symbols.h"
#include "widgets.h"

enum { MOST_RECORDS = 100 };

typedef struct {
    LamSession *session;
    GtkDropDown *list;
    const char *first_choice;
    guint signature; /* of the records and notation that the list was made for */
} Chooser;

const char *lam_answer_chooser_path(GtkWidget *chooser)
{
    GObject *item = gtk_drop_down_get_selected_item(GTK_DROP_DOWN(chooser));
    return item ? g_object_get_data(item, "path") : NULL;
}

static void add_record(GListStore *store, const LamReadout *readout, const LamQuantityGroup *group,
                       const LamRecord *record, guint index)
{
    g_autofree char *title = g_strjoin(" ", _(group->title), record->name, NULL);
    if (group->form == LAM_GROUP_NUMBERED) {
        g_free(title);
        title =
            g_strdup_printf("%u %s", ((const LamPart *)record->data)->shape->number, record->name);
    }
    for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++) {
        /* Some labels name the axes, which other notations call by other letters. */
        g_autofree char *symbol = lam_symbol_plain(lam_readout_symbol(readout, quantity->symbol));
        gboolean by_symbol = *symbol && readout->notation == LAM_NOTATION_EUROCODE;
        g_autofree char *label =
            g_strdup_printf("%s: %s", title, by_symbol ? symbol : _(quantity->label));
        g_autoptr(GtkStringObject) item = gtk_string_object_new(label);
        g_object_set_data_full(G_OBJECT(item), "path",
                               lam_quantity_path(group, record, index, quantity), g_free);
        g_list_store_append(store, item);
    }
}

/* Returns a signature of the records there are, and lists their quantities if given a store. */
static guint survey(const LamSession *session, GListStore *store)
{
    LamReadout readout = lam_session_readout(session);
    guint signature = 1 + readout.notation;
    for (const LamQuantityGroup *group = lam_quantity_groups; group->key; group++) {
        LamRecord record;
        for (guint i = 0;
             i < MOST_RECORDS && lam_group_record(group, session->editor->shown, i, &record) &&
             record.data;
             i++) {
            signature = 31 * signature + g_str_hash(record.name ? record.name : group->key);
            if (store)
                add_record(store, &readout, group, &record, i);
        }
    }
    return signature;
}

static void refresh(void *data)
{
    Chooser *chooser = data;
    if (chooser->signature == survey(chooser->session, NULL))
        return;

    const char *path = lam_answer_chooser_path(GTK_WIDGET(chooser->list));
    g_autofree char *chosen = g_strdup(path ? path : chooser->first_choice);
    g_autoptr(GListStore) store = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    chooser->signature = survey(chooser->session, store);
    g_object_freeze_notify(G_OBJECT(chooser->list));
    gtk_drop_down_set_model(chooser->list, G_LIST_MODEL(store));
    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(store)); i++) {
        g_autoptr(GObject) item = g_list_model_get_item(G_LIST_MODEL(store), i);
        if (g_str_equal(g_object_get_data(item, "path"), chosen))
            gtk_drop_down_set_selected(chooser->list, i);
    }
    g_object_thaw_notify(G_OBJECT(chooser->list));
}

GtkWidget *lam_answer_chooser_new(LamSession *session, const char *first_choice)
{
    GtkWidget *list = gtk_drop_down_new(
        NULL, gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));
    g_object_set(list, "enable-search", TRUE, "tooltip-text", _("Another quantity"), NULL);
    lam_set_accessible_name(list, _("Another quantity"));
    Chooser *chooser = lam_state_new(list, Chooser);
    *chooser = (Chooser){session, GTK_DROP_DOWN(list), first_choice};
    lam_session_watch(session, LAM_CHANGED_DOCUMENT | LAM_CHANGED_DISPLAY, list, refresh, chooser);
    return list;
}
