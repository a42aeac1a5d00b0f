/* The readers that pattern-file.c chooses among, with what tells their formats. A reader may cut up the text
 * that it is given. */
#pragma once

#include "core/io/reading/collector.h"

/* ---- Game of Life programs. Their y grows downward, and is turned upward ---- */

gboolean gf_rle_read(char *text, GfCollector *collector, GError **error);
gboolean gf_cells_read(char *text, GfCollector *collector, GError **error);
gboolean gf_life_105_read(char *text, GfCollector *collector, GError **error);
gboolean gf_life_106_read(char *text, GfCollector *collector, GError **error);
gboolean gf_macrocell_read(char *text, GfCollector *collector, GError **error);

gboolean gf_rle_is_header(const char *line);
/* Whether a whole pattern, from its header to its "!", stands anywhere in the text. */
gboolean gf_rle_is_within(const char *text);
char *gf_rle_format(const GfPattern *pattern);

/* Which of a rule's states are living cells. */
typedef struct {
    gboolean only_odd_live; /* the even states mark where cells once were */
    gboolean has_been_noted;
} GfLifeRule;

GfLifeRule gf_life_rule_named(const char *name);
/* Says once what it assumes of a rule with more than two states. */
gboolean gf_life_rule_is_alive(GfLifeRule *rule, guint state, GString *notes);

/* ---- Moving AI's path-finding benchmarks: maps, whose obstacles become robots, and lists of agents ---- */

gboolean gf_obstacle_map_begins(const char *text, const char *name);

gboolean gf_obstacle_map_read(char *text, GfCollector *collector, GError **error);

/* The line "version 1" tells the format. A file whose name has the extension may lack it. */
gboolean gf_agent_list_begins(const char *text, const char *name);
/* Collects the goals, or the starts if the collector's options ask for those. */
gboolean gf_agent_list_read(char *text, GfCollector *collector, GError **error);

/* ---- Drawings in any characters: one mark for a robot, and another or a space for an empty point ---- */

typedef enum {
    GF_DRAWING_NONE,
    GF_DRAWING_LIKELY, /* it has words above it, or too many marks */
    GF_DRAWING_SURE,
} GfDrawingOdds;

GfDrawingOdds gf_drawing_judge(const char *text);
gboolean gf_drawing_read(char *text, GfCollector *collector, GError **error);

/* ---- Points in JSON, tuples and the like ---- */

/* `text` begins after any comments. */
gboolean gf_brackets_begin(const char *text);
gboolean gf_brackets_read(char *text, GfCollector *collector, GError **error);

/* ---- Tables with a point in each row, or that are themselves the grid ---- */

gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error);
char *gf_point_csv_format(const GfPattern *pattern);
