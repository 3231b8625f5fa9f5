#include "glsl/syntax/values.h"

#include "glsl/source/arithmetic.h"

enum {
    MOST_MEMBERS_SEARCHED = 128 /* which keeps the cost of a constant linear */
};

static bool names_constant(const struct node *node)
{
    const struct symbol *symbol = node->symbol;
    const struct name *name = node->name;
    if (symbol)
        return symbol->kind == SYMBOL_STRUCT || symbol->is_constant;
    if (node->kind == NODE_CALL && name->function)
        return name->function < FUNCTION_RUNTIME;
    return name->type.kind || str_starts_with(name->text, "gl_Max") ||
           str_starts_with(name->text, "gl_Min") || str_is(name->text, "gl_WorkGroupSize");
}

bool value_is_constant(const struct node *expression)
{
    const enum node_kind kind = expression->kind;
    if ((kind == NODE_NAME || kind == NODE_CALL) && !names_constant(expression))
        return false;
    if (kind == NODE_ASSIGN || (kind == NODE_BINARY && expression->name->code == ','))
        return false;
    if (kind == NODE_FIELD && str_is(expression->name->text, "length"))
        return true;

    NODE_EACH(child, expression)
    {
        if (!value_is_constant(child))
            return false;
    }
    return true;
}

static bool is_integer_type(const struct name *name)
{
    return name->type.kind == TYPE_NUMERIC && name->type.component < COMPONENT_FLOAT;
}

static bool component_value(const struct node *vector, int64_t index, int64_t *value)
{
    const struct symbol *symbol = vector->kind == NODE_NAME ? vector->symbol : NULL;
    if (!symbol || index < 0 || index >= symbol->value_count)
        return false;

    *value = symbol->values[index];
    return true;
}

int value_swizzle_index(char letter)
{
    static const char letters[] = "xyzwrgbastpq";
    const char *found = strchr(letters, letter);
    return found ? (int)(found - letters) % 4 : 0;
}

static bool swizzle_value(const struct node *field, int64_t *value)
{
    return field->name->text.length == 1 &&
           component_value(field->first, value_swizzle_index(field->name->text.data[0]), value);
}

static bool call_value(const struct node *call, int64_t *value)
{
    if (call->symbol || !value_as_integer(call->first, value))
        return false;
    if (call->first == call->last)
        return is_integer_type(call->name) && call->name->type.rows == 1;

    int64_t other;
    const bool is_min = str_is(call->name->text, "min");
    if ((!is_min && !str_is(call->name->text, "max")) || !value_as_integer(call->last, &other))
        return false;
    if ((other < *value) == is_min)
        *value = other;
    return true;
}

/* Of a variable or of a member of one, or NULL. */
static const struct node *find_declaration(const struct node *node)
{
    if (node->kind == NODE_NAME)
        return node->symbol ? node->symbol->declaration : NULL;

    const struct node *whole = node->kind == NODE_FIELD ? find_declaration(node->first) : NULL;
    const struct node *type = whole ? node_find(whole, NODE_TYPE) : NULL;
    if (type)
        whole = type->symbol ? type->symbol->declaration : NULL;

    const struct node *members = whole ? node_find(whole, NODE_MEMBERS) : NULL;
    const struct node *member = members ? members->first : NULL;
    for (int i = 0; member && i < MOST_MEMBERS_SEARCHED; i++, member = member->next) {
        if (member->name == node->name)
            return member;
    }
    return NULL;
}

static bool length_value(const struct node *method, int64_t *value)
{
    if (method->kind != NODE_FIELD || !str_is(method->name->text, "length"))
        return false;

    const struct node *array = find_declaration(method->first);
    const struct node *dimension = array ? node_find(array, NODE_DIMENSION) : NULL;
    *value = dimension ? dimension->size : 0;
    return *value > 0;
}

static bool literal_value(const struct name *literal, int64_t *value)
{
    if (literal->code == CODE_BOOLEAN)
        *value = str_is(literal->text, "true");
    else if (glsl_literal_kind(literal->text) == LITERAL_INTEGER)
        *value = glsl_literal_value(literal->text);
    else
        return false;
    return true;
}

