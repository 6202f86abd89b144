#pragma once

#include "inputs/inputs.hpp"
#include "os/output_file.hpp"
#include "terminal/command.hpp"

namespace qlsbench {

/// `own`, followed by --rhs and the flags that say how matrices are read and measured.
std::vector<Flag> with_matrix_flags(std::vector<Flag> own);

/// The positional argument `name`, with those flags and --output.
Inputs chosen_inputs(const Arguments& arguments, std::string_view name);

/// Says what --scale asks of the oracle, if it is given.
void note_scaling(const Inputs& inputs);

OutputFile open_output(const Arguments& arguments);

/// The flag's value, if it is given. Throws `Error` unless it is a number.
std::optional<double> real_flag(const Arguments& arguments, const std::string& name);

}  // namespace qlsbench
