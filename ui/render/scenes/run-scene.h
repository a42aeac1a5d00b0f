/* A run, somewhere between two moments. run-drawing.h draws it. */
#pragma once

#include "core/replay/playhead.h"
#include "core/replay/story.h"
#include "ui/render/paint/camera.h"
#include "ui/render/scenes/overlay-list.h"

/* What a picture leaves out, so as not to give the result away. Each includes those before it. */
typedef enum {
    GF_HIDE_NOTHING,
    GF_HIDE_TARGETS,
    GF_HIDE_ALL_BUT_ROBOTS, /* the grid, the overlays and the words too */
} GfHiding;

typedef struct {
    const GfTimeline *timeline;
    const GfMoment *from, *to;
    double part; /* of the way from one to the other */
    GfOverlays overlays;
    GfHiding hiding;
    const GfStoryLine *line; /* optional: what the story of a failure says here */
    const GArray *in_lanes;  /* optional: the robots (guints) that a lane chart names */
    const guint *selected;   /* optional: a robot to ring, with its trail */
    const guint *numbers; /* optional: by robot, the number that it goes by, which is that of the first leg */
    guint steady_phase;   /* optional: the phase to name, where phases that take turns would flicker */
    gboolean is_in_sequence, is_in_race;
    const GfPattern *opening_spare; /* optional: of the opening */
    gboolean is_opening;            /* before a loop: the start stands there as a result */
} GfRunScene;

static inline const GfAlgorithm *gf_run_scene_algorithm(const GfRunScene *scene)
{
    return scene->timeline->scenario->algorithm;
}

gboolean gf_run_scene_has_ended(const GfRunScene *scene);

static inline const GfMoment *gf_run_scene_nearer_moment(const GfRunScene *scene)
{
    return scene->part < 0.5 ? scene->from : scene->to;
}

static inline GfVector gf_run_scene_point(const GfRunScene *scene, guint robot)
{
    const GfPose *from = &scene->from->poses[robot];
    const GfPose *to = &scene->to->poses[robot];
    /* Between distant moments a robot may have turned a corner, and must not be seen to cut it. */
    double part = G_UNLIKELY(from->x != to->x && from->y != to->y) ? (scene->part >= 0.5) : scene->part;
    return gf_vector_mix((GfVector){from->x, from->y}, (GfVector){to->x, to->y}, part);
}

/* A robot that only crosses a ring, or waits on another's, does not fill it. One that shows a light is not
 * done. `destinations` are those of gf_run_scene_homes. */
static inline gboolean gf_run_scene_is_placed(const GfRunScene *scene, const GfPoint *destinations,
                                              guint robot)
{
    const GfPose *from = &scene->from->poses[robot];
    const GfPose *to = &scene->to->poses[robot];
    return destinations && from->x == destinations[robot].x && from->y == destinations[robot].y &&
           from->x == to->x && from->y == to->y &&
           gf_algorithm_is_unlit(gf_run_scene_algorithm(scene),
                                 gf_run_scene_nearer_moment(scene)->poses[robot].light);
}

static inline guint gf_run_scene_number(const GfRunScene *scene, guint robot)
{
    return scene->numbers ? scene->numbers[robot] : robot;
}

/* Whether the run has ended at its goal, whichever that is. */
gboolean gf_run_scene_has_succeeded(const GfRunScene *scene);
/* Whether the robots stand in a finished pattern. */
gboolean gf_run_scene_is_formed(const GfRunScene *scene);
/* The phase that is under way, and one translated sentence on it or on how the run ended. */
guint gf_run_scene_phase(const GfRunScene *scene);
const char *gf_run_scene_caption(const GfRunScene *scene);

/* Finds the robot that is drawn at this place in the picture. Of a stack with the selected robot it is the
 * next one, so that clicks go round them all. */
gboolean gf_run_scene_pick(const GfRunScene *scene, const GfCamera *camera, GfVector shown, guint *robot);
/* Which of this robot's stack the adversary means: the selected one, or else one with something to do. */
guint gf_run_scene_actor_in_stack(const GfRunScene *scene, guint robot);
/* How many robots are drawn where this one is. */
guint gf_run_scene_stack_size(const GfRunScene *scene, guint robot);

/* Where the target forms, or NULL in a run that fails or has none. */
const GfPattern *gf_run_scene_rings(const GfRunScene *scene);
/* Those of the nearer moment, or NULL once the pattern is formed, which then stands alone. */
const GfAnnotations *gf_run_scene_annotations(const GfRunScene *scene);
/* Whether the marks of one of the algorithm's overlays are drawn. */
gboolean gf_run_scene_shows(const GfRunScene *scene, const GfOverlay *overlay);
/* The same for the rings, the box, and the mark on the robot with which a run has failed. */
gboolean gf_run_scene_shows_rings(const GfRunScene *scene);
gboolean gf_run_scene_shows_box(const GfRunScene *scene);
gboolean gf_run_scene_shows_culprit(const GfRunScene *scene);
/* And for an overlay that needs the robots to agree on axes. */
gboolean gf_run_scene_shows_frame(const GfRunScene *scene, GfOverlays overlay);
/* By robot, the point on which it is drawn as placed. NULL if none is drawn so. */
const GfPoint *gf_run_scene_homes(const GfRunScene *scene);
/* In pixels. A few robots stay recognisable in a large room or on a long journey. */
double gf_run_scene_least_radius(const GfRunScene *scene);

/* Past this many, marks for each robot would cover the picture, and take too long. */
#define GF_MOST_MARKED 400

/* The latest points at which a robot has turned. */
typedef struct {
    const GfCorner *corners;
    guint count;
} GfTrail;

GfTrail gf_run_scene_trail(const GfRunScene *scene, guint robot);
/* Finds the only robot that moves, unless a role or a light sets it off already, and its latest two turns. */
gboolean gf_run_scene_find_lone_mover(const GfRunScene *scene, guint *robot, GfTrail *trail);

GfBounds gf_run_scene_robot_bounds(const GfRunScene *scene);
/* All robots, target rings, walls and visited points, and the spots that overlays mark. */
GfBounds gf_run_scene_bounds(const GfRunScene *scene);

/* A translated sentence on the fewest moves that any algorithm needs for the scene's leg. Free it. */
char *gf_run_scene_describe_floor(const GfRunScene *scene, guint64 moves);
/* Writes up to two translated notes on how a camera with this turn shows the scene, and returns their number.
 */
guint gf_run_scene_describe_turn(const GfRunScene *scene, GfSymmetry turn, const char **lines);
