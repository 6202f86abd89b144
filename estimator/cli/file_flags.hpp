#pragma once

#include "estimate/measure_inputs.hpp"
#include "os/output_file.hpp"
#include "terminal/command.hpp"

namespace qlsbench {

/// The positional argument `name`, with --rhs and --output.
inline Inputs chosen_inputs(const Arguments& arguments, std::string_view name) {
  const std::vector<std::string> paths = arguments.all(name);
  return {{paths.begin(), paths.end()}, arguments.path("--rhs"), arguments.path("--output")};
}

inline OutputFile open_output(const Arguments& arguments) {
  if (const auto file = arguments.path("--output")) return OutputFile(*file);
  return OutputFile::standard_output();
}

}  // namespace qlsbench
