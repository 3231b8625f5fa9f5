/* Every spelling of a load, kept once, with what the language says about it. */
#ifndef GLSL_SOURCE_NAMES_H
#define GLSL_SOURCE_NAMES_H

#include "glsl/glsl.h"

enum name_kind {
    NAME_SYMBOL, /* punctuation, or a character that GLSL does not have */
    NAME_WORD,
    NAME_NUMBER,
};

/* Punctuation of one character has that character as its code. */
enum code {
    CODE_END = 128, /* of the tokens */
    CODE_PASTE,
    CODE_ELLIPSIS,
    CODE_STEP,   /* ++ and -- */
    CODE_MODIFY, /* += and the like */
    CODE_SHIFT_LEFT,
    CODE_SHIFT_RIGHT,
    CODE_LESS_EQUAL,
    CODE_GREATER_EQUAL,
    CODE_EQUAL,
    CODE_NOT_EQUAL,
    CODE_AND,
    CODE_XOR,
    CODE_OR,

    CODE_DEFINED,
    CODE_LINE_MACRO,
    CODE_IF,
    CODE_ELSE,
    CODE_FOR,
    CODE_WHILE,
    CODE_DO,
    CODE_SWITCH,
    CODE_CASE,
    CODE_DEFAULT,
    CODE_JUMP, /* break, continue and discard */
    CODE_RETURN,
    CODE_STRUCT,
    CODE_LAYOUT,
    CODE_PRECISION,
    CODE_SUBROUTINE,
    CODE_BOOLEAN,
};

static inline bool code_yields_bool(int code)
{
    return code == '<' || code == '>' || (code >= CODE_LESS_EQUAL && code <= CODE_OR);
}

/* In the order that they are printed in. */
enum qualifier {
    QUALIFIER_PRECISE = 1 << 0,
    QUALIFIER_INVARIANT = 1 << 1,
    QUALIFIER_FLAT = 1 << 2,
    QUALIFIER_SMOOTH = 1 << 3,
    QUALIFIER_NOPERSPECTIVE = 1 << 4,
    QUALIFIER_CENTROID = 1 << 5,
    QUALIFIER_SAMPLE = 1 << 6,
    QUALIFIER_PATCH = 1 << 7,
    QUALIFIER_COHERENT = 1 << 8,
    QUALIFIER_VOLATILE = 1 << 9,
    QUALIFIER_RESTRICT = 1 << 10,
    QUALIFIER_READONLY = 1 << 11,
    QUALIFIER_WRITEONLY = 1 << 12,
    QUALIFIER_CONST = 1 << 13,
    QUALIFIER_IN = 1 << 14,
    QUALIFIER_OUT = 1 << 15,
    QUALIFIER_INOUT = 1 << 16,
    QUALIFIER_UNIFORM = 1 << 17,
    QUALIFIER_BUFFER = 1 << 18,
    QUALIFIER_SHARED = 1 << 19,
    QUALIFIER_ATTRIBUTE = 1 << 20,
    QUALIFIER_VARYING = 1 << 21,
    QUALIFIER_PRECISION = 1 << 22, /* means nothing on the desktop, and is not printed */

    QUALIFIERS_INTERPOLATION = QUALIFIER_FLAT | QUALIFIER_SMOOTH | QUALIFIER_NOPERSPECTIVE |
                               QUALIFIER_CENTROID | QUALIFIER_SAMPLE,
    QUALIFIERS_INTERFACE = QUALIFIER_IN | QUALIFIER_OUT | QUALIFIER_UNIFORM | QUALIFIER_BUFFER |
                           QUALIFIER_ATTRIBUTE | QUALIFIER_VARYING,
};

/* The spelling of each bit of enum qualifier that is printed, then NULL. */
extern const char *const GLSL_QUALIFIERS[];

enum type_kind {
    TYPE_UNKNOWN,
    TYPE_NUMERIC, /* bool too */
    TYPE_SAMPLER,
    TYPE_IMAGE,
    TYPE_OTHER,
};

/* Each number converts implicitly to those after it. */
enum component {
    COMPONENT_BOOL,
    COMPONENT_INT,
    COMPONENT_UINT,
    COMPONENT_FLOAT,
    COMPONENT_DOUBLE,
    COMPONENT_COUNT,
};

