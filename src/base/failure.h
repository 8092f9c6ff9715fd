/* Errors that are shown to the user. */
#pragma once

#include <glib.h>
#include <glib/gi18n.h>

#define LAM_ERROR (lam_error_quark())
GQuark lam_error_quark(void);

typedef enum {
    LAM_ERROR_REFUSED, /* bad input, or work that cannot be done */
    LAM_ERROR_USAGE,   /* a request that names something which does not exist */
} LamErrorCode;

/* Both set `error` and return FALSE, so that a caller can `return lam_fail(…)`. */
#define lam_fail(error, ...) (g_set_error(error, LAM_ERROR, LAM_ERROR_REFUSED, __VA_ARGS__), FALSE)
#define lam_fail_usage(error, ...)                                                                 \
    (g_set_error(error, LAM_ERROR, LAM_ERROR_USAGE, __VA_ARGS__), FALSE)

/* Puts "file:line: " before the message, or "file: " where `line` is 0. */
void lam_error_locate(GError **error, const char *file, guint line);
