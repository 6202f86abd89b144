#include "dataset/dataset_folder.hpp"
#include "driver/diagonal_run.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using test::ended;

class DataLoss : public DiagonalRun {
 protected:
  /// A file in the way of the last task stops the run there.
  void leave_unfinished() {
    scratch.write("out/instances/size5-kappa2-plus/A.mtx", "mine");
    ASSERT_TRUE(ended(generate("-o out --size 2..5 --force"), 2, "exists already"));
    fs::remove_all(scratch / "out/instances/size5-kappa2-plus");
  }

  void expect_to_resume(const std::string& note) {
    EXPECT_TRUE(ended(generate("-o out --size 2..5"), 0, note));
    ASSERT_TRUE(ended(generate("-o expected --size 2..5"), 0));
    EXPECT_EQ(tree("out"), tree("expected"));
    fs::remove_all(scratch / "out");
  }

  /// All but the work folder.
  std::map<std::string, std::string> dataset(const std::string& folder) {
    auto files = tree(folder);
    std::erase_if(files, [](const auto& file) { return file.first.starts_with(".qlsbench"); });
    return files;
  }
};

TEST_F(DataLoss, ForceKeepsTheOldDatasetWhenTheNewOneFails) {
  ASSERT_TRUE(ended(generate("-o out --size 2,3"), 0));
  const auto before = tree("out");
  scratch.write("b.txt", "no number");
  EXPECT_TRUE(ended(generate("-o out b.txt --size 2 --force"), 2, "was not replaced"));
  EXPECT_EQ(tree("out"), before);
}

TEST_F(DataLoss, AForeignFileStopsAReplacementBeforeAnythingIsRemoved) {
  ASSERT_TRUE(ended(generate("-o out --size 2,9"), 0));
  const fs::path mine = scratch.write("out/instances/size4-kappa2-plus/b.mtx", "mine");
  const auto before = tree("out");
  EXPECT_TRUE(ended(generate("-o out --size 2..5 --force"), 2, "b.mtx: was not written by"));
  EXPECT_EQ(dataset("out"), before);
  fs::remove(mine);
  expect_to_resume("resuming after 4 of 4");
}

TEST_F(DataLoss, ImportAndMergeReplaceNothingUnlessTheyCanFinish) {
  ASSERT_TRUE(ended(generate("-o out --size 2"), 0));
  ASSERT_TRUE(ended(generate("-o shard --size 3 --shard 0/1"), 0));
  scratch.write("m.mtx", "%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 7\n");
  scratch.write("out/instances/m/A.mtx", "mine");
  scratch.write("out/instances/size3-kappa2-plus/A.mtx", "mine");
  const auto before = tree("out");
  for (const std::string command : {"import m.mtx", "merge shard"}) {
    EXPECT_TRUE(ended(qlsbench(command + " -o out --force"), 2, "A.mtx: was not written by"));
    EXPECT_EQ(dataset("out"), before);
  }
}

TEST_F(DataLoss, MergeAndExportRefuseAShortFileAndReplaceNothing) {
  ASSERT_TRUE(ended(generate("-o out --size 2,3"), 0));
  ASSERT_TRUE(ended(generate("-o a --size 4,5 --shard 0/2"), 0));
  ASSERT_TRUE(ended(generate("-o b --size 4,5 --shard 1/2"), 0));
  const auto before = tree("out");
  const fs::path file = scratch / "b/instances/size5-kappa2-plus/A.mtx";
  fs::resize_file(file, 0);
  EXPECT_TRUE(ended(qlsbench("merge a b -o out --force"), 2, "A.mtx: is cut short"));
  EXPECT_TRUE(ended(generate("-o b --size 4,5 --shard 1/2"), 2, "A.mtx: is cut short"));
  fs::remove(file);
  EXPECT_TRUE(ended(qlsbench("merge a b -o out --force"), 2, "A.mtx: is missing"));
  EXPECT_EQ(tree("out"), before);

  ASSERT_TRUE(ended(qlsbench("export out size2-kappa2-plus -o x"), 0));
  fs::resize_file(scratch / "out/instances/size3-kappa2-plus/b.mtx", 0);
  EXPECT_TRUE(ended(qlsbench("export out size3-kappa2-plus -o x --force"), 2, "is cut short"));
  EXPECT_EQ(tree("x"), tree("out/instances/size2-kappa2-plus"));
}

TEST_F(DataLoss, EveryTruncationOfAMatrixIsNoticed) {
  ASSERT_TRUE(ended(generate("-o out --size 3 --kappa 2.25"), 0));
  for (const auto& [name, text] : tree("out/instances")) {
    EXPECT_TRUE(is_whole_matrix(scratch.write("cut", text))) << name;
    for (std::size_t size = 0; size < text.size(); ++size) {
      const std::string start = text.substr(0, size);
      EXPECT_FALSE(is_whole_matrix(scratch.write("cut", start))) << start;
      const std::string zeros(text.size() - size, '\0');
      EXPECT_FALSE(is_whole_matrix(scratch.write("cut", start + zeros))) << start;
    }
  }
}

TEST_F(DataLoss, ResumesFromWhateverAPowerCutLeaves) {
  leave_unfinished();
  scratch.write("out/dataset.yaml", "");
  expect_to_resume("resuming after 3 of 4");

  leave_unfinished();
  scratch.write("out/instances/size3-kappa2-plus/A.mtx", "");
  expect_to_resume("resuming after 1 of 4");

  leave_unfinished();  // the files reached the disk, but not their rows
  scratch.write("out/instances.csv", "");
  fs::resize_file(scratch / "out/instances/size3-kappa2-plus/b.mtx", 9);
  expect_to_resume("resuming after 0 of 4");
}

TEST_F(DataLoss, ALostManifestNeverJoinsRowsOfOtherSettings) {
  scratch.write("out/instances/size5-kappa7-plus/A.mtx", "mine");
  ASSERT_TRUE(ended(generate("-o out --size 2..5 --kappa 7 --force"), 2));
  fs::remove_all(scratch / "out/instances/size5-kappa7-plus");
  scratch.write("out/dataset.yaml", std::string(80, '\0'));
  expect_to_resume("resuming after 0 of 4");
}

TEST_F(DataLoss, FinishedRowsUnderALostManifestGoOnlyWithForce) {
  ASSERT_TRUE(ended(generate("-o out --size 7"), 0));
  scratch.write("out/dataset.yaml", "");
  EXPECT_TRUE(ended(generate("-o out --size 2..5"), 2, "is empty, as after a power cut"));
  EXPECT_TRUE(ended(generate("-o out --size 2..5 --force"), 0));
  expect_to_resume("already complete");
}

}  // namespace
}  // namespace qlsbench
