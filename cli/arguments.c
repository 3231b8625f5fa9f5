#include "cli/arguments.h"

#include "base/dimensions.h"
#include "cli/terminal.h"
#include "client/client.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    ALL = ~0,
    DRAWING = COMMAND_RENDER | COMMAND_VIEW,
    OFFLINE = COMMAND_CHECK | COMMAND_INSPECT | COMMAND_EXPAND,
    LARGEST_SIDE = 16384,
    USUAL_FRAMES = 4,
    WORLD_BORDER = 30000000,
};

struct flag;

/* Stores the value in its field, or returns what was expected instead. */
typedef const char *(*value_reader)(const struct flag *flag, const char *value, void *field);

struct flag {
    const char *name;
    const char *value; /* its name in the help, or the choices; NULL for a switch */
    int commands;
    value_reader read;
    size_t field;
    const char *help;
    int least, most;
};

static const char *read_switch(const struct flag *flag, const char *value, void *field)
{
    (void)flag, (void)value;
    *(bool *)field = true;
    return NULL;
}

static const char *read_text(const struct flag *flag, const char *value, void *field)
{
    *(const char **)field = value;
    return *value ? NULL : flag->value;
}

static const char *read_choice(const struct flag *flag, const char *value, void *field)
{
    for (const char *choice = flag->value; *choice;) {
        const size_t length = strcspn(choice, "|");
        if (length == strlen(value) && strncmp(choice, value, length) == 0)
            return read_text(flag, value, field);
        choice += length + (choice[length] == '|');
    }
    return flag->value;
}

static const char *read_word(const struct flag *flag, const char *value, void *field)
{
    struct words *words = field;
    words->items = must(realloc(words->items, (words->count + 1) * sizeof *words->items));
    words->items[words->count++] = value;
    return *value ? NULL : flag->value;
}

static const char *read_assignment(const struct flag *flag, const char *value, void *field)
{
    const char *equals = strchr(value, '=');
    return equals && equals != value && equals[1] ? read_word(flag, value, field) : flag->value;
}

static const char *read_dimension(const struct flag *flag, const char *value, void *field)
{
    for (size_t i = 0; i < GAME_DIMENSION_COUNT; i++) {
        const struct game_dimension *known = &GAME_DIMENSIONS[i];
        if (str_is(str_after_last(str_from(known->id), ':'), value) ||
            strcmp(value, known->short_name) == 0 || strcmp(value, known->numbered_name) == 0)
            return read_text(flag, known->id, field);
    }
    return strchr(value, ':') ? read_text(flag, value, field)
                              : "overworld, the_nether, the_end or namespace:name";
}

static const char *read_scene(const struct flag *flag, const char *value, void *field)
{
    for (size_t i = 0; client_scene_name(i); i++) {
        if (strcmp(value, client_scene_name(i)) == 0)
            return read_text(flag, value, field);
    }
    return flag->help;
}

static bool take_number(const char **text, const struct flag *flag, int *number)
{
    char *end;
    errno = 0;
    const long value = strtol(*text, &end, 10);
    if (errno || end == *text || value < flag->least || value > flag->most)
        return false;

    *text = end;
    *number = (int)value;
    return true;
}

static const char *read_number(const struct flag *flag, const char *value, void *field)
{
    return take_number(&value, flag, field) && !*value ? NULL : "a whole number";
}

static const char *read_size(const struct flag *flag, const char *value, void *field)
{
    int *size = field;
    const bool read = take_number(&value, flag, &size[0]) && *value++ == 'x' &&
                      take_number(&value, flag, &size[1]) && !*value;
    return read ? NULL : "WxH, each";
}

/* As many as the value's name has parts between commas. */
static const char *read_reals(const struct flag *flag, const char *value, void *field)
{
    struct reals *reals = field;
    double *next = reals->values;
    for (const char *part = flag->value; part; next++) {
        part = strchr(part + 1, ',');
        char *end;
        *next = strtod(value, &end);
        if (end == value || *end != (part ? ',' : '\0') ||
            !(*next >= flag->least && *next <= flag->most))
            return flag->value;
        value = end + 1;
    }
    reals->given = true;
    return NULL;
}

static const char *read_shard(const struct flag *flag, const char *value, void *field)
{
    int *shard = field;
    const bool read = take_number(&value, flag, &shard[0]) && *value++ == '/' &&
                      take_number(&value, flag, &shard[1]) && !*value;
    return read && shard[0] <= shard[1] ? NULL : "I/N with I up to N, each";
}

#define FIELD(name) offsetof(struct arguments, name)

