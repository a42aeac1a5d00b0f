/* Replays a recording on a thread of its own, a few moments ahead of the one thread that asks for them. */
#pragma once

#include "core/replay/recording.h"

typedef struct GfReplayer GfReplayer;

GfReplayer *gf_replayer_new(GfRecording *recording);
void gf_replayer_free(GfReplayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfReplayer, gf_replayer_free)

/* Asks for two moments that enclose this time. With a stride of 0 they are neighbours. Otherwise they may be
 * a few strides of ticks apart, which lets the replayer keep up by going from checkpoint to checkpoint. */
void gf_replayer_ask(GfReplayer *self, GfLegTime when, double stride);
/* Waits for those two until this monotonic time, and returns whether they are there. */
gboolean gf_replayer_wait(GfReplayer *self, gint64 deadline);
/* Once they are: a new reference to the earlier (0) or the later (1). At a leg's end they are the same. */
GfMoment *gf_replayer_moment(GfReplayer *self, guint which);
