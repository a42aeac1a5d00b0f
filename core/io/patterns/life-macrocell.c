/* Golly's Macrocell format: a quadtree, one node on each line, with the root last. A few lines can stand for
 * more cells than any memory holds, so nodes are counted before they are expanded. */
#include "core/io/patterns/readers.h"

#include <glib/gi18n-lib.h>

enum {
    LEAF_LEVEL = 3,
    LEAF_SIDE = 8,
    /* Coordinates must fit 64 bits. */
    HIGHEST_LEVEL = 62,
};

typedef struct {
    guint64 cells;     /* of a leaf: bit 8 × row + column */
    guint quarters[4]; /* of any other node: north-west, north-east, south-west, south-east */
    guint population;  /* stops growing past the limit */
    guint8 level;
    guint8 is_used;
} Node;

typedef struct {
    guint node;
    gint64 x, y;
} Square;

static gboolean read_leaf(const char *line, Node *node, GfCollector *collector, GError **error)
{
    guint x = 0;
    guint y = 0;
    node->level = LEAF_LEVEL;
    for (const char *at = line; *at; at++) {
        collector->location.column = (guint)(at - line) + 1;
        if (!strchr(".*$", *at) || y >= LEAF_SIDE || (*at != '$' && x >= LEAF_SIDE))
            return gf_fail(error, GF_ERROR_INVALID,
                           _("a Macrocell leaf has up to 8 rows of 8 “.” or “*”, each ending in “$”"));
        node->cells |= *at == '*' ? G_GUINT64_CONSTANT(1) << (LEAF_SIDE * y + x) : 0;
        node->population += *at == '*';
        x = *at == '$' ? 0 : x + 1;
        y += *at == '$';
    }
    return TRUE;
}

static gboolean read_numbers(const char *line, guint64 numbers[5], GError **error)
{
    int count = 0;
    for (char *end = NULL; count < 5 && g_ascii_isdigit(*line); line = end + strspn(end, " \t"))
        numbers[count++] = g_ascii_strtoull(line, &end, 10);
    if (count < 5 || *line || numbers[0] == 0)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("a Macrocell node is five numbers: its level and its four quarters"));
    return numbers[0] <= HIGHEST_LEVEL ||
           gf_fail(error, GF_ERROR_LIMIT, _("this node is nested deeper than the limit of 62 levels"));
}

static gboolean read_node(const char *line, GArray *nodes, GfLifeRule *rule, Node *node,
                          GfCollector *collector, GError **error)
{
    guint64 numbers[5] = {0};
    if (!read_numbers(line, numbers, error))
        return FALSE;
    node->level = (guint8)numbers[0];
    for (guint i = 0; i < 4; i++) {
        guint64 number = numbers[i + 1];
        /* With many states, the smallest nodes list those instead. */
        if (node->level == 1) {
            guint64 is_alive = (guint64)gf_life_rule_is_alive(rule, (guint)number, collector->notes);
            node->cells |= is_alive << (LEAF_SIDE * (i / 2) + i % 2);
            node->population += (guint)is_alive;
            continue;
        }
        Node *quarter = number < nodes->len ? &g_array_index(nodes, Node, number) : NULL;
        if (!quarter || (number > 0 && quarter->level != node->level - 1))
            return gf_fail(error, GF_ERROR_INVALID,
                           _("a quarter of this node is not an earlier node of the level below"));
        quarter->is_used = TRUE;
        node->quarters[i] = (guint)number;
        node->population = MIN(node->population + quarter->population, GF_MAX_ROBOTS + 1);
    }
    return TRUE;
}

static GArray *expand(const GArray *nodes)
{
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(Square));
    Square stack[3 * HIGHEST_LEVEL + 1] = {{nodes->len - 1}};
    for (guint depth = 1; depth > 0;) {
        Square square = stack[--depth];
        const Node *node = &g_array_index(nodes, Node, square.node);
        for (int bit = 0; bit < 64 && node->cells; bit++)
            if (node->cells >> bit & 1)
                g_array_append_vals(cells,
                                    &(Square){0, square.x + bit % LEAF_SIDE, square.y + bit / LEAF_SIDE}, 1);
        for (int i = 0; i < 4; i++)
            if (g_array_index(nodes, Node, node->quarters[i]).population > 0) {
                gint64 half = G_GINT64_CONSTANT(1) << (node->level - 1);
                stack[depth++] =
                    (Square){node->quarters[i], square.x + i % 2 * half, square.y + i / 2 * half};
            }
    }
    return cells;
}

static gboolean collect(const GArray *nodes, GfCollector *collector, GError **error)
{
    if (g_array_index(nodes, Node, nodes->len - 1).population > GF_MAX_ROBOTS)
        return gf_fail(error, GF_ERROR_LIMIT, _("the pattern is larger than the limit of 100,000 robots"));
    for (guint i = 1; i + 1 < nodes->len; i++)
        if (!g_array_index(nodes, Node, i).is_used)
            return gf_fail(error, GF_ERROR_INVALID,
                           _("the last node does not hold all the others; is the file cut short?"));
    g_autoptr(GArray) list = expand(nodes);
    const Square *cells = (Square *)(gpointer)list->data;
    Square corner = {0, G_MAXINT64, G_MAXINT64};
    for (guint i = 0; i < list->len; i++)
        corner = (Square){0, MIN(corner.x, cells[i].x), MIN(corner.y, cells[i].y)};
    for (guint i = 0; i < list->len; i++)
        if (!gf_collector_add_cell(collector, cells[i].x - corner.x, cells[i].y - corner.y, error))
            return FALSE;
    return TRUE;
}

gboolean gf_macrocell_read(char *text, GfCollector *collector, GError **error)
{
    /* Node 0 is the empty one, of any level. */
    g_autoptr(GArray) nodes = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Node)), 1);
    GfLifeRule rule = {0};
    for (char *line = NULL; (line = gf_collector_next_line(collector, &text));) {
        if (g_str_has_prefix(g_strstrip(line), "#R"))
            rule = gf_life_rule_named(line + 2);
        if (strchr("#[", *line))
            continue;
        Node node = {0};
        if (!(g_ascii_isdigit(*line) ? read_node(line, nodes, &rule, &node, collector, error)
                                     : read_leaf(line, &node, collector, error)))
            return FALSE;
        g_array_append_val(nodes, node);
    }
    return collect(nodes, collector, error);
}
