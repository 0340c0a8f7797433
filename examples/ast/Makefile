# make [SEUYACC=path/to/seuyacc]

SEUYACC ?= seuyacc
FLEX ?= flex
CXXFLAGS ?= -O2 -Wall -Wextra

objects = main.o tree.o parser.tab.o scanner.lex.o

ast: $(objects)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $(objects) -o $@

# A pattern rule, because that tells make that one run writes both files.
%.tab.cpp %.tab.hpp: %.y
	$(SEUYACC) $(YFLAGS) -d -o $*.tab.cpp $<

%.lex.cpp: %.l
	$(FLEX) -o $@ $<

%.o: %.cpp
	$(CXX) -std=c++17 $(CPPFLAGS) $(CXXFLAGS) -c $< -o $@

$(objects): parse.hpp tree.hpp
scanner.lex.o: parser.tab.hpp

clean:
	$(RM) ast $(objects) parser.tab.cpp parser.tab.hpp scanner.lex.cpp

.PHONY: clean
.SECONDARY: parser.tab.cpp scanner.lex.cpp
