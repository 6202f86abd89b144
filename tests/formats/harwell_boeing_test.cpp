#include <fmt/format.h>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using namespace std::complex_literals;
using HarwellBoeing = Reading;

/// A file up to its first column start. `sizes` are the rows, columns and entries.
std::string header(std::string_view type, const std::vector<std::int64_t>& sizes,
                   std::string_view formats, std::string_view rhs_line = "") {
  return fmt::format("{:72}KEY\n{:14}{:14}{:14}{:14}{:14}\n{:14}{:14}{:14}{:14}{:14}\n{}\n{}",
                     "1 A TITLE", 4, 1, 1, 1, rhs_line.empty() ? 0 : 1, type, sizes[0], sizes[1],
                     sizes[2], 0, formats, rhs_line);
}

/// A diagonal matrix of two entries.
std::string diagonal(const std::string& format, const std::string& values) {
  return header("RUA", {2, 2, 2}, "(3I2) (2I2) " + format) + " 1 2 3\n 1 2\n" + values + '\n';
}

template <class Numbers, class Write>
std::string lines_of(const Numbers& numbers, std::size_t per_line, const Write& write) {
  std::string text;
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    text += write(numbers[k]) + ((k + 1) % per_line == 0 || k + 1 == numbers.size() ? "\n" : "");
  }
  return text;
}

TEST_F(HarwellBoeing, FilesOfRandomSystemsReadBackExactly) {
  options.rectangular = true;
  for (int seed = 0; seed < 100; ++seed) {
    std::mt19937_64 random(seed);
    const bool is_complex = seed % 2 == 1;
    const int rows = 1 + static_cast<int>(random() % 9);
    const Dense a = random_dense(random, rows, 1 + static_cast<int>(random() % 9), is_complex);
    const Dense b = random_dense(random, rows, 1, is_complex);
    const Compressed columns(a.transpose());
    const std::size_t per_line = 1 + random() % 5;
    const std::size_t gap = random() % 2;  // without one, the fields touch
    const auto index = [&](int k) { return fmt::format("{:{}}", k + 1, 2 + gap); };
    const auto value = [&](double number) {
      std::string text = fmt::format("{:{}.16E}", number, 23 + gap);
      if (seed % 3 == 0) text[text.find('E')] = 'D';
      return text;
    };
    const LoadedSystem loaded = load(
        header(is_complex ? "CRA" : "rra", {a.rows(), a.cols(), columns.starts.back()},
               fmt::format("({0}I{1}) ({0}I{1}) (1P,{0}D{2}.16) ({0}E{2}.16)", per_line, 2 + gap,
                           23 + gap),
               "F                          1\n") +
        lines_of(columns.starts, per_line, index) + lines_of(columns.indices, per_line, index) +
        lines_of(parts_of(columns.values, is_complex), per_line, value) +
        lines_of(parts_of(b.reshaped(), is_complex), per_line, value));
    EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a)) << seed;
    EXPECT_THAT(dense_rhs(loaded), IsMatrix(b)) << seed;
  }
}

TEST_F(HarwellBoeing, LaterLinesBeginAtTheFormatsLastGroup) {
  const std::string start = header("RUA", {2, 2, 4}, "(3I2) (4I2) (1X,2(E9.2))") +
                            " 1 3 5\n 1 2 1 2\n -0.10E+01-0.20E+01\n";
  for (const char* line : {"-0.30E+01-0.40E+01\n", " -0.30E+01-0.40E+01\n"}) {
    EXPECT_THAT(matrix_in(start + line), IsMatrix(Dense{{-1, -3}, {-2, -4}})) << line;
  }
}

