/* Clocks and the calendar. */
#ifndef BASE_OS_CLOCK_H
#define BASE_OS_CLOCK_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

/* A monotonic clock, for measuring intervals. */
double os_seconds(void);

/* The processor time that all threads of this process have used. */
double os_processor_seconds(void);

/* The date at a number of seconds since 1970, in no time zone. False if it is out of range. */
bool os_date_at(int64_t seconds, struct tm *date);

/* The present date in the user's time zone. */
bool os_local_date(struct tm *date);

#endif
