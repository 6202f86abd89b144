// NumPy's .npy, PETSc and the cavity set. writers_test.py has NumPy and SciPy write their own
// files.
#include <fmt/format.h>

#include <numeric>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Binary = Reading;

constexpr auto big = std::endian::big;
const Dense small{{2, -1, 0}, {0, 3, 0.1}, {5, 0, 4}};

std::string npy(const std::string& descr, const std::string& shape, const std::string& data,
                bool fortran = false) {
  const std::string header = fmt::format("{{'descr': {}, 'fortran_order': {}, 'shape': {}, }}\n",
                                         descr, fortran ? "True" : "False", shape);
  return "\x93NUMPY" + packed<char>({1, 0}) + packed<std::uint16_t>(std::vector{header.size()}) +
         header + data;
}

template <class Index = std::int32_t, class Real = double>
std::string petsc_matrix(const Dense& dense, bool is_complex = false) {
  const Compressed rows(dense);
  std::vector<int> lengths(rows.starts.begin() + 1, rows.starts.end());
  std::adjacent_difference(lengths.begin(), lengths.end(), lengths.begin());
  const std::vector<std::int64_t> header{1211216, dense.rows(), dense.cols(), rows.starts.back()};
  return packed<Index>(header, big) + packed<Index>(lengths, big) +
         packed<Index>(rows.indices, big) + packed<Real>(parts_of(rows.values, is_complex), big);
}

template <class Index = std::int32_t, class Real = double>
std::string petsc_vector(const Dense& dense, bool is_complex = false) {
  return packed<Index>(std::vector<std::int64_t>{1211214, dense.size()}, big) +
         packed<Real>(parts_of(dense.reshaped(), is_complex), big);
}

std::string cavity_matrix(const Dense& dense, bool is_complex = false) {
  const Compressed rows(dense);
  return packed<char>(std::vector{!is_complex}) +
         packed<std::int64_t>(std::vector{dense.rows(), dense.cols(), std::ssize(rows.values)}) +
         packed<double>(parts_of(rows.values, is_complex)) + packed<std::int64_t>(rows.indices) +
         packed<std::int64_t>(rows.starts);
}

std::string with(std::string bytes, std::size_t offset, const std::string& part) {
  return bytes.replace(offset, part.size(), part);
}

TEST_F(Binary, FilesOfRandomSystemsReadBackExactly) {
  options.rectangular = true;
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const bool is_complex = seed % 2 == 1;
    const int rows = 1 + static_cast<int>(random() % 9);
    const Dense a = random_dense(random, rows, 1 + static_cast<int>(random() % 9), is_complex);
    const Dense b = random_dense(random, rows, 1, is_complex);
    const std::string shape = fmt::format("({}, {})", a.rows(), a.cols());
    const auto by_columns = parts_of(a.reshaped(), is_complex);
    const auto by_rows = parts_of(a.reshaped<Eigen::RowMajor>(), is_complex);
    for (const std::string& bytes :
         {npy(is_complex ? "'<c16'" : "'<f8'", shape, packed<double>(by_rows)),
          npy(is_complex ? "'>c8'" : "'>f4'", shape, packed<float>(by_columns, big), true),
          packed<int>(std::vector<std::int64_t>{1211216, a.rows(), a.cols(), -1}, big) +
              packed<double>(by_rows, big),
          cavity_matrix(a, is_complex)}) {
      EXPECT_THAT(matrix_in(bytes), IsMatrix(a));
    }
    std::vector files{
        petsc_matrix(a, is_complex) + petsc_vector(b, is_complex),
        petsc_matrix<std::int64_t>(a, is_complex) + petsc_vector<std::int64_t>(b, is_complex)};
    if (!is_complex) files.push_back(petsc_matrix<int, float>(a) + petsc_vector<int, float>(b));
    for (const std::string& bytes : files) {
      const LoadedSystem loaded = load(bytes);
      EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a));
      EXPECT_THAT(dense_rhs(loaded), IsMatrix(b));
    }
    if (is_complex) continue;
    const std::string vector =
        packed<std::int64_t>(std::vector{rows}) + packed<double>(parts_of(b.reshaped(), false));
    EXPECT_THAT(rhs_in(vector, rows), IsMatrix(b));
  }
}

