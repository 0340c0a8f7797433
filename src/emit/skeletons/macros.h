//%- Small helpers that user code may use too, so that their names are Bison's.
#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type> (Value)
#  define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type> (Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
#  define YY_REINTERPRET_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# if !defined __cplusplus
#  define YY_NULLPTR ((void *) 0)
# elif __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR 0
# endif
#endif
#ifndef YY_USE
# define YY_USE(Expression) ((void) (Expression))
#endif
#ifndef YYUSE
# define YYUSE(Expression) YY_USE (Expression)
#endif
#ifndef YY_MAYBE_UNUSED
# ifdef __GNUC__
#  define YY_MAYBE_UNUSED __attribute__ ((__unused__))
#  define YY_INLINE __attribute__ ((__unused__)) __inline__
#  define YY_RARELY(Condition) __builtin_expect (!!(Condition), 0)
# else
#  define YY_MAYBE_UNUSED
#  define YY_INLINE
#  define YY_RARELY(Condition) (Condition)
# endif
#endif
#ifndef YY_ATTRIBUTE_UNUSED
# define YY_ATTRIBUTE_UNUSED YY_MAYBE_UNUSED
#endif