/* clang-format off */
static const struct flag FLAGS[] = {
    {"-o", "FILE.png", COMMAND_RENDER, read_text, FIELD(output), "where the picture goes"},
    {"-o", "DIR", COMMAND_EXPAND, read_text, FIELD(output), "where the stages go"},
    {"--set", "NAME=VALUE", ALL, read_assignment, FIELD(settings),
     "set a pack option; a switch takes true or false (repeatable)"},
    {"--profile", "NAME", ALL, read_text, FIELD(profile), "start from one of the pack's profiles"},
    {"--pipeline", "ID", ALL, read_text, FIELD(pipeline), "which of a Canvas pack's pipelines"},
    {"--options", "FILE", ALL, read_text, FIELD(options_file),
     "start from a <pack>.txt that Iris or OptiFine saved"},
    {"--dimension", "ID", OFFLINE, read_dimension, FIELD(dimension),
     "overworld, the_nether, the_end, or any namespace:name"},
    {"--driver", NULL, COMMAND_CHECK, read_switch, FIELD(driver),
     "also compile and link with this machine's OpenGL driver"},
    {"--sweep", NULL, COMMAND_CHECK, read_switch, FIELD(sweep),
     "also try each profile, and the other values of each option"},
    {"--shard", "I/N", COMMAND_CHECK, read_shard, FIELD(shard),
     "do only part I, from 1, of a sweep in N parts", 1, 1000000},
    {"--allow", "CODE", COMMAND_CHECK, read_word, FIELD(allowed),
     "leave out the diagnostics of that code (repeatable)"},
    {"--deny", "CODE", COMMAND_CHECK, read_word, FIELD(denied), "make them errors (repeatable)"},
    {"--deny-warnings", NULL, COMMAND_CHECK, read_switch, FIELD(deny_warnings),
     "make every warning an error"},
    {"--format", "text|json|sarif", COMMAND_CHECK, read_choice, FIELD(format), "how to print"},
    {"--format", "text|json|dot", COMMAND_INSPECT, read_choice, FIELD(format), "how to print"},
    {"--translucency", "sorted|peel", DRAWING | COMMAND_INSPECT, read_choice, FIELD(translucency),
     "sort translucent quads as the game does, or peel them into exact layers (sorted)"},
    {"--peel-layers", "N", DRAWING | COMMAND_INSPECT, read_number, FIELD(peel_layers),
     "how many layers to peel (4)", 1, 32},
    {"--depth-prepass", NULL, DRAWING | COMMAND_INSPECT, read_switch, FIELD(depth_prepass),
     "draw the depth of terrain before its colours"},
    {"--far-terrain", "off|dh|voxy", ALL, read_choice, FIELD(far_terrain),
     "draw far terrain as Distant Horizons or as Voxy does (off)"},
    {"--far-distance", "BLOCKS", DRAWING, read_number, FIELD(far_distance),
     "how far it reaches (2048)", 512, 16384},
    {"--far-curvature", "RADIUS", DRAWING, read_number, FIELD(far_planet_radius),
     "curve it like a planet of so many blocks, if the pack has no programs for it", 1000,
     WORLD_BORDER},
    {"--far-wireframe", NULL, DRAWING, read_switch, FIELD(far_wireframe),
     "show its levels of detail, a colour each"},
    {"--no-optimise", NULL, DRAWING | COMMAND_INSPECT, read_switch, FIELD(unoptimised),
     "keep the clears, copies and buffers that make no difference to the picture"},
    {"--size", "WxH", DRAWING, read_size, FIELD(size), "in pixels (854x480)", 1, LARGEST_SIDE},
    {"--frames", "N", COMMAND_RENDER, read_number, FIELD(frames),
     "draw exactly N frames, 1/60 s apart (4)", 1, 1000000},
    {"--settle", "N", COMMAND_RENDER, read_number, FIELD(settling_frames),
     "first draw N frames a second apart, so that exposure adapts (4; 0 with --frames)", 0, 1000},
    {"--scene", "NAME", DRAWING, read_scene, FIELD(scene),
     "day, sunset, night, rain, underwater, cave, nether or end"},
    {"--camera", "X,Y,Z", DRAWING, read_reals, FIELD(camera), "where the eyes are, in blocks",
     -WORLD_BORDER, WORLD_BORDER},
    {"--look", "YAW,PITCH", DRAWING, read_reals, FIELD(look),
     "in degrees: yaw 0 is south and 90 west; pitch 90 is down", -360, 360},
    {"--time", "TICKS", DRAWING, read_number, FIELD(ticks),
     "24000 a day: 0 is sunrise, 6000 noon, 18000 midnight", 0, INT32_MAX},
    {"--seed", "N", DRAWING, read_number, FIELD(seed), "another landscape", 0, INT32_MAX},
    {"--render-distance", "N", DRAWING, read_number, FIELD(render_distance), "in chunks (8)", 2, 32},
    {"--culling", "off|frustum|occlusion", DRAWING, read_choice, FIELD(culling),
     "what terrain is left out; the picture is the same (occlusion)"},
    {"--resource-pack", "PATH", DRAWING, read_text, FIELD(resource_pack),
     "take block textures from a Minecraft resource pack"},
    {"--no-cache", NULL, DRAWING, read_switch, FIELD(no_cache),
     "neither read nor write the programs kept in $XDG_CACHE_HOME/fovea"},
    {"--stats", "FILE.json", COMMAND_RENDER, read_text, FIELD(stats), "write counts and times"},
    {"--compare", "REFERENCE.png", COMMAND_RENDER, read_text, FIELD(reference),
     "exit with 1 if the picture differs from this one"},
    {"--tolerance", "N", COMMAND_RENDER, read_number, FIELD(tolerance),
     "how many of its 255 steps a channel may be off by (2)", 0, 255},
    {"--outliers", "PERCENT", COMMAND_RENDER, read_reals, FIELD(outliers),
     "how many of the pixels may be off by more (0)", 0, 100},
    {"--diff", "FILE.png", COMMAND_RENDER, read_text, FIELD(difference),
     "where the difference goes (beside the picture, if it fails)"},
    {"--dump", "BUFFER[@PASS]=FILE", COMMAND_RENDER, read_assignment, FIELD(dumps),
     "save a buffer of the last frame, and count its NaNs (repeatable)"},
    {"--help", NULL, ALL, read_switch, FIELD(help), "show this"},
};
/* clang-format on */

