seuyacc_component(grammar USES support SOURCES
  grammar.cpp
  sets.cpp
  useless.cpp
)
