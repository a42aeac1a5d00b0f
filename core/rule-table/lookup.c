#include "core/rule-table/lookup.h"

static guint64 *row_of(const GfLookup *lookup, guint word, guint cell)
{
    return lookup->bits + ((gsize)word * lookup->cells + cell) * GF_CONTENT_COUNT;
}

static void add_rule(GfLookup *lookup, const GfRuleTable *table, const GfRule *rule, guint bit)
{
    for (guint cell = 0; cell < lookup->cells; cell++)
        for (GfContents left = gf_rule_table_contents(table, rule->marks[cell]); left; left &= left - 1)
            row_of(lookup, bit / 64, cell)[__builtin_ctz(left)] |= G_GUINT64_CONSTANT(1) << (bit % 64);
}

GfLookup gf_lookup_new(const GfRuleTable *table)
{
    GfLookup lookup = {gf_diamond_cells(table->sight)};
    for (GfSymmetries left = gf_model_orientations((GfModel){table->axes}); left; left = gf_frames_rest(left))
        lookup.turns[lookup.turn_count++] = (guint8)gf_frames_first(left);
    guint count = table->rules->len * lookup.turn_count;
    lookup.words = (count + 63) / 64;
    lookup.bits = g_new0(guint64, (gsize)lookup.words * lookup.cells * GF_CONTENT_COUNT);
    for (guint bit = 0; bit < count; bit++) {
        GfRule turned = gf_rule_turn(gf_rule_at(table, bit / lookup.turn_count), table->sight,
                                     lookup.turns[bit % lookup.turn_count]);
        add_rule(&lookup, table, &turned, bit);
    }
    return lookup;
}

void gf_lookup_clear(GfLookup *lookup)
{
    g_clear_pointer(&lookup->bits, g_free);
}

int gf_lookup_find(const GfLookup *lookup, const guint8 *contents, GfSymmetry *turn)
{
    for (guint word = 0; word < lookup->words; word++) {
        guint64 matches = G_MAXUINT64;
        for (guint cell = 0; cell < lookup->cells && matches; cell++)
            matches &= row_of(lookup, word, cell)[contents[cell]];
        if (matches) {
            guint bit = word * 64 + (guint)__builtin_ctzll(matches);
            /* The turns number 1, 4 or 8, and a division would cost as much as the search. */
            *turn = lookup->turns[bit & (lookup->turn_count - 1)];
            return (int)(bit >> __builtin_ctz(lookup->turn_count));
        }
    }
    return -1;
}
