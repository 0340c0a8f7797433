/* A file for c99check that needs no preprocessor. */

typedef struct Node {
  int value;
  struct Node *next;
} Node;

int sum(const Node *list) {
  int total = 0;
  for (const Node *node = list; node; node = node->next) total += node->value;
  return total;
}

/* Here `Node` is a variable, so `Node * 2` is a product and not a declaration. */
int twice(int Node) { return Node * 2; }
