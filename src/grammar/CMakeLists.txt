seuyacc_component(grammar USES support SOURCES
  draft.cpp
  grammar.cpp
  input.cpp
  recursion.cpp
  rewrite.cpp
  samples.cpp
  sentences.cpp
  sets.cpp
  useless.cpp
)
