seuyacc_component(interpret USES ll lr SOURCES
  ll_interpreter.cpp
  lr_interpreter.cpp
  repair.cpp
  tokenizer.cpp
  usual_names.cpp
)
