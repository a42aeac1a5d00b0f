/* A round has three barriers: all toss, all turn AGAIN on, all turn off. Each candidate acts once between two
 * of them, so a decision is still right however stale it is. */
#include "core/algorithms/weave/election.h"

static gboolean is_candidate(const GfSurvey *survey, guint rank)
{
    const WeaveCache *cache = weave_cache(survey);
    for (guint i = 0; i < cache->candidate_count; i++)
        if (cache->candidates[i] == rank)
            return TRUE;
    return FALSE;
}

static void find_candidates(GfSurvey *survey, GfFrames leading)
{
    WeaveCache *cache = weave_cache(survey);
    cache->candidate_count = 0;
    for (; leading; leading = gf_frames_rest(leading)) {
        GfSymmetry frame = gf_frames_first(leading);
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
    guint candidates = weave_cache(survey)->candidate_count;
    guint bids = gf_survey_count_showing(survey, BID);
    guint answers = bids + gf_survey_count_showing(survey, PASS);
    GfLight own = decision->light;

    if (gf_decision_note(decision, SOLE_CANDIDATE, candidates == 1)) {
        decision->light = HEAD;
    } else if (gf_decision_note(decision, AGAIN_SHOWS, gf_survey_count_showing(survey, AGAIN) > 0)) {
        if (!gf_decision_note(decision, ANSWER_SHOWS, answers > 0))
            decision->light = OFF;
        else if (own == BID || own == PASS)
            decision->light = AGAIN;
    } else if (gf_decision_note(decision, CANDIDATE_IS_OFF, answers < candidates)) {
        if (own == OFF)
            decision->light =
                gf_decision_note(decision, COIN_SAYS_BID, gf_survey_toss(survey, decision, candidates))
                    ? BID
                    : PASS;
    } else if (gf_decision_note(decision, SOLE_BID, bids == 1)) {
        if (gf_decision_note(decision, SELF_SHOWS_BID, own == BID))
            decision->light = HEAD;
    } else {
        decision->light = AGAIN;
    }
}

/* Adopts no frame: the candidates are the same in all, and none of them steps. */
void weave_elect(GfSurvey *survey)
{
    GfFrames leading = gf_survey_leading(survey, gf_survey_allowed_frames(survey, gf_survey_box(survey)));
    if (gf_survey_note(survey, IS_FORMED, is_target_in(survey, gf_frames_first(leading))))
        return;
    find_candidates(survey, leading);
    gf_survey_order_each(survey, PHASE_ELECT, decide_candidate);
}

static void decide_loser(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (gf_decision_note(decision, SELF_SHOWS_PASS, decision->light == PASS))
        decision->light = OFF;
}

void weave_end_election(GfSurvey *survey)
{
    gf_survey_order_each(survey, PHASE_ELECT, decide_loser);
}
