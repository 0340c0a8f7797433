#include "c99_scopes.h"

#include <stdbool.h>
#include <string.h>

#include "c99.tab.h"
#include "c99_memory.h"

/* ---- Names ---------------------------------------------------------------------------------- */

typedef struct Name {
  struct Name* next; /* in its hash bucket */
  char* text;
  bool is_type; /* in the innermost scope that declares it */
} Name;

/* A declaration in an open scope, with what it hides. */
typedef struct {
  Name* name;
  bool was_type;
} Binding;

typedef struct {
  Binding* items;
  size_t count, capacity;
} Bindings;

/* ---- Frames: the constructs that are open at this point of the text ------------------------- */

typedef enum {
  /* These hold statements or declarations. */
  IN_FILE,
  IN_FUNCTION, /* old-style parameter declarations, then the body */
  IN_BLOCK,
  IN_IF,
  IN_AFTER_IF, /* an `else` may follow */
  IN_DO,
  IN_LAST_BODY, /* a statement that ends with its body: while, for, switch, else */
  /* These are the other pairs of braces. */
  IN_MEMBERS,
  IN_ENUMERATORS,
  IN_INITIALIZERS,
  /* These are parentheses and square brackets. */
  IN_HEADER, /* of if, while, for or switch */
  IN_PARAMETERS,
  IN_OPERAND /* an expression or a type name */
} Construct;

/* How far the frame's present declaration or statement has come. */
typedef enum { AT_START, AT_SPECIFIERS, BEFORE_NAME, AFTER_NAME, AT_EXPRESSION, AT_CASE } Phase;

typedef struct {
  Construct construct;
  Phase phase;
  size_t outer_bindings; /* how many bindings there were when it opened */
  size_t body_bindings;  /* and when its body began */
  bool is_declaration, is_typedef, has_type;
  Name* declared;        /* comes into scope when its declarator or enumerator ends */
  bool has_parameters;   /* the declarator has had a parameter list */
  size_t open_groups;    /* parentheses of the declarator, as in `(*f)` */
  size_t open_ternaries; /* in a case label, each `?` owns a colon */
} Frame;

enum { BUCKET_COUNT = 1 << 14 };

struct C99Scopes {
  Name* buckets[BUCKET_COUNT];
  Bindings bindings;
  Bindings parameters; /* of the last function declarator at file scope, in case a body follows */
  Frame* frames;
  size_t frame_count, frame_capacity;
  int previous, before_previous; /* token kinds */
};

static Name* intern(C99Scopes* scopes, const char* text) {
  size_t hash = 0, length = 0;
  for (; text[length]; ++length) hash = hash * 31 + (unsigned char)text[length];
  Name** bucket = &scopes->buckets[hash % BUCKET_COUNT];
  for (Name* name = *bucket; name; name = name->next) {
    if (strcmp(name->text, text) == 0) return name;
  }
  Name* name = (Name*)c99_checked(malloc(sizeof(Name) + length + 1));
  name->next = *bucket;
  name->text = (char*)memcpy(name + 1, text, length + 1);
  name->is_type = false;
  return *bucket = name;
}

static void append(Bindings* list, Binding binding) {
  list->items =
      (Binding*)c99_reserve(list->items, &list->capacity, list->count + 1, sizeof(Binding));
  list->items[list->count++] = binding;
}

static void declare(C99Scopes* scopes, Name* name, bool is_type) {
  const Binding binding = {name, name->is_type};
  append(&scopes->bindings, binding);
  name->is_type = is_type;
}

static void forget_after(C99Scopes* scopes, size_t count) {
  while (scopes->bindings.count > count) {
    const Binding binding = scopes->bindings.items[--scopes->bindings.count];
    binding.name->is_type = binding.was_type;
  }
}

static bool holds_statements(Construct construct) { return construct <= IN_LAST_BODY; }
static bool is_bracket(Construct construct) { return construct >= IN_HEADER; }
static bool is_scope(Construct construct) {
  return holds_statements(construct) || construct == IN_PARAMETERS;
}

static Frame* top(C99Scopes* scopes) { return &scopes->frames[scopes->frame_count - 1]; }

