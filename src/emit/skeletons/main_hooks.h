//%- The top of a parser with --main, which has no code of the user's.
#ifndef _POSIX_C_SOURCE
# define _POSIX_C_SOURCE 200809L
#endif
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>

static const char *yy_token_text = "";
static int yy_token_line;
static int yy_shows_rules;

#define YYTREE_TEXT yy_token_text
#define YYTREE_LINE yy_token_line
//% if descent
#define YY_ON_PREDICT(Rule) (yy_shows_rules ? (void) puts (yyrule_text (Rule)) : (void) 0)
//% else
#define YY_ON_REDUCE(Rule) (yy_shows_rules ? (void) puts (yyrule_text (Rule)) : (void) 0)
//% end
