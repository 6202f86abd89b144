#include <string>
#include <vector>

#include "formats/system_files.hpp"
#include "os/process.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view matrix = "%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n";
constexpr std::string_view vector = "%%MatrixMarket matrix array real general\n2 1\n5\n6\n";

class Files : public testing::Test {
 protected:
  /// Packs `arguments` from the scratch folder, as tar takes them.
  fs::path pack(const std::string& name, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"-czf", name});
    EXPECT_EQ(
        run_process(find_program("tar").value(), arguments, {.folder = scratch.path()}).status, 0);
    return scratch / name;
  }

  LoadedSystem load(const fs::path& file, const std::optional<fs::path>& rhs = {}) {
    return load_system(find_systems(file, rhs, {}, warn).at(0), warn);
  }

  /// "name matrix rhs" for each system in the scratch folder.
  std::vector<std::string> list(const std::optional<fs::path>& rhs = {}) {
    std::vector<std::string> found;
    for (const SystemFiles& files : find_systems(scratch.path(), rhs, {}, warn)) {
      found.push_back(files.name + ' ' + files.matrix.filename().string() + ' ' +
                      files.rhs.value_or("-").filename().string());
    }
    return found;
  }

  Scratch scratch;
  std::vector<std::string> warnings;
  Warn warn = [this](const std::string& message) { warnings.push_back(message); };
};

std::vector<double> rhs_of(const LoadedSystem& loaded) {
  const auto& rhs = std::get<RealSystem>(loaded.system).rhs;
  return {rhs.begin(), rhs.end()};
}

TEST_F(Files, InAFolderArePairedByName) {
  for (const char* name : {"A.mtx", "x.mtx", "y.MTX", "z.mtx", "z_b.mtx", ".hidden.mtx", "n.txt"}) {
    scratch.write(name, matrix);
  }
  for (const char* name : {"b.mtx", "x_b.mtx", "y_rhs1.mtx.gz", "x_x.mtx"}) {
    scratch.write(name, vector);
  }
  EXPECT_THAT(list(), ElementsAre("A A.mtx b.mtx", "x x.mtx x_b.mtx", "y y.MTX y_rhs1.mtx.gz",
                                  "z z.mtx -"));
  EXPECT_THAT(warnings,
              ElementsAre(HasSubstr("x_x.mtx: left out"), HasSubstr("z_b.mtx: left out")));
}

TEST_F(Files, ThatComeWithASuiteSparseMatrixAreNoSystems) {
  for (const char* name : {"x.mtx", "x_coord.mtx", "x_x.mtx", "x_M.mtx", "y_x.mtx"}) {
    scratch.write(name, matrix);
  }
  EXPECT_THAT(list(), ElementsAre("x x.mtx -", "x_M x_M.mtx -", "y_x y_x.mtx -"));
  EXPECT_THAT(warnings,
              ElementsAre(HasSubstr("x_M.mtx: by its name it is the second matrix of x.mtx"),
                          HasSubstr("coordinates of x.mtx"), HasSubstr("solution of x.mtx")));
}

TEST_F(Files, InOtherFormatsArePickedUpUnlessThereIsMatrixMarket) {
  const auto copy = [&](const char* probe, std::initializer_list<const char*> names) {
    for (const char* name : names) {
      scratch.write(name, read_file(source_path("tests/formats/probes") / probe));
    }
  };
  copy("csr.npz", {"A.npz", "pipe_mat.npz", "unnamed"});
  copy("version4.mat", {"cavity.mat", "k.mat"});
  copy("b.npy", {"b.npy", "pipe_rhs.npy", "cavity.rhs", "cavity.sol"});
  copy("dense.txt", {"table.txt", "text.mat"});
  scratch.write("k_b.mtx", vector);
  scratch.write("cut.npy", "\x93NU");
  EXPECT_THAT(list(), ElementsAre("A A.npz b.npy", "cavity cavity.mat cavity.rhs", "cut cut.npy -",
                                  "k k.mat k_b.mtx", "pipe_mat pipe_mat.npz pipe_rhs.npy",
                                  "unnamed unnamed -"));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("cavity.sol: left out")));
  warnings.clear();
  scratch.write("k.mtx", matrix);
  EXPECT_THAT(list(), ElementsAre("k k.mtx k_b.mtx"));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("A.npz, cavity.mat, cut.npy, k.mat, pipe_mat.npz")));
}

TEST_F(Files, WithSeveralColumnsGiveEachOnlyWhenNamed) {
  const std::string columns = "%%MatrixMarket matrix array real general\n2 3\n1\n2\n3\n4\n5\n6\n";
  const fs::path file = scratch.write("x.mtx", matrix);
  const fs::path paired = scratch.write("x_rhs.mtx", columns);
  EXPECT_THAT(load(scratch.path()).further_rhs, testing::IsEmpty());
  EXPECT_THAT(load(file, paired).further_rhs,
              ElementsAre(Eigen::Vector2cd(3, 4), Eigen::Vector2cd(5, 6)));
  EXPECT_THAT(load(file, scratch.write("x_b.mtx", columns)).further_rhs, testing::IsEmpty());
  const fs::path claim =
      scratch.write("claim", "%%MatrixMarket matrix coordinate real general\n2 90000000 0\n");
  EXPECT_THAT([&] { load(file, claim); }, fails_with("only 0 numbers to fill it"));
}

