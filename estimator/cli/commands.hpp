#pragma once

#include "terminal/command.hpp"

// The subcommands, one file each.
namespace qlsbench {

Command estimate_command();
Command cost_command();
Command measure_command();
Command report_command();
Command verify_command();
Command solvers_command();

}  // namespace qlsbench