/* Invalidates pointers to frames. */
static void push(C99Scopes* scopes, Construct construct, Phase phase) {
  scopes->frames = (Frame*)c99_reserve(scopes->frames, &scopes->frame_capacity,
                                       ++scopes->frame_count, sizeof(Frame));
  Frame* frame = (Frame*)memset(top(scopes), 0, sizeof(Frame));
  frame->construct = construct;
  frame->phase = phase;
  frame->outer_bindings = frame->body_bindings = scopes->bindings.count;
}

static void pop(C99Scopes* scopes) {
  if (is_scope(top(scopes)->construct)) forget_after(scopes, top(scopes)->outer_bindings);
  --scopes->frame_count;
}

/* ---- Declarations --------------------------------------------------------------------------- */

static bool is_tag_keyword(int kind) { return kind == STRUCT || kind == UNION || kind == ENUM; }

static bool is_type_specifier(int kind) {
  switch (kind) {
    case VOID:
    case CHAR:
    case SHORT:
    case INT:
    case LONG:
    case FLOAT:
    case DOUBLE:
    case SIGNED:
    case UNSIGNED:
    case BOOL:
    case COMPLEX:
    case IMAGINARY:
    case TYPE_NAME: return true;
    default: return is_tag_keyword(kind);
  }
}

static bool is_specifier(int kind) {
  switch (kind) {
    case TYPEDEF:
    case EXTERN:
    case STATIC:
    case AUTO:
    case REGISTER:
    case INLINE:
    case CONST:
    case RESTRICT:
    case VOLATILE: return true;
    default: return is_type_specifier(kind);
  }
}

static bool starts_declaration(C99Scopes* scopes, const C99Token* token) {
  return token->kind == IDENTIFIER ? intern(scopes, token->text)->is_type
                                   : is_specifier(token->kind);
}

static void on_specifier(Frame* frame, int kind) {
  if (frame->phase == AT_START) frame->phase = AT_SPECIFIERS;
  if (frame->phase != AT_SPECIFIERS) return;
  frame->is_declaration = true;
  if (kind == TYPEDEF) frame->is_typedef = true;
  if (is_type_specifier(kind)) frame->has_type = true;
}

static void end_declarator(C99Scopes* scopes) {
  Frame* frame = top(scopes);
  if (frame->declared && frame->construct != IN_MEMBERS) {
    declare(scopes, frame->declared, frame->is_typedef);
  }
  frame->declared = NULL;
  frame->has_parameters = false;
  frame->open_groups = 0;
}

static void start_afresh(C99Scopes* scopes) {
  end_declarator(scopes);
  Frame* frame = top(scopes);
  frame->phase = AT_START;
  frame->is_declaration = frame->is_typedef = frame->has_type = false;
  frame->open_ternaries = 0;
}

/* In `int (*f(int a))(int b)` the first list holds the parameters of f. */
static void close_parameters(C99Scopes* scopes) {
  Frame* owner = top(scopes) - 1;
  if (owner->construct == IN_FILE && !owner->has_parameters) {
    scopes->parameters.count = 0;
    for (size_t i = top(scopes)->outer_bindings; i < scopes->bindings.count; ++i) {
      append(&scopes->parameters, scopes->bindings.items[i]);
    }
  }
  owner->has_parameters = true;
}

static void begin_function(C99Scopes* scopes) {
  start_afresh(scopes);
  push(scopes, IN_FUNCTION, AT_START);
  for (size_t i = 0; i < scopes->parameters.count; ++i) {
    declare(scopes, scopes->parameters.items[i].name, false);
  }
  scopes->parameters.count = 0;
}

/* ---- Statements ----------------------------------------------------------------------------- */

/* A statement has ended, and so have all those whose last part it is. */
static void end_statement(C99Scopes* scopes) {
  while (top(scopes)->construct == IN_LAST_BODY) pop(scopes);
  start_afresh(scopes);
  Frame* frame = top(scopes);
  if (frame->construct == IN_IF || frame->construct == IN_DO) {
    forget_after(scopes, frame->body_bindings);
    /* The `while (...);` that ends a `do` reads like a second body. */
    frame->construct = frame->construct == IN_IF ? IN_AFTER_IF : IN_LAST_BODY;
  }
}

