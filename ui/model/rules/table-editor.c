#include "ui/model/rules/table-editor.h"

#include "ui/model/rules/table-edits.h"

#include <math.h>

#define NO_RULE G_MAXUINT

enum {
    /* The search for a robot without a rule runs on the main thread, and this many Looks take a few frames.
     */
    MOST_LOOKS_AHEAD = 100000,
    /* Of a long way to that robot, only so many ticks are played. */
    LONGEST_APPROACH = 20,
};

struct _GfTableEditor {
    GObject parent;
    GfDocument *document;
    GfPlayback *playback;
    const GfAlgorithm *algorithm; /* as last seen */
    guint index;
    guint taught;                 /* the rule that was taught last, or NO_RULE */
    guint64 taught_at;            /* its tick */
    const GfAlgorithm *to_resume; /* its next run goes on from that tick; may be NULL */
};

G_DEFINE_FINAL_TYPE(GfTableEditor, gf_table_editor, G_TYPE_OBJECT)

GfDocument *gf_table_editor_document(GfTableEditor *self)
{
    return self->document;
}

GfPlayback *gf_table_editor_playback(GfTableEditor *self)
{
    return self->playback;
}

const GfRuleTable *gf_table_editor_table(GfTableEditor *self)
{
    return gf_document_scenario(self->document)->algorithm->table;
}

const GfRule *gf_table_editor_rule(GfTableEditor *self)
{
    const GfRuleTable *table = gf_table_editor_table(self);
    return table && self->index < table->rules->len ? gf_rule_at(table, self->index) : NULL;
}

guint gf_table_editor_index(GfTableEditor *self)
{
    return self->index;
}

void gf_table_editor_select(GfTableEditor *self, guint index)
{
    const GfRuleTable *table = gf_table_editor_table(self);
    self->index = table && table->rules->len > 0 ? MIN(index, table->rules->len - 1) : 0;
    g_signal_emit_by_name(self, "changed");
}

/* After an undo, the rule that it has changed is the current one. */
static void on_document_changed(GfTableEditor *self)
{
    const GfAlgorithm *algorithm = gf_document_scenario(self->document)->algorithm;
    if (algorithm == self->algorithm)
        return;
    const GfRuleTable *old = self->algorithm ? self->algorithm->table : NULL;
    const GfRuleTable *table = algorithm->table;
    guint same = 0;
    while (old && table && same < MIN(old->rules->len, table->rules->len) &&
           gf_rule_equal(gf_rule_at(old, same), gf_rule_at(table, same)))
        same++;
    gboolean has_same_rules = old && table && same == MAX(old->rules->len, table->rules->len);
    gf_algorithm_hold(&self->algorithm, algorithm);
    self->taught = NO_RULE;
    gf_table_editor_select(self, has_same_rules ? self->index : same);
}

static void on_document_replaced(GfTableEditor *self)
{
    gf_algorithm_hold(&self->algorithm, NULL);
}

/* ---- The run after a lesson ---- */

static gboolean lacks_rule(GfSim *sim)
{
    for (guint robot = 0; robot < gf_sim_robot_count(sim); robot++)
        if (gf_sim_rule(sim, robot) == 0 &&
            !gf_table_is_obstacle(gf_sim_scenario(sim)->algorithm->table, gf_sim_robot_light(sim, robot)))
            return TRUE;
    return FALSE;
}

/* The first tick from this one on at which a robot has no rule, or else the end. */
static guint64 find_gap(const GfTimeline *timeline, guint64 tick)
{
    g_autoptr(GfSim) sim = gf_timeline_replay(timeline, tick, NULL);
    for (guint looks = 0; tick < timeline->length && looks < MOST_LOOKS_AHEAD;
         looks += timeline->problem.robots) {
        if (lacks_rule(sim))
            return tick;
        gf_sim_run_until(sim, ++tick);
    }
    return timeline->length;
}

static void resume(GfTableEditor *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    if (!track || track->recording->scenario->algorithm != self->to_resume ||
        !gf_playback_is_current(self->playback))
        return;
    gf_algorithm_hold(&self->to_resume, NULL);
    const GfRecordedLeg *leg = &track->recording->legs[0];
    guint64 from = MIN(self->taught_at, leg->timeline->length);
    guint64 until =
        gf_outcome_is_success(leg->timeline->outcome) ? leg->timeline->length : find_gap(leg->timeline, from);
    /* A robot without a rule may be what ends the run. */
    if (until > from + LONGEST_APPROACH &&
        (until < leg->timeline->length || leg->timeline->outcome == GF_OUTCOME_DEADLOCK))
        from = until - LONGEST_APPROACH;
    gf_player_play_between(gf_playback_player(self->playback), (double)(leg->begins + from),
                           (double)(leg->begins + until));
    gf_playback_request_frames(self->playback);
}

/* ---- Changes ---- */

static void commit(GfTableEditor *self, const GfRuleTable *table, guint index, gboolean is_lesson)
{
    gf_document_set_table(self->document, table);
    self->taught = is_lesson ? index : NO_RULE;
    gf_algorithm_hold(&self->to_resume, is_lesson ? gf_document_scenario(self->document)->algorithm : NULL);
    gf_table_editor_select(self, index);
    resume(self);
}

