seuyacc_component(emit USES ll lr SOURCES
  action_text.cpp
  c_interface.cpp
  c_text.cpp
  class_interface.cpp
  code_writer.cpp
  comb.cpp
  common_bindings.cpp
  descent.cpp
  direct_code.cpp
  hot_states.cpp
  pack_actions.cpp
  pack_gotos.cpp
  parser_files.cpp
  reductions.cpp
  repair_bindings.cpp
  skeleton.cpp
  symbol_actions.cpp
  symbol_bindings.cpp
  table_bindings.cpp
  tree_bindings.cpp
  unit_rules.cpp
)

file(GLOB skeletons CONFIGURE_DEPENDS skeletons/*)
seuyacc_embed_files(seuyacc_emit skeleton_files ${skeletons})