bool value_as_integer(const struct node *expression, int64_t *value)
{
    if (!expression)
        return false;

    int64_t left;
    int64_t right;
    const struct node *first = expression->first;
    switch (expression->kind) {
    case NODE_LITERAL:
        return literal_value(expression->name, value);
    case NODE_NAME:
        return component_value(expression, 0, value) && expression->symbol->value_count == 1;
    case NODE_FIELD:
        return swizzle_value(expression, value);
    case NODE_INDEX:
        return value_as_integer(first->next, &right) && component_value(first, right, value);
    case NODE_CALL:
        return call_value(expression, value);
    case NODE_APPLY:
        return length_value(first, value);
    case NODE_PARENTHESES:
        return value_as_integer(first, value);
    case NODE_PREFIX:
        return value_as_integer(first, value) && glsl_fold_prefix(expression->name->code, value);
    case NODE_BINARY:
        return value_as_integer(first, &left) && value_as_integer(first->next, &right) &&
               glsl_fold_binary(expression->name->code, left, right, value);
    case NODE_CHOICE:
        return value_as_integer(first, &left) &&
               value_as_integer(left ? first->next : expression->last, value);
    default:
        return false;
    }
}

static bool binary_number(const struct node *node, double *value)
{
    double left;
    double right;
    if (!value_as_number(node->first, &left) || !value_as_number(node->last, &right))
        return false;

    const int code = node->name->code;
    if (code == '+' || code == '-')
        *value = code == '+' ? left + right : left - right;
    else if (code == '*' || (code == '/' && right != 0))
        *value = code == '*' ? left * right : left / right;
    else
        return false;
    return true;
}

bool value_as_number(const struct node *expression, double *value)
{
    const struct name *name = expression->name;
    const struct node *operand = expression->first;
    int64_t integer;
    switch (expression->kind) {
    case NODE_LITERAL:
        return str_to_double(str_slice(name->text, 0, strcspn(name->text.data, "fFlLuU")), value);
    case NODE_NAME:
        *value = expression->symbol ? expression->symbol->number : 0;
        return expression->symbol && expression->symbol->has_number;
    case NODE_PARENTHESES:
        return value_as_number(operand, value);
    case NODE_PREFIX:
        if (name->code != '-' || !value_as_number(operand, value))
            return false;
        *value = -*value;
        return true;
    case NODE_CALL:
        return name->type.component == COMPONENT_FLOAT && operand && !operand->next &&
               value_as_number(operand, value);
    case NODE_BINARY:
        if (name->code != '/' || !value_as_integer(expression, &integer))
            return binary_number(expression, value);
        *value = (double)integer;
        return true;
    default:
        return false;
    }
}

bool value_of_layout(const struct node *declaration, const char *name, int64_t *value)
{
    const struct node *entry = node_find_layout(declaration, name);
    return entry && value_as_integer(entry->first, value);
}

void value_remember(const struct node *variable)
{
    const struct name *type = node_find(variable, NODE_TYPE)->name;
    struct symbol *symbol = variable->symbol;
    symbol->is_constant =
        variable->qualifiers & QUALIFIER_CONST && !(variable->qualifiers & QUALIFIERS_INTERFACE) &&
        variable->last->kind == NODE_INITIALIZER && value_is_constant(variable->last);
    symbol->has_number =
        symbol->is_constant && value_as_number(variable->last->first, &symbol->number);
    if (!symbol->is_constant || !is_integer_type(type) || node_find(variable, NODE_DIMENSION))
        return;

    const struct node *value = variable->last->first;
    if (type->type.rows > 1) {
        if (value->kind != NODE_CALL || value->name != type || !value->first)
            return;
        value = value->first;
    }

    /* A vector's only argument fills every component. */
    for (int i = 0; i < type->type.rows; i++) {
        if (!value_as_integer(value, &symbol->values[i]))
            return;
        value = value->next ? value->next : value;
    }
    symbol->value_count = type->type.rows;
}
