#pragma once

#include "terminal/command.hpp"

// The subcommands, one file each.
namespace qlsbench {

Command assess_command();
Command run_command();
Command estimate_command();
Command cost_command();
Command measure_command();
Command import_command();
Command export_command();
Command check_command();
Command merge_command();
Command report_command();
Command verify_command();
Command solvers_command();

}  // namespace qlsbench
