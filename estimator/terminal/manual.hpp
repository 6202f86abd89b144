#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "terminal/command.hpp"

namespace qlsbench {

/// What --help prints. `invocation` is "qlsbench" or "qlsbench cost".
std::string help_text(const std::string& invocation, const Command& command,
                      const std::vector<Command>& subcommands);

/// The whole program as `markdown`, as a `man` page, or as `bash` completion.
std::string manual(std::string_view form, const Command& program,
                   const std::vector<Command>& subcommands);

}  // namespace qlsbench
