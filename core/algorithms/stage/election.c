/* A round has three barriers: all toss, all turn AGAIN on, all turn off. Each candidate acts once between two
 * of them, so a decision is still right however stale it is. */
#include "core/algorithms/stage/election.h"

static gboolean is_candidate(const GfSurvey *survey, guint rank)
{
    const StageCache *cache = stage_cache(survey);
    for (guint i = 0; i < cache->candidate_count; i++)
        if (cache->candidates[i] == rank)
            return TRUE;
    return FALSE;
}

static void list_candidates(GfSurvey *survey, GfFrames frames)
{
    StageCache *cache = stage_cache(survey);
    cache->candidate_count = 0;
    for (; frames; frames = gf_frames_rest(frames)) {
        GfSymmetry frame = gf_frames_first(frames);
        gf_survey_scan_start(survey, frame);
        guint first = gf_survey_search(
            survey, gf_frame_leave(frame, gf_survey_box(survey), gf_survey_scan_next(survey).at));
        if (!is_candidate(survey, first))
            cache->candidates[cache->candidate_count++] = first;
    }
}

static gboolean is_target_in(GfSurvey *survey, GfSymmetry frame)
{
    gf_survey_scan_start(survey, frame);
    for (guint rank = 0; rank <= gf_survey_last(survey); rank++)
        if (!gf_point_equal(gf_survey_scan_next(survey).at, gf_survey_target(survey, rank)))
            return FALSE;
    return TRUE;
}

static void decide_candidate(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (!gf_decision_note(decision, SELF_IS_CANDIDATE, is_candidate(survey, rank)))
        return;
    guint candidates = stage_cache(survey)->candidate_count;
    StageAnswers lights = stage_answers(survey);
    guint bids = gf_survey_count_showing(survey, lights.bid);
    guint answers = bids + gf_survey_count_showing(survey, lights.pass);
    GfLight own = decision->light;

    if (gf_decision_note(decision, SOLE_CANDIDATE, candidates == 1)) {
        decision->light = HEAD;
    } else if (gf_decision_note(decision, AGAIN_SHOWS, gf_survey_count_showing(survey, lights.again) > 0)) {
        if (!gf_decision_note(decision, ANSWER_SHOWS, answers > 0))
            decision->light = OFF;
        else if (own == lights.bid || own == lights.pass)
            decision->light = lights.again;
    } else if (gf_decision_note(decision, CANDIDATE_IS_OFF, answers < candidates)) {
        if (own == OFF)
            decision->light =
                gf_decision_note(decision, COIN_SAYS_BID, gf_survey_toss(survey, decision, candidates))
                    ? lights.bid
                    : lights.pass;
    } else if (gf_decision_note(decision, SOLE_BID, bids == 1)) {
        if (gf_decision_note(decision, SELF_SHOWS_BID, own == lights.bid))
            decision->light = HEAD;
    } else {
        decision->light = lights.again;
    }
}

/* Adopts no frame: the candidates are the same in all, and none of them steps. */
void stage_elect(GfSurvey *survey)
{
    GfFrames leading = gf_survey_leading(survey, gf_survey_allowed_frames(survey, gf_survey_box(survey)));
    if (gf_survey_note(survey, IS_FORMED, is_target_in(survey, gf_frames_first(leading))))
        return;
    list_candidates(survey, stage_cache(survey)->rules->find_candidates(survey, leading));
    gf_survey_order_each(survey, PHASE_ELECT, decide_candidate);
}

static void decide_loser(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (gf_decision_note(decision, SELF_SHOWS_PASS, decision->light == stage_answers(survey).pass))
        decision->light = OFF;
}

void stage_end_election(GfSurvey *survey)
{
    gf_survey_order_each(survey, PHASE_ELECT, decide_loser);
}
