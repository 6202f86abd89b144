#include "os/output_file.hpp"
#include "support/files.hpp"

namespace qlsbench {
namespace {

using test::fails_with;
using testing::ElementsAre;

TEST(OutputFile, KeepsTheOldFileUntilTheNewOneIsWhole) {
  const test::Scratch scratch;
  OutputFile(scratch.write("t", "old")).write("new");
  EXPECT_THAT(test::read_tree(scratch.path()), ElementsAre(testing::Pair("t", "old")));
  EXPECT_THAT([] { write_file("/dev/full", "x"); }, fails_with("No space left"));
}

TEST(OutputFile, EmptiesALinksFileOnlyWhenItWrites) {
  const test::Scratch scratch;
  std::filesystem::create_symlink(scratch.write("t", "old text"), scratch / "link");
  OutputFile(scratch / "link").write("never committed");
  EXPECT_EQ(test::read_file(scratch / "t"), "old text");
  write_file(scratch / "link", "new");
  EXPECT_EQ(test::read_file(scratch / "t"), "new");
}

}  // namespace

}  // namespace qlsbench
