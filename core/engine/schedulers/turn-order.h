/* The order in which the robots get their turns in each beat of an asynchronous run. It is random, yet both
 * "who has this turn?" and "when is this robot's turn?" take constant time for any beat. That is what lets
 * the fast engine jump over idle robots. */
#pragma once

#include <glib.h>

typedef struct {
    guint count;
    guint pool_size; /* 0 for the fixed order of round robin */
    guint *pool;     /* shuffles, each followed by its inverse */
    guint64 seed;
} GfTurnOrders;

/* One shuffle from the pool, with the turns and the robots each rotated by a random amount. */
typedef struct {
    guint count;
    const guint *shuffle;
    guint turn_shift, robot_shift;
} GfTurnOrder;

void gf_turn_orders_init(GfTurnOrders *orders, guint count, gboolean shuffled, guint64 seed);
void gf_turn_orders_clear(GfTurnOrders *orders);
GfTurnOrder gf_turn_orders_get(const GfTurnOrders *orders, guint64 beat);

static inline guint gf_turn_order_wrap(const GfTurnOrder *order, guint index)
{
    return index >= order->count ? index - order->count : index;
}

static inline guint gf_turn_order_robot(const GfTurnOrder *order, guint turn)
{
    guint shuffled = order->shuffle[gf_turn_order_wrap(order, turn + order->turn_shift)];
    return gf_turn_order_wrap(order, shuffled + order->robot_shift);
}

static inline guint gf_turn_order_turn(const GfTurnOrder *order, guint robot)
{
    guint shuffled = gf_turn_order_wrap(order, robot + order->count - order->robot_shift);
    return gf_turn_order_wrap(order,
                              order->shuffle[order->count + shuffled] + order->count - order->turn_shift);
}