struct builtin_type {
    enum type_kind kind;
    enum component component; /* of a number, or of a texel */
    enum glsl_shape shape;
    uint8_t rows; /* the components of a vector */
    uint8_t columns;
    bool shadow;
};

static inline enum glsl_scalar builtin_scalar(const struct builtin_type *type)
{
    if (type->kind == TYPE_UNKNOWN || type->kind == TYPE_OTHER ||
        type->component >= COMPONENT_FLOAT)
        return GLSL_FLOAT;
    return type->component == COMPONENT_UINT ? GLSL_UINT : GLSL_INT;
}

/* The scalar for one row, and else the vector: "uint", "dvec3". */
const char *component_type(struct arena *arena, enum component component, int rows);

/* How the type of a built-in function's result follows from its arguments. */
enum builtin_result {
    RESULT_UNKNOWN,
    RESULT_NAMED,  /* it is always the name's value_type */
    RESULT_WIDEST, /* the type that the arguments convert to */
    RESULT_REAL,   /* the same, but of floats at least */
    RESULT_LIKE,   /* as wide as the first argument, of the components of value_type */
    RESULT_FIRST,  /* the type of the first argument */
    RESULT_SCALAR, /* one component of RESULT_REAL */
    RESULT_TRANSPOSED,
    RESULT_TEXEL,
    RESULT_SIZE, /* of a texture or image */
};

/* What a built-in function does besides returning a value. */
enum builtin_function {
    FUNCTION_NONE,
    FUNCTION_PURE,
    /* From here on, a call is no constant expression. */
    FUNCTION_RUNTIME,
    FUNCTION_QUERIES_FIRST, /* argument, without touching its contents */
    FUNCTION_WRITES_FIRST,
    FUNCTION_MODIFIES_FIRST,
    FUNCTION_WRITES_REST,
};

struct name {
    struct str text; /* terminated */
    uint32_t id;
    enum name_kind kind;
    int code;
    int precedence; /* of a binary operator; higher binds tighter */
    uint32_t qualifier;
    bool keyword;  /* in every version, so it can name nothing */
    bool reserved; /* in the version that is printed */
    struct builtin_type type;
    enum builtin_function function;
    enum builtin_result result;
    const struct name *value_type;       /* of a built-in variable, or see `result` */
    int since;                           /* the version that brought the function */
    const struct glsl_fixed_name *fixed; /* its first row in that table */
    const struct renamed_builtin *renamed;
};

struct names {
    struct arena *arena;
    struct map all;
};

/* Starts with the words of the language. */
void names_init(struct names *names, struct arena *arena);

/* One thread at a time; sources_intern is for the others. */
struct name *names_intern(struct names *names, struct str text);

/* Interns the first of a list of words, or returns false when there is none left. */
bool names_take(struct names *names, struct str *words, struct name **name);

/* The part of names_init that is about functions and variables. It needs the types. */
void names_add_builtins(struct names *names);

/* A hash map from names to pointers, which never looks at their text. A zeroed one is empty. */
struct name_map {
    struct name_entry {
        const struct name *key;
        void *value;
    } * entries;
    size_t count;
    size_t capacity;
};

static inline struct name_entry *name_map_find(const struct name_map *map, const struct name *key)
{
    for (size_t i = (key->id * UINT64_C(0x9e3779b97f4a7c15)) >> 32;; i++) {
        struct name_entry *entry = &map->entries[i & (map->capacity - 1)];
        if (entry->key == key || !entry->key)
            return entry;
    }
}

static inline void *name_map_get(const struct name_map *map, const struct name *key)
{
    return map->count > 0 ? name_map_find(map, key)->value : NULL;
}

void name_map_put(struct arena *arena, struct name_map *map, const struct name *key, void *value);
struct name_map name_map_copy(struct arena *arena, const struct name_map *map);

static inline bool is_decimal_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline bool is_word_character(char character)
{
    const char lower = (char)(character | 0x20);
    return (lower >= 'a' && lower <= 'z') || character == '_' || is_decimal_digit(character);
}

static inline bool starts_number(struct str text)
{
    const size_t first = text.length > 1 && text.data[0] == '.';
    return text.length > 0 && is_decimal_digit(text.data[first]);
}

#endif
