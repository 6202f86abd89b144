#include "dataset/dataset_folder.hpp"
#include "driver/diagonal_run.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using test::ended;
using testing::ElementsAre;

class Folder : public DiagonalRun {
 protected:
  void edit(const std::string& file, const std::string& from, const std::string& to) {
    std::string text = test::read_file(scratch / file);
    ASSERT_NE(text.find(from), std::string::npos) << from;
    scratch.write(file, text.replace(text.find(from), from.size(), to));
  }
};

TEST_F(Folder, HasTheSameBytesWithAnyThreadsOrShards) {
  scratch.write("x.txt", "3\n");
  const std::string settings = " x.txt --size 2..8 --kappa 2,3";
  ASSERT_TRUE(ended(generate("-o one --threads 1" + settings), 0));
  ASSERT_TRUE(ended(generate("-o five --threads 5" + settings), 0));
  EXPECT_EQ(tree("five"), tree("one"));
  for (const int count : {1, 3, 20}) {  // at 20, some shards are empty
    std::string merge = "merge -o merged --force";
    for (int index = count - 1; index >= 0; --index) {
      const std::string name = std::to_string(index) + '/' + std::to_string(count);
      ASSERT_TRUE(ended(
          generate(
              std::string("-o s").append(name).append(" --shard ").append(name).append(settings)),
          0));
      merge += " s" + name;
    }
    ASSERT_TRUE(ended(qlsbench(merge), 0));
    EXPECT_EQ(tree("merged"), tree("one")) << count;
  }
  EXPECT_EQ(column("s1/3", "id").size(), 4);
}

TEST_F(Folder, MergeNamesAMissingRepeatedOrForeignShard) {
  for (const char* flags : {"-o a --shard 0/3", "-o b --shard 1/3", "-o c --shard 2/3", "-o whole",
                            "-o other --shard 2/3 --kappa 9", "-o half --shard 1/2"}) {
    ASSERT_TRUE(ended(generate(std::string(flags) + " --size 2..7"), 0));
  }
  EXPECT_TRUE(ended(qlsbench("merge a c -o out"), 2, "missing shard 1/3"));
  EXPECT_TRUE(ended(qlsbench("merge a b b c -o out"), 2, "shard 1/3 is repeated"));
  EXPECT_TRUE(ended(qlsbench("merge a b other -o out"), 2, "other: is a foreign shard"));
  EXPECT_TRUE(ended(qlsbench("merge a half c -o out"), 2, "one of 2 shards, not of 3"));
  EXPECT_TRUE(ended(qlsbench("merge a b whole -o out"), 2, "not a shard"));
  EXPECT_TRUE(ended(qlsbench("merge a b c -o a --force"), 2, "is one of the shards"));
  EXPECT_TRUE(ended(qlsbench("export a size2-kappa2-plus -o out"), 2, "is only shard 0/3"));
  edit("c/dataset.yaml", "first: 4", "first: 5");
  EXPECT_TRUE(ended(qlsbench("merge a b c -o out"), 2, "divides the work differently"));
  edit("b/dataset.yaml", "complete: true", "complete: false");
  EXPECT_TRUE(ended(qlsbench("merge a b c -o out"), 2, "b: is unfinished"));
  EXPECT_FALSE(fs::exists(scratch / "out"));
}

TEST_F(Folder, IsNotOverwrittenAndForceRemovesOnlyWhatWeWrote) {
  scratch.write("out/notes.txt", "mine");
  EXPECT_TRUE(ended(generate("-o out --size 2"), 2, "holds other data ('notes.txt')"));
  ASSERT_TRUE(ended(generate("-o out --size 2,3 --force"), 0));
  scratch.write("out/instances/size2-kappa2-plus/plot.png", "mine");
  scratch.write("out/instances/own/A.mtx", "mine");
  const auto before = tree("out");
  EXPECT_TRUE(ended(generate("-o out --size 4"), 2, "size is [2, 3], not [4]"));
  EXPECT_EQ(tree("out"), before);

  ASSERT_TRUE(ended(generate("-o out --size 4 --force"), 0));
  ASSERT_TRUE(ended(generate("-o expected --size 4"), 0));
  auto expected = tree("expected");
  for (const char* file :
       {"notes.txt", "instances/size2-kappa2-plus/plot.png", "instances/own/A.mtx"}) {
    expected[file] = "mine";
  }
  EXPECT_EQ(tree("out"), expected);
}

