#include "core/algorithms/paper/paper.h"

#include <glib/gi18n-lib.h>

const GfRole gf_paper_roles[GF_PAPER_ROLE_COUNT] = {
    [GF_PAPER_HEAD] = {N_("the head"), GF_OUTLINE_DIAMOND, 'H'},
    [GF_PAPER_TAIL] = {N_("the tail"), GF_OUTLINE_SQUARE, 'T'},
};

const GfOverlay gf_paper_parking = {"parking", N_("The Tail’s _Parking Place"), GF_OVERLAY_STYLE_SPOT,
                                    GF_HUE_PURPLE};

gboolean gf_paper_mark_roles(GfSurvey *survey)
{
    if (!gf_survey_adopted(survey))
        return FALSE;
    gf_survey_mark_role(survey, 0, GF_PAPER_HEAD);
    gf_survey_mark_role(survey, gf_survey_last(survey), GF_PAPER_TAIL);
    return TRUE;
}

void gf_paper_mark_parking(GfSurvey *survey, GfPoint parking)
{
    if (gf_survey_last(survey) >= 2)
        gf_survey_mark_box(survey, &gf_paper_parking, (GfBox){parking, parking}, N_("parking"));
}
