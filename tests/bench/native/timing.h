/* Times a function by the CPU clock. */

#include <stdio.h>
#include <time.h>

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Repeats `pass` for `duration` seconds, and prints its shortest time and its value. */
static void time_passes(unsigned (*pass)(void), double duration) {
  const double end = cpu_seconds() + duration;
  double best = 1e9, now;
  unsigned value;
  do {
    const double start = cpu_seconds();
    value = pass();
    now = cpu_seconds();
    if (now - start < best) best = now - start;
  } while (now < end);
  printf("%.9f %u\n", best, value);
}
