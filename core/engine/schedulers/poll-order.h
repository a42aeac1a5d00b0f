/* The order in which the robots are polled in each beat of an asynchronous run. It is random, yet both
 * "who is polled now?" and "when is this robot polled?" take constant time for any beat. That is what lets
 * the fast engine jump over idle robots. */
#pragma once

#include <glib.h>

typedef struct {
    guint count;
    guint pool_size; /* 0 for the fixed order of round robin */
    guint *pool;     /* shuffles, each followed by its inverse */
    guint64 seed;
} GfPollOrders;

/* One shuffle from the pool, with the polls and the robots each rotated by a random amount. */
typedef struct {
    guint count;
    const guint *shuffle;
    guint poll_shift, robot_shift;
} GfPollOrder;

void gf_poll_orders_init(GfPollOrders *orders, guint count, gboolean shuffled, guint64 seed);
void gf_poll_orders_clear(GfPollOrders *orders);
GfPollOrder gf_poll_orders_get(const GfPollOrders *orders, guint64 beat);

static inline guint gf_poll_order_wrap(const GfPollOrder *order, guint index)
{
    return index >= order->count ? index - order->count : index;
}

static inline guint gf_poll_order_robot(const GfPollOrder *order, guint poll)
{
    guint shuffled = order->shuffle[gf_poll_order_wrap(order, poll + order->poll_shift)];
    return gf_poll_order_wrap(order, shuffled + order->robot_shift);
}

static inline guint gf_poll_order_poll(const GfPollOrder *order, guint robot)
{
    guint shuffled = gf_poll_order_wrap(order, robot + order->count - order->robot_shift);
    return gf_poll_order_wrap(order,
                              order->shuffle[order->count + shuffled] + order->count - order->poll_shift);
}
