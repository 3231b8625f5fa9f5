#include "base/suggest.h"

enum {
    LONGEST_NAME = 96 /* longer names get no suggestion */
};

static bool same_letter(struct str a, size_t i, struct str b, size_t j)
{
    const char x = a.data[i];
    const char y = b.data[j];
    return x == y || ((x ^ y) == 0x20 && (x | 0x20) >= 'a' && (x | 0x20) <= 'z');
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours. Letter case is free. */
static size_t edit_distance(struct str a, struct str b)
{
    size_t rows[3][LONGEST_NAME + 1];
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = j;

    for (size_t i = 1; i <= a.length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b.length; j++) {
            row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
                             above[j - 1] + !same_letter(a, i - 1, b, j - 1));
            if (i > 1 && j > 1 && same_letter(a, i - 1, b, j - 2) &&
                same_letter(a, i - 2, b, j - 1))
                row[j] = smaller(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
    }
    return rows[a.length % 3][b.length];
}

void suggestion_offer(struct suggestion *suggestion, struct str name)
{
    const struct str wrong = suggestion->wrong;
    const size_t allowed = smaller(1 + wrong.length / 5, 3);
    if (wrong.length > LONGEST_NAME || name.length > LONGEST_NAME ||
        name.length > wrong.length + allowed || wrong.length > name.length + allowed)
        return;

    const size_t distance = edit_distance(wrong, name);
    if (distance > allowed || (suggestion->best.length > 0 && distance >= suggestion->distance))
        return;

    suggestion->best = name;
    suggestion->distance = distance;
}

const char *suggestion_text(struct arena *arena, const struct suggestion *suggestion)
{
    if (suggestion->best.length == 0)
        return "";
    return str_format(arena, "; did you mean '%.*s'?", STR_ARG(suggestion->best));
}
