# make [SEUYACC=path/to/seuyacc]

SEUYACC ?= seuyacc
FLEX ?= flex
CFLAGS ?= -O2 -Wall -Wextra

objects = symbols.o calc.tab.o calc.lex.o

calc: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) $(objects) -lm -o $@

# A pattern rule, because that tells make that one run writes both files.
%.tab.c %.tab.h: %.y
	$(SEUYACC) $(YFLAGS) -d -o $*.tab.c $<

%.lex.c: %.l
	$(FLEX) -o $@ $<

$(objects): symbols.h
calc.lex.o: calc.tab.h

clean:
	$(RM) calc $(objects) calc.tab.c calc.tab.h calc.lex.c

.PHONY: clean
.SECONDARY: calc.tab.c calc.lex.c
