# make [SEUYACC=path/to/seuyacc]

SEUYACC ?= seuyacc
CFLAGS ?= -O2 -Wall -Wextra

descent: descent.tab.c
	$(CC) $(CFLAGS) $(LDFLAGS) $< -o $@

# The values of the mid-rule actions are read as $0, which that warning cannot see.
descent.tab.c: descent.y
	$(SEUYACC) $(YFLAGS) -Wno-midrule-values -o $@ $<

clean:
	$(RM) descent descent.tab.c

.PHONY: clean
