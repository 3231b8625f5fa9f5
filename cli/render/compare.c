#include "cli/render/compare.h"

#include "base/os/files.h"
#include "cli/output_file.h"
#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>

struct difference {
    struct picture picture;
    size_t outliers;
    int largest;
};

static char *difference_path(const struct arguments *arguments)
{
    if (arguments->difference)
        return text_format("%s", arguments->difference);

    const char *output = arguments->output;
    const size_t stem = strlen(output) - (is_png_path(output) ? strlen(".png") : 0);
    return text_format("%.*s.diff.png", (int)stem, output);
}

static bool spares(const char *reference, const char *written)
{
    struct os_status one, other;
    if (!written || os_status(reference, &one) != 0 || os_status(written, &other) != 0 ||
        memcmp(one.identity, other.identity, sizeof one.identity) != 0)
        return true;

    complain("writing %s would overwrite the reference; to renew that, leave out --compare",
             written);
    return false;
}

static bool spares_the_reference(const struct arguments *arguments)
{
    const char *reference = arguments->reference;
    char *difference = difference_path(arguments);
    bool spared = spares(reference, arguments->output) && spares(reference, difference) &&
                  spares(reference, arguments->stats);
    free(difference);

    for (size_t i = 0; spared && i < arguments->dumps.count; i++)
        spared = spares(reference, strchr(arguments->dumps.items[i], '=') + 1);
    return spared;
}

bool compare_prepare(const struct arguments *arguments, struct picture *reference)
{
    if (!arguments->reference) {
        if (arguments->difference)
            complain("--diff needs --compare REFERENCE.png");
        return !arguments->difference;
    }
    if (!spares_the_reference(arguments) || !picture_load(reference, arguments->reference) ||
        (arguments->difference && !can_write_file(arguments->difference)))
        return false;

    const int *size = arguments->size;
    if (reference->width == size[0] && reference->height == size[1])
        return true;
    complain("%s is %dx%d, but the picture would be %dx%d; set --size", arguments->reference,
             reference->width, reference->height, size[0], size[1]);
    return false;
}

static int distance(const uint8_t pixel[3], const uint8_t other[3])
{
    int largest = 0;
    for (int channel = 0; channel < 3; channel++) {
        const int apart = abs(pixel[channel] - other[channel]);
        largest = apart > largest ? apart : largest;
    }
    return largest;
}

/* Outliers run from red to yellow as they grow, over a dim grey copy of the reference. */
static struct difference subtract(const struct picture *picture, const struct picture *reference,
                                  int tolerance)
{
    struct difference difference = {.picture = picture_create(picture->width, picture->height)};
    for (size_t i = 0; i < (size_t)picture->width * (size_t)picture->height * 3; i += 3) {
        const uint8_t *expected = &reference->pixels[i];
        const int apart = distance(&picture->pixels[i], expected);
        if (apart > difference.largest)
            difference.largest = apart;

        uint8_t *shown = &difference.picture.pixels[i];
        if (apart > tolerance) {
            memcpy(shown, (uint8_t[]){255, (uint8_t)apart, 0}, 3);
            difference.outliers++;
        } else {
            memset(shown, (expected[0] + expected[1] + expected[2]) / 9, 3);
        }
    }
    return difference;
}

bool compare_pictures(const struct arguments *arguments, const struct picture *picture,
                      const struct picture *reference)
{
    const struct difference difference = subtract(picture, reference, arguments->tolerance);
    const double percent = 100.0 * (double)difference.outliers / picture->width / picture->height;
    const bool alike = percent <= arguments->outliers.values[0];
    printf("%zu pixels (%.3g%%) are off by more than %d; the largest difference is %d\n",
           difference.outliers, percent, arguments->tolerance, difference.largest);

    char *path = difference_path(arguments);
    const bool saved = (alike && !arguments->difference) || picture_save(&difference.picture, path);
    if (!alike && saved)
        complain("the picture differs from %s; %s shows where", arguments->reference, path);
    free(path);
    free(difference.picture.pixels);
    return alike && saved;
}
