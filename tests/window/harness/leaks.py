"""Tells Lamina's leaks from those of the libraries, in a report from LeakSanitizer.

A suppression matches any frame of a stack, and Lamina and GTK are both in nearly all of them. So a
leak is put down to whoever asked for the memory: the first frame that is neither an allocator, nor
GLib, nor a library's constructor."""

import re

# The quick unwinder stops at g_malloc, which has no frame pointer. g_object_new needs 10 frames.
# The usual format leaves out the library where its debugging symbols are installed.
OPTIONS = ("detect_leaks=1:exitcode=0:fast_unwind_on_malloc=0:malloc_context_size=14:"
           "stack_trace_format='    #%n in %f %S %m'")

LEAK = re.compile(r"^(?:Direct|Indirect) leak of .*\n(?: +#\d+ .*\n)+", re.MULTILINE)
ON_BEHALF = re.compile(r"/lib(asan|c|glib-2\.0|gobject-2\.0)\.so|"
                       r" in (g|gtk|gdk|adw|pango|cairo)_\w*(new|create|copy)\w* ")
OURS = re.compile(r"\bsrc/(base|geometry|model|analysis|formats|render|editor|app)/")


def _is_ours(leak: str) -> bool:
    frames = leak.splitlines()[1:]
    asker = next((frame for frame in frames if not ON_BEHALF.search(frame)), "")
    return bool(OURS.search(asker))


def our_leaks(report: str) -> list[str]:
    return list(filter(_is_ours, LEAK.findall(report)))
