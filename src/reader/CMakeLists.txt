seuyacc_component(reader USES grammar SOURCES
  code_scanner.cpp
  cursor.cpp
  declarations.cpp
  grammar_file.cpp
  lexer.cpp
  literals.cpp
  numbering.cpp
  references.cpp
  rule_checks.cpp
  settings_reader.cpp
  symbol_table.cpp
  variables.cpp
  yacc_reader.cpp
)
