#include <thread>

#include "os/durable.hpp"
#include "os/process.hpp"
#include "support/files.hpp"

namespace qlsbench {
namespace {

TEST(Durable, WritesAWholeFileOrLeavesNothing) {
  const test::Scratch scratch;
  write_file_durably(scratch.write("t", "old and longer"), "new");
  sync_file_system(scratch.path());
  scratch.write("folder/x", "");
  EXPECT_THAT([&] { write_file_durably(scratch / "folder", "text"); },
              test::fails_with("folder: cannot write"));
  EXPECT_THAT(test::read_tree(scratch.path()),
              testing::ElementsAre(testing::Pair("folder/x", ""), testing::Pair("t", "new")));
}

TEST(Process, PassesOnAllVariablesButTheHiddenOnes) {
  setenv("QLSBENCH_SHOWN", "a", 1);
  setenv("QLSBENCH_HIDDEN_ONE", "b", 1);
  const ProcessResult result =
      run_process(*find_program("sh"), {"-c", "echo $QLSBENCH_SHOWN$QLSBENCH_HIDDEN_ONE; exit 3"},
                  {.capture_output = true, .hidden_variables = {"QLSBENCH_HIDDEN_"}});
  EXPECT_EQ(result.output, "a\n");
  EXPECT_EQ(result.status, 3);
}

TEST(Process, KnowsItsProgramAndItsCores) {
  EXPECT_THAT(own_program().filename().string(), testing::MatchesRegex("os.*_tests"));
  EXPECT_GE(usable_cores(), 1);
  EXPECT_LE(usable_cores(), std::thread::hardware_concurrency());
}

}  // namespace
}  // namespace qlsbench
