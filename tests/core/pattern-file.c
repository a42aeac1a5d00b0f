#include "core/io/pattern-file.h"
#include "core/io/life.h"
#include "tests/support.h"

/* No symmetry, so any turn or flip shows; and empty rows, which formats like to lose. */
#define HOOK "###........#/#.........../............/............/.##........."

TEST(patterns, every_format_reads_the_same_way_up)
{
    const char *const texts[] = {
        "###........#\n#\n\n\n.##\n",
        "#N Hook\n#C x = 1\nx = 12, y = 5, rule = B3/S23\n3o8bo$o3$b2o!\n",
        "x=12,y=5\n3o8bo$o11b3$b2o!text after the end: 3o$",
        "3o8bo$o$$$b2o!",
        "#C no header\n3o\n8\nbo$o 3$\n\nb2o\n!",
        "x = 12, y = 5, rule = LifeHistory\n2ApA8.C$A3$.2A!",
        "!Name: Hook\n!\nOOO........O\nO\n\n\n.OO",
        "OOO........O\nO...\n.\n.\n.OO\n",
        "#Life 1.05\n#D Hook\n#N\n#P -5 -2\n***\n*\n.\n.\n.**\n#P 6 -2\n*\n",
        "#Life 1.06\n-1 -1\n0 -1\n1 -1\n10 -1\n-1 0\n0\t3\n1 3\n1 3\n",
        "0,4\n1,4\n2,4\n11,4\n0,3\n1,0\n2,0",
        "My hook\n\nx;y\n0;4\n1;4\n;\n\"2\";\"4\"\n11,0;4\n0;3\n1;0\n2;0\n",
        "sep=,\nExported,2026\nid,Y,X\n1,4,0\n2,4,1\n3,4,2\n4,4.0,1.100E+01\n# a note\n5,3,0\n6,0,1\n7,0,2\n",
        "\t0\t4\n\t1\t4\n\t2\t4\n\t11\t4\n\t0\t3\n\t1\t0\n\t2\t0\t\n",
        "Hook 2\n0 4\n1  4\n2 4\n11 4\n0 3\n1 0\n2 0\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GfPattern) pattern = gf_pattern_parse(texts[i], NULL, &error);
        g_assert_no_error(error);
        assert_picture(pattern, HOOK);
        g_assert_true(gf_point_equal(gf_pattern_box(pattern).low, (GfPoint){0, 0}));
    }
}

TEST(patterns, a_message_names_the_place_and_the_cause)
{
    const char *const cases[][3] = {
        {"", NULL, "1:1: no robots were found*"},
        {"Dear diary", NULL, "1:1: no robots were found*"},
        {"x = 3, y = 1\n2o%o!", NULL, "2:3: *“%o!”"},
        {"x = 3, y = 3\nbo$2bo$3", NULL, "2:8: *closing “!”*"},
        {"100001o!", NULL, "1:7: *100,000 robots"},
        {"99999999999999999999o!", NULL, "1:7: *±1,000,000*"},
        {"o2000000$2000000$o!", NULL, "1:18: *±1,000,000*"},
        {"!c\n.O\nO X", NULL, "3:2: *space*"},
        {"#Life 1.05\n#P 1\n*", NULL, "2:1: two numbers*"},
        {"#Life 1.06\n0 0\n5 2000000", NULL, "3:1: *±1,000,000*"},
        {"1,2x\n3,4\n", "a.csv", "1:3: *not “2x”"},
        {"x,y\n1,2\n3,\n", "a.csv", "3:1: this row lacks*"},
        {"1,2\nTotal,4\n", "a.csv", "2:1: *not “Total”"},
        {"1,2\n#N/A,4\n", "a.csv", "2:1: *not “#N/A”"},
        {"1,2,3\n", "a.csv", "1:1: *unless a header*"},
        {"1;1.000\n", "a.csv", "1:3: “1.000” is ambiguous*"},
        {"1,2\n3,4\n1,2\n", "a.csv", "3:1: duplicate point (1, 2); *line 1*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_pattern_parse(cases[i][0], cases[i][1], &error));
        if (!g_pattern_match_simple(cases[i][2], error->message))
            g_assert_cmpstr(error->message, ==, cases[i][2]);
    }
}

TEST(patterns, rle_is_written_as_the_format_asks)
{
    g_autoptr(GfPattern) hook = picture(HOOK);
    g_autofree char *rle = gf_rle_format(hook);
    g_assert_cmpstr(rle, ==, "x = 12, y = 5, rule = B3/S23\n3o8bo$o3$b2o!\n");

    g_autoptr(GfPattern) comb =
        picture("#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#............#");
    g_autofree char *wrapped = gf_rle_format(comb);
    g_assert_true(g_str_has_suffix(wrapped, "obo\n12bo!\n"));
}

static void assert_comes_back(const GfPattern *pattern, GfPattern *read)
{
    g_assert_nonnull(read);
    g_autoptr(GfPattern) shifted = gf_pattern_place(read, GF_IDENTITY, gf_pattern_box(pattern).low);
    g_assert_true(gf_pattern_equal(pattern, shifted));
    gf_pattern_unref(read);
}

TEST(patterns, what_is_exported_or_copied_comes_back)
{
    const GfPoint corners[] = {{-GF_MAX_COORDINATE, GF_MAX_COORDINATE},
                               {GF_MAX_COORDINATE, -GF_MAX_COORDINATE}};
    GfRandom random = {14};
    for (guint i = 0; i < 60; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, &gf_luminous, 80);
        if (i < 2)
            gf_pattern_replace(&scenario->target, gf_pattern_new(corners, 2));
        g_autofree char *path = scratch_path(i % 2 ? "p.RLE" : "p.csv");
        g_assert_true(gf_pattern_save(scenario->target, path, NULL));
        assert_comes_back(scenario->target, gf_pattern_load(path, NULL));
        g_autofree char *copied = gf_pattern_format_for_clipboard(scenario->target);
        assert_comes_back(scenario->target, gf_pattern_parse(copied, NULL, NULL));
    }
}
