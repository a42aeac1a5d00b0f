/* Values in brackets, as JSON has them and as Python, Lua, MATLAB and their kin print them. One tolerant
 * parser reads all, where a JSON library would read only the first. */
#pragma once

#include "core/base/error.h"

/* Values lie in one array, each list before what it holds. The first is a list of all at the top level. */
typedef struct {
    const char *text; /* NULL for a list; strings have no quotes */
    const char *key;  /* NULL if it has none */
    GfLocation location;
    guint size;       /* of the array that it and its contents take */
    guint count : 30; /* of a list's own values */
    guint is_quoted : 1;
    guint begins_row : 1; /* a semicolon or a bare line break comes before it */
} GfValue;

typedef struct {
    GArray *values;
    GStringChunk *strings;
} GfBracketTree;

/* `location` is that of the error. The tree must be cleared in either case. */
gboolean gf_bracket_tree_parse(GfBracketTree *tree, const char *text, GfLocation *location, GError **error);
void gf_bracket_tree_clear(GfBracketTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfBracketTree, gf_bracket_tree_clear)

#define GF_FOR_EACH_VALUE(value, list) \
    for (const GfValue *(value) = (list) + 1; (value) < (list) + (list)->size; (value) += (value)->size)
