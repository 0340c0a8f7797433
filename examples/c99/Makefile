# make [SEUYACC=path/to/seuyacc]
# To build in another folder, run `make -f path/to/this/Makefile` there.

here := $(dir $(lastword $(MAKEFILE_LIST)))

SEUYACC ?= seuyacc
FLEX ?= flex
CFLAGS ?= -O2 -Wall -Wextra
GRAMMARS ?= $(here)../../grammars

vpath %.c $(here) $(GRAMMARS)
includes = -I. -I$(GRAMMARS)
options = -Dparse.error=detailed -Dparse.repair '-Dapi.value.type={C99Place}'
objects = main.o c99.tab.o c99.lex.o c99_scopes.o

c99check: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) $(objects) -o $@

# A pattern rule, because that tells make that one run writes both files.
%.tab.c %.tab.h: $(GRAMMARS)/%.y
	$(SEUYACC) $(YFLAGS) $(options) -d -o $*.tab.c $<

c99.lex.c: $(GRAMMARS)/c99.l
	$(FLEX) -o $@ $<

%.o: %.c
	$(CC) $(includes) $(hooks) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

c99.tab.o: hooks = -include $(here)hooks.h
$(objects): c99.tab.h $(here)hooks.h $(wildcard $(GRAMMARS)/c99_*.h)

clean:
	$(RM) c99check $(objects) c99.tab.c c99.tab.h c99.lex.c

.PHONY: clean
.SECONDARY: c99.tab.c
