#include "core/algorithms/stage/stage.h"

#include "core/algorithms/stage/election.h"
#include "core/algorithms/stage/walks.h"

#include <glib/gi18n-lib.h>

static gboolean shows(const GfSurvey *survey, GfLight light)
{
    return gf_survey_count_showing(survey, light) > 0;
}

static guint count_signals(const GfSurvey *survey)
{
    guint count = 0;
    for (GfLight light = FIRST_SIGNAL; light < stage_answers(survey).bid; light++)
        count += gf_survey_count_showing(survey, light);
    return count;
}

static void move_crowd(GfSurvey *survey)
{
    GfFrames agreed = stage_agreed_frame(survey);
    if (agreed)
        stage_cache(survey)->rules->move_crowd(survey, gf_frames_first(agreed));
}

static gboolean go_home(GfSurvey *survey, guint phase, GfLight walker, guint condition)
{
    StageErrands homes = stage_find_homes(survey, walker);
    if (!gf_survey_note(survey, condition, homes.orientations != 0))
        return FALSE;
    gf_survey_note(survey, WALKER_IS_HOME, homes.distance == 0);
    stage_walk(survey, phase, walker, &homes);
    return TRUE;
}

static void post_head(GfSurvey *survey)
{
    StageErrands posts = {0};
    stage_cache(survey)->rules->offer_head_posts(survey, gf_survey_find_light(survey, HEAD), &posts);
    if (!posts.orientations)
        return;
    if (!gf_survey_note(survey, HEAD_ON_POST, posts.distance == 0)) {
        stage_walk(survey, PHASE_HEAD_TO_POST, HEAD, &posts);
        return;
    }
    gf_survey_adopt(survey, stage_agreed_frame(survey));
    gf_survey_order_light(survey, PHASE_TAIL_TO_POST, gf_survey_last(survey), TAIL);
}

void stage_assess(GfSurvey *survey, const StageRules *rules)
{
    stage_cache(survey)->rules = rules;
    guint signals = count_signals(survey);
    /* These rules never lead to two heads or two tails. Should a change to them do so, the verifier finds a
     * deadlock. */
    if (gf_survey_count_showing(survey, HEAD) > 1 || gf_survey_count_showing(survey, TAIL) + signals > 1)
        return;

    if (!gf_survey_note(survey, HEAD_SHOWS, shows(survey, HEAD))) {
        stage_elect(survey);
    } else if (gf_survey_note(survey, PASS_SHOWS, shows(survey, stage_answers(survey).pass))) {
        stage_end_election(survey);
    } else if (gf_survey_note(survey, TAIL_SIGNALS, signals > 0)) {
        move_crowd(survey);
    } else if (gf_survey_note(survey, ON_EDGE, gf_survey_count_on_edges(survey) > 0)) {
        return;
    } else if (gf_survey_note(survey, TAIL_EXISTS, shows(survey, TAIL))) {
        if (!go_home(survey, rules->tail_home_phase, TAIL, TAIL_HAS_HOME))
            stage_post_tail(survey);
    } else if (!go_home(survey, rules->tail_home_phase + 1, HEAD, HEAD_HAS_HOME)) {
        post_head(survey);
    }
}

const GfOverlay stage_overlay = {"stage", N_("The Sta_ge"), GF_OVERLAY_STYLE_AREA, GF_HUE_PURPLE, TRUE};
const GfOverlay stage_errand_overlay = {"errand", N_("_Posts and Homes"), GF_OVERLAY_STYLE_SPOT,
                                        GF_HUE_ORANGE, TRUE};

static void mark_roles(GfSurvey *survey)
{
    const StageCache *cache = stage_cache(survey);
    for (GfLight light = HEAD; light < stage_answers(survey).bid; light++)
        if (gf_survey_count_showing(survey, light) == 1)
            gf_survey_mark_role(survey, gf_survey_find_light(survey, light),
                                light == HEAD ? ROLE_HEAD : ROLE_TAIL);
    if (gf_survey_phase(survey) != PHASE_ELECT)
        return;
    for (guint i = 0; i < cache->candidate_count && !shows(survey, HEAD); i++)
        gf_survey_mark_role(survey, cache->candidates[i], ROLE_CANDIDATE);
    for (guint rank = 0; rank <= gf_survey_last(survey); rank++)
        if (gf_survey_light(survey, rank) == stage_answers(survey).pass && shows(survey, HEAD))
            gf_survey_mark_role(survey, rank, ROLE_CANDIDATE);
}

gboolean stage_annotate(GfSurvey *survey)
{
    const StageCache *cache = stage_cache(survey);
    guint phase = gf_survey_phase(survey);
    mark_roles(survey);
    if (phase >= FIRST_CROWD_PHASE && phase < cache->rules->tail_home_phase) {
        gf_survey_mark_box(survey, &stage_overlay, gf_box_grow(gf_survey_box(survey), -GF_UNIT), N_("stage"));
        return TRUE;
    }
    /* Where frames tie, only the walker knows which errand it takes. */
    gboolean is_walking = phase > PHASE_ELECT && (phase != PHASE_TAIL_TO_POST || shows(survey, TAIL));
    if (is_walking && !gf_frames_rest(gf_survey_adopted(survey)))
        gf_survey_mark_box(survey, &stage_errand_overlay, (GfBox){cache->errand, cache->errand},
                           phase < FIRST_CROWD_PHASE ? N_("post") : N_("home"));
    return FALSE;
}
