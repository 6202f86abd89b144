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

testing::AssertionResult ended(const ProcessResult& result, int status, const std::string& part) {
  if (result.status == status && result.errors.find(part) != std::string::npos) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "status " << result.status << ", and:\n" << result.errors;
}

}  // namespace qlsbench::test
