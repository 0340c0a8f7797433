seuyacc_component(report USES explain interpret lr reader SOURCES
  book_facts.cpp
  book_report.cpp
  book_style.cpp
  conflict_json.cpp
  conflict_text.cpp
  conflict_wording.cpp
  derivation_tree.cpp
  diagnostic_text.cpp
  dot_report.cpp
  escape.cpp
  grammar_text.cpp
  grid.cpp
  html_report.cpp
  parse_report.cpp
  parse_steps.cpp
  parse_tree.cpp
  sample_report.cpp
  table_facts.cpp
  text_report.cpp
  workbench_json.cpp
  xml_report.cpp
)
target_link_libraries(seuyacc_report PRIVATE nlohmann_json::nlohmann_json)
seuyacc_embed_files(seuyacc_report page_files page/page.css page/page.html page/page.js)