TEST_F(Binary, FilesCutShortAreNeverReadInSilence) {
  expect_cuts_noticed(npy("'<f8'", "(2, 2)", packed<double>({1, 2, 3, 4})));
  expect_cuts_noticed(petsc_matrix(small));
  expect_cuts_noticed(petsc_matrix<std::int64_t>(Dense{{2, -1}, {-1, 2}}));
  expect_cuts_noticed(cavity_matrix(small));
  const auto probes = source_path("tests/formats/probes");
  expect_cuts_noticed(read_file(probes / "csr.npz"));
  expect_cuts_noticed(read_file(probes / "version4.mat"));
  constexpr std::size_t end_of_first_variable = 289;
  expect_cuts_noticed(
      read_file(probes / "compressed_complex.mat").substr(0, end_of_first_variable));
}

TEST_F(Binary, NpyFaultsAreNamed) {
  const std::string four = packed<double>({1, 2, 3, 4});
  expect_refused(npy("'<f8'", "(30000, 30000)", four), "input: byte 110: the data ends inside");
  expect_refused(npy("'<f8'", "(40000, 40000)", four), "the limit is 1,000,000,000");
  expect_refused(npy("'<f8'", "(1, 1)", four), "the data goes on after the array");
  expect_refused(npy("'<f8'", "(0, 0)", ""), "the matrix is empty");
  expect_refused(npy("'<f8'", "(2, 2, 2)", four + four), "is an array of 2 x 2 x 2");
  expect_refused(npy("'<f8'", "(2, -2)", four), "the header does not give");
  expect_refused(npy("'|O'", "()", "\x80\x03"), "scipy.sparse.save_npz");
  expect_refused(npy("[('a', '<f8'), ('b', '<f8')]", "(2,)", four), "of the type '[('a'");
  expect_refused(npy("'<f8'", "(2, 2)", packed<double>({1, NAN, 3, 4})),
                 "the value in row 1, column 2 is not finite");
}

TEST_F(Binary, DamageWithinACompressedFileIsNeverMisread) {
  for (const char* name : {"csr.npz", "compressed_complex.mat"}) {
    const std::string whole = read_file(source_path("tests/formats/probes") / name);
    const Dense expected = matrix_in(whole);
    for (std::size_t offset = 0; offset < whole.size(); ++offset) {
      std::string damaged = whole;
      damaged[offset] ^= 4;
      try {
        EXPECT_THAT(matrix_in(damaged), IsMatrix(expected)) << name << ' ' << offset;
      } catch (const Error& error) {
        EXPECT_THAT(error.what(), HasSubstr("input"));
      }
    }
  }
}

TEST_F(Binary, PetscFaultsAreNamed) {
  const std::string whole = petsc_matrix(small);
  expect_refused(with(whole, 12, packed<int>({9e8}, big)),
                 "byte 0: the matrix that begins here ends neither");
  expect_refused(with(whole, 4, packed<int>({2e9}, big)), "the header claims 2000000000 x 3");
  expect_refused(with(whole, 16, packed<int>({3}, big)), "the row lengths do not add up");
  expect_refused(with(whole, 28, packed<int>({3}, big)), "row 0: column index 3 is out of range");
  expect_refused(whole + petsc_vector(Dense{{1, 2}}), "input:b: the right-hand side has length 2");
  expect_refused(with(whole, 8, packed<int>({9e7}, big)), "--pseudo-inverse");
  options.rectangular = true;
  expect_refused(with(whole, 8, packed<int>({9e7}, big)), "only 6 numbers to fill it");
}

