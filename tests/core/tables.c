/* Which columns of a table are read, and when the user is asked. */
#include "core/io/patterns/pattern-file.h"
#include "tests/support.h"

typedef struct {
    const char *text;
    const char *rows; /* of the pattern, or NULL if the text is refused */
    const char *says; /* a glob for the notes, or for the error */
    gboolean is_unsure;
    const char *columns;
} Case;

#define SURE FALSE
#define UNSURE TRUE
/* (0, 0), (0, 1), (1, 1) and (2, 1). */
#define FLAG "###/#.."

static void check(const Case *cases, gsize count)
{
    for (const Case *one = cases; one < cases + count; one++) {
        g_test_message("%s", one->text);
        g_autoptr(GError) error = NULL;
        g_autoptr(GString) notes = g_string_new(NULL);
        g_auto(GfTablePreview) preview = {0};
        g_auto(GStrv) columns = one->columns ? g_strsplit(one->columns, ",", -1) : NULL;
        g_autoptr(GfPattern) pattern = gf_pattern_parse(
            one->text, NULL, (GfReadOptions){notes, &preview, (const char *const *)columns}, &error);
        if (one->rows) {
            g_assert_no_error(error);
            assert_picture(pattern, one->rows);
        } else {
            g_assert_null(pattern);
        }
        if (!g_pattern_match_simple(one->says, error ? error->message : notes->str))
            g_assert_cmpstr(error ? error->message : notes->str, ==, one->says);
        g_assert_cmpint(preview.is_unsure, ==, one->is_unsure);
    }
}

