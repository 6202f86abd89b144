#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dataset/reporter.hpp"

namespace qlsbench {

enum class ExitStatus {
  done = 0,
  partly_failed = 1,  ///< some input or check failed while the rest was done
  failed = 2,         ///< nothing could be done
};

/// The status of a batch.
ExitStatus batch_status(const Batch& batch);

struct Flag {
  std::string name;   ///< "--epsilon", or "INPUT" for a positional argument; "--output" is also -o
  std::string value;  ///< "E[,E..]"; empty for a switch or a positional argument
  std::string help;
  bool required = false;
  bool many = false;  ///< a flag may be repeated; a positional argument takes all that are left

  [[nodiscard]] bool is_positional() const { return !name.starts_with('-'); }
};

/// What the user typed, by `Flag::name`.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;
  explicit Arguments(Values values) : values_(std::move(values)) {}

  [[nodiscard]] bool has(std::string_view name) const;
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;
  [[nodiscard]] std::optional<std::filesystem::path> path(std::string_view name) const;
  /// Every value, as typed.
  [[nodiscard]] std::vector<std::string> all(std::string_view name) const;
  /// Every value, split at commas.
  [[nodiscard]] std::vector<std::string> list(std::string_view name) const;

 private:
  Values values_;
};

/// One description gives the parser, --help, the command reference, the man page and completion.
struct Command {
  std::string name;
  std::string summary;  ///< one line
  std::string details;  ///< a paragraph, or nothing
  std::string example;  ///< a command line
  std::vector<Flag> flags;
  std::function<ExitStatus(const Arguments&)> run;
};

/// The whole of a `main`: parses the command line, runs `program` or the subcommand named, and
/// turns any exception into a message and a status. `--manual FORM` prints `manual`.
int run_program(const Command& program, const std::vector<Command>& subcommands, int argc,
                const char* const* argv);

}  // namespace qlsbench
