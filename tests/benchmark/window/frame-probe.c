/* Preloaded into a GTK program, it writes a line to the file FRAME_LOG for each finished frame: the
 * monotonic clock, and then the wall time and the thread's CPU time since the first pointer motion
 * that the frame answers, or zeros. All are in seconds. Waiting in the main loop is left out. */
#include <gtk/gtk.h>
#include <stdio.h>
#include <time.h>

static struct {
    FILE *log;
    gboolean has_moved;
    double moved_at, cpu_then, waited;
} probe;

static double seconds(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int timed_poll(GPollFD *fds, guint count, int timeout)
{
    double start = seconds(CLOCK_MONOTONIC);
    int ready = g_poll(fds, count, timeout);
    probe.waited += seconds(CLOCK_MONOTONIC) - start;
    return ready;
}

static gboolean on_event(GSignalInvocationHint *hint, guint count, const GValue *values, void *data)
{
    GdkEvent *event = g_value_peek_pointer(&values[1]);
    if (!probe.has_moved && gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY) {
        probe.has_moved = TRUE;
        probe.moved_at = seconds(CLOCK_MONOTONIC);
        probe.cpu_then = seconds(CLOCK_THREAD_CPUTIME_ID);
        probe.waited = 0;
    }
    return TRUE;
}

static gboolean on_painted(GSignalInvocationHint *hint, guint count, const GValue *values,
                           void *data)
{
    double now = seconds(CLOCK_MONOTONIC);
    (void)fprintf(probe.log, "%.6f %.6f %.6f\n", now,
                  probe.has_moved ? now - probe.moved_at - probe.waited : 0,
                  probe.has_moved ? seconds(CLOCK_THREAD_CPUTIME_ID) - probe.cpu_then : 0);
    (void)fflush(probe.log);
    probe.has_moved = FALSE;
    return TRUE;
}

static void hook(GType type, const char *signal, GSignalEmissionHook function)
{
    g_type_class_ref(type);
    g_signal_add_emission_hook(g_signal_lookup(signal, type), 0, function, NULL, NULL);
}

__attribute__((constructor)) static void start_probe(void)
{
    const char *path = g_getenv("FRAME_LOG");
    probe.log = path ? fopen(path, "a") : NULL;
    if (!probe.log)
        return;
    g_main_context_set_poll_func(NULL, timed_poll);
    hook(GDK_TYPE_SURFACE, "event", on_event);
    hook(GDK_TYPE_FRAME_CLOCK, "after-paint", on_painted);
}
