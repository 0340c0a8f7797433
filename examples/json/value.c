#include "value.h"

#include <stdlib.h>
#include <string.h>

static void* checked(void* block) {
  if (!block) {
    fputs("error: out of memory\n", stderr);
    exit(2);
  }
  return block;
}

Json* json_new(JsonKind kind) {
  Json* value = checked(malloc(sizeof *value));
  *value = (Json){.kind = kind};
  return value;
}

void json_append_text(Json* value, const char* bytes, size_t length) {
  JsonText* text = &value->text;
  if (text->length + length > text->capacity) {
    text->capacity = 2 * text->length + length;
    text->bytes = checked(realloc(text->bytes, text->capacity));
  }
  memcpy(text->bytes + text->length, bytes, length);
  text->length += length;
}

Json* json_append(Json* parent, Json* child) {
  child->parent = parent;
  if (parent->last_child) {
    parent->last_child->next = child;
  } else {
    parent->first_child = child;
  }
  parent->last_child = child;
  return parent;
}

Json* json_name(Json* value, Json* name) {
  value->name = name->text;
  free(name);
  return value;
}

void json_delete(Json* value) {
  while (value) {
    /* The children join the list of values that wait to be freed. */
    Json* next = value->next;
    if (value->first_child) {
      value->last_child->next = next;
      next = value->first_child;
    }
    free(value->text.bytes);
    free(value->name.bytes);
    free(value);
    value = next;
  }
}

static void print_string(JsonText text, FILE* file) {
  static const char escaped[] = "\"\\\b\f\n\r\t", letters[] = "\"\\bfnrt";
  putc('"', file);
  for (size_t i = 0; i < text.length; ++i) {
    const int byte = (unsigned char)text.bytes[i];
    const char* found = byte ? strchr(escaped, byte) : NULL;
    if (found) {
      fprintf(file, "\\%c", letters[found - escaped]);
    } else if (byte < ' ') {
      fprintf(file, "\\u%04x", (unsigned)byte);
    } else {
      putc(byte, file);
    }
  }
  putc('"', file);
}

/* Prints a value that has no children whole, and of another the opening bracket. */
static void print_start(const Json* value, FILE* file) {
  switch (value->kind) {
    case JSON_NULL: fputs("null", file); break;
    case JSON_FALSE: fputs("false", file); break;
    case JSON_TRUE: fputs("true", file); break;
    case JSON_NUMBER: fwrite(value->text.bytes, 1, value->text.length, file); break;
    case JSON_STRING: print_string(value->text, file); break;
    case JSON_ARRAY: fputs(value->first_child ? "[" : "[]", file); break;
    case JSON_OBJECT: fputs(value->first_child ? "{" : "{}", file); break;
  }
}

void json_print(const Json* root, bool indented, FILE* file) {
  int depth = 0;
  for (const Json* value = root;;) {
    print_start(value, file);
    if (value->first_child) {
      value = value->first_child;
      ++depth;
    } else {
      for (; value != root && !value->next; value = value->parent) {
        --depth;
        if (indented) fprintf(file, "\n%*s", 2 * depth, "");
        putc(value->parent->kind == JSON_OBJECT ? '}' : ']', file);
      }
      if (value == root) return;
      putc(',', file);
      value = value->next;
    }
    if (indented) fprintf(file, "\n%*s", 2 * depth, "");
    if (value->parent->kind == JSON_OBJECT) {
      print_string(value->name, file);
      fputs(indented ? ": " : ":", file);
    }
  }
}
