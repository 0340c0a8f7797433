/* A lexer for C99, for the parser of c99.y. Its interface is c99_lexer.h.

   Text passes through three layers. `read_character` removes trigraphs and line splices, the
   rules below find the tokens, and `yylex` joins adjacent strings and has c99_scopes.c pick out
   the typedef names. Of the preprocessor's directives only line markers have an effect. */

%top{
#include <limits.h>
#include <stdbool.h>
}

%option 8bit full ecs never-interactive nodefault noinput nounistd nounput noyywrap warn

%{
#include "c99_lexer.h" /* first, so that a parser may use its types for values */

#include "c99.tab.h"
#include "c99_memory.h"
#include "c99_scopes.h"

typedef struct {
  char *bytes;
  size_t length, capacity;
} Text;

typedef struct {
  C99Token token;
  Text text;
  const char *error; /* for the kind YYerror */
} Lexeme;

typedef struct FileName {
  struct FileName *older;
} FileName; /* the name follows it in memory */

static struct {
  const char *source;
  size_t size;
  C99Place filled;  /* how far flex's buffer has been filled */
  C99Place matched; /* how far the rules have matched */
  C99Place start;   /* of the present token, comment or directive */
  bool in_line;     /* a token has been seen on this line, so `#` starts no directive */
  int after_comment; /* the start condition to return to */
  long marked_line;  /* what the present line marker says of the next line, or -1 */
  const char *marked_file;
  FileName *file_names;
  Lexeme current, next;
  C99Scopes *scopes;
} lexer;

static size_t fill(char *buffer, size_t capacity);
static void advance(size_t count, bool starts_lexeme);
static int found(int kind, const char *kind_name, const char *error);
static void mark_line(const char *marker);
static void end_directive(void);

#define YY_DECL static int scan(void)
#define YY_INPUT(buffer, count, capacity) ((count) = (int)fill(buffer, (size_t)(capacity)))
#define YY_USER_ACTION advance((size_t)yyleng, YY_START == INITIAL);
#define TOKEN(kind) return found(kind, #kind, NULL)
#define FAIL(message) return found(YYerror, "error", message)
%}

%x COMMENT DIRECTIVE REST_OF_DIRECTIVE

blank           [ \t\v\f]
digit           [0-9]
hex             [0-9a-fA-F]
universal       \\u{hex}{4}|\\U{hex}{8}
letter          [a-zA-Z_]|{universal}|[\xC2-\xF4][\x80-\xBF]{1,3}

long            l|L|ll|LL
integer_suffix  [uU]{long}?|{long}[uU]?
integer         ([1-9]{digit}*|0[0-7]*|0[xX]{hex}+){integer_suffix}?
exponent        [eE][-+]?{digit}+
decimal_float   ({digit}*\.{digit}+|{digit}+\.){exponent}?|{digit}+{exponent}
hex_float       0[xX]({hex}*\.{hex}+|{hex}+\.?)[pP][-+]?{digit}+
floating        ({decimal_float}|{hex_float})[fFlL]?
any_number      \.?{digit}({digit}|{letter}|[eEpP][-+]|\.)*

escape          \\(['"?\\abfnrtv]|[0-7]{1,3}|x{hex}+)|{universal}
any_string      \"([^"\\\n]|\\.)*\"
any_character   '([^'\\\n]|\\.)*'

%%

"auto"        TOKEN(AUTO);
"break"       TOKEN(BREAK);
"case"        TOKEN(CASE);
"char"        TOKEN(CHAR);
"const"       TOKEN(CONST);
"continue"    TOKEN(CONTINUE);
"default"     TOKEN(DEFAULT);
"do"          TOKEN(DO);
"double"      TOKEN(DOUBLE);
"else"        TOKEN(ELSE);
"enum"        TOKEN(ENUM);
"extern"      TOKEN(EXTERN);
"float"       TOKEN(FLOAT);
"for"         TOKEN(FOR);
"goto"        TOKEN(GOTO);
"if"          TOKEN(IF);
"inline"      TOKEN(INLINE);
"int"         TOKEN(INT);
"long"        TOKEN(LONG);
"register"    TOKEN(REGISTER);
"restrict"    TOKEN(RESTRICT);
"return"      TOKEN(RETURN);
"short"       TOKEN(SHORT);
"signed"      TOKEN(SIGNED);
"sizeof"      TOKEN(SIZEOF);
"static"      TOKEN(STATIC);
"struct"      TOKEN(STRUCT);
"switch"      TOKEN(SWITCH);
"typedef"     TOKEN(TYPEDEF);
"union"       TOKEN(UNION);
"unsigned"    TOKEN(UNSIGNED);
"void"        TOKEN(VOID);
"volatile"    TOKEN(VOLATILE);
"while"       TOKEN(WHILE);
"_Bool"       TOKEN(BOOL);
"_Complex"    TOKEN(COMPLEX);
"_Imaginary"  TOKEN(IMAGINARY);

