#include "core/io/patterns/life-rule.h"

#include "core/base/notes.h"

#include <glib/gi18n-lib.h>

/* Any rule may take these endings: LifeHistory, B36/S23Super. After a colon comes the shape of the grid. */
GfLifeRule gf_life_rule_named(const char *name)
{
    g_autofree char *small = g_strstrip(g_ascii_strdown(name, (gssize)strcspn(name, ":,")));
    return (GfLifeRule){g_str_has_suffix(small, "history") || g_str_has_suffix(small, "super")};
}

gboolean gf_life_rule_is_alive(GfLifeRule *rule, guint state, GString *notes)
{
    if (state > 1 && !rule->has_been_noted) {
        rule->has_been_noted = TRUE;
        gf_note(notes, "%s",
                rule->only_odd_live
                    ? _("Under this rule only odd states are alive, and only they become robots.")
                    : _("The pattern has several states. Each but the empty one becomes a robot."));
    }
    return rule->only_odd_live ? state % 2 == 1 : state > 0;
}
