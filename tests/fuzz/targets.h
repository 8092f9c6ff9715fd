#pragma once

#include <glib.h>

/* Reads the input as that kind of text, and evaluates whatever comes of it. It aborts unless the
 * outcome is either a result or an error with a message. */
void fuzz_run(const char *target, const guint8 *data, gsize size);

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);
