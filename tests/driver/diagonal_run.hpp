#pragma once

#include "support/files.hpp"
#include "support/programs.hpp"
#include "text/words.hpp"

namespace qlsbench {

/// Runs the test family and qlsbench in a scratch folder. Arguments are parted by spaces.
class DiagonalRun : public testing::Test {
 protected:
  ProcessResult generate(const std::string& arguments) {
    return run_process(*find_program("qlsbench-diagonal"), split(arguments, ' '),
                       {.folder = scratch.path(), .capture_output = true, .capture_errors = true});
  }

  ProcessResult qlsbench(const std::string& arguments) {
    return test::run("qlsbench", split(arguments, ' '), scratch.path());
  }

  std::vector<std::string> column(const std::string& dataset, const std::string& name) {
    std::vector<std::string> values;
    for (const test::Row& row :
         test::parse_csv(test::read_file(scratch / dataset / "instances.csv"))) {
      values.push_back(row.at(name));
    }
    return values;
  }

  std::map<std::string, std::string> tree(const std::string& folder) {
    return test::read_tree(scratch / folder);
  }

  /// So that qlsbench finds the family, as it would a user's.
  static void SetUpTestSuite() {
    const std::string folder = find_program("qlsbench-diagonal")->parent_path();
    setenv("PATH", (folder + ':' + std::getenv("PATH")).c_str(), 1);
  }

  test::Scratch scratch;
};

}  // namespace qlsbench
