#include "core/io/patterns/pattern-file.h"
#include "core/io/patterns/readers.h"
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
        g_autoptr(GfPattern) pattern = gf_pattern_parse(texts[i], NULL, (GfReadOptions){0}, &error);
        g_assert_no_error(error);
        assert_picture(pattern, HOOK);
        g_assert_true(gf_point_equal(gf_pattern_box(pattern).low, (GfPoint){0, 0}));
    }
}

/* Rows of: the text, a pattern for the notes, and optionally the file's name. */
static void assert_all_read_as(const char *const (*cases)[3], gsize count, const char *rows)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GString) notes = g_string_new(NULL);
        g_test_message("%s", cases[i][0]);
        g_autoptr(GfPattern) pattern =
            gf_pattern_parse(cases[i][0], cases[i][2], (GfReadOptions){notes}, &error);
        g_assert_no_error(error);
        assert_picture(pattern, rows);
        g_assert_true(gf_point_equal(gf_pattern_box(pattern).low, (GfPoint){0, 0}));
        if (!g_pattern_match_simple(cases[i][1], notes->str))
            g_assert_cmpstr(notes->str, ==, cases[i][1]);
    }
}

/* (0, 0), (0, 1), (1, 1) and (2, 1). */
#define FLAG "###/#.."

TEST(patterns, tables_as_programs_and_people_write_them)
{
    const char *const cases[][3] = {
        {"id,pos_x,pos_y\n1,0,0\n2,0,1\n3,1,1\n4,2,1\n", ""},
        {"PosY;PosX\n0;0\n1;0\n1;1\n1;2\n", ""},
        {"X (m),Y (m)\n(m),(m)\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"vel_x,vel_y,position.x,position.y\n9,9,0,0\n9,9,0,1\n9,9,1,1\n9,9,2,1\n", ""},
        {"lat,lon\n0,0\n1,0\n1,1\n1,2\n", ""},
        {"# y x\n0 0\n1 0\n1 1\n1 2\n", ""},
        {"# y,x\n0.000000000000000000e+00,0\n1,0\n1,1\n1,2.0\n", ""},
        {"row,col\n1,0\n0,0\n0,1\n0,2\n", "Rows*downward*"},
        {"Column index\tRow index\n0\t1\n0\t0\n1\t0\n2\t0\n", "Rows*downward*"},
        {"i j\n1 0\n0 0\n0 1\n0 2\n", "Rows*downward*"},
        {"a,b\n0,0\n0,1\n1,1\n2,1\n", "*“a” is read as x*"},
        {",0,1\n0,0,0\n1,0,1\n2,1,1\n3,2,1\n", "*“0” is read as x*"},
        {"   0  1\n0  0  0\n1  0  1\n2  1  1\n3  2  1\n\n[4 rows x 2 columns]\n", "*“0” is read*words*"},
        {"0,1\n0,0\n0,1\n1,1\n2,1\n", "Line 1*header.\n"},
        {"0,1\n0,0\n1,1\n2,1\n", "Line 1*read as a point*"},
        {"\"\",\"V1\",\"V2\"\n\"1\",0,0\n\"2\",0,1\n\"3\",1,1\n\"4\",2,1\n", "*“V1” is read as x*"},
        {"\"x\" \"y\"\n\"1\" 0 0\n\"2\" 0 1\n\"3\" 1 1\n\"4\" 2 1\n", "*row's name*"},
        {"x,y,note\na,0,0,ok\nb,0,1,ok\nc,1,1,\nd,2,1,ok\n", "*row's name*"},
        {"x,y\n0,0,first\n0,1,\n1,1\n2,1,last\n", ""},
        {"x,y,\n1,0,0,\n2,0,1,\n3,1,1,\n4,2,1,\n", "*row's name*"},
        {"x,y,note\na,0,0,\nb,0,1,\nc,1,1,\nd,2,1,\n", "*row's name*"},
        {"name,x,y,note\n1,a,0,0,\n2,b,0,1,\n3,c,1,1,\n4,d,2,1,\n", "*row's name*"},
        {"id,x,y,z\n1,0,0,7,\n2,0,1,7,\n3,1,1,7,\n4,2,1,7,\n", "Rows end in an empty cell*"},
        {"x,y,z\n0,0,7,\n0,1,7,\n1,1,7,\n2,1,7,\n", ""},
        {"x,y,\n0,0,\n0,1,\n1,1,\n2,1,\n", ""},
        {"note,x,y\n\"from\n9,9,\"\"here\"\"\",0,0\n5\" nail,0,1\n\"a \\\"b\\\" c\",1,1\n,2,1\n", ""},
        {"x,y,note\n0,0,1;2;3\n0,1,4;5;6\n1,1,a|b\n2,1,7\t8\n", ""},
        {"x;y\n0,0;0,0\n0,0;1,0\n1,0;1,0\n2,0;1,0\n", ""},
        {"sep=:\nx:y\n0:0\n0:1\n1:1\n2:1\n", ""},
        {"0\t0\n0\t1\n1\t1\n2 1\n", ""},
        {"0,\u00a00\n0,\u202f1\n\u200b1,1\n'2','1'\n", ""},
        {"0\u00a00\n0\u00a01\n1\u00a01\n2\u00a01\n\x1a", ""},
        {"x,y\n'0,=\"0\"\n−0,+1\n1,1\nx,y\n2,1\n", ""},
        {"name,x,y\nAl,0,0\nMax,0,1\nBo,1,1\nCy,2,1\nTotal,3,3\nMean,0.75,0.75\nMax,2,1\n", "Line 6*7*8*"},
        {"name,x,y\nr1,0,0\nr2,0,1\nr3,1,1\nr4,2,1\nYhteensä,3,3\n", "Line 6 sums*"},
        {"0,0\n0,1\n1,1\n2,1\nGrand Total:,4\n", "Line 5 sums*"},
        {"x,y\n0,0\n0,1\n1,1\n2,1\nSource: our own survey\n", "*line 6 on*"},
        {"Robots\n\n```\n| **x** | **y** |\n|:--|--:|\n| 0 | 0 |\n| 0 | 1 |\n| 1 | 1 |\n| 2 | 1 |\n```\n",
         ""},
        {" x | y\n---+---\n 0 | 0\n 0 | 1\n 1 | 1\n 2 | 1\n(4 rows)\n", "*line 7 on*"},
        {"┌───┬───┐\n│ x │ y │\n├───┼───┤\n│ 0 │ 0 │\n│ 0 │ 1 │\n│ 1 │ 1 │\n│ 2 │ 1 │\n└───┴───┘\n", ""},
        {"Flag (2024)\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"Head: (0, 0)\nx,y\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"Robot positions\n0 0\n0 1\n1 1\n2 1\n;\n", ""},
        {"width 3\nheight 2\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"[draft] flag\nx,y\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"x(m),y(m)\n0,0\n0,1\n1,1\n2,1\n", ""},
        {"1,1,1\n1,0,0\n", "*grid*"},
        {"1 1 1\n1 0 0\n", "*grid*"},
        {"x\tx\tx\nx\t\t\n", "*grid*"},
        {",0,1,2\n0,1,1,1\n1,1,0,0\n", "*grid*"},
    };
    assert_all_read_as(cases, G_N_ELEMENTS(cases), FLAG);
    const char *const doubtful[][3] = {{"0,0\n0,1\n1,1\n2,1\n3,3\n", "Line 5 equals the sum*"}};
    assert_all_read_as(doubtful, 1, "...#/..../###./#...");
    const char *const summed[][3] = {
        {"0,0\n1,0\n2,0\n3,0\n4,0\n0,1\n1,1\n2,1\n3,1\n4,1\n20,5\n", "Line 11 sums*"}};
    assert_all_read_as(summed, 1, "#####/#####");
    const char *const short_count[][3] = {{"x,y\n1,0,\n2,0,\n0,0,\n", ""}};
    assert_all_read_as(short_count, 1, "###");
    const char *const square[][3] = {{"id,x,y\na,0,0\nb,1,0\nc,0,1\nd,1,1\n", ""}};
    assert_all_read_as(square, 1, "##/##");
}

TEST(patterns, points_in_brackets)
{
    const char *const cases[][3] = {
        {"[[0,0],[0,1],[1,1],[2.000,1]]", ""},
        {"[\n  [\n    0,\n    0\n  ],\n  [0, 1], [1, 1], [2, 1],\n]\n", "", "a.csv"},
        {"(0, 0), (0, 1), (1, 1), (2, 1)", ""},
        {"(0,0)\n(0,1)\n(1,1)\n(2,1)\n", ""},
        {"# flag\npoints = {(0, 0), (0, 1),  # left\n (1, 1), (2, 1)}", ""},
        {"local p = {{x=0, y=0}, {x=0, y=1}, {y=1, x=1}, {x=2, y=1}}", ""},
        {"np.array([[0, 0], [0, 1], [1, 1], [2, 1]], dtype=int)", ""},
        {"[[0 0]\n [0 1]\n [1 1]\n [2 1]]", ""},
        {"[(np.int64(0), np.int64(0)), Point(x=0, y=1), (1, 1), ('2', '1')]", ""},
        {"P = [0 0; 0 1; 1 1; 2 1];", ""},
        {"P = [\n0, 0\n0, 1\n1, 1\n2, 1\n]", ""},
        {"{\"x\": [0, 0, 1, 2], \"y\": [0, 1, 1, 1]}", ""},
        {"{\"x\":{\"0\":0,\"1\":0,\"2\":1,\"3\":2},\"y\":{\"0\":0,\"1\":1,\"2\":1,\"3\":1}}", ""},
        {"{\"x\":0,\"y\":0}\n{\"x\":0,\"y\":1}\n{\"x\":1,\"y\":1}\n{\"x\":2,\"y\":1}\n", ""},
        {"{\"name\": \"a [flag]\", \"rows\": 2, \"cols\": 3, \"cells\": [[0,0],[0,1],[1,1],[2,1]]}", ""},
        {"{\"size\": [3, 2], \"points\": [[0,0],[0,1],[1,1],[2,1]]}", "Only “points”*"},
        {"{\"a\": [0,0], \"b\": [0,1], \"c\": [1,1], \"d\": [2,1]}", ""},
        {"[{\"row\":1,\"col\":0},{\"row\":0,\"col\":0},{\"row\":0,\"col\":1},{\"row\":0,\"col\":2}]",
         "Rows*"},
        {"{\"columns\":[\"y\",\"x\"],\"index\":[0,1,2,3],\"data\":[[0,0],[1,0],[1,1],[1,2]]}", ""},
        {"[[\"y\",\"x\"],[0,0],[1,0],[1,1],[1,2]]", ""},
        {"{\"type\":\"MultiPoint\",\"coordinates\":[[0,0],[0,1],[1,1],[2,1]]}", ""},
        {"[{\"geometry\":{\"coordinates\":[0,0]}},{\"pos\":[0,1]},{\"at\":{\"x\":1,\"y\":1}},[2,1]]", ""},
        {"[[0, 0, 1, 2], [0, 1, 1, 1]]", "The first list*"},
        {"[[1, 1, 1], [1, 0, 0]]", "*grid*"},
        {"[[true, true, true], [true, false, false]]", "*grid*"},
        {"[\"XXX\", \"X  \"]", ""},
    };
    assert_all_read_as(cases, G_N_ELEMENTS(cases), FLAG);
    const char *const single[][3] = {{"[[0, 0]]", ""}, {"(0, 0)", ""}, {"[{\"x\": 0, \"y\": 0}]", ""}};
    assert_all_read_as(single, G_N_ELEMENTS(single), "#");
}

TEST(patterns, drawings_in_any_two_marks)
{
    const char *const cases[][3] = {
        {"XXXX\nX...\nX.X.\n", ""},
        {"xxxx\nx\nx x\n", "", "a.cells"},
        {"####\n#\n# #\n", "", "a.csv"},
        {"  ####\n  #\n  # #\n", ""},
        {"# # # #\n# . . .\n# . # .\n", ""},
        {"# # # #\n#\n#   #\n", "*two characters*"},
        {"O O O O\nO . . .\nO . O .\n", ""},
        {"****\n*\n* *\n", ""},
        {"****\n*ooo\n*o*o\n", "“*” is read as a robot*"},
        {"@@@@\n@---\n@-@-\n", "“@” is read*"},
        {"1111\n1000\n1010\n", "“1” is read*"},
        {"████\n█░░░\n█░█░\n", "“█” is read*"},
        {"████████\n██\n██  ██\n", "*two characters*"},
        {"█▀▀▀\n▀ ▀\n", ""},
        {"🟩🟩🟩🟩\n🟩⬛\ufe0f⬛⬛\n🟩⬛🟩⬛\n", "“🟩” is read*"},
        {"⬛⬛⬛⬛\n⬛⬜⬜⬜\n⬛⬜⬛⬜\n", "“⬛” is read*"},
        {"!Name: F\nXXXX\nX...\nX.X.\n", ""},
        {"# my drawing, 2nd try\n####\n#...\n#.#.\n", ""},
        {"My drawing\n\nXXXX\nX\nX X\n", "*line 1*title*"},
        {"OOOO\no\n*.O\n", ""},
    };
    assert_all_read_as(cases, G_N_ELEMENTS(cases), "####/#.../#.#.");
    const char *const sparse[][3] = {{"# #\n\n#\n", ""}};
    assert_all_read_as(sparse, 1, "#.#/.../#..");
}

TEST(patterns, life_files_and_maps)
{
    const char *const cases[][3] = {
        {"x = 4, y = 2, rule = LifeHistory\nACEB$AD.F!", "*only odd*"},
        {"x=4,y=2,RULE=b3/s23super:T9,9\nGpAyOH$ApB2B!", "*only odd*"},
        {"#r LifeHistory\nx = 4, y = 2\n3AB$A3B!", "*only odd*"},
        {"x = 3, y = 2, rule = WireWorld\nABC$D!", "*several states*"},
        {"x = 3, y = 2\n3o$o\n", "*“!” is missing*"},
        {"#Life 1.05\n#P \n***\n*\n", ""},
        {"[M2] (golly 4.2)\n#R B3/S23\n$$$$$$$.......*$\n$$$$$$$**$\n.......*$\n4 1 2 3 0\n5 0 0 4 0\n", ""},
        {"[M2]\n#R LifeHistory\n1 1 3 1 2\n1 5 0 4 0\n2 1 2 0 0\n", "*only odd*"},
        {"type octile\nheight 2\nwidth 4\nmap\n@TW.\nOGS.\n", "Each obstacle*"},
        {"type octile\nheight 2\nwidth 4\nmap\n@@@E\n@ESe\n", "Each obstacle*"},
        {"x = 3, y = 2, rule = B3/S23 3o$o!", ""},
        {"x = 3, y = 2, rule = B3/S23ooo$o!", ""},
        {"x=3,y=2 3o$\no!", ""},
        {"x = 3, y = 2, rule = B3/S23 3o\n$o!", ""},
        {"x = 4, y = 2, rule = LifeHistory 3AB$A3B!", "*only odd*"},
        {"#N Flag #C By me x = 3, y = 2, rule = B3/S23 3o$o!", "The words above*"},
        {"Look, x = 5, y = 7 is its period!\nCode: Select all\n#C A flag\nx = 3, y = 2\n3o$o!\nNice?",
         "The words above*"},
        {"Here is mine:\nx = 3, y = 2, rule = B3/S23\n3o$o!\n", "The words above*", "a.rle"},
        {"[code]x = 3, y = 2, rule = B3/S23\n3o$o![/code]", "The words above*"},
        {"Al wrote:\n> x = 3, y = 2\n> 3o$\n> o!\n", "The words above*"},
        {"Here is mine\n3o$o!\n", "The words above*", "a.rle"},
        {"x = 3, y = 2\n3o$o!\nx = 1, y = 1\no!", "Only the first*"},
        {"version 1\n0\tmy room.map\t3\t2\t1\t1\t0\t1\t1.0\n0\tmy room.map\t3\t2\t1\t1\t0\t0\t1\n"
         "1\tmy room.map\t3\t2\t1\t1\t1\t0\t1\n1\tmy room.map\t3\t2\t1\t1\t2\t0\t1.41\n",
         ""},
        {"0 a 3 2 0 0 0 1 1\n0 a 3 2 0 0 0 0 1\n0 a 3 2 0 0 1 0 1\n0 a 3 2 0 0 2 0 1\n0 a 3 2 0 0 2 0 1\n",
         "*read once*", "a.scen"},
    };
    assert_all_read_as(cases, G_N_ELEMENTS(cases), FLAG);
}

TEST(patterns, a_message_names_the_place_and_the_cause)
{
    const char *const cases[][3] = {
        {"", NULL, "1:1: no robots were found*"},
        {"Dear diary", NULL, "1:1: no robots were found*"},
        {"x y", NULL, "1:1: no robots were found*"},
        {"[]", NULL, "1:1: no robots were found*"},
        {"x = 3, y = 1\n2o%o!", NULL, "2:3: *“%o!”"},
        {"x = 3, y = 3\nbo$2bo$3", NULL, "2:8: *closing “!”*"},
        {"x = 3, y = 3\nbo$2bo$3o", NULL, "2:9: *closing “!”*"},
        {"x = 3, y = 3\nbo$2bo$\n", NULL, "2:7: *closing “!”*"},
        {"bo$2bo$3o\n", NULL, "1:9: *closing “!”*"},
        {"100001o!", NULL, "1:7: *100,000 robots"},
        {"99999999999999999999o!", NULL, "1:7: *±1,000,000*"},
        {"o2000000$2000000$o!", NULL, "1:18: *±1,000,000*"},
        {"x = 3, y = 2, rule = B3/S233o$o!", NULL, "1:1: the header runs into*"},
        {"x = 3, y = 23o$o!", NULL, "1:1: the header runs into*"},
        {"x = 3, y = 3, rule = B3/S23 bo$2bo$3", NULL, "1:36: *closing “!”*"},
        {"Here is mine:\nx = 3, y = 3\nbo$2bo$3", "a.rle", "3:8: *closing “!”*"},
        {"version 1\n0\ta.map\t3\t2\t0\t0\t1\t1\t1\n0\ta.map\t3\t2\t0\t0\t1", NULL,
         "3:1: an agent has nine*"},
        {"version 1\n0\ta.map\t3\t2\t0\t0\t1\t2\t1\n", NULL, "2:19: *outside the map, which is 3 by 2"},
        {"!c\n.O\nO.X", NULL, "3:3: *“X” is a third"},
        {"X.O.\nX..X\n", NULL, "1:3: *“O” is a third"},
        {"#.# #\n##...\n", NULL, "1:4: this space*"},
        {"1101\n11\n", NULL, "2:1: *not as long*"},
        {"#Life 1.05\n#P 1\n*", NULL, "2:1: two numbers*"},
        {"#Life 1.05\n#P\n*\n#P\n**", NULL, "4:1: two numbers*"},
        {"#Life 1.06\n0 0\n5 2000000", NULL, "3:1: *±1,000,000*"},
        {"[M2]\n*$\n**$\n", NULL, "3:*cut short?"},
        {"[M2]\n*$\n4 1 0 0 2\n", NULL, "3:1: a quarter*"},
        {"[M2]\n*$\n5 1 0 0 0\n", NULL, "3:1: a quarter*"},
        {"[M2]\n*$\n4 1 0\n", NULL, "3:1: *five numbers*"},
        {"[M2]\n.........*$\n", NULL, "2:9: *leaf*"},
        {"[M2]\n63 0 0 0 0\n", NULL, "2:1: *62 levels"},
        {"type octile\nheight 3\nwidth 2\nmap\n@.\n@@\n", NULL, "6:*cut short?"},
        {"type octile\nheight 1\nwidth 2\nmap\n@é\n", NULL, "5:2: *“é”"},
        {"1,2x\n3,4\n", "a.csv", "1:3: *not “2x”"},
        {"x,y\n1,2\n3,\n", "a.csv", "3:1: this row lacks*"},
        {"x,y\n1,2\nsee below\n3,4\n", "a.csv", "3:1: *not “see below”"},
        {"1,2\n#N/A,4\n", "a.csv", "2:1: *not “#N/A”"},
        {"1,2,3\n", "a.csv", "1:1: *unless a header*"},
        {"1;1.000\n", "a.csv", "1:3: “1.000” is ambiguous*"},
        {"1,2\n3,4\n1,2\n", "a.csv", "3:1: duplicate point (1, 2); *line 1*"},
        {"x,y\n1,0,2,0\n", "a.csv", "2:1: this row has 4 cells*"},
        {"x,y,note\n1,2,\"5 inch\n3,4,\"ok\"\n", "a.csv", "2:5: this quote*"},
        {"x,y,note\n1,2,ok\n3,4,\"cut", "a.csv", "3:5: this quote*"},
        {"x,y,note\n1,0,2,0,ok\n", "a.csv", "2:1: this row has 5 cells*"},
        {"\"x\",\"y\"\n\"1\",0,\n", "a.csv", "2:1: this row lacks*"},
        {"id,pos_x\n1,5\n", "a.csv", "1:1: *only one coordinate*"},
        {"", "a.rle", "1:1: no robots were found*"},
        {"x1,y1,x2,y2\n1,2,3,4\n", "a.csv", "1:1: both “x1” and “x2”*"},
        {"[[1, 2], [3, 4]", NULL, "1:1: this bracket*"},
        {"[[1, 2],\n [3, 4),", NULL, "2:7: “)” does not belong*"},
        {"[[1, 2], [3, 4, 5]]", NULL, "1:10: a point must be two*"},
        {"[1, 2, 3, 4]", NULL, "1:1: a point must be two*"},
        {"[[1, 2], ..., [3, 4]]", NULL, "1:10: a point must be two*"},
        {"[\"a\", [], \"b\"]", NULL, "1:2: a point must be two*"},
        {"[[1, 2.5]]", NULL, "1:6: *not “2.5”"},
        {"[[1, 2], [1, 2]]", NULL, "1:11: duplicate*"},
        {"{\"x\": [1, 2], \"y\": [1]}", NULL, "1:20: *differ in length"},
        {"{\"a\": [[1, 2], [3, 4]], \"b\": [[5, 6], [7, 8]]}", NULL, "1:30: both “a” and “b”*"},
        {"[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1, 2]", NULL, "1:33: *32 levels"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_test_message("%s", cases[i][0]);
        g_assert_null(gf_pattern_parse(cases[i][0], cases[i][1], (GfReadOptions){0}, &error));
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
        g_autoptr(GfPattern) pattern =
            i < 2 ? gf_pattern_new(corners, 2) : gf_leg_drawing(gf_scenario_leg(scenario, 0));
        g_autofree char *path = scratch_path(i % 2 ? "p.RLE" : "p.csv");
        g_assert_true(gf_pattern_save(pattern, path, NULL));
        assert_comes_back(pattern, gf_pattern_load(path, NULL));
        g_autofree char *copied = gf_pattern_format_for_clipboard(pattern);
        assert_comes_back(pattern, gf_pattern_parse(copied, NULL, (GfReadOptions){0}, NULL));
    }
}
