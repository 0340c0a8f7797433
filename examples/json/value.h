/* JSON values. No function here recurses, so trees may be of any depth.
   Like flex's scanners, they exit with status 2 when memory runs out. */

#ifndef JSON_VALUE_H
#define JSON_VALUE_H

#include <stdbool.h>
#include <stdio.h>

typedef enum {
  JSON_NULL,
  JSON_FALSE,
  JSON_TRUE,
  JSON_NUMBER,
  JSON_STRING,
  JSON_ARRAY,
  JSON_OBJECT
} JsonKind;

/* May hold zero bytes, and is not terminated. */
typedef struct {
  char* bytes;
  size_t length, capacity;
} JsonText;

typedef struct Json {
  JsonKind kind;
  JsonText text; /* a string in UTF-8, or a number as it was written, so no digit is lost */
  JsonText name; /* if the parent is an object */
  struct Json *parent, *first_child, *last_child, *next;
} Json;

Json* json_new(JsonKind kind);
void json_append_text(Json* value, const char* bytes, size_t length);

/* These two take ownership of their second argument, and return their first. */
Json* json_append(Json* parent, Json* child);
Json* json_name(Json* value, Json* name);

/* Frees a value that has no parent, or nothing for NULL. */
void json_delete(Json* value);

void json_print(const Json* root, bool indented, FILE* file);

typedef struct {
  Json* value; /* NULL on an error, which the other fields describe */
  int line, column;
  char message[160];
} JsonResult;

/* Parses a whole file. */
JsonResult json_read(FILE* file);

#endif
