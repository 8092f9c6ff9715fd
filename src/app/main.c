#include "application.h"
#include "language.h"
#include "settings.h"

#include <malloc.h>

/* Every frame frees megabytes that the next one needs. Handed back to the system, each page of them
 * would cost a fault. */
static void keep_freed_memory(void)
{
#ifdef M_TRIM_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

int main(int argc, char **argv)
{
    keep_freed_memory();
    lam_language_init();
    if (!lam_settings_init(argc > 0 ? argv[0] : "lamina"))
        return 1;
    g_autoptr(AdwApplication) application = lam_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
