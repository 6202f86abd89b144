#include "driver/diagonal_run.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using test::ended;
using testing::ElementsAre;
using testing::HasSubstr;
using Settings = DiagonalRun;

// sha256sum of "3\n".
constexpr const char* hash_of_three =
    "1121cfccd5913f0a63fec40a6ffd44ea64f9dc135c66634ba001d10bcf4302a2";

TEST_F(Settings, MakesARowForEveryCombination) {
  ASSERT_TRUE(ended(generate("-o out --size 2,3 --kappa 4.0,8,4 --sign MINUS"), 0));
  EXPECT_THAT(column("out", "id"), ElementsAre("size2-kappa4-minus", "size2-kappa8-minus",
                                               "size3-kappa4-minus", "size3-kappa8-minus"));
  EXPECT_THAT(column("out", "kappa"), ElementsAre("4", "8", "4", "8"));
  EXPECT_THAT(column("out", "kappa_asked"), ElementsAre("4", "8", "4", "8"));
  EXPECT_THAT(
      tree("out").at("dataset.yaml"),
      testing::AllOf(testing::StartsWith("format: 1\nfamily: diagonal\n"),
                     HasSubstr("  kappa: [4, 8]\n"), testing::EndsWith("complete: true\n")));
}

TEST_F(Settings, ExpandsRanges) {
  ASSERT_TRUE(ended(generate("-o a --size 2..4,8..64/4"), 0));
  EXPECT_THAT(column("a", "n"), ElementsAre("2", "3", "4", "8", "16", "32", "64"));
  ASSERT_TRUE(ended(generate("-o b --size 2 --kappa 1..10/3"), 0));
  EXPECT_THAT(column("b", "kappa_asked"), ElementsAre("1", "3.16228", "10"));
}

TEST_F(Settings, TakesFlagsOverTheFileAndGivesTheSameBytesEitherWay) {
  scratch.write("s.yaml",
                "\xef\xbb\xbf"
                "Family: diagonal\r\nsize:\r\n- 2\r\n- 3\r\nkappa: 5\r\n");
  ASSERT_TRUE(ended(generate("-o a --config s.yaml --kappa 7"), 0));
  ASSERT_TRUE(ended(generate("-o b --size 2 --size 3 --kappa=7"), 0));
  ASSERT_TRUE(ended(generate("-o c --config b/dataset.yaml"), 0));
  EXPECT_EQ(tree("a"), tree("b"));
  EXPECT_EQ(tree("c"), tree("b"));
}

TEST_F(Settings, NamesABadFlag) {
  for (const auto& [flags, cause] : std::vector<std::pair<std::string, std::string>>{
           {"--size 1", "--size: '1' is not a whole number from 2 to 1000000"},
           {"--size 2 --kappa nan", "--kappa: 'nan' is not a number from 1"},
           {"--size 2 --kappa -3", "--kappa: '-3' is not a number from 1"},
           {"--size 2 --sign minos", "did you mean 'minus'?"},
           {"--size 2 --sign plus,minus", "takes one value"},
           {"--size 2 --kapa 3", "did you mean '--kappa'?"},
           {"--size 2 --kappa 1..4", "is not a range"},
           {"--size 2..999999", "past the limit"},
           {"--size 2..90000 --kappa 1..9/90000", "past the limit of 100,000,000"},
           {"--size 2 --shard 2/2", "is not I/N"},
           {"--size 2 --threads 0", "--threads"},
           {"--kappa 2", "--size is required"},
           {"--config none.yaml", "none.yaml: cannot open"}}) {
    EXPECT_TRUE(ended(generate("-o out " + flags), 2, cause)) << flags;
    EXPECT_FALSE(fs::exists(scratch / "out"));
  }
}

TEST_F(Settings, NamesTheLineOfABadSetting) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"size: 2\nkapa: 3\n", "s.yaml:2: unknown key 'kapa'; did you mean 'kappa'?"},
           {"size:\n- 2\n- two\n", "s.yaml:3: size: 'two' is not a whole number"},
           {"size: 2\nkappa: 2,5\n", "s.yaml:2: kappa: '2,5' has a comma"},
           {"size: [2,050]\n", "'050' follows a comma"},
           {"size:\n", "s.yaml:1: size: has no value"},
           {"family: poisson\nsize: 2\n", "these settings are for 'poisson'"}}) {
    scratch.write("s.yaml", text);
    EXPECT_TRUE(ended(generate("-o out --config s.yaml"), 2, cause)) << text;
  }
}

