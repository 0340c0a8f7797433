seuyacc_component(lr USES grammar SOURCES
  annotations.cpp
  audit.cpp
  automaton.cpp
  canonical.cpp
  ielr.cpp
  lookahead_flow.cpp
  lookaheads.cpp
  lr0.cpp
  parse_table.cpp
  relations.cpp
  resolve.cpp
)
