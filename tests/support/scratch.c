#include "support.h"

char *test_source_path(const char *relative)
{
    return g_build_filename(LAM_SOURCE_DIR, relative, NULL);
}

/* GLib gives each test a cache folder of its own, and removes it afterwards. */
char *test_scratch_path(const char *name)
{
    g_assert_cmpint(g_mkdir_with_parents(g_get_user_cache_dir(), 0700), ==, 0);
    return g_build_filename(g_get_user_cache_dir(), name, NULL);
}

char *test_scratch_file(const char *name, const char *text)
{
    char *path = test_scratch_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

char *test_contents(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}