TEST_F(Settings, FindsFilesRelativeToTheSettingsAndRecordsNoPath) {
  scratch.write("study/data/three.txt", "3\n");
  scratch.write("study/s.yaml", "size: 2\nscales: [data\\three.txt]\n");
  ASSERT_TRUE(ended(generate("-o a --config study/s.yaml"), 0));
  ASSERT_TRUE(ended(generate("-o b --size 2 " + (scratch / "study/data").string()), 0));
  EXPECT_EQ(tree("a"), tree("b"));
  EXPECT_THAT(column("a", "norm"), ElementsAre("6"));
  EXPECT_THAT(tree("a").at("dataset.yaml"),
              HasSubstr("{file: three.txt, sha256: " + std::string(hash_of_three) + "}"));
}

TEST_F(Settings, GoesOnPastABadFileAndKeepsNamesAsText) {
  scratch.write("in/=SUM(A1).txt", "3\n");
  scratch.write("in/words.txt", "three\n");
  scratch.write("other/=SUM(A1).txt", "4\n");
  const ProcessResult result = generate("-o out --size 2 in other none.txt");
  EXPECT_TRUE(ended(result, 1, "it holds no number"));
  EXPECT_TRUE(ended(result, 1, "none.txt: cannot open"));
  EXPECT_THAT(column("out", "scales"), ElementsAre("_SUM_A1_", "_SUM_A1__2"));
  EXPECT_TRUE(ended(generate("-o out --size 2 in other none.txt"), 1, "already complete"));
  EXPECT_TRUE(ended(generate("-o nothing --size 2 none.txt"), 2, "none.txt: cannot open"));
}

TEST_F(Settings, HoldsAFileToItsHash) {
  scratch.write("s.yaml",
                "size: 2\nscales:\n- {file: x.txt, sha256: " + std::string(hash_of_three) + "}\n");
  EXPECT_TRUE(ended(generate("-o out --config s.yaml"), 2, "Write it."));
  scratch.write("x.txt", "4\n");
  EXPECT_TRUE(ended(generate("-o out --config s.yaml"), 2, "--accept-changed-inputs"));
  EXPECT_TRUE(ended(generate("-o changed --config s.yaml --accept-changed-inputs"), 0, "warning"));
  scratch.write("elsewhere/x.txt", "3\n");
  ASSERT_TRUE(ended(generate("-o out --config s.yaml --inputs elsewhere"), 0));
  EXPECT_THAT(column("out", "norm"), ElementsAre("6"));
}

TEST_F(Settings, LeavesOutAMissingFileOnlyIfItIsOptional) {
  scratch.write(
      "s.yaml",
      "size: 2\nscales: [{file: x.txt, optional: true}, {file: y.txt, optional: true}]\n");
  EXPECT_TRUE(ended(generate("-o out --config s.yaml"), 2, "names no file that is there"));
  scratch.write("x.txt", "3\n");
  ASSERT_TRUE(ended(generate("-o out --config s.yaml"), 0, "y.txt: is not there"));
  EXPECT_THAT(column("out", "norm"), ElementsAre("6"));
  scratch.write("s.yaml", "size: 2\nscales: [x.txt, {file: y.txt, optional: false}]\n");
  EXPECT_TRUE(ended(generate("-o needed --config s.yaml"), 1, "y.txt: cannot open"));
}

TEST_F(Settings, ExportsWithTheInputGoneAndRefusesAChangedOne) {
  const std::string id = "x-size2-kappa2-plus";
  scratch.write("x.txt", "3\n");
  ASSERT_TRUE(ended(generate("-o stored --size 2 x.txt"), 0));
  ASSERT_TRUE(ended(generate("-o bare --size 2 x.txt --matrices none"), 0));
  fs::remove(scratch / "x.txt");
  ASSERT_TRUE(ended(qlsbench("export bare " + id + " -o system"), 0));
  EXPECT_EQ(tree("system"), tree("stored/instances/" + id));
  EXPECT_TRUE(ended(qlsbench("export bare " + id + " -o system"), 2, "--force"));

  scratch.write("changed/x.txt", "4\n");
  EXPECT_TRUE(ended(qlsbench("export bare " + id + " -o no --inputs changed"), 2, "SHA-256"));
  EXPECT_FALSE(fs::exists(scratch / "no/A.mtx"));
  EXPECT_TRUE(ended(qlsbench("export bare ../x -o no"), 2, "has no instance '../x'"));
}

TEST_F(Settings, DryRunCountsAndWritesNothing) {
  EXPECT_THAT(generate("-o out --size 2..6 --kappa 2,3 --dry-run").output,
              testing::StartsWith("10 instances, at most"));
  EXPECT_FALSE(fs::exists(scratch / "out"));
}

}  // namespace
}  // namespace qlsbench
