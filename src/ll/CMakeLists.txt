seuyacc_component(ll USES grammar SOURCES
  audit.cpp
  predict_table.cpp
)