TEST(tables, a_column_may_say_which_points_have_a_robot)
{
    const Case cases[] = {
        {"x,y,alive\n0,0,1\n1,0,0\n2,0,0\n0,1,1\n1,1,1\n2,1,1\n", FLAG, "*“alive” marks as empty*"},
        {"Is Occupied?;y;x\nTRUE;0;0\nFALSE;0;5\nTRUE;1;0\nTRUE;1;1\nTRUE;1;2\n", FLAG,
         "*“Is Occupied?” marks*"},
        {"x,y,filled,note\n0,0,yes,a\n1,0,no,b\n0,1,Y,c\n1,1,x,d\n2,1,1.0,e\n3,1,,f\n", FLAG, "*“filled”*"},
        {"row,col,occupancy\n1,0,100\n1,1,-1\n1,2,0\n0,0,100\n0,1,100\n0,2,100\n", FLAG,
         "*“occupancy”*downward*"},
        {"x,y,empty\n0,0,0\n1,0,1\n0,1,0\n1,1,0\n2,1,0\n", FLAG, "*“empty”*"},
        {"x,y,alive\n0,0,1\n0,1,1\n1,1,1\n2,1,1\n", FLAG, ""},
        {"x,y,alive\n0,0,\n0,1,\n1,1,\n2,1,\n", FLAG, ""},
        {"x,y,alive\n0,0,0\n0,1,0\n", NULL, "*no robots*"},
        {"x,y,alive\n0,0,since May\n0,1,1\n1,1,0\n2,1,1\n", FLAG, "Every row*“alive”*", UNSURE},
        {"x,y,state\n0,0,1\n1,0,0\n2,0,0\n0,1,1\n1,1,1\n2,1,1\n", FLAG, "*“state” marks*", UNSURE},
        {"x,y,state\n0,0,1\n0,1,0\n1,1,0\n2,1,1\n", FLAG, ""},
        {"x,y,team\n0,0,1\n1,0,0\n2,0,0\n0,1,1\n1,1,1\n2,1,1\n", "###/###", "Every row*“team”*", UNSURE},
        {"x,y,id\n0,0,0\n1,0,1\n0,1,2\n1,1,3\n", "##/##", ""},
        {"[{x=0,y=0,alive=true},{alive=false,x=1,y=0},{x=0,y=1,alive=true},{x=1,y=1,alive=true},{x=2,y=1,"
         "alive=true}]",
         FLAG, "*“alive”*"},
        {"{\"x\": [0, 1, 0, 1, 2], \"y\": [0, 0, 1, 1, 1], \"occupied\": [1, 0, 1, 1, 1]}", FLAG,
         "*“occupied”*"},
        {"[[\"x\",\"y\",\"alive\"],[0,0,1],[1,0,0],[0,1,1],[1,1,1],[2,1,1]]", FLAG, "*“alive”*"},
        {"[{at={0,0},alive=1},{at={5,0},alive=0},{at={0,1},alive=1},{at={1,1},alive=1},{at={2,1},alive=1}]",
         FLAG, "*“alive”*"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, a_third_coordinate_is_told_of_or_read)
{
    const Case cases[] = {
        {"x,y,z\n0,0,5\n0,1,5\n1,1,5.0\n2,1,5\n", FLAG, ""},
        {"x,y,z\n0,0,5\n0,1,6\n1,1,5\n2,1,0.5\n", FLAG, "The column “z” varies too*", UNSURE},
        {"x,y,z\n0,3,0\n0,3,1\n1,3,1\n2,3,1\n", FLAG, "*“y” never changes*“x” is read as x, and “z” as y*",
         UNSURE},
        {"pos_z;pos_y;pos_x\n0;0;1,5\n1;0;1,5\n1;1;1,5\n1;2;1,5\n", FLAG,
         "*“pos_y” is read as x, and “pos_z” as y*", UNSURE},
        {"x,y,z\n0,0,0\n1,0,4\n2,0,1\n", "###", "The column “z” varies too*", UNSURE},
        {"x,y,z\n0,0,0\n0,0,1\n1,2,1\n", NULL, "3:1: duplicate*", UNSURE},
        {"[{x=0,y=3,z=0},{x=0,y=3,z=1},{x=1,y=3,z=1},{z=1,x=2,y=3}]", FLAG, "*“z” as y*", UNSURE},
        {"{\"x\": [0, 0, 1, 2], \"y\": [0, 1, 1, 1], \"z\": [1, 2, 3, 4]}", FLAG, "*“z” varies*", UNSURE},
        {"id,px,py,pz\n1,0,0,9\n2,0,1,9\n3,1,1,9\n4,2,1,9\n", FLAG, ""},
        {"vx,vy,py,px\n9,9,0,0\n9,9,1,0\n9,9,1,1\n9,9,1,2\n", FLAG, ""},
        {"t,xm,ym\n1,0,0\n2,0,1\n3,1,1\n4,2,1\n", FLAG, ""},
        {"n,px_x,px_y\n1,0,0\n2,0,1\n3,1,1\n4,2,1\n", FLAG, ""},
        {"gx,gy,wx,wy\n0,0,1,1\n", NULL, "1:1: both “gx” and “wx”*", UNSURE},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, computed_values_count_as_whole_and_fractions_do_not)
{
    const Case cases[] = {
        {"x,y\n-1.2e-16,4.4e-16\n0,0.9999999999999996\n1.0000000000000002,1\n1.9999999,1.000001\n", FLAG, ""},
        {"0;0\n0;0,9999999999999996\n1;1\n2;1\n", FLAG, ""},
        {"[[0, 6e-17], [0, 0.99999994], [1, 1], [2.0000000000000004, 1]]", FLAG, ""},
        {"x,y\n2.9999,0\n", NULL, "2:1: *not “2.9999”"},
        {"x,y\n999999.99,0\n", NULL, "2:1: *not “999999.99”"},
        {"x,y\n1e999,0\n", NULL, "2:1: *±1,000,000*"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, an_extra_cell_is_the_last_unless_the_first_is_plainly_a_name)
{
    const Case cases[] = {
        {"x,y\n0,0,7\n0,1,7\n1,1,7\n2,1,7\n", FLAG, "Rows such as line 2 have more cells*", UNSURE},
        {"x,y\n0,0,7\n2,1,8\n5,1,9\n", "..#..#/#.....", "Rows such as line 2*", UNSURE},
        {"x,y\n0,0,7\n1,0,7\n2,1,7\n", "..#/##.", "Rows such as line 2*", UNSURE},
        {"x,y\n0,0\n0,1,7\n1,1\n2,1,7,8\n", FLAG, "Rows such as line 3*", UNSURE},
        {"name,x,y\nAl,0,0,7\nBo,0,1,7\nCy,1,1,7\nDi,2,1,7\n", FLAG, "Rows such as line 2*", UNSURE},
        {"id,x,y\n1,0,0,7\n2,0,1,7\n3,1,1,7\n4,2,1,7\n", FLAG, "Rows such as line 2*", UNSURE},
        {"x,y\n1,0,\n2,0,\n3,1,\n4,1,\n", "..##/##..", "Rows end in an empty cell*", UNSURE},
        {"x,y,note\n1,0,0,\n2,0,1,\n3,1,1,\n4,1,1,\n", "..##/##..", "Rows end in an empty cell*", UNSURE},
        {"x,y\n1,0,7\n2,0,7\n3,1,7\n", "..#/##.", "Rows such as line 2*", UNSURE},
        {"name,id,x,y\nAl,1,0,0,7\nBo,2,0,1,8\nCy,3,1,1,9\nDi,4,2,1,6\n", FLAG, "Rows such as line 2*",
         UNSURE},
        {"x,y\n1,0,0\n2,0,1\n3,1,1\n4,2,1\n", FLAG, "*row's name*", UNSURE},
        {"id,x,y\n1,1,0,0\n2,2,0,1\n3,3,1,1\n4,4,2,1\n", FLAG, "*row's name*", UNSURE},
        {"x,y\na,0,0\nb,0,1\nc,1,1\nd,2,1\n", FLAG, "*row's name*"},
        {"\"x\",\"y\"\n\"7\",0,0\n\"3\",0,1\n\"9\",1,1\n\"4\",2,1\n", FLAG, "*row's name*"},
        {"x,y\n1,0,2,0\n3,0,4,0\n", NULL, "2:1: this row has 4 cells*", UNSURE},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, titles_separators_and_last_rows_do_not_get_in_the_way)
{
    const Case cases[] = {
        {"\"A 12 inch tile\nx,y\n0,0\n0,1\n1,1\n2,1\n", FLAG, ""},
        {"Tile,\"12 inch\n\"x\",\"y\"\n0,0\n0,1\n1,1\n2,1\n", FLAG, ""},
        {"\"Flag 12\n0 0\n0 1\n1 1\n2 1\n", FLAG, ""},
        {"0,0\n0;1\n1\t1\n2 1\n", FLAG, "Line 2 has another separator*"},
        {"x,y\n0,0\n0,1\n1,0;1,0\n2|1\n", FLAG, "Line 4 has another separator*"},
        {"Flag(3, 2)\nx,y\n0,0\n0,1\n1,1\n2,1\n", FLAG, ""},
        {"points = [(0, 0), (0, 1), (1, 1), (2, 1)]\n# 4 in all\nn = 4\n", FLAG, ""},
        {"y;x\n0,0\n1,0\n1,1\n1,2\n", FLAG, ""},
        {"n,x,y\na,0,0\nb,0,1\nc,1,1\nd 2 1\n", FLAG, "Line 5 has another separator*"},
        {"name,x,y\n1,0,0\n2,2,0\n3,0,2\nT,2,2\n", "#.#/.../#.#", "Line 5 equals the sum*"},
        {"name,x,y\nr1,0,0\nr2,2,0\nr3,1,1\ntail,3,1\n", ".#.#/#.#.", "Line 5 equals the sum*"},
        {"x,y\n0,0\n1,0\n2,0\n3,0\n4,0\n0,1\n1,1\n2,1\n3,1\n4,1\n20,5\n",
         "....................#/...................../...................../...................../"
         "#####................/#####................",
         "Line 12 equals the sum*"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, the_user_picks_columns_and_then_no_other_is_judged)
{
    const char *const unnamed = "7,0,0\n7,1,0\n7,1,1\n7,1,2\n";
    const char *const named = "Robots\nwho,a,b,c\nAlice,0,9,0\nBobby,0,9,1\nCarol,1,9,1\nCount,2,9,1\n";
    const Case cases[] = {
        {unnamed, NULL, "1:1: a row must have two values*", UNSURE},
        {unnamed, FLAG, "", SURE, "3,2"},
        {unnamed, NULL, "1:1: the table has no column “4”; its columns count from 1 to 3", SURE, "1,4"},
        {unnamed, NULL, "*two different columns", SURE, "2,2"},
        {named, NULL, "3:1: a row must have two values*", UNSURE},
        {named, FLAG, "", SURE, "A,c"},
        {named, FLAG, "", SURE, "2,4"},
        {named, FLAG, "", SURE, "a,4"},
        {named, NULL, "2:1: the table has no column “q”; it has who, a, b, c", SURE, "a,q"},
        {"a,b,c\n0,0,9\n0,1,9\n1,1,9\n2,1,9\nTotal,3,9\n", FLAG, "Line 6 sums*", SURE, "a,b"},
        {"n,a,b\np,0,0\nq,0,1\nr,1,1\ns,2,1\nTotal,3,3\n", FLAG, "Line 6 sums*", SURE, "a,b"},
        {"x,y,z,alive\n0,0,1,0\n0,1,2,0\n1,1,3,1\n2,1,4,0\n", FLAG, "", SURE, "x,y"},
        {"x,y,k\n0,0,1\n1,0,0\n0,1,1\n1,1,1\n2,1,1\n", FLAG, "", SURE, "x,y,k"},
        {"x,y,k\n0,0,1\n1,0,maybe\n", NULL, "3:5: “maybe” does not say*", SURE, "x,y,k"},
        {"x1,y1,x2,y2\n9,9,0,0\n9,9,0,1\n9,9,1,1\n9,9,2,1\n", FLAG, "", SURE, "x2,y2"},
        {"x,y\n1,0,0\n2,0,1\n3,1,1\n4,1,1\n", "..##/##..", "", SURE, "1,2"},
        {"x,y\n0,0,7\n0,1,7\n1,1,7\n2,1,7\n", FLAG, "", SURE, "x,y"},
        {"n,row,col\n9,1,0\n9,0,0\n9,0,1\n9,0,2\n", FLAG, "*downward*", SURE, "col,row"},
        {",0,1,2\n0,0,9,0\n1,0,9,1\n2,1,9,1\n3,2,9,1\n", FLAG, "", SURE, "2,4"},
        {"id\n1,0\n2,1\n", ".#/#.", "", SURE, "1,2"},
        {"1,1,1\n1,0,0\n", ".#/#.", "", SURE, "2,3"},
        {"[[0, 9, 0], [0, 9, 1], [1, 9, 1], [2, 9, 1]]", NULL, "1:2: a point must be two*", UNSURE},
        {"[[0, 9, 0], [0, 9, 1], [1, 9, 1], [2, 9, 1]]", FLAG, "", SURE, "1,3"},
        {"[{\"u\": 0, \"v\": 0}, {\"v\": 1, \"u\": 0}, {\"u\": 1, \"v\": 1}, {\"u\": 2, \"v\": 1}]", FLAG, "",
         SURE, "u,v"},
        {"{\"u\": [0, 0, 1, 2], \"w\": [5, 5, 5, 5], \"v\": [0, 1, 1, 1]}", FLAG, "", SURE, "1,3"},
        {"3o$o!", NULL, "1:1: this is no table*", SURE, "1,2"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

TEST(tables, the_preview_has_the_first_rows_under_their_names)
{
    g_auto(GfTablePreview) preview = {0};
    g_autoptr(GfPattern) pattern = gf_pattern_parse(
        "Title\nx,y,z\n# note\na,0,3,0\nb,0,3,1\nc,0,3,2\nd,0,3,3\ne,1,3,0\nf,2,3,0\ng,3,3,0\n", NULL,
        (GfReadOptions){.preview = &preview}, NULL);
    assert_picture(pattern, "#.../#.../#.../####");
    g_ptr_array_add(preview.names, NULL);
    g_assert_cmpstrv((GStrv)preview.names->pdata, ((const char *[]){"", "x", "y", "z", NULL}));
    g_assert_cmpuint(preview.rows->len, ==, GF_PREVIEW_ROWS);
    g_assert_cmpstrv(preview.rows->pdata[5], ((const char *[]){"f", "2", "3", "0", NULL}));
    g_assert_true(preview.x == 1 && preview.y == 3 && preview.alive == -1);
}
