/* The scanner for JSON. It accepts only well-formed UTF-8, and decodes the escapes of strings. */

%option 8bit never-interactive nodefault noinput nounistd nounput noyywrap warn
%option reentrant bison-bridge bison-locations prefix="json_" extra-type="JsonResult *"

%{
#include "json.tab.h"

/* Flex knows the value and location types by their names without a prefix. */
#define YYSTYPE JSON_STYPE
#define YYLTYPE JSON_LTYPE

static void advance(JSON_LTYPE *location, const char *text, int length);
static void append_escape(Json *string, const char *escape, int length);

/* A string is matched in pieces, and its location covers them all. */
#define YY_USER_ACTION                               \
  if (YY_START == INITIAL) start_token(yylloc);      \
  advance(yylloc, yytext, yyleng);

static void start_token(JSON_LTYPE *location) {
  location->first_line = location->last_line;
  location->first_column = location->last_column;
}

/* The token `error` stops the parser with no message of its own. */
#define FAIL(message)                                \
  do {                                               \
    if (YY_START == IN_STRING) json_delete(*yylval); \
    json_error(yylloc, yyscanner, yyextra, message); \
    return TOKEN_JSON_error;                         \
  } while (0)
%}

%x IN_STRING

number     -?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?
hex        [0-9a-fA-F]
high       \\u[dD][89abAB]{hex}{2}
low        \\u[dD][c-fC-F]{hex}{2}

ascii      [\x20\x21\x23-\x5B\x5D-\x7F]
tail       [\x80-\xBF]
utf8_2     [\xC2-\xDF]{tail}
utf8_3     \xE0[\xA0-\xBF]{tail}|[\xE1-\xEC\xEE\xEF]{tail}{2}|\xED[\x80-\x9F]{tail}
utf8_4     \xF0[\x90-\xBF]{tail}{2}|[\xF1-\xF3]{tail}{3}|\xF4[\x80-\x8F]{tail}{2}

%%

[ \t\r\n]+    ;
[][{}:,]      return yytext[0];
true          return TOKEN_TRUE;
false         return TOKEN_FALSE;
null          return TOKEN_NULL;

{number} {
  *yylval = json_new(JSON_NUMBER);
  json_append_text(*yylval, yytext, (size_t)yyleng);
  return TOKEN_NUMBER;
}
[-0-9][-+.0-9eE]*  FAIL("invalid number");

\" {
  *yylval = json_new(JSON_STRING);
  BEGIN(IN_STRING);
}
<IN_STRING>{
  {ascii}+|{utf8_2}|{utf8_3}|{utf8_4}  json_append_text(*yylval, yytext, (size_t)yyleng);
  {high}|{low}                         FAIL("unpaired surrogate in string");
  \\["\\/bfnrt]|\\u{hex}{4}|{high}{low}  append_escape(*yylval, yytext, yyleng);
  \"                                   { BEGIN(INITIAL); return TOKEN_STRING; }
  \\                                   FAIL("invalid escape in string");
  [\x00-\x1F]                          FAIL("control character in string");
  [\x80-\xFF]                          FAIL("invalid UTF-8 in string");
  <<EOF>>                              FAIL("unterminated string");
}

.             FAIL("invalid character");
<<EOF>>       { start_token(yylloc); return TOKEN_END; }

%%

/* Columns count characters, not bytes. */
static void advance(JSON_LTYPE *location, const char *text, int length) {
  for (int i = 0; i < length; ++i) {
    if (text[i] == '\n') {
      ++location->last_line;
      location->last_column = 1;
    } else if ((text[i] & 0xC0) != 0x80) {
      ++location->last_column;
    }
  }
}

static unsigned long decode_escape(const char *escape, int length) {
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  if (length == 2) return (unsigned char)meanings[strchr(letters, escape[1]) - letters];
  const unsigned long first = strtoul(escape + 2, NULL, 16);
  if (length == 6) return first;
  return 0x10000 + ((first - 0xD800) << 10) + (strtoul(escape + 8, NULL, 16) - 0xDC00);
}

static void append_escape(Json *string, const char *escape, int length) {
  static const unsigned char lead[] = {0x00, 0xC0, 0xE0, 0xF0};
  unsigned long code = decode_escape(escape, length);
  const size_t tails = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  char bytes[4];
  for (size_t i = tails; i > 0; --i, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3F));
  bytes[0] = (char)(lead[tails] | code);
  json_append_text(string, bytes, tails + 1);
}

JsonResult json_read(FILE *file) {
  JsonResult result = {NULL, 1, 1, "out of memory"};
  yyscan_t scanner;
  if (json_lex_init_extra(&result, &scanner) != 0) return result;
  json_set_in(file, scanner);
  if (json_parse(scanner, &result) != 0) {
    json_delete(result.value);
    result.value = NULL;
  }
  json_lex_destroy(scanner);
  return result;
}
