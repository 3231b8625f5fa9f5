/* A client and a renderer that draw into a small picture. */
#ifndef TEST_CLIENT_SESSION_H
#define TEST_CLIENT_SESSION_H

#include "cli/headless.h"
#include "client/client.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

enum {
    WIDTH = 128,
    HEIGHT = 72,
};

struct session {
    fv_diagnostics *diagnostics;
    fv_renderer *renderer;
    struct client *client;
    uint8_t pixels[HEIGHT][WIDTH][4];
};

extern struct headless headless;

/* The set-up and teardown of a group of tests. */
int open_context(void **state);
int close_context(void **state);

/* Where `desc` leaves them out, the loader is the context's and the render distance is 2. */
void session_start(struct session *session, struct client_desc desc, const char *pack);
void session_start_with(struct session *session, struct client_desc desc, const char *pack,
                        fv_pipeline_desc pipeline);

/* Puts a new client in the old one's place. */
void session_enter(struct session *session, struct client_desc desc);
void session_draw(struct session *session, float seconds);

/* Fails on any warning or GL error. */
void session_finish(struct session *session);

#endif