TEST_F(HarwellBoeing, NumbersAreReadAsFortranReadsThem) {
  for (const auto& [format, values] : std::vector<std::pair<std::string, std::string>>{
           {"(2D9.2)", " 0.25D+01-0.40d+02"},
           {"(2E9.2)", " 0.25E 01-0.40E 02"},
           {"(2E9.2)", "  0.25+01-0.40+002"},
           {"(1P2E9.2)", " 2.50E+00-4.00E+01"},
           {"(1P,2F9.2)", "    25.00  -400.00"},
           {"(-1P2F9.2)", "     0.25    -4.00"},
           {"(SP,2E9.2)", "+0.25E+01-0.40E+02"},
           {"(2F5.2)", "  250-4000"},
           {"(2(1X,ES9.2E2))", "  2.50E+00 -4.00E+01"},
           {"( 1p , g9.2 )", " 2.50E+00\n-4.00E+01"},
           {"(2E10.2)", " 2.50E+00-4.00E+01"},
           {"(4E20.12)", "2.5 -40.0"},
           {"(3F6.1)", "   2.5 -40.0   0.0  CARD 7"},
       }) {
    EXPECT_THAT(matrix_in(diagonal(format, values)), IsMatrix(Dense{{2.5, 0}, {0, -40}})) << format;
  }
}

TEST_F(HarwellBoeing, TypesSayHowToMirror) {
  const auto read = [&](std::string_view type, const std::string& values) {
    return matrix_in(header(type, {2, 2, 1}, "(3I1) (1I1) (2F4.0)") + "122\n2\n" + values);
  };
  EXPECT_THAT(read("RUA", "  3.\n"), IsMatrix(Dense{{0, 0}, {3, 0}}));
  EXPECT_THAT(read("ISA", "   3\n"), IsMatrix(Dense{{0, 3}, {3, 0}}));
  EXPECT_THAT(read("RZA", "  3.\n"), IsMatrix(Dense{{0, -3}, {3, 0}}));
  EXPECT_THAT(read("PSA", ""), IsMatrix(Dense{{0, 1}, {1, 0}}));
  EXPECT_THAT(read("CHA", "  3.  1.\n"), IsMatrix(Dense{{0, 3. - 1i}, {3. + 1i, 0}}));
  EXPECT_THAT([&] { read("RSE", ""); }, fails_with("input:3: the matrix is in elemental form"));
}

TEST_F(HarwellBoeing, RightHandSidesAreFullOrSparse) {
  const auto read = [&](std::string_view rhs_line, const std::string& rest) {
    return dense_rhs(load(header("RUA", {2, 2, 2}, "(3I1) (2I1) (2F3.0) (3F3.0)", rhs_line) +
                          "123\n12\n 1. 1.\n" + rest));
  };
  EXPECT_THAT(read("FGX 2 0\n", " 5. 6. 7.\n 8.\n 0. 0.\n"), IsMatrix(Dense{{5}, {6}}));
  EXPECT_THAT(warnings, testing::ElementsAre(testing::HasSubstr("the first of 2")));
  EXPECT_THAT(read("M   1 1\n", "12\n2\n 9.\n"), IsMatrix(Dense{{0}, {9}}));
}

TEST_F(HarwellBoeing, FaultsAreRefusedAtTheirLine) {
  const std::string start = header("RUA", {2, 2, 2}, "(3I2) (2I2) (2F4.1)");
  expect_refused(start + " 1 2 2\n", "input:5: the columns have 1 entries, but the header");
  expect_refused(start + " 1 2 3\n 1 3\n", "input:6: 3 is out of range: the row indices run");
  expect_refused(start + " 1 2 3\n 1 2\n", "input:6: the file ends after 0 of the values");
  expect_refused(diagonal("(2F4.1)", " 1.0"), "input:7: the line has 1 of the values, not 2");
  expect_refused(diagonal("(2F4.1)", " 1.0****"), "input:7: '****', from column 5, cannot be");
  expect_refused(diagonal("(2E8.1)", " 1.0E+00 1.0+999"),
                 "input:7: one of the values is not finite");
  expect_refused(diagonal("(2A4)", ""), "input:4: '(2A4)' is not a Fortran format");
  expect_refused(header("RUA", {2, 2, 2'000'000'000}, ""), "input:3: the file claims 2000000000");
  expect_refused(header("RSA", {2, 3, 2}, ""), "input:3: the type claims a symmetry");
  expect_cuts_noticed(diagonal("(2E9.2)", " 0.25E+01-0.40E+02"));
}

}  // namespace
}  // namespace qlsbench::test
