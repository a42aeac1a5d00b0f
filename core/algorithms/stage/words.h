/* The entries that Weave's and Flow's tables of words and symbols have in common. */
#pragma once

#include "core/algorithms/stage/stage.h"

#include <glib/gi18n-lib.h>

/* clang-format off */
#define STAGE_LIGHTS(bid) \
    [OFF] = {"off", NC_("light", "OFF")}, \
    [HEAD] = {"head", NC_("light", "HEAD"), {GF_OUTLINE_DIAMOND, 'H', GF_HUE_ORANGE}}, \
    [TAIL] = {"tail", NC_("light", "TAIL"), {GF_OUTLINE_SQUARE, 'T', GF_HUE_PURPLE}}, \
    [bid] = {"bid", NC_("light", "BID"), {GF_OUTLINE_HEXAGON, '!', GF_HUE_AMBER}, 1 << PHASE_ELECT}, \
    [(bid) + 1] = {"pass", NC_("light", "PASS"), {GF_OUTLINE_HEXAGON, 'x', GF_HUE_GREY}, 1 << PHASE_ELECT}, \
    [(bid) + 2] = {"again", NC_("light", "AGAIN"), {GF_OUTLINE_HEXAGON, '@', GF_HUE_BLUE}, 1 << PHASE_ELECT}

#define STAGE_ROLES \
    [ROLE_HEAD] = {N_("the head"), GF_OUTLINE_DIAMOND, 'H'}, \
    [ROLE_TAIL] = {N_("the tail"), GF_OUTLINE_SQUARE, 'T'}, \
    [ROLE_CANDIDATE] = {N_("a candidate"), GF_OUTLINE_HEXAGON, '?'}

#define STAGE_CONDITIONS \
    [HEAD_SHOWS] = {N_("A robot shows HEAD")}, \
    [IS_FORMED] = {N_("The pattern is formed")}, \
    [PASS_SHOWS] = {N_("A robot still shows PASS")}, \
    [SELF_SHOWS_PASS] = {N_("This robot shows PASS")}, \
    [ON_EDGE] = {N_("A robot is on an edge")}, \
    [TAIL_EXISTS] = {N_("A robot shows TAIL")}, \
    [TAIL_HAS_HOME] = {N_("The inner robots are in place, and the tail’s way home is open")}, \
    [TAIL_ON_POST] = {N_("The tail is on its post")}, \
    [HEAD_HAS_HOME] = {N_("All others are in place, and the head’s way home is open")}, \
    [HEAD_ON_POST] = {N_("The head is on its post")}, \
    [WALKER_IS_HOME] = {N_("The walker has reached its home")}, \
    [SOLE_CANDIDATE] = {N_("There is only one candidate")}, \
    [AGAIN_SHOWS] = {N_("A candidate shows AGAIN")}, \
    [ANSWER_SHOWS] = {N_("A candidate still shows BID or PASS")}, \
    [CANDIDATE_IS_OFF] = {N_("A candidate has yet to toss")}, \
    [COIN_SAYS_BID] = {N_("Its own coin says to bid, at a chance of one in the number of candidates")}, \
    [SOLE_BID] = {N_("Exactly one candidate shows BID")}, \
    [SELF_SHOWS_BID] = {N_("This robot shows BID")}

#define STAGE_REASONS \
    {GF_NO_PHASE, ON_EDGE, TRUE, NULL, N_("It waits until the robot that is on an edge has arrived.")}, \
    {GF_NO_PHASE, IS_FORMED, TRUE, NULL, N_("It stays, because the pattern is formed.")}, \
    {PHASE_ELECT, SELF_SHOWS_PASS, TRUE, N_("the head has been elected")}, \
    {PHASE_ELECT, SELF_SHOWS_PASS, FALSE, NULL, N_("It waits for the candidates that passed to turn off.")}, \
    {PHASE_ELECT, SELF_IS_CANDIDATE, FALSE, NULL, N_("It waits for the candidates to elect a head.")}, \
    {PHASE_ELECT, SOLE_CANDIDATE, TRUE, N_("it is the only candidate")}, \
    {PHASE_ELECT, ANSWER_SHOWS, TRUE, N_("this round has not found a single bidder"), \
     N_("It waits for the other candidates to show AGAIN.")}, \
    {PHASE_ELECT, ANSWER_SHOWS, FALSE, N_("no candidate still shows its old answer"), \
     N_("It waits for the other candidates to turn off, and will then toss again.")}, \
    {PHASE_ELECT, COIN_SAYS_BID, TRUE, N_("its coin says to bid")}, \
    {PHASE_ELECT, COIN_SAYS_BID, FALSE, N_("its coin says to pass")}, \
    {PHASE_ELECT, CANDIDATE_IS_OFF, TRUE, NULL, N_("It waits for the other candidates to toss.")}, \
    {PHASE_ELECT, SOLE_BID, TRUE, N_("it is the only candidate that bids"), \
     N_("It waits for the one that bids to become the head.")}, \
    {PHASE_ELECT, SOLE_BID, FALSE, N_("this round has not found a single bidder")}, \
    {GF_ANY_PHASE, HEAD_ON_POST, FALSE, N_("it is not yet on its post"), \
     N_("It waits for the head to reach its post.")}, \
    {GF_ANY_PHASE, HEAD_ON_POST, TRUE, N_("the head is on its post, and it comes last in the agreed frame"), \
     N_("It waits for the last robot to become the tail.")}, \
    {GF_ANY_PHASE, TAIL_ON_POST, FALSE, N_("it is not yet on its post"), \
     N_("It waits for the tail to reach its post.")}, \
    {GF_ANY_PHASE, WALKER_IS_HOME, TRUE, N_("it has reached its home")}, \
    {GF_ANY_PHASE, TAIL_HAS_HOME, TRUE, N_("the inner robots are in place, and its way home is open"), \
     N_("It waits for the tail to go home and turn off.")}, \
    {GF_ANY_PHASE, HEAD_HAS_HOME, TRUE, N_("all others are in place, and its way home is open"), \
     N_("It is done, and waits for the head to go home and turn off.")}

#define STAGE_PHASE_ELECT \
    {"1", N_("Elect the head"), \
     N_("A lone candidate becomes the head. Mirror images toss coins to bid or pass, until just one bids.")}

#define STAGE_PHASE_ELECT_BY_COMPASS \
    {"1", N_("Elect the head"), \
     N_("With a compass, all agree on the first robot of the bottom row, and it becomes the head.")}

#define STAGE_PHASE_TAIL_TO_POST \
    {"3", N_("Tail to its post"), \
     N_("The last robot lights up and walks to the opposite corner, so that the stage holds both patterns."), \
     .is_lone_walk = TRUE}

#define STAGE_PHASE_HEAD_HOME(name) \
    {name, N_("Head goes home"), \
     N_("The head walks to the last free point and turns off, which ends the run."), .is_lone_walk = TRUE}
/* clang-format on */

/* The part of a descriptor that names these tables. */
#define STAGE_DESCRIPTOR                                                                                 \
    .starts = GF_STARTS_ANY, .stays_near = TRUE, .estimate_moves = estimate_moves, .lights = lights,     \
    .phase_noun = N_("Phase"), .phases_noun = N_("Phases"), .phase_count = G_N_ELEMENTS(phases),         \
    .condition_count = CONDITION_COUNT, .conditions = conditions, .reason_count = G_N_ELEMENTS(reasons), \
    .reasons = reasons, .role_count = G_N_ELEMENTS(roles), .roles = roles, .overlays = overlays,         \
    .rules = &rules
