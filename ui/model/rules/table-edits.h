/* Changes to a rule and to a table. */
#pragma once

#include "core/rule-table/rule-table.h"
#include "core/scenario/scenario.h"

/* It matches every view of a robot with the first light. */
GfRule gf_rule_blank(const GfRuleTable *table);
/* Whether the mark is known and may stand in that cell. */
gboolean gf_rule_takes_mark(const GfRuleTable *table, guint cell, char mark);
/* `direction` is 1 or −1. */
void gf_rule_cycle_mark(const GfRuleTable *table, GfRule *rule, guint cell, int direction);
void gf_rule_cycle_light(const GfRuleTable *table, GfRule *rule, int direction);

/* Makes a robot with exactly this view take its step. That changes the rule that matches, if that matches
 * nothing else. Otherwise it adds one, which comes before any that matches. Returns the rule's index. */
guint gf_table_teach(GfRuleTable *table, GfRule view);

/* Whether a robot with this light is meant to have no rule: papers call an obstacle O. */
gboolean gf_table_is_obstacle(const GfRuleTable *table, GfLight light);

/* New points allow anything. */
void gf_table_set_sight(GfRuleTable *table, guint sight);
/* Whether a rule, a set or the start needs this light or set. The only light is always needed. */
gboolean gf_table_needs_letter(const GfScenario *scenario, char letter);
/* A set needs a mark, and one that stands in the middle of a rule needs a light. */
gboolean gf_table_takes_set(const GfRuleTable *table, char letter);
void gf_table_remove_letter(GfRuleTable *table, char letter);

/* Without rules, and with the goal and the lights that suit the drawing. */
GfRuleTable *gf_table_new_for(const GfScenario *scenario);
/* A room with two robots, and such a table. */
GfScenario *gf_table_playground(void);
