#include "inputs/input_stream.hpp"
#include "support/files.hpp"

namespace qlsbench {
namespace {

TEST(UserSystems, SayWhatAFolderWithoutAMatrixHolds) {
  const test::Scratch scratch;
  const auto find = [&] { InputStream({{scratch.path()}}, Need::systems, throwing_errors({})); };
  EXPECT_THAT(find, test::fails_with("holds no matrix"));
  scratch.write("rings/dataset.yaml", "");
  EXPECT_THAT(find, test::fails_with("name those inside it: " + (scratch / "rings").string()));
}

}  // namespace

}  // namespace qlsbench
