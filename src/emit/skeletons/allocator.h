/* C goes without <stdlib.h>, so that a grammar may have a div or a system of its own. */
#if defined __cplusplus && !(defined YYMALLOC && defined YYFREE)
# include <stdlib.h>
#endif
#if !defined YYMALLOC && !defined malloc && !defined EXIT_FAILURE
extern void *malloc (size_t);
#endif
#if !defined YYFREE && !defined free && !defined EXIT_FAILURE
extern void free (void *);
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif
