seuyacc_component(interpret USES lr SOURCES
  lr_interpreter.cpp
)
