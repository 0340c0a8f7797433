seuyacc_component(grammar USES support SOURCES
  grammar.cpp
  sentences.cpp
  sets.cpp
  useless.cpp
)
