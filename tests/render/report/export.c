#include "export.h"

#include "support.h"

/* The text of the PDF of a drawing. */
static char *text_of(const char *body, LamSubject subject)
{
    g_autoptr(LamResults) results = test_results(body);
    g_autofree char *path = test_scratch_path("out.pdf");
    LamExport export = {{results, {LAM_MM, LAM_MM, LAM_DEFAULT_DIGITS}, lam_overlays_usual()},
                        subject,
                        .name = "Plate"};
    g_assert_true(lam_export_save(&export, lam_export_format_of(path), path, NULL));
    char *text = NULL;
    const char *argv[] = {"pdftotext", "-layout", path, "-", NULL};
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
    return text;
}

TEST(a_report_has_the_answers_and_a_worksheet_has_not)
{
    static const char plate[] = "<rectangle width='23' height='17'/>";
    g_autofree char *report = text_of(plate, LAM_OUT_REPORT);
    g_autofree char *worksheet = text_of(plate, LAM_OUT_WORKSHEET);
    for (const char *const *answer = (const char *[]){"391", "11.5", "8.5", NULL}; *answer;
         answer++) {
        assert_contains(report, *answer);
        g_assert_null(strstr(worksheet, *answer));
    }
    assert_contains(worksheet, "Page 1 of");
}

TEST(names_stay_text)
{
    for (LamSubject subject = LAM_OUT_REPORT; subject <= LAM_OUT_WORKSHEET; subject++) {
        g_autofree char *text =
            text_of("<rectangle name='=1+1' width='2' height='1'/>"
                    "<rectangle name='&lt;b&gt;&amp;' y='1' width='2' height='1'/>"
                    "<rectangle name='\\input{x}' y='2' width='2' height='1'/>",
                    subject);
        assert_contains(text, "=1+1");
        assert_contains(text, "<b>&");
        assert_contains(text, "\\input{x}");
    }
}

TEST(a_body_is_reported_with_its_own_quantities)
{
    static const char block[] = "<extrude depth='3'/><rectangle width='23' height='17'/>";
    g_autofree char *report = text_of(block, LAM_OUT_REPORT);
    g_autofree char *worksheet = text_of(block, LAM_OUT_WORKSHEET);
    g_autofree char *wire = text_of("<wire/><line dx='33' dy='56'/>", LAM_OUT_REPORT);
    assert_contains(report, "173");
    g_assert_null(strstr(worksheet, "173"));
    assert_contains(wire, "All results");
    assert_contains(wire, "65");
    assert_contains(report, "The body in 3D");
    g_assert_null(strstr(report, "Mohr"));
    g_assert_null(strstr(report, "Plastic"));
}