"..."         TOKEN(ELLIPSIS);
"->"          TOKEN(PTR_OP);
"++"          TOKEN(INC_OP);
"--"          TOKEN(DEC_OP);
"<<"          TOKEN(LEFT_OP);
">>"          TOKEN(RIGHT_OP);
"<="          TOKEN(LE_OP);
">="          TOKEN(GE_OP);
"=="          TOKEN(EQ_OP);
"!="          TOKEN(NE_OP);
"&&"          TOKEN(AND_OP);
"||"          TOKEN(OR_OP);
"*="          TOKEN(MUL_ASSIGN);
"/="          TOKEN(DIV_ASSIGN);
"%="          TOKEN(MOD_ASSIGN);
"+="          TOKEN(ADD_ASSIGN);
"-="          TOKEN(SUB_ASSIGN);
"<<="         TOKEN(LEFT_ASSIGN);
">>="         TOKEN(RIGHT_ASSIGN);
"&="          TOKEN(AND_ASSIGN);
"^="          TOKEN(XOR_ASSIGN);
"|="          TOKEN(OR_ASSIGN);

"["|"<:"      TOKEN('[');
"]"|":>"      TOKEN(']');
"{"|"<%"      TOKEN('{');
"}"|"%>"      TOKEN('}');
"("           TOKEN('(');
")"           TOKEN(')');
"."           TOKEN('.');
"&"           TOKEN('&');
"*"           TOKEN('*');
"+"           TOKEN('+');
"-"           TOKEN('-');
"~"           TOKEN('~');
"!"           TOKEN('!');
"/"           TOKEN('/');
"%"           TOKEN('%');
"<"           TOKEN('<');
">"           TOKEN('>');
"^"           TOKEN('^');
"|"           TOKEN('|');
"?"           TOKEN('?');
":"           TOKEN(':');
";"           TOKEN(';');
"="           TOKEN('=');
","           TOKEN(',');

{letter}({letter}|{digit})*   TOKEN(IDENTIFIER);
{integer}|{floating}          TOKEN(CONSTANT);
L?'([^'\\\n]|{escape})+'      TOKEN(CONSTANT);
L?\"([^"\\\n]|{escape})*\"    TOKEN(STRING_LITERAL);

  /* These win only where they match more than the rules above. */
{any_number}                        FAIL("invalid number");
L?''                                FAIL("empty character constant");
L?({any_string}|{any_character})    FAIL("invalid escape sequence");
L?\"([^"\\\n]|\\.)*                 FAIL("missing terminating \" character");
L?'([^'\\\n]|\\.)*                  FAIL("missing terminating ' character");

{blank}+      ;
\n            lexer.in_line = false;

<INITIAL,DIRECTIVE,REST_OF_DIRECTIVE>{
  "//".*      ;
  "/*"        { lexer.after_comment = YY_START; BEGIN(COMMENT); }
}
<COMMENT>{
  "*/"        BEGIN(lexer.after_comment);
  [^*\n]+|"*"|\n  ;
  <<EOF>>     { BEGIN(INITIAL); FAIL("unterminated comment"); }
}

"#"|"%:"      {
                if (lexer.in_line) FAIL("stray '#' in program");
                lexer.marked_line = -1;
                BEGIN(DIRECTIVE);
              }
