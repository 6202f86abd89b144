# Directory-wide, so that they reach all our targets and none of a project that embeds us.
# Fused multiply-adds are written out where wanted: left to the compiler, they would make the
# last digits depend on the processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off)
if(QLSBENCH_WERROR)
  add_compile_options(-Werror)
endif()
# GCC 12 sees overlapping copies in correct uses of std::string.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)
endif()
