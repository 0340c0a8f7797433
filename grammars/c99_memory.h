/* Allocation for the C99 lexer. Like flex itself, it exits with status 2 when memory runs out. */

#ifndef C99_MEMORY_H
#define C99_MEMORY_H

#include <stdio.h>
#include <stdlib.h>

static inline void* c99_checked(void* block) {
  if (!block) {
    fputs("error: out of memory\n", stderr);
    exit(2);
  }
  return block;
}

/* Returns `items`, moved if need be, with room for `count` items of `size` bytes. */
static inline void* c99_reserve(void* items, size_t* capacity, size_t count, size_t size) {
  if (count <= *capacity) return items;
  *capacity = 2 * count;
  return c99_checked(realloc(items, *capacity * size));
}

#endif
