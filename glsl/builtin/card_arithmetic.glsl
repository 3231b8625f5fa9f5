// What a graphics card gives where GLSL leaves the result open. This is a template: FV_ROWS is the
// number of components, and ends each name.

#define JOIN(name, rows) name##rows
#define NAMED_WITH(name, rows) JOIN(name, rows)
#define NAMED(name) NAMED_WITH(name, FV_ROWS)

#if FV_ROWS == 1
#define FLOATS float
#define INTS int
#define UINTS uint
#define LESS(a, b) ((a) < (b))
#define EQUAL(a, b) ((a) == (b))
#else
#define FLOATS NAMED(vec)
#define INTS NAMED(ivec)
#define UINTS NAMED(uvec)
#define LESS lessThan
#define EQUAL equal
#endif

// A float stops at the ends of the integer's range, and NaN becomes 0. The bounds are the largest
// floats that fit.
INTS NAMED(fv_to_int)(FLOATS x) {
    INTS whole = mix(INTS(max(x, -2147483648.0)), INTS(0x7fffffff), LESS(FLOATS(2147483520.0), x));
    return mix(whole, INTS(0), isnan(x));
}

UINTS NAMED(fv_to_uint)(FLOATS x) {
    return mix(UINTS(max(x, 0.0)), UINTS(0xffffffffu), LESS(FLOATS(4294967040.0), x));
}

// Division by zero sets every bit.
INTS NAMED(fv_quotient)(INTS a, INTS b) { return mix(a / b, INTS(-1), EQUAL(b, INTS(0))); }

// The remainder has the sign of the dividend. Mesa takes both operands as unsigned.
INTS NAMED(fv_remainder)(INTS a, INTS b) {
    INTS size = INTS(UINTS(abs(a)) % UINTS(abs(b)));
    return mix(size, -size, LESS(a, INTS(0)));
}

// Cards multiply a cube out, so that its base may be negative.
FLOATS NAMED(fv_cube)(FLOATS x, FLOATS three) { return x * x * x; }

// Zero to a negative power is infinite.
FLOATS NAMED(fv_pow)(FLOATS x, FLOATS y) {
    FLOATS of_zero = mix(FLOATS(0.0), FLOATS(uintBitsToFloat(0x7f800000u)), LESS(y, FLOATS(0.0)));
    return mix(pow(x, y), of_zero, EQUAL(x, FLOATS(0.0)));
}

// The angle of the origin is 0.
FLOATS NAMED(fv_atan)(FLOATS y, FLOATS x) {
    return atan(y, mix(x, FLOATS(1.0), EQUAL(abs(x) + abs(y), FLOATS(0.0))));
}

// A card reads the byte n as the float nearest to n / 255. llvmpipe multiplies by a rounded
// 1 / 255, which for many n gives the next float, so that the product with 255 is not n again.
FLOATS NAMED(fv_level)(FLOATS product) {
    FLOATS level = roundEven(product);
    return mix(product, level, LESS(abs(product - level), level * 1.5e-7));
}

#if FV_ROWS == 1
bool fv_is_level1(float value, float constant) {
    float level = roundEven(constant * 255.0);
    bool is_level = abs(constant * 255.0 - level) < 2e-5 && level > 0.0 && level < 255.0;
    return value == constant || (is_level && value == level * (1.0 / 255.0));
}
#endif
