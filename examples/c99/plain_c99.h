/* Defines away the GNU extensions that system headers use. Read it before the file to check:

       cc -E -std=c99 -include plain_c99.h file.c

   The result has the syntax of C99. It is not meant to be compiled. */

#define __attribute__(...)
#define __attribute(...)
#define __asm__(...)
#define __asm(...)
#define __extension__

#define __const const
#define __inline inline
#define __inline__ inline
#define __restrict restrict
#define __restrict__ restrict
#define __signed__ signed
#define __volatile__ volatile
#define __thread
#define _Noreturn

#define __alignof__ sizeof
#define __typeof__(...) int
#define __builtin_offsetof(type, member) ((unsigned long)&((type *)0)->member)
#define __builtin_va_arg(list, type) ((void)(list), (type){0})

typedef char *__builtin_va_list;
typedef long long __int128_t;
typedef unsigned long long __uint128_t;
#define __int128 long long

/* Keywords to GCC; for other compilers the C library declares them itself. */
#if defined __GNUC__ && !defined __clang__
#define _Float16 float
#define _Float32 float
#define _Float32x double
#define _Float64 double
#define _Float64x long double
#define _Float128 long double
#endif
#define __float128 long double