TEST_F(Folder, KeepsAForeignFileOfOurNameEvenWithForce) {
  for (const std::string name :
       {"instances.csv", "dataset.yaml", "instances/size2-kappa2-plus/A.mtx"}) {
    fs::remove_all(scratch / "out");
    scratch.write("out/" + name, "owner: me\n");
    EXPECT_TRUE(ended(generate("-o out --size 2 --force"), 2, name));
    EXPECT_TRUE(ended(generate("-o out --size 2 --force"), 2, name));
    EXPECT_EQ(tree("out").at(name), "owner: me\n");
  }
}

TEST_F(Folder, HasOneWriter) {
  const FolderLock lock(scratch / "out");
  EXPECT_TRUE(ended(generate("-o out --size 2 --force"), 2, "another qlsbench process is writing"));
}

TEST_F(Folder, CheckFindsEveryKindOfDamage) {
  const std::string first = "instances/size2-kappa2-plus/";
  const auto damaged = [&](const auto& damage, const std::string& cause) {
    fs::remove_all(scratch / "out");
    ASSERT_TRUE(ended(generate("-o out --size 2,3"), 0));
    ASSERT_TRUE(ended(qlsbench("check out"), 0));
    damage();
    EXPECT_TRUE(ended(qlsbench("check out"), 1, cause));
  };
  damaged([&] { edit("out/" + first + "A.mtx", "2 2 2\n1 1 1", "2 2 2\n1 1 0.5"); },
          "kappa is 4, but");
  damaged([&] { fs::remove(scratch / "out" / first / "b.mtx"); }, "b.mtx: cannot open");
  damaged([&] { edit("out/dataset.yaml", "instances: 2", "instances: 3"); }, "has 2 rows");
  damaged([&] { edit("out/dataset.yaml", "complete: true", "complete: false"); }, "unfinished");
  damaged([&] { edit("out/instances.csv", "size3-", "size2-"); }, "the id is repeated");
  damaged([&] { edit("out/instances.csv", "size3-", "../"); }, "not a plain folder name");
  EXPECT_TRUE(ended(qlsbench("export out ../kappa2-plus -o x"), 2, "not a plain folder name"));
  edit("out/dataset.yaml", "format: 1", "format: 2");
  EXPECT_TRUE(ended(qlsbench("check out"), 2, "reads format 1, not 2"));
}

TEST_F(Folder, OpensAfterASpreadsheet) {
  ASSERT_TRUE(ended(generate("-o out --size 2 --kappa 2.5"), 0));
  // diag(1, 2.5) and b = (1, 1) give x_norm = √((2.5² + 1) / 2).
  scratch.write("out/instances.csv",
                "\xef\xbb\xbfStatus;ID;n;nnz;sparsity;hermitian;norm;kappa;Max Norm;x_norm;size\r\n"
                "ok;size2-kappa2.5-plus;2;2;1;WAHR;2,5;2,5;1;1,903943276;2\r\n;;;;;;;;;;\r\n");
  EXPECT_TRUE(ended(qlsbench("check out"), 0));
  ASSERT_TRUE(ended(generate("-o out --size 3 --force"), 0));
  EXPECT_FALSE(fs::exists(scratch / "out/instances/size2-kappa2.5-plus"));
}

TEST_F(Folder, ImportTakesWhatItCanAndLosesNothing) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  scratch.write("in/=a.mtx", banner + "2 2 2\n1 1 1\n2 2 4\n");
  scratch.write("in/=a_b.mtx", banner + "2 1 1\n2 1 1\n");
  scratch.write("in/ones.mtx", banner + "1 1 1\n1 1 7\n");
  scratch.write("in/wide.mtx", banner + "2 3 1\n1 1 1\n");
  EXPECT_TRUE(ended(qlsbench("import in -o out"), 1, "wide.mtx"));
  EXPECT_THAT(column("out", "id"), ElementsAre("_a", "ones"));
  EXPECT_THAT(column("out", "kappa"), ElementsAre("4", "1"));
  EXPECT_THAT(column("out", "rhs"), ElementsAre("'=a_b.mtx", "ones"));
  EXPECT_TRUE(ended(qlsbench("check out"), 0));

  const auto before = tree("out");
  EXPECT_TRUE(ended(qlsbench("import typo.mtx -o out --force"), 2, "typo.mtx"));
  EXPECT_TRUE(ended(qlsbench("import out/instances/ones/A.mtx -o out --force"), 2, "lies in"));
  scratch.write("in/ones.mtx", banner + "1 1 1\n1 1 8\n");
  EXPECT_TRUE(ended(qlsbench("import in -o out"), 2, "other settings"));
  EXPECT_EQ(tree("out"), before);
}

}  // namespace
}  // namespace qlsbench
