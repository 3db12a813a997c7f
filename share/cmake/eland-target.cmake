# eland_target(<name> <grammar> <parser>
#              [COMPILE_FLAGS <string>] [OPTIONS <option>...] [DEFINES_FILE <header>]
#              [VERBOSE [<report>]] [REPORT_FILE <report>])
#
# Adds the rule that makes a parser and its header, as BISON_TARGET does. A relative grammar is in
# the current source folder, and relative outputs are in the current binary folder. It sets
# ELAND_<name>_DEFINED, _INPUT, _OUTPUT_SOURCE, _OUTPUT_HEADER, _OUTPUTS and _COMPILE_FLAGS.

function(eland_target name grammar parser)
  cmake_parse_arguments(arg "" "COMPILE_FLAGS;DEFINES_FILE;REPORT_FILE" "OPTIONS;VERBOSE" ${ARGN})
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "eland_target(${name}): unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  separate_arguments(flags UNIX_COMMAND "${arg_COMPILE_FLAGS}")
  list(APPEND flags ${arg_OPTIONS})

  get_filename_component(grammar "${grammar}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
  get_filename_component(parser "${parser}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  string(REGEX MATCH "\\.[^./]*$" extension "${parser}")
  string(REGEX REPLACE "\\.[^./]*$" "" stem "${parser}")

  # .c gives .h, and .cpp gives .hpp.
  if(arg_DEFINES_FILE)
    set(header "${arg_DEFINES_FILE}")
  elseif(extension MATCHES "[cC]")
    string(REPLACE "c" "h" extension "${extension}")
    string(REPLACE "C" "H" extension "${extension}")
    set(header "${stem}${extension}")
  else()
    set(header "${stem}.h")
  endif()
  get_filename_component(header "${header}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  list(APPEND flags "--header=${header}")
  set(outputs "${parser}" "${header}")

  list(FIND ARGN VERBOSE verbose_index)
  if(arg_REPORT_FILE OR verbose_index GREATER -1)
    string(REGEX REPLACE "\\.tab$" "" stem "${stem}")
    set(reports ${arg_REPORT_FILE} ${arg_VERBOSE} "${stem}.output")
    list(GET reports 0 report)
    get_filename_component(report "${report}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    list(APPEND flags --verbose "--report-file=${report}")
    list(APPEND outputs "${report}")
  endif()

  set(folders "")
  foreach(output IN LISTS outputs)
    get_filename_component(folder "${output}" DIRECTORY)
    list(APPEND folders "${folder}")
  endforeach()
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${CMAKE_COMMAND}" -E make_directory ${folders}
    COMMAND "${ELAND_EXECUTABLE}" ${flags} -o "${parser}" "${grammar}"
    DEPENDS "${grammar}" "${ELAND_EXECUTABLE}"
    COMMENT "Generating the parser ${name} with eland ${ELAND_VERSION}"
    VERBATIM)

  set(ELAND_${name}_DEFINED TRUE PARENT_SCOPE)
  set(ELAND_${name}_INPUT "${grammar}" PARENT_SCOPE)
  set(ELAND_${name}_OUTPUT_SOURCE "${parser}" PARENT_SCOPE)
  set(ELAND_${name}_OUTPUT_HEADER "${header}" PARENT_SCOPE)
  set(ELAND_${name}_OUTPUTS "${outputs}" PARENT_SCOPE)
  set(ELAND_${name}_COMPILE_FLAGS "${flags}" PARENT_SCOPE)
endfunction()
