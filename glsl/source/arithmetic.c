#include "glsl/source/arithmetic.h"

/* 16 or more for a character that is no digit. */
static unsigned digit_value(char character)
{
    const char lower = (char)(character | 0x20);
    if (is_decimal_digit(character))
        return (unsigned)(character - '0');
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

static bool take_digits(struct str *text, unsigned base)
{
    size_t count = 0;
    while (count < text->length && digit_value(text->data[count]) < base)
        count++;
    *text = (struct str){text->data + count, text->length - count};
    return count > 0;
}

static bool take_letter(struct str *text, char lower)
{
    if (text->length == 0 || (text->data[0] | 0x20) != lower)
        return false;

    *text = (struct str){text->data + 1, text->length - 1};
    return true;
}

static bool take_hex_prefix(struct str *text)
{
    return str_take_prefix(text, "0x") || str_take_prefix(text, "0X");
}

static bool is_integer_suffix(struct str text)
{
    take_letter(&text, 'u');
    if (!take_letter(&text, 'l'))
        take_letter(&text, 's');
    return text.length == 0;
}

static bool is_float_suffix(struct str text)
{
    if (!take_letter(&text, 'l'))
        take_letter(&text, 'h');
    return take_letter(&text, 'f') && text.length == 0;
}

enum literal_kind glsl_literal_kind(struct str text)
{
    if (take_hex_prefix(&text))
        return take_digits(&text, 16) && is_integer_suffix(text) ? LITERAL_INTEGER
                                                                 : LITERAL_INVALID;

    take_digits(&text, 10);
    if (is_integer_suffix(text))
        return LITERAL_INTEGER;
    if (is_float_suffix(text))
        return LITERAL_BARE_FLOAT;

    if (str_take_prefix(&text, "."))
        take_digits(&text, 10);
    if (take_letter(&text, 'e')) {
        if (!str_take_prefix(&text, "-"))
            str_take_prefix(&text, "+");
        if (!take_digits(&text, 10))
            return LITERAL_INVALID;
    }
    return text.length == 0 || is_float_suffix(text) ? LITERAL_FLOAT : LITERAL_INVALID;
}

int64_t glsl_literal_value(struct str text)
{
    unsigned base = text.data[0] == '0' ? 8 : 10;
    if (take_hex_prefix(&text))
        base = 16;

    uint64_t value = 0;
    for (size_t i = 0; i < text.length && digit_value(text.data[i]) < 16; i++)
        value = value * base + digit_value(text.data[i]);
    return (int64_t)value;
}

bool glsl_fold_prefix(int code, int64_t *value)
{
    if (code == '-')
        *value = (int64_t)(0 - (uint64_t)*value);
    else if (code == '~')
        *value = ~*value;
    else if (code == '!')
        *value = !*value;
    else
        return code == '+';
    return true;
}

static int64_t apply(int code, int64_t left, int64_t right)
{
    switch (code) {
    case '+':
        return (int64_t)((uint64_t)left + (uint64_t)right);
    case '-':
        return (int64_t)((uint64_t)left - (uint64_t)right);
    case '*':
        return (int64_t)((uint64_t)left * (uint64_t)right);
    case '/':
        return right == -1 ? (int64_t)(0 - (uint64_t)left) : left / right;
    case '%':
        return right == -1 ? 0 : left % right;
    case CODE_SHIFT_LEFT:
        return (int64_t)((uint64_t)left << (right & 63));
    case CODE_SHIFT_RIGHT:
        return left >> (right & 63);
    case '&':
        return left & right;
    case '^':
        return left ^ right;
    case '|':
        return left | right;
    case '<':
        return left < right;
    case '>':
        return left > right;
    case CODE_LESS_EQUAL:
        return left <= right;
    case CODE_GREATER_EQUAL:
        return left >= right;
    case CODE_EQUAL:
        return left == right;
    case CODE_NOT_EQUAL:
        return left != right;
    case CODE_AND:
        return left && right;
    case CODE_XOR:
        return !left != !right;
    default:
        return left || right;
    }
}

bool glsl_fold_binary(int code, int64_t left, int64_t right, int64_t *value)
{
    if (code == ',' || ((code == '/' || code == '%') && right == 0))
        return false;

    *value = apply(code, left, right);
    return true;
}