TEST_F(Files, InAnArchiveMayBeRutherfordBoeing) {
  scratch.write("x/x.rb", "x\n3 1 1 1\nrua 2 2 2 0\n(3I2) (2I2) (2F3.0)\n 1 2 3\n 1 2\n 7. 8.\n");
  scratch.write("x/x_b.mtx", vector);
  const LoadedSystem loaded = load(pack("download", {"x"}));
  EXPECT_EQ(std::get<RealSystem>(loaded.system).matrix.coeff(1, 1), 8);
  EXPECT_THAT(rhs_of(loaded), ElementsAre(5, 6));
}

TEST_F(Files, InAFolderAllTakeAGivenRightHandSide) {
  scratch.write("x.mtx", matrix);
  scratch.write("x_b.mtx", vector);
  EXPECT_THAT(list(scratch.write("mine.mtx", vector)), ElementsAre("x x.mtx mine.mtx"));
  EXPECT_THAT(warnings, ElementsAre());
}

TEST_F(Files, MustBeThere) {
  EXPECT_THAT(list(), testing::IsEmpty());
  EXPECT_THAT([&] { load(scratch / "gone.mtx"); }, fails_with("gone.mtx: cannot"));
}

TEST_F(Files, WithoutARightHandSideGetOnesAndSaySo) {
  const LoadedSystem loaded = load(scratch.write("x.mtx", matrix));
  EXPECT_THAT(rhs_of(loaded), ElementsAre(1, 1));
  EXPECT_EQ(loaded.rhs_name, "ones");
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("b is all ones")));
}

TEST_F(Files, NameARightHandSideBesideThemThatIsNotUsed) {
  const fs::path file = scratch.write("A.mtx", matrix);
  scratch.write("A_b.mtx", matrix);
  EXPECT_EQ(load(file).unused_rhs, std::nullopt);
  const fs::path rhs = scratch.write("b.mtx", vector);
  const LoadedSystem loaded = load(file);
  EXPECT_THAT(rhs_of(loaded), ElementsAre(1, 1));
  EXPECT_EQ(loaded.unused_rhs, rhs);
  EXPECT_THAT(warnings.back(), HasSubstr("--rhs " + rhs.string()));
  EXPECT_EQ(load(file, rhs).unused_rhs, std::nullopt);
}

TEST_F(Files, InAnArchiveAreFoundWhateverItIsCalled) {
  scratch.write("x/x.mtx", matrix);
  scratch.write("x/x_b.mtx", vector);
  scratch.write("x/x_coord.mtx", "not read");
  const fs::path archive = pack("x (1).tar.gz", {"x/x_coord.mtx", "x/x_b.mtx", "x/x.mtx"});
  const LoadedSystem loaded = load(archive);
  EXPECT_EQ(std::get<RealSystem>(loaded.system).matrix.coeff(0, 1), 3);
  EXPECT_THAT(rhs_of(loaded), ElementsAre(5, 6));
  EXPECT_EQ(loaded.rhs_name, "x_b.mtx");
  EXPECT_EQ(load(archive, scratch.write("mine.mtx", vector)).rhs_name, "mine.mtx");
}

TEST_F(Files, WithSeveralRightHandSidesGiveTheFirst) {
  scratch.write("x/x.mtx", matrix);
  scratch.write("x/x_b.mtx", "%%MatrixMarket matrix array real general\n2 3\n1\n2\n3\n4\n5\n6\n");
  EXPECT_THAT(rhs_of(load(pack("x.tgz", {"x"}))), ElementsAre(1, 2));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("the first of 3 right-hand sides")));
}

TEST_F(Files, InAnArchiveAreNeverExtracted) {
  scratch.write("x.mtx", matrix);
  const fs::path archive = pack("x.tar.gz", {"-P", "--transform=s,^,../,", "x.mtx"});
  fs::remove(scratch / "x.mtx");
  fs::create_directory(scratch / "in");
  fs::rename(archive, scratch / "in/x.tar.gz");
  EXPECT_EQ(std::get<RealSystem>(load(scratch / "in/x.tar.gz").system).matrix.nonZeros(), 4);
  EXPECT_EQ(read_tree(scratch.path()).size(), 1);
}

TEST_F(Files, InAFaultyArchiveAreRefused) {
  scratch.write("x/x.mtx", matrix);
  scratch.write("y/y.mtx", matrix);
  scratch.write("z/z.mtx", "2 2 1\n3 3 3\n");
  EXPECT_THAT([&] { load(pack("a.tar.gz", {"x", "y"})); }, fails_with("the archive also holds"));
  EXPECT_THAT([&] { load(pack("z.tar.gz", {"z"})); }, fails_with("z.tar.gz/z/z.mtx:2: row index"));
  scratch.write("w.txt", "");
  EXPECT_THAT([&] { load(pack("w.tar.gz", {"w.txt"})); }, fails_with("holds no w.mtx"));
  const std::string whole = read_file(pack("x.tar.gz", {"x"}));
  for (std::size_t length = 0; length < whole.size(); ++length) {
    EXPECT_THAT([&] { load(scratch.write("cut.tar.gz", whole.substr(0, length))); },
                fails_with("cut.tar.gz"))
        << length;
  }
}

}  // namespace
}  // namespace qlsbench::test
