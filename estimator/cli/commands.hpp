#pragma once

#include "terminal/command.hpp"

// The subcommands, one file each.
namespace qlsbench {}  // namespace qlsbench
