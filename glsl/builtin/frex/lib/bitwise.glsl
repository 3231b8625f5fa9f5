// One bit of an unsigned number, as 0.0 or 1.0.

#define frx_bitValue(bits, index) float(uint(bits) >> uint(index) & 1u)
