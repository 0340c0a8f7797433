seuyacc_component(report USES explain interpret lr SOURCES
  conflict_json.cpp
  conflict_text.cpp
  conflict_wording.cpp
  derivation_tree.cpp
  diagnostic_text.cpp
  dot_report.cpp
  escape.cpp
  table_facts.cpp
  text_report.cpp
  xml_report.cpp
)
target_link_libraries(seuyacc_report PRIVATE nlohmann_json::nlohmann_json)
