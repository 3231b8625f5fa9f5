/* The six faces of a box. */
#ifndef CLIENT_SUPPORT_FACE_H
#define CLIENT_SUPPORT_FACE_H

/* In the game's order, so `face ^ 1` is the opposite one. */
enum face {
    FACE_DOWN,
    FACE_UP,
    FACE_NORTH,
    FACE_SOUTH,
    FACE_WEST,
    FACE_EAST,
    FACE_NONE,
};

#endif
