#pragma once

#include <gio/gio.h>

/* Shared between a reader and the thread that waits for it. A reader may be given NULL. */
typedef struct {
    GCancellable *cancellable;
    int permille; /* read it atomically */
} LamProgress;

/* Notes how far the work has got. Fails if it has been cancelled. */
static inline gboolean lam_progress_report(LamProgress *progress, double fraction, GError **error)
{
    if (!progress)
        return TRUE;
    g_atomic_int_set(&progress->permille, (int)(1000 * fraction));
    return !g_cancellable_set_error_if_cancelled(progress->cancellable, error);
}
