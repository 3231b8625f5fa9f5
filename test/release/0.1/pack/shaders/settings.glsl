#define GLOW
//#define BLUR
#define STEPS 8 // [4 8 16]
#define TINT 0.50 // [0.25 0.50 0.75]

#ifdef BLUR
uniform float blurRadius;
#endif
