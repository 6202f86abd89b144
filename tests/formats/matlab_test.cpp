// writers_test.py has SciPy and h5py write files of every version.
#include <thread>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string element(int type, std::string bytes) {
  const std::string tag = packed<int>(std::vector<std::int64_t>{type, std::ssize(bytes)});
  bytes.resize((bytes.size() + 7) / 8 * 8);
  return tag + bytes;
}

std::string array(const char* name, int flags, const std::vector<std::int64_t>& sizes,
                  const std::string& contents) {
  return element(14, element(6, packed<int>(std::vector{flags, 0})) +
                         element(5, packed<int>(sizes)) + element(1, name) + contents);
}

/// In version 5.
std::string variable(const char* name, const Dense& dense, bool is_sparse = false) {
  const bool is_complex = (dense.imag().array() != 0).any();
  const Compressed columns(dense.transpose());
  std::vector<double> real;
  std::vector<double> imaginary;
  const std::vector all(dense.data(), dense.data() + dense.size());
  for (const std::complex<double> value : is_sparse ? columns.values : all) {
    real.push_back(value.real());
    imaginary.push_back(value.imag());
  }
  std::string contents;
  if (is_sparse)
    contents = element(5, packed<int>(columns.indices)) + element(5, packed<int>(columns.starts));
  contents += element(9, packed<double>(real));
  if (is_complex) contents += element(9, packed<double>(imaginary));
  return array(name, (is_sparse ? 5 : 6) | (is_complex ? 0x800 : 0), {dense.rows(), dense.cols()},
               contents);
}

/// A struct of one field.
std::string structure(const char* name, std::string field, const Dense& value) {
  field.resize(32);
  return array(name, 2, {1, 1},
               element(5, packed<int>({32})) + element(1, field) + variable("", value));
}

class Matlab : public Reading {
 protected:
  std::filesystem::path save(const std::vector<std::string>& variables) {
    std::string bytes = "MATLAB 5.0 MAT-file";
    bytes.resize(124, ' ');
    bytes += packed<char>({0, 1}) + "IM";
    for (const std::string& one : variables) bytes += one;
    return scratch.write("saved", bytes);
  }

  const Dense square{{2, -1, 0}, {0, 3, 0.1}, {5, 0, 4}};
  const Dense column{{1}, {2}, {3}};
};

TEST_F(Matlab, FilesOfRandomSystemsReadBackExactly) {
  options.rectangular = true;
  for (int seed = 0; seed < 32; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const auto chance = [&] { return random() % 2 == 0; };
    const int rows = 2 + static_cast<int>(random() % 8);
    const Dense a = random_dense(random, rows, 2 + static_cast<int>(random() % 8), chance());
    const Dense b = random_dense(random, rows, 1, chance());
    const LoadedSystem loaded = load_file(
        save({variable("coord", square), variable("A", a, chance()), variable("b", b, chance())}));
    EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a));
    EXPECT_THAT(dense_rhs(loaded), IsMatrix(b));
    EXPECT_THAT(warnings, ElementsAre());
  }
}

TEST_F(Matlab, ArraysArePickedByName) {
  const auto file = save({variable("K", square), structure("s", "M", 2 * square),
                          variable("load", column), variable("f", Dense{{50}})});
  EXPECT_THAT([&] { load_file(file); },
              fails_with("saved:K. It holds K (3 x 3), s.M (3 x 3), load (3 x 1), f (1 x 1)"));
  EXPECT_THAT([&] { load_file(scratch / "saved:Q"); }, fails_with("no array is called 'Q'"));
  for (const char* name : {"saved:s.M", "saved:M"}) {
    EXPECT_THAT(dense_matrix(load_file(scratch / name).system), IsMatrix(Dense(2 * square)));
  }
  EXPECT_EQ(load_file(scratch / "saved:K").rhs_name, "ones");
  EXPECT_THAT(warnings,
              ElementsAre(HasSubstr("f (1 x 1) does not fit"), HasSubstr("load (3 x 1)")));
  EXPECT_THAT(dense_rhs(load_file(scratch / "saved:K", file)), IsMatrix(column));

  const SystemFiles files = find_systems(scratch / "saved:K", scratch / "saved:f", {}, warn).at(0);
  EXPECT_EQ(files.name, "saved-K");
  EXPECT_EQ(files.matrix, file);
  EXPECT_EQ(files.rhs, file);
  EXPECT_THAT(dense_matrix(load_file(scratch.write("saved:K", "7\n")).system),
              IsMatrix(Dense{{7}}));
}

TEST_F(Matlab, OwnRightHandSideMustBeClear) {
  EXPECT_EQ(load_file(save({variable("A", square), variable("B", column)})).rhs_name, "ones");
  EXPECT_THAT(warnings, ElementsAre());
  EXPECT_EQ(load_file(save({variable("K", square), variable("rhs", column)})).rhs_name,
            "saved:rhs");
  EXPECT_THAT(
      [&] {
        load_file(save({variable("A", square), variable("b", column), variable("f", column)}));
      },
      fails_with("unclear which array is b"));
  EXPECT_THAT(
      [&] {
        load_file(save({variable("A", square), variable("b", Dense{{1, 2}})}));
      },
      fails_with("saved:b: the right-hand side has length 2"));
}

TEST_F(Matlab, OwnColumnsGiveTheFirstUnlessNamed) {
  const auto file = save({variable("K", square), variable("b", 2 * square)});
  EXPECT_THAT(dense_rhs(load_file(file)), IsMatrix(Dense{{4}, {0}, {10}}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("the first of 3 right-hand sides")));
  EXPECT_THAT(dense_rhs(load_file(file, scratch / "saved:b")), IsMatrix(Dense(2 * square)));
}

TEST_F(Matlab, SizesAreCheckedAgainstWhatTheFileHolds) {
  constexpr std::size_t sizes_at = 160;
  std::string bytes = read_file(save({variable("A", square)}));
  expect_cuts_noticed(bytes);
  expect_refused(bytes.replace(sizes_at, 8, packed<int>({30000, 30000})),
                 "there are 9 values for a 30000 x 30000 matrix");
  bytes = read_file(save({variable("A", square, true)}));
  expect_cuts_noticed(bytes);
  expect_refused(bytes.replace(sizes_at, 8, packed<int>({9e7, 9e7})), "there are 4 column starts");
  bytes = packed<int>({0, 1, 1, 0, 2}) + packed<char>({65, 0}) + packed<double>({7});
  expect_refused(bytes.replace(4, 8, packed<int>({30000, 30000})), "inside its 30000 x 30000");
}

TEST_F(Matlab, Version73IsReadByManyThreadsAtOnce) {
  const auto file = source_path("tests/formats/writer_probes/hdf5storage.mat");
  const Dense expected = dense_matrix(read_system(file.parent_path() / "K.txt"));
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread =
        std::jthread([&] { EXPECT_THAT(dense_matrix(read_system(file)), IsMatrix(expected)); });
  }
}

}  // namespace
}  // namespace qlsbench::test
