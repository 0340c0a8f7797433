# make [SEUYACC=path/to/seuyacc]

SEUYACC ?= seuyacc
FLEX ?= flex
CFLAGS ?= -O2 -Wall -Wextra

objects = main.o value.o json.tab.o json.lex.o

json: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) $(objects) -o $@

# A pattern rule, because that tells make that one run writes both files.
%.tab.c %.tab.h: %.y
	$(SEUYACC) $(YFLAGS) -d -o $*.tab.c $<

%.lex.c: %.l
	$(FLEX) -o $@ $<

$(objects): value.h
json.lex.o: json.tab.h

clean:
	$(RM) json $(objects) json.tab.c json.tab.h json.lex.c

.PHONY: clean
.SECONDARY: json.tab.c json.lex.c
