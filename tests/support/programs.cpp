#include "support/programs.hpp"

namespace qlsbench::test {

std::filesystem::path program_path(const std::string& name) {
  return std::filesystem::path(QLSBENCH_BIN_DIR) / name;
}

ProcessResult run(const std::string& name, const std::vector<std::string>& arguments,
                  const std::filesystem::path& folder) {
  return run_process(program_path(name), arguments,
                     {.folder = folder, .capture_output = true, .capture_errors = true});
}

}  // namespace qlsbench::test
