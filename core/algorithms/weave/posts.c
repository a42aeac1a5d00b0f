#include "core/algorithms/weave/posts.h"

#include "core/algorithms/stage/walks.h"

static GfBox box_without(const GfSurvey *survey, guint left_out)
{
    GfPoint other = gf_survey_at(survey, left_out == 0 ? 1 : 0);
    GfBox box = {other, other};
    for (guint rank = 0; rank <= gf_survey_last(survey); rank++)
        if (rank != left_out)
            box = gf_box_include(box, gf_survey_at(survey, rank));
    return box;
}

void weave_offer_head_posts(GfSurvey *survey, guint head, StageErrands *posts)
{
    GfBox others = box_without(survey, head);
    GfPoint target = stage_size(gf_survey_framed_target(survey)->span);
    for (GfFrames left = gf_survey_allowed_frames(survey, others); left; left = gf_frames_rest(left)) {
        GfSymmetry frame = gf_frames_first(left);
        GfPoint size = stage_size(gf_box_span(gf_symmetry_apply_to_box(frame, others)));
        GfPoint stage = {MAX(size.x, target.x), MAX(size.y, target.y)};
        /* Without a compass, only a box that is clearly wide tells x from y. */
        if (!stage_has_compass(survey))
            stage.x = MAX(stage.x, stage.y + 2);
        GfPoint post = gf_point_subtract((GfPoint){0, 0}, stage_margin(stage, size));
        stage_offer(survey, head, frame, gf_frame_leave(frame, others, post), 0, posts);
    }
}

GfPoint weave_find_tail_post(GfSurvey *survey)
{
    guint last = gf_survey_last(survey);
    GfPoint target = gf_survey_framed_target(survey)->span;
    GfPoint post = {MAX(target.x + GF_UNIT, gf_survey_right_of_rest(survey)) + GF_UNIT,
                    MAX(target.y + GF_UNIT, gf_survey_at(survey, last - 1).y) + GF_UNIT};
    if (!stage_has_compass(survey))
        post.x = MAX(post.x, MAX(post.y, gf_survey_at(survey, last).y) + GF_UNIT);
    return post;
}
