#include "core/replay/replayer.h"

enum {
    MOST_KEYS = 6,
    /* Keys that are further apart than this many strides were planned for a higher speed. */
    WIDEST_GAP = 6,
};

/* A tick that is wanted, with its moment once that is made. */
typedef struct {
    guint64 tick;
    GfMoment *moment;
} Key;

struct GfReplayer {
    GfRecording *recording;
    GfMonitor monitor;

    GMutex lock; /* over all that follows */
    GCond changed;
    guint leg;
    guint key_count;
    Key keys[MOST_KEYS]; /* in order of time */
};

static Key *first_missing(GfReplayer *self)
{
    for (Key *key = self->keys; key < self->keys + self->key_count; key++)
        if (!key->moment)
            return key;
    return NULL;
}

/* The moment may no longer be wanted by the time that it is made. */
static void deliver(GfReplayer *self, guint leg, GfMoment *moment)
{
    for (Key *key = self->keys; leg == self->leg && key < self->keys + self->key_count; key++)
        if (key->tick == moment->tick && !key->moment)
            key->moment = gf_moment_ref(moment);
    g_cond_broadcast(&self->changed);
}

static void keep_keys(GfReplayer *self, guint first, guint count)
{
    for (guint i = 0; i < self->key_count; i++)
        if (i < first || i >= first + count)
            g_clear_pointer(&self->keys[i].moment, gf_moment_unref);
    memmove(self->keys, self->keys + first, count * sizeof(Key));
    self->key_count = count;
}

static void clear(gpointer data)
{
    GfReplayer *self = data;
    keep_keys(self, 0, 0);
    g_cond_clear(&self->changed);
    g_mutex_clear(&self->lock);
    gf_recording_unref(self->recording);
}

static gpointer replay(gpointer data)
{
    GfReplayer *self = data;
    GfPlayhead *playhead = NULL;
    guint leg = G_MAXUINT;
    g_mutex_lock(&self->lock);
    while (!gf_monitor_is_cancelled(&self->monitor)) {
        const Key *key = first_missing(self);
        if (!key) {
            g_cond_wait(&self->changed, &self->lock);
            continue;
        }
        guint64 tick = key->tick;
        gboolean is_other_leg = leg != self->leg;
        leg = self->leg;
        g_mutex_unlock(&self->lock);
        if (is_other_leg) {
            g_clear_pointer(&playhead, gf_playhead_free);
            playhead = gf_playhead_new(self->recording->legs[leg].timeline, &self->monitor);
        }
        g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, tick);
        g_mutex_lock(&self->lock);
        deliver(self, leg, moment);
    }
    g_mutex_unlock(&self->lock);
    g_clear_pointer(&playhead, gf_playhead_free);
    g_atomic_rc_box_release_full(self, clear);
    return NULL;
}

GfReplayer *gf_replayer_new(GfRecording *recording)
{
    GfReplayer *self = g_atomic_rc_box_new0(GfReplayer);
    self->recording = gf_recording_ref(recording);
    g_mutex_init(&self->lock);
    g_cond_init(&self->changed);
    g_thread_unref(g_thread_new("replay", replay, g_atomic_rc_box_acquire(self)));
    return self;
}

/* The thread may be in a slow script, so it is left to end by itself. */
void gf_replayer_free(GfReplayer *self)
{
    g_mutex_lock(&self->lock);
    gf_monitor_cancel(&self->monitor);
    g_cond_broadcast(&self->changed);
    g_mutex_unlock(&self->lock);
    g_atomic_rc_box_release_full(self, clear);
}

/* Leaves those that lead on from `tick` closely enough, or else only `tick` itself. */
static void prune_keys(GfReplayer *self, guint64 tick, double stride)
{
    guint first = 0;
    while (first + 1 < self->key_count && self->keys[first + 1].tick <= tick)
        first++;
    guint end = first + 1;
    while (end < self->key_count &&
           (double)(self->keys[end].tick - self->keys[end - 1].tick) <= 1 + WIDEST_GAP * stride)
        end++;
    const Key *key = &self->keys[first];
    if (self->key_count > 0 && (key->tick == tick || (key->tick < tick && end > first + 1))) {
        keep_keys(self, first, end - first);
        return;
    }
    keep_keys(self, 0, 0);
    self->keys[self->key_count++] = (Key){tick};
}

static guint64 next_key(const GfTimeline *timeline, guint64 last, double stride)
{
    guint64 next = last + MAX((guint64)stride, 1);
    /* A checkpoint needs no replay, so one that is near enough is taken instead. */
    for (int halves = 3; stride >= 2 && halves <= 6; halves += 3) {
        guint64 reach = last + (guint64)(stride * halves / 2);
        guint64 checkpoint = gf_checkpoint_tick(gf_timeline_checkpoint_for(timeline, reach));
        if (checkpoint > last + (guint64)(stride / 2)) {
            next = checkpoint;
            break;
        }
    }
    /* The pace changes with the phase. */
    for (guint i = 0; i < timeline->chapter_count; i++)
        if (timeline->chapters[i].tick > last)
            next = MIN(next, timeline->chapters[i].tick);
    return MIN(next, timeline->length);
}

void gf_replayer_ask(GfReplayer *self, GfLegTime when, double stride)
{
    const GfTimeline *timeline = self->recording->legs[when.leg].timeline;
    g_mutex_lock(&self->lock);
    if (when.leg != self->leg)
        keep_keys(self, 0, 0);
    self->leg = when.leg;
    prune_keys(self, (guint64)when.tick, stride);
    for (guint wanted = stride > 0 ? MOST_KEYS : 2; self->key_count < wanted; self->key_count++) {
        guint64 last = self->keys[self->key_count - 1].tick;
        if (last >= timeline->length)
            break;
        self->keys[self->key_count] = (Key){next_key(timeline, last, stride)};
    }
    g_cond_broadcast(&self->changed);
    g_mutex_unlock(&self->lock);
}

static gboolean has_first_two(GfReplayer *self)
{
    const Key *missing = first_missing(self);
    return !missing || missing >= self->keys + 2;
}

gboolean gf_replayer_wait(GfReplayer *self, gint64 deadline)
{
    g_mutex_lock(&self->lock);
    while (!has_first_two(self) && g_cond_wait_until(&self->changed, &self->lock, deadline))
        continue;
    gboolean is_ready = has_first_two(self);
    g_mutex_unlock(&self->lock);
    return is_ready;
}

GfMoment *gf_replayer_moment(GfReplayer *self, guint which)
{
    g_mutex_lock(&self->lock);
    GfMoment *moment = gf_moment_ref(self->keys[MIN(which, self->key_count - 1)].moment);
    g_mutex_unlock(&self->lock);
    return moment;
}