#define FLAG_COUNT (sizeof FLAGS / sizeof FLAGS[0])

static const char *usual_spelling(const char *word)
{
    if (strcmp(word, "-h") == 0)
        return "--help";
    return strcmp(word, "--output") == 0 ? "-o" : word;
}

static const struct flag *find_flag(enum command command, const char *word)
{
    const size_t length = strcspn(word, "=");
    bool of_another_command = false;
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        if (strlen(FLAGS[i].name) != length || strncmp(FLAGS[i].name, word, length) != 0)
            continue;
        if (FLAGS[i].commands & (int)command)
            return &FLAGS[i];
        of_another_command = true;
    }

    complain(of_another_command ? "%.*s is not a flag of this command; see --help"
                                : "there is no flag %.*s; see --help",
             (int)length, word);
    return NULL;
}

/* Takes `--flag value` or `--flag=value` from the front of `words`. Returns how many it used. */
static int take_flag(struct arguments *arguments, enum command command, int count, char **words)
{
    const char *word = usual_spelling(words[0]);
    const struct flag *flag = find_flag(command, word);
    if (!flag)
        return 0;

    const char *equals = strchr(word, '=');
    const bool takes_next = flag->value && !equals;
    if (takes_next ? count < 2 : !flag->value && equals) {
        complain("%s takes %s", flag->name, flag->value ? flag->value : "no value");
        return 0;
    }

    const char *value = takes_next ? words[1] : equals ? equals + 1 : "";
    const char *expected = flag->read(flag, value, (char *)arguments + flag->field);
    if (!expected)
        return 1 + takes_next;

    if (flag->most)
        complain("%s takes %s from %d to %d, not '%s'", flag->name, expected, flag->least,
                 flag->most, value);
    else
        complain("%s takes %s, not '%s'", flag->name, expected, value);
    return 0;
}

bool arguments_parse(struct arguments *arguments, enum command command, int count, char **words)
{
    *arguments = (struct arguments){
        .size = {854, 480}, .settling_frames = -1, .peel_layers = 4, .ticks = -1, .tolerance = 2};
    bool flags_ended = false;

    for (int i = 0, used; i < count; i += used) {
        used = 1;
        if (!flags_ended && strcmp(words[i], "--") == 0) {
            flags_ended = true;
        } else if (!flags_ended && words[i][0] == '-') {
            used = take_flag(arguments, command, count - i, words + i);
        } else if (!arguments->pack) {
            arguments->pack = words[i];
        } else {
            complain("one pack at a time: '%s' and '%s' were given", arguments->pack, words[i]);
            used = 0;
        }
        if (used == 0)
            return false;
    }

    if (arguments->settling_frames < 0)
        arguments->settling_frames = arguments->frames ? 0 : USUAL_FRAMES;
    if (!arguments->frames)
        arguments->frames = USUAL_FRAMES;
    return true;
}

void arguments_free(struct arguments *arguments)
{
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        if (FLAGS[i].read == read_word || FLAGS[i].read == read_assignment)
            free(((struct words *)(void *)((char *)arguments + FLAGS[i].field))->items);
    }
}

void arguments_print_flags(FILE *stream, enum command command)
{
    enum {
        HELP_COLUMN = 30
    };
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        const struct flag *flag = &FLAGS[i];
        if (!(flag->commands & (int)command))
            continue;

        const int width = fprintf(stream, "  %s %s", flag->name, flag->value ? flag->value : "");
        fprintf(stream, "%*s %s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", flag->help);
    }
}
