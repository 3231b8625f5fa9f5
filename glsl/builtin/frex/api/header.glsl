// What holds for every stage. The stage's first lines give the version, and say which stage it is.

#define VANILLA_LIGHTING
#define ANIMATED_FOLIAGE
