typedef unsigned long size;
struct list { struct list *next; };

size length(const struct list *item) {
  size n = 0;
  for (; item; item = item->next)
    if (n < 100) n++; else break;
  return n;
}
