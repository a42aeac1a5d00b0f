#include "ui/show/bands.h"

guint gf_band_count(const GfShow *show)
{
    return gf_show_is_sequence(show) ? gf_show_recording(show)->leg_count : show->chapter_count;
}

GfShowChapter gf_band_at(const GfShow *show, guint index)
{
    if (!gf_show_is_sequence(show))
        return show->chapters[index];
    const GfRecordedLeg *leg = &gf_show_recording(show)->legs[index];
    return (GfShowChapter){index, GF_NO_PHASE, (double)leg->begins, (double)leg->ends + 1};
}

char *gf_band_label(const GfShow *show, GfShowChapter band)
{
    if (band.phase == GF_NO_PHASE)
        return g_strdup_printf("%u", band.leg + 1);
    return g_strdup(gf_algorithm_phase_label(gf_show_recording(show)->scenario->algorithm, band.phase));
}

char *gf_band_title(const GfShow *show, GfShowChapter band)
{
    /* A leg's title would give its picture away. */
    if (band.phase == GF_NO_PHASE)
        return show->hiding == GF_HIDE_NOTHING ? gf_show_leg_name(show, band.leg) : gf_band_label(show, band);
    const GfAlgorithm *algorithm = gf_show_recording(show)->scenario->algorithm;
    return g_strdup_printf("%s  %s", gf_algorithm_phase_label(algorithm, band.phase),
                           gf_algorithm_phase_title(algorithm, band.phase));
}