void gf_table_editor_add(GfTableEditor *self, GfRule rule)
{
    g_autoptr(GfRuleTable) table = gf_rule_table_copy(gf_table_editor_table(self));
    guint index = MIN(self->index + 1, table->rules->len);
    gf_rule_table_insert(table, index, rule);
    commit(self, table, index, FALSE);
}

void gf_table_editor_replace(GfTableEditor *self, GfRule rule)
{
    g_autoptr(GfRuleTable) table = gf_rule_table_copy(gf_table_editor_table(self));
    gf_rule_table_insert(table, self->index + 1, rule);
    g_array_remove_index(table->rules, self->index);
    commit(self, table, self->index, self->index == self->taught);
}

void gf_table_editor_move(GfTableEditor *self, guint index)
{
    g_autoptr(GfRuleTable) table = gf_rule_table_copy(gf_table_editor_table(self));
    g_array_remove_index(table->rules, self->index);
    index = MIN(index, table->rules->len);
    gf_rule_table_insert(table, index, *gf_table_editor_rule(self));
    commit(self, table, index, FALSE);
}

void gf_table_editor_delete(GfTableEditor *self)
{
    g_autoptr(GfRuleTable) table = gf_rule_table_copy(gf_table_editor_table(self));
    g_array_remove_index(table->rules, self->index);
    commit(self, table, self->index, FALSE);
}

/* ---- Teaching ---- */

const GfMoment *gf_table_editor_lesson_moment(GfTableEditor *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    const GfPlayer *player = gf_playback_player(self->playback);
    const GfRuleTable *table = gf_table_editor_table(self);
    if (!table || table->rules->len >= GF_MAX_RULES || !track || !gf_playback_is_current(self->playback) ||
        gf_playback_mode(self->playback) != GF_MODE_WATCH || player->is_playing ||
        gf_playback_show(self->playback)->position != player->resting_position)
        return NULL;
    const GfRunScene *scene = &track->scene;
    gboolean has_collided = gf_run_scene_has_ended(scene) && scene->timeline->outcome == GF_OUTCOME_COLLISION;
    return has_collided ? NULL : gf_run_scene_nearer_moment(scene);
}

static GfPoint point_of(const GfPose *pose)
{
    return (GfPoint){(int)lround(pose->x), (int)lround(pose->y)};
}

static GfRule view_of(const GfScenario *scenario, const GfMoment *moment, guint robot)
{
    const GfRuleTable *table = scenario->algorithm->table;
    GfPoint at = point_of(&moment->poses[robot]);
    GfRule view = {0};
    for (guint cell = 0; cell < gf_diamond_cells(table->sight); cell++) {
        GfPoint point = gf_point_add(at, gf_diamond_offset(table->sight, cell));
        view.marks[cell] = scenario->all_walls && gf_pattern_contains(scenario->all_walls, point)
                               ? GF_MARK_WALL
                               : GF_MARK_EMPTY;
    }
    for (guint other = 0; other < moment->count; other++) {
        int cell = gf_diamond_cell(table->sight, gf_point_subtract(point_of(&moment->poses[other]), at));
        if (cell >= 0)
            view.marks[cell] = table->lights[moment->poses[other].light].letter;
    }
    return view;
}

void gf_table_editor_teach(GfTableEditor *self, guint robot, GfStep step, GfSymmetry picture_turn)
{
    const GfMoment *moment = gf_table_editor_lesson_moment(self);
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (!moment || robot >= moment->count)
        return;
    g_autoptr(GfRuleTable) table = gf_rule_table_copy(scenario->algorithm->table);
    GfRule view = view_of(scenario, moment, robot);
    view.step = step;
    if (gf_symmetries_have(gf_model_orientations(scenario->algorithm->model), picture_turn))
        view = gf_rule_turn(&view, table->sight, picture_turn);
    self->taught_at = gf_playback_single_run(self->playback)->when.leg == 0 ? moment->tick : 0;
    commit(self, table, gf_table_teach(table, view), TRUE);
}

void gf_table_editor_replay(GfTableEditor *self, const GfScenario *failure)
{
    gf_document_set_run(self->document, self->algorithm, failure->policy, failure->seed);
    gf_document_set_replay(self->document, failure);
    gf_playback_set_mode(self->playback, GF_MODE_WATCH, NULL);
    self->taught = NO_RULE;
    self->taught_at = 0;
    gf_algorithm_hold(&self->to_resume, self->algorithm);
    resume(self);
}

static void dispose(GObject *object)
{
    GfTableEditor *self = GF_TABLE_EDITOR(object);
    gf_algorithm_hold(&self->algorithm, NULL);
    gf_algorithm_hold(&self->to_resume, NULL);
    g_clear_object(&self->document);
    g_clear_object(&self->playback);
    G_OBJECT_CLASS(gf_table_editor_parent_class)->dispose(object);
}

static void gf_table_editor_class_init(GfTableEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_signal_new("changed", GF_TYPE_TABLE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_table_editor_init(GfTableEditor *self)
{
    self->taught = NO_RULE;
}

GfTableEditor *gf_table_editor_new(GfDocument *document, GfPlayback *playback)
{
    GfTableEditor *self = g_object_new(GF_TYPE_TABLE_EDITOR, NULL);
    self->document = g_object_ref(document);
    self->playback = g_object_ref(playback);
    g_signal_connect_object(document, "replaced", G_CALLBACK(on_document_replaced), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(playback, "ready", G_CALLBACK(resume), self, G_CONNECT_SWAPPED);
    on_document_changed(self);
    return self;
}
