#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace qlsbench {

std::filesystem::path own_program();

/// The cores that we may use, which under a scheduler are fewer than the machine's.
int usable_cores();

/// The program of that name beside the running one or, failing that, on PATH.
std::optional<std::filesystem::path> find_program(std::string_view name);

struct ProcessOptions {
  std::filesystem::path folder = {};  ///< the working directory; by default ours
  bool capture_output = false;        ///< otherwise the stream is shared with us
  bool capture_errors = false;
  /// Variables of our environment that begin with one of these are kept from the program.
  std::vector<std::string> hidden_variables = {};
};

struct ProcessResult {
  int status = 0;  ///< 128 + the signal, if one ended it
  std::string output;
  std::string errors;
};

/// Runs a program to its end. No shell sees the arguments. On Linux the program dies if we do.
ProcessResult run_process(const std::filesystem::path& program,
                          const std::vector<std::string>& arguments,
                          const ProcessOptions& options = {});

/// A program that stays running and answers requests on its standard input, which is a socket. Its
/// output is discarded. It should end when its input does.
class Coprocess {
 public:
  /// If the program cannot be started, every request fails.
  Coprocess(const std::filesystem::path& program, const std::vector<std::string>& arguments);
  Coprocess(const Coprocess&) = delete;
  Coprocess& operator=(const Coprocess&) = delete;
  ~Coprocess();

  /// Sends `request` and a zero byte, and waits for one byte. False if the program has ended, or
  /// belongs to the process that this one was forked from.
  bool ask(const std::string& request);

 private:
  int socket_ = -1;
  int child_ = 0;
  int parent_;
};

}  // namespace qlsbench