/* Settles what only the next token can tell: that an `if` has no `else`, and that a declarator
   at file scope is the head of a function definition. */
static void before_token(C99Scopes* scopes, const C99Token* token) {
  while (top(scopes)->construct == IN_AFTER_IF) {
    top(scopes)->construct = IN_LAST_BODY;
    if (token->kind == ELSE) return;
    end_statement(scopes);
  }
  const Frame* frame = top(scopes);
  if (frame->construct == IN_FILE && frame->phase == AFTER_NAME && frame->has_parameters &&
      (token->kind == '{' || starts_declaration(scopes, token))) {
    begin_function(scopes);
  }
}

/* ---- One function for each token that matters ----------------------------------------------- */

static int on_name(C99Scopes* scopes, const C99Token* token, const C99Token* next) {
  const int previous = scopes->previous;
  Frame* frame = top(scopes);
  const bool is_label = previous == GOTO || (next->kind == ':' && frame->phase == AT_START &&
                                             holds_statements(frame->construct));
  if (is_label || is_tag_keyword(previous) || previous == '.' || previous == PTR_OP) {
    return IDENTIFIER;
  }

  Name* name = intern(scopes, token->text);
  if (frame->phase == AT_START && frame->construct == IN_ENUMERATORS) {
    frame->declared = name;
    frame->phase = AT_EXPRESSION;
    return IDENTIFIER;
  }
  /* Once the specifiers have a type, a typedef name can only be the name being declared. */
  if (frame->phase <= AT_SPECIFIERS && name->is_type && !frame->has_type) {
    on_specifier(frame, TYPE_NAME);
    return TYPE_NAME;
  }
  if (frame->phase == AT_SPECIFIERS || frame->phase == BEFORE_NAME) {
    frame->declared = name;
    frame->phase = AFTER_NAME;
    return IDENTIFIER;
  }
  if (frame->phase == AT_START) frame->phase = AT_EXPRESSION;
  return name->is_type ? TYPE_NAME : IDENTIFIER;
}

static void on_open_parenthesis(C99Scopes* scopes, const C99Token* next) {
  const int previous = scopes->previous;
  Frame* frame = top(scopes);
  if (previous == IF || previous == WHILE || previous == FOR || previous == SWITCH) {
    push(scopes, IN_HEADER, AT_START);
  } else if (frame->phase == AT_SPECIFIERS || frame->phase == BEFORE_NAME) {
    /* Where the name may be left out, `int (T)` is a function that takes a T (6.7.5.3). */
    const bool may_be_abstract =
        frame->construct == IN_PARAMETERS || frame->construct == IN_OPERAND;
    if (may_be_abstract && (next->kind == ')' || starts_declaration(scopes, next))) {
      frame->phase = AFTER_NAME;
      push(scopes, IN_PARAMETERS, AT_START);
    } else {
      frame->phase = BEFORE_NAME;
      ++frame->open_groups;
    }
  } else if (frame->phase == AFTER_NAME) {
    push(scopes, IN_PARAMETERS, AT_START);
  } else {
    if (frame->phase == AT_START) frame->phase = AT_EXPRESSION;
    push(scopes, IN_OPERAND, AT_START);
  }
}

static void on_close_bracket(C99Scopes* scopes) {
  Frame* frame = top(scopes);
  const Construct construct = frame->construct;
  if (frame->open_groups > 0) {
    --frame->open_groups;
    frame->phase = AFTER_NAME;
  } else if (is_bracket(construct)) {
    end_declarator(scopes);
    if (construct == IN_PARAMETERS) close_parameters(scopes);
    pop(scopes);
    if (construct == IN_HEADER) top(scopes)->body_bindings = scopes->bindings.count;
  }
}

static void on_open_brace(C99Scopes* scopes) {
  const int keyword = scopes->previous == IDENTIFIER ? scopes->before_previous : scopes->previous;
  if (is_tag_keyword(keyword)) {
    push(scopes, keyword == ENUM ? IN_ENUMERATORS : IN_MEMBERS, AT_START);
  } else if (top(scopes)->phase == AT_START && holds_statements(top(scopes)->construct)) {
    push(scopes, IN_BLOCK, AT_START);
  } else {
    push(scopes, IN_INITIALIZERS, AT_EXPRESSION);
  }
}

