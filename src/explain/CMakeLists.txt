seuyacc_component(explain USES lr SOURCES
  ambiguity.cpp
  contexts.cpp
  evidence.cpp
  explanations.cpp
  fixes.cpp
  grammar_facts.cpp
  left_corners.cpp
  state_facts.cpp
  state_sets.cpp
)