<DIRECTIVE>{
  {blank}+    ;
  (line{blank}+)?{digit}+({blank}*{any_string})?  { mark_line(yytext); BEGIN(REST_OF_DIRECTIVE); }
  pragma|ident  BEGIN(REST_OF_DIRECTIVE);
  [a-z]+|.    {
                c99_report(lexer.start, "warning", "directive ignored; preprocess the file first");
                BEGIN(REST_OF_DIRECTIVE);
              }
}
<REST_OF_DIRECTIVE>{any_string}|{any_character}|.  ;
<DIRECTIVE,REST_OF_DIRECTIVE>\n  { end_directive(); BEGIN(INITIAL); }

.             FAIL("stray character in program");
<<EOF>>       { lexer.start = lexer.matched; TOKEN(YYEOF); }

%%

/* ---- Characters ----------------------------------------------------------------------------- */

/* The byte at `offset`, or EOF. */
static int byte_at(size_t offset) {
  return offset < lexer.size ? (unsigned char)lexer.source[offset] : EOF;
}

/* Translation phase 1: reads a byte, a trigraph, or a line end of any system. */
static int read_source_character(C99Place *place) {
  static const char trigraphs[] = "=(/)'<!>-", meanings[] = "#[\\]^{|}~";
  const int c = byte_at(place->offset);
  if (c == EOF) return EOF;
  ++place->offset;
  if (c == '\n' || c == '\r') {
    if (c == '\r' && byte_at(place->offset) == '\n') ++place->offset;
    if (place->line < LONG_MAX) ++place->line;
    place->line_start = place->offset;
    return '\n';
  }
  if (c == '?' && byte_at(place->offset) == '?' && byte_at(place->offset + 1) > 0) {
    const char *trigraph = strchr(trigraphs, byte_at(place->offset + 1));
    if (trigraph) {
      place->offset += 2;
      return meanings[trigraph - trigraphs];
    }
  }
  return c;
}

static void skip_splices(C99Place *place) {
  while (byte_at(place->offset) == '\\' || byte_at(place->offset) == '?') {
    C99Place after = *place;
    if (read_source_character(&after) != '\\' || read_source_character(&after) != '\n') return;
    *place = after;
  }
}

/* Translation phase 2: reads a character, passing over line splices. */
static int read_character(C99Place *place) {
  skip_splices(place);
  return read_source_character(place);
}

/* Passes over at most `limit` bytes that both phases leave as they are, and returns how many. */
static size_t skip_plain(C99Place *place, size_t limit) {
  const unsigned char *bytes = (const unsigned char *)lexer.source + place->offset;
  size_t count = 0;
  if (limit > lexer.size - place->offset) limit = lexer.size - place->offset;
  while (count < limit && bytes[count] > '\r' && bytes[count] != '?' && bytes[count] != '\\') {
    ++count;
  }
  place->offset += count;
  return count;
}

static size_t fill(char *buffer, size_t capacity) {
  for (size_t count = 0;;) {
    const char *plain = lexer.source + lexer.filled.offset;
    const size_t length = skip_plain(&lexer.filled, capacity - count);
    memcpy(buffer + count, plain, length);
    count += length;
    const int c = count < capacity ? read_character(&lexer.filled) : EOF;
    if (c == EOF) return count;
    buffer[count++] = (char)c;
  }
}

/* Reads a match again from the source text, which keeps places exact across splices. */
static void advance(size_t count, bool starts_lexeme) {
  if (starts_lexeme) {
    skip_splices(&lexer.matched);
    lexer.start = lexer.matched;
  }
  while ((count -= skip_plain(&lexer.matched, count)) > 0) {
    read_character(&lexer.matched);
    --count;
  }
}

/* ---- Line markers --------------------------------------------------------------------------- */

/* Takes `line 12 "file"`, in which `line` and the file are optional. */
static void mark_line(const char *marker) {
  const char *quote = strchr(marker, '"');
  lexer.marked_line = strtol(marker + strcspn(marker, "0123456789"), NULL, 10);
  lexer.marked_file = lexer.matched.file;
  if (!quote) return;

  FileName *name = (FileName *)c99_checked(malloc(sizeof(FileName) + strlen(quote)));
  char *end = (char *)(name + 1);
  name->older = lexer.file_names;
  lexer.file_names = name;
  lexer.marked_file = end;
  for (const char *c = quote + 1; *c && *c != '"'; ++c) {
    if (*c == '\\' && (c[1] == '\\' || c[1] == '"')) ++c;
    *end++ = *c;
  }
  *end = '\0';
}

