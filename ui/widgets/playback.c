#include "ui/widgets/playback.h"

static void on_step(GSimpleAction *action, GVariant *direction, gpointer screening)
{
    gf_player_step(gf_screening_steer(screening), g_variant_get_int32(direction));
}

static void on_phase(GSimpleAction *action, GVariant *direction, gpointer screening)
{
    gf_player_skip_phase(gf_screening_steer(screening), g_variant_get_int32(direction));
}

static void on_jump(GSimpleAction *action, GVariant *direction, gpointer screening)
{
    gf_player_seek(gf_screening_steer(screening), g_variant_get_int32(direction) * G_MAXDOUBLE);
}

static void on_seek(GSimpleAction *action, GVariant *position, gpointer screening)
{
    gf_player_seek(gf_screening_steer(screening), g_variant_get_double(position));
}

void gf_playback_add_actions(GActionMap *actions, GfScreening *screening)
{
    static const GActionEntry entries[] = {
        {"step", on_step, "i"},
        {"phase", on_phase, "i"},
        {"jump", on_jump, "i"},
        {"seek", on_seek, "d"},
    };
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), screening);
}