TEST_F(Binary, PetscObjectsHaveNames) {
  const Dense b{{1}, {2}, {3}};
  const std::string index_set = packed<int>({1211218, 2, 0, 1}, big);
  const auto file = scratch.write("two", index_set + petsc_matrix(small) + petsc_vector(b) +
                                             petsc_vector(2 * b) + petsc_matrix(2 * small));
  EXPECT_THAT([&] { load_file(file); }, fails_with("A1 (3 x 3), b1 (3 x 1), v1 (3 x 1), A2"));
  EXPECT_THAT(dense_rhs(load_file(scratch / "two:A1")), IsMatrix(b));
  const LoadedSystem second = load_file(scratch / "two:A2", scratch / "two:v1");
  EXPECT_THAT(dense_matrix(second.system), IsMatrix(Dense(2 * small)));
  EXPECT_THAT(dense_rhs(second), IsMatrix(Dense(2 * b)));
  EXPECT_EQ(second.rhs_name, "two:v1");
}

TEST_F(Binary, PetscComplexSinglesAreReadWhereTheValuesShowThem) {
  std::mt19937_64 random(1);
  const Dense b = Dense::Ones(8, 1);
  for (const bool has_imaginary_parts : {true, false}) {
    const Dense a = random_dense(random, 8, 8, has_imaginary_parts);
    const std::string matrix = petsc_matrix<int, float>(a, true);
    const std::string vector = petsc_vector<int, float>(b, true);
    for (const LoadedSystem& loaded :
         {load(matrix + vector),
          load_file(scratch.write("A", matrix), scratch.write("b", vector))}) {
      EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a));
      EXPECT_THAT(dense_rhs(loaded), IsMatrix(b));
    }
  }
  const Dense short_values{{{4, 1}, {-1, 0.5}}, {{-1, -0.5}, {4, 0}}};
  EXPECT_THAT(matrix_in(petsc_matrix<int, float>(short_values, true)), IsMatrix(short_values));
  load(petsc_matrix<int, float>(Dense{{{0.1, 0.3}}}, true));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("look like complex singles")));
}

TEST_F(Binary, PetscRealsAreNotTakenForComplexSingles) {
  std::mt19937_64 random(1);
  for (int k = 0; k < 100; ++k) {
    // A stencil has few values, each perhaps with its own round-off.
    const double step = std::uniform_real_distribution(0.0, 1.0)(random);
    Dense stencil(4, 4);
    for (auto& value : stencil.reshaped()) {
      value = step * static_cast<double>(1 + random() % 3) *
              (1 + 1e-15 * static_cast<double>(random() % 9));
    }
    EXPECT_THAT(matrix_in(petsc_matrix(stencil)), IsMatrix(stencil));
  }
  for (const Dense& doubles : {small, Dense{{2, -1}, {-1, 2}}, Dense{{1.0 / 3, 0}, {0.7, 1e-3}}}) {
    load(petsc_matrix(doubles));
    EXPECT_THAT(warnings, IsEmpty());
  }
  load(petsc_matrix<int, float>(small));
  EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(Binary, CavityFaultsAreNamed) {
  const std::string whole = cavity_matrix(small);
  expect_refused(with(whole, 17, packed<std::int64_t>({9e8})), "byte 153: the data ends inside");
  expect_refused(with(whole, 1, packed<std::int64_t>({1e9})), "the limit is 100,000,000 rows");
  expect_refused(with(whole, 73, packed<std::int64_t>({-1})), "column index -1 is out of range");
  expect_refused(with(whole, 129, packed<std::int64_t>({5})), "row 1 runs from entry 5 to 4");
  expect_refused(whole + '\0', "byte 153: the data goes on");
  expect_refused(packed<std::int64_t>({3, 0}), "taken for a vector of the cavity set");
}

TEST_F(Binary, OtherFilesAreRefusedWithWhatTheySeemToBe) {
  expect_refused("\x89HDF\r\n\x1a\n", "seems to be HDF5");
  expect_refused("\x80\x04\x95", "pickle");
  expect_refused("PK\x03\x04 workbook", "save the sheet as CSV");
  expect_refused("<!DOCTYPE html>\n404\n", "a web page");
  expect_refused("{\"A\": [\n1,\n2]}\n", "JSON");
  expect_refused("version https://git-lfs.github.com/spec/v1\nsize 12\n", "git lfs pull");
  expect_refused("\x07\x01\x02\x03\x04\x05\x06\x07\x08", "These are read: NumPy .npy;");
  expect_refused("Dear reader\n", "scipy.io.mmwrite");
}

}  // namespace
}  // namespace qlsbench::test
