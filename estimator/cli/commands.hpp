#pragma once

#include "terminal/command.hpp"

// The subcommands, one file each.
namespace qlsbench {

Command measure_command();

}  // namespace qlsbench
