#pragma once

#include <functional>
#include <string>
#include <vector>

#include <string_view>
#include "dataset/reporter.hpp"
#include "text/options.hpp"

namespace qlsbench {

enum class ExitStatus {
  done = 0,
  partly_failed = 1,  ///< some input or check failed while the rest was done
  failed = 2,         ///< nothing could be done
};

/// The status of a batch.
ExitStatus batch_status(const Batch& batch);

/// One description gives the parser, --help, the command reference, the man page and completion.
struct Command {
  std::string name;
  std::string summary;  ///< one line
  std::string details;  ///< a paragraph, or nothing
  std::string example;  ///< a command line
  std::vector<Option> options;
  std::function<ExitStatus(const Arguments&)> run;
};

/// The whole of a `main`: parses the command line, runs `program` or the subcommand named, and
/// turns any exception into a message and a status. `--manual FORM` prints `manual`.
int run_program(const Command& program, const std::vector<Command>& subcommands, int argc,
                const char* const* argv);

/// What --help prints. `invocation` is "qlsbench" or "qlsbench cost".
std::string help_text(const std::string& invocation, const Command& command,
                      const std::vector<Command>& subcommands);

/// The whole program as `markdown`, as a `man` page, or as `bash` completion.
std::string manual(std::string_view form, const Command& program,
                   const std::vector<Command>& subcommands);

}  // namespace qlsbench
