/* Which of a Life rule's states are living cells. */
#pragma once

#include <glib.h>

typedef struct {
    gboolean only_odd_live; /* the even states mark where cells once were */
    gboolean has_been_noted;
} GfLifeRule;

GfLifeRule gf_life_rule_named(const char *name);
/* Says once what it assumes of a rule with more than two states. */
gboolean gf_life_rule_is_alive(GfLifeRule *rule, guint state, GString *notes);