static void on_close_brace(C99Scopes* scopes) {
  for (;;) {
    const Construct construct = top(scopes)->construct;
    if (construct == IN_FILE) return;
    end_declarator(scopes);
    pop(scopes);
    if (construct == IN_BLOCK) break;
    if (!holds_statements(construct) && !is_bracket(construct)) return;
  }
  if (top(scopes)->construct == IN_FUNCTION) pop(scopes);
  end_statement(scopes);
}

static void on_semicolon(C99Scopes* scopes) {
  while (is_bracket(top(scopes)->construct) && top(scopes)->construct != IN_HEADER) pop(scopes);
  end_statement(scopes);
}

static void on_comma(C99Scopes* scopes) {
  Frame* frame = top(scopes);
  if (frame->construct == IN_PARAMETERS || frame->construct == IN_ENUMERATORS) {
    start_afresh(scopes);
  } else if (frame->is_declaration) {
    end_declarator(scopes);
    frame->phase = BEFORE_NAME;
  }
}

static void on_colon(C99Scopes* scopes) {
  Frame* frame = top(scopes);
  if (frame->phase == AT_CASE) {
    if (frame->open_ternaries == 0) {
      frame->phase = AT_START;
    } else {
      --frame->open_ternaries;
    }
  } else if (frame->construct == IN_MEMBERS) {
    frame->phase = AT_EXPRESSION; /* the width of a bit-field */
  }
}

static void on_other(C99Scopes* scopes, int kind) {
  Frame* frame = top(scopes);
  const bool in_declarator = frame->phase == AT_SPECIFIERS || frame->phase == BEFORE_NAME;
  if (is_specifier(kind)) {
    on_specifier(frame, kind);
  } else if (frame->phase == AT_START) {
    frame->phase = kind == CASE ? AT_CASE : AT_EXPRESSION;
  } else if (kind == '*' && in_declarator) {
    frame->phase = BEFORE_NAME;
  } else if (kind == '[' && in_declarator) {
    frame->phase = AFTER_NAME;
  } else if (kind == '=' && frame->phase == AFTER_NAME) {
    end_declarator(scopes);
    frame->phase = AT_EXPRESSION;
  } else if (kind == '?' && frame->phase == AT_CASE) {
    ++frame->open_ternaries;
  }
  if (kind == '[') push(scopes, IN_OPERAND, AT_EXPRESSION);
}

int c99_scopes_classify(C99Scopes* scopes, const C99Token* token, const C99Token* next) {
  int kind = token->kind;
  before_token(scopes, token);
  switch (kind) {
    case IDENTIFIER: kind = on_name(scopes, token, next); break;
    case '(': on_open_parenthesis(scopes, next); break;
    case ')':
    case ']': on_close_bracket(scopes); break;
    case '{': on_open_brace(scopes); break;
    case '}': on_close_brace(scopes); break;
    case ';': on_semicolon(scopes); break;
    case ',': on_comma(scopes); break;
    case ':': on_colon(scopes); break;
    case IF: push(scopes, IN_IF, AT_START); break;
    case DO: push(scopes, IN_DO, AT_START); break;
    case WHILE:
    case FOR:
    case SWITCH: push(scopes, IN_LAST_BODY, AT_START); break;
    case ELSE:
    case DEFAULT: break; /* a statement follows, so the frame stays at its start */
    default: on_other(scopes, kind);
  }
  scopes->before_previous = scopes->previous;
  scopes->previous = kind;
  return kind;
}

C99Scopes* c99_scopes_new(void) {
  C99Scopes* scopes = (C99Scopes*)c99_checked(calloc(1, sizeof(C99Scopes)));
  push(scopes, IN_FILE, AT_START);
  return scopes;
}

void c99_scopes_free(C99Scopes* scopes) {
  for (size_t i = 0; i < BUCKET_COUNT; ++i) {
    while (scopes->buckets[i]) {
      Name* name = scopes->buckets[i];
      scopes->buckets[i] = name->next;
      free(name);
    }
  }
  free(scopes->bindings.items);
  free(scopes->parameters.items);
  free(scopes->frames);
  free(scopes);
}