static void end_directive(void) {
  if (lexer.marked_line < 0) return;
  lexer.matched.line = lexer.marked_line;
  lexer.matched.file = lexer.marked_file;
}

/* ---- Tokens --------------------------------------------------------------------------------- */

static void append_text(Lexeme *lexeme, const char *bytes, size_t length) {
  Text *text = &lexeme->text;
  text->bytes = (char *)c99_reserve(text->bytes, &text->capacity, text->length + length + 1, 1);
  memcpy(text->bytes + text->length, bytes, length);
  text->length += length;
  text->bytes[text->length] = '\0';
  lexeme->token.text = text->bytes;
}

/* The rules run one token ahead of the parser, so they deliver to `lexer.next`. */
static int found(int kind, const char *kind_name, const char *error) {
  Lexeme *next = &lexer.next;
  next->token.kind = kind;
  next->token.kind_name = kind_name;
  next->token.place = lexer.start;
  next->error = error;
  next->text.length = 0;
  append_text(next, yytext, kind == YYEOF || error ? 0 : (size_t)yyleng);
  lexer.in_line = true;
  return kind;
}

int yylex(void) {
  Lexeme *current = &lexer.current, *next = &lexer.next;
  const Text spare = current->text;
  *current = *next;
  next->text = spare;
  while (scan() == STRING_LITERAL && current->token.kind == STRING_LITERAL) {
    append_text(current, " ", 1);
    append_text(current, next->text.bytes, next->text.length);
  }

  C99Token *token = &current->token;
  if (current->error) c99_report(token->place, "error", current->error);
  token->kind = c99_scopes_classify(lexer.scopes, token, &next->token);
  if (token->kind == TYPE_NAME) token->kind_name = "TYPE_NAME";
  return token->kind;
}

const C99Token *c99_token(void) { return &lexer.current.token; }

void c99_lexer_begin(const char *file, const char *text, size_t size) {
  const size_t byte_order_mark = size >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
  const C99Place first = {file, 1, byte_order_mark, byte_order_mark};
  lexer.source = text;
  lexer.size = size;
  lexer.filled = lexer.matched = first;
  lexer.scopes = c99_scopes_new();
  scan();
}

void c99_lexer_end(void) {
  while (lexer.file_names) {
    FileName *name = lexer.file_names;
    lexer.file_names = name->older;
    free(name);
  }
  free(lexer.current.text.bytes);
  free(lexer.next.text.bytes);
  c99_scopes_free(lexer.scopes);
  memset(&lexer, 0, sizeof lexer);
  yylex_destroy();
}

/* ---- Messages ------------------------------------------------------------------------------- */

static bool is_utf8_continuation(int byte) { return (byte & 0xC0) == 0x80; }

void c99_report(C99Place place, const char *severity, const char *message) {
  enum { LONGEST_SHOWN_LINE = 300 };
  char line[LONGEST_SHOWN_LINE + 1], indent[LONGEST_SHOWN_LINE + 1];
  size_t length = 0, column = 1;
  for (int c; (c = byte_at(place.line_start + length)) != EOF && c != '\n' && c != '\r'; ++length) {
    const bool is_before_place = place.line_start + length < place.offset;
    if (is_before_place && !is_utf8_continuation(c)) ++column;
    if (length > LONGEST_SHOWN_LINE) continue;
    line[length] = c < ' ' && c != '\t' ? ' ' : (char)c;
    if (is_before_place && !is_utf8_continuation(c)) indent[column - 2] = c == '\t' ? '\t' : ' ';
  }
  fprintf(stderr, "%s:%ld:%zu: %s: %s\n", place.file, place.line, column, severity, message);
  if (length == 0 || length > LONGEST_SHOWN_LINE) return;
  fprintf(stderr, "%5ld | %.*s\n", place.line, (int)length, line);
  fprintf(stderr, "      | %.*s^\n", (int)column - 1, indent);
}
