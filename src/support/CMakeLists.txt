seuyacc_component(support SOURCES
  diagnostics.cpp
  limits.cpp
  source.cpp
  text.cpp
)
