#include "core/engine/schedulers/poll-order.h"

#include "core/base/random.h"

enum {
    /* Rotations give few different orders of a few robots, so those get a larger pool. */
    POOL_ENTRIES = 1024,
    SMALLEST_POOL = 2,
};

static void fill(guint *shuffle, guint count, GfRandom *random)
{
    for (guint i = 0; i < count; i++) {
        guint index = random ? gf_random_below(random, i + 1) : i;
        shuffle[i] = shuffle[index];
        shuffle[index] = i;
    }
    for (guint i = 0; i < count; i++)
        shuffle[count + shuffle[i]] = i;
}

void gf_poll_orders_init(GfPollOrders *orders, guint count, gboolean shuffled, guint64 seed)
{
    guint tables = shuffled ? MAX(SMALLEST_POOL, POOL_ENTRIES / count) : 1;
    GfRandom random = {seed};
    *orders = (GfPollOrders){count, shuffled ? tables : 0, g_new0(guint, (gsize)2 * count * tables), 0};
    for (gsize i = 0; i < tables; i++)
        fill(orders->pool + 2 * i * count, count, shuffled ? &random : NULL);
    orders->seed = gf_random_next(&random);
}

void gf_poll_orders_clear(GfPollOrders *orders)
{
    g_clear_pointer(&orders->pool, g_free);
}

GfPollOrder gf_poll_orders_get(const GfPollOrders *orders, guint64 beat)
{
    GfPollOrder order = {orders->count, orders->pool, 0, 0};
    if (orders->pool_size > 0) {
        GfRandom random = gf_random_stream(orders->seed, beat);
        order.shuffle += (gsize)2 * orders->count * gf_random_below(&random, orders->pool_size);
        order.poll_shift = gf_random_below(&random, orders->count);
        order.robot_shift = gf_random_below(&random, orders->count);
    }
    return order;
}
