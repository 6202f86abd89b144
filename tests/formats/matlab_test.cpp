// The files are written by matio, which shares nothing with our reader of versions 4 and 5.
#include <matio.h>

#include <array>
#include <thread>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

matvar_t* variable(const char* name, const Dense& dense, bool is_sparse = false) {
  const bool is_complex = (dense.imag().array() != 0).any();
  const Compressed columns(dense.transpose());
  std::vector<double> real;
  std::vector<double> imaginary;
  const std::vector all(dense.data(), dense.data() + dense.size());
  for (const std::complex<double> value : is_sparse ? columns.values : all) {
    real.push_back(value.real());
    imaginary.push_back(value.imag());
  }
  mat_complex_split_t split{real.data(), imaginary.data()};
  void* const values = is_complex ? static_cast<void*>(&split) : real.data();
  std::vector<mat_uint32_t> rows(columns.indices.begin(), columns.indices.end());
  std::vector<mat_uint32_t> starts(columns.starts.begin(), columns.starts.end());
  const mat_uint32_t count = starts.back();
  mat_sparse_t sparse{count, rows.data(), count, starts.data(), mat_uint32_t(starts.size()),
                      count, values};
  std::array sizes{std::size_t(dense.rows()), std::size_t(dense.cols())};
  return Mat_VarCreate(name, is_sparse ? MAT_C_SPARSE : MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes.data(),
                       is_sparse ? &sparse : values, is_complex ? MAT_F_COMPLEX : 0);
}

matvar_t* structure(const char* name, std::vector<matvar_t*> fields) {
  fields.push_back(nullptr);
  std::array<std::size_t, 2> sizes{1, 1};
  return Mat_VarCreate(name, MAT_C_STRUCT, MAT_T_STRUCT, 2, sizes.data(), fields.data(), 0);
}

class Matlab : public Reading {
 protected:
  std::filesystem::path save(const std::vector<matvar_t*>& variables, mat_ft version = MAT_FT_MAT5,
                             bool compresses = false) {
    std::filesystem::path file = scratch / "saved";
    mat_t* const mat = Mat_CreateVer(file.c_str(), nullptr, version);
    for (matvar_t* const one : variables) {
      EXPECT_EQ(Mat_VarWrite(mat, one, compresses ? MAT_COMPRESSION_ZLIB : MAT_COMPRESSION_NONE),
                0);
      Mat_VarFree(one);
    }
    Mat_Close(mat);
    return file;
  }

  const Dense square{{2, -1, 0}, {0, 3, 0.1}, {5, 0, 4}};
  const Dense column{{1}, {2}, {3}};
};

TEST_F(Matlab, FilesOfRandomSystemsReadBackExactly) {
  options.rectangular = true;
  for (int seed = 0; seed < 96; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const mat_ft version = std::array{MAT_FT_MAT4, MAT_FT_MAT5, MAT_FT_MAT73}[seed % 3];
    const auto chance = [&] { return random() % 2 == 0; };
    const int rows = 2 + static_cast<int>(random() % 8);
    const Dense a = random_dense(random, rows, 2 + static_cast<int>(random() % 8), chance());
    const Dense b = random_dense(random, rows, 1, chance());
    // matio writes no sparse matrix in version 4.
    const bool is_new = version != MAT_FT_MAT4;
    std::vector variables{variable("coord", square), variable("A", a, is_new && chance()),
                          variable("b", b, is_new && chance())};
    if (is_new && chance()) variables = {structure("Problem", variables)};
    const LoadedSystem loaded = load_file(save(variables, version, is_new && chance()));
    EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a));
    EXPECT_THAT(dense_rhs(loaded), IsMatrix(b));
    EXPECT_THAT(warnings, ElementsAre());
  }
}

TEST_F(Matlab, ArraysArePickedByName) {
  const auto file = save({variable("K", square), structure("s", {variable("M", 2 * square)}),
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
  bytes = read_file(save({variable("A", square)}, MAT_FT_MAT4));
  expect_refused(bytes.replace(4, 8, packed<int>({30000, 30000})), "inside its 30000 x 30000");
}

TEST_F(Matlab, Version73IsNotBelievedEither) {
  std::string bytes = read_file(save({variable("A", Dense::Ones(37, 37))}, MAT_FT_MAT73, true));
  expect_refused(bytes.substr(0, bytes.size() - 10), "cut short or damaged");
  // HDF5 would fill the 3 GB that no chunk covers with zeros.
  const std::string sizes = packed<std::int64_t>({37, 37});
  ASSERT_THAT(bytes, HasSubstr(sizes));
  for (auto at = bytes.find(sizes); at != std::string::npos; at = bytes.find(sizes)) {
    bytes.replace(at, sizes.size(), packed<std::int64_t>({20000, 20000}));
  }
  expect_refused(bytes, "input:A: HDF5 cannot read");
}

TEST_F(Matlab, Version73IsReadByManyThreadsAtOnce) {
  const auto file = save({variable("A", square, true)}, MAT_FT_MAT73);
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] { EXPECT_THAT(dense_matrix(read_system(file)), IsMatrix(square)); });
  }
}

}  // namespace
}  // namespace qlsbench::test
