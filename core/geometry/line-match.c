#include "core/geometry/line-match.h"

enum {
    FEW_NUMBERS = 32,
    DIGIT_BITS = 8,
    DIGITS = 1 << DIGIT_BITS,
};

static void sort_few(int *numbers, guint count)
{
    for (guint i = 1; i < count; i++) {
        int number = numbers[i];
        guint place = i;
        for (; place > 0 && numbers[place - 1] > number; place--)
            numbers[place] = numbers[place - 1];
        numbers[place] = number;
    }
}

static void sort_by_digit(int *numbers, guint count, int *room, int least, guint shift)
{
    guint starts[DIGITS + 1] = {0};
    for (guint i = 0; i < count; i++)
        starts[((guint)(numbers[i] - least) >> shift) % DIGITS + 1]++;
    for (guint digit = 0; digit < DIGITS; digit++)
        starts[digit + 1] += starts[digit];
    for (guint i = 0; i < count; i++)
        room[starts[((guint)(numbers[i] - least) >> shift) % DIGITS]++] = numbers[i];
    memcpy(numbers, room, count * sizeof(int));
}

/* Coordinates differ little, so a radix sort needs two passes where qsort would need 17. */
G_GNUC_NO_INLINE static void sort_many(int *numbers, guint count, int *room)
{
    int least = G_MAXINT;
    int most = G_MININT;
    for (guint i = 0; i < count; i++) {
        least = MIN(least, numbers[i]);
        most = MAX(most, numbers[i]);
    }
    for (guint shift = 0; (guint64)(most - least) >> shift > 0; shift += DIGIT_BITS)
        sort_by_digit(numbers, count, room, least, shift);
}

void gf_numbers_sort(int *numbers, guint count, int *room)
{
    if (count <= FEW_NUMBERS)
        sort_few(numbers, count);
    else
        sort_many(numbers, count, room);
}

GfLineMatch gf_line_match(int *from, const int *to, guint count, int *room)
{
    for (guint i = 0; i < count; i++)
        from[i] -= to[i];
    gf_numbers_sort(from, count, room);
    GfLineMatch match = {count > 0 ? from[(count - 1) / 2] : 0};
    for (guint i = 0; i < count; i++)
        match.cost += (guint64)ABS(from[i] - match.shift);
    return match;
}
