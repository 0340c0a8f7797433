seuyacc_component(report USES interpret lr SOURCES
  diagnostic_text.cpp
  dot_report.cpp
  escape.cpp
  table_facts.cpp
  text_report.cpp
  xml_report.cpp
)
