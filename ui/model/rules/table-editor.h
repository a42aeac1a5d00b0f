/* Editing the document's rule table beside its run: which rule is current, and teaching by showing. Emits
 * "changed" when the table or the current rule may have. */
#pragma once

#include "core/rule-table/rule-table.h"
#include "ui/model/playback.h"

#define GF_TYPE_TABLE_EDITOR (gf_table_editor_get_type())
G_DECLARE_FINAL_TYPE(GfTableEditor, gf_table_editor, GF, TABLE_EDITOR, GObject)

GfTableEditor *gf_table_editor_new(GfDocument *document, GfPlayback *playback);
GfDocument *gf_table_editor_document(GfTableEditor *self);
GfPlayback *gf_table_editor_playback(GfTableEditor *self);

/* Both are valid until the next change, and NULL if there is none. */
const GfRuleTable *gf_table_editor_table(GfTableEditor *self);
const GfRule *gf_table_editor_rule(GfTableEditor *self);
guint gf_table_editor_index(GfTableEditor *self);
void gf_table_editor_select(GfTableEditor *self, guint index);

/* Each is one undo step. All but the first act on the current rule. A new one comes after it. */
void gf_table_editor_add(GfTableEditor *self, GfRule rule);
void gf_table_editor_replace(GfTableEditor *self, GfRule rule);
void gf_table_editor_move(GfTableEditor *self, guint index);
void gf_table_editor_delete(GfTableEditor *self);

/* The moment at which the run is paused, or NULL unless its robots can be taught now. */
const GfMoment *gf_table_editor_lesson_moment(GfTableEditor *self);
/* Makes the rule by which the robot takes this step, in the world's axes, from what it sees at that moment.
 * The card is turned as the picture is. The run then goes on from there, also after further changes to that
 * rule. Unless it is to reach the goal, it pauses as soon as a robot has no rule. */
void gf_table_editor_teach(GfTableEditor *self, guint robot, GfStep step, GfSymmetry picture_turn);
/* Puts a failure of the table into the document, and plays it up to such a pause or to its end. */
void gf_table_editor_replay(GfTableEditor *self, const GfScenario *failure);
