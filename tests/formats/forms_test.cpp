#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "formats/matrix_market/writer.hpp"
#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

using namespace std::complex_literals;
using Values = std::vector<std::complex<double>>;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string mtx(const std::string& kind, const std::string& body) {
  return "%%MatrixMarket matrix " + kind + "\n" + body;
}

/// A, row by row.
Values matrix_of(const System& system) {
  return std::visit(
      [](const auto& typed) {
        Values values;
        for (int i = 0; i < typed.matrix.rows(); ++i) {
          for (int j = 0; j < typed.matrix.cols(); ++j) values.push_back(typed.matrix.coeff(i, j));
        }
        return values;
      },
      system);
}

Values rhs_of(const System& system) {
  return std::visit([](const auto& s) { return Values(s.rhs.begin(), s.rhs.end()); }, system);
}

class Forms : public testing::Test {
 protected:
  Values read_matrix(const std::string& text) {
    warnings.clear();
    return matrix_of(read_system(scratch.write("A.mtx", text), {}, [&](const std::string& message) {
      if (!message.ends_with("b is all ones")) warnings.push_back(message);
    }));
  }

  Values read_rhs(const std::string& text) {
    const auto matrix = scratch.write("A.mtx", mtx("coordinate real general", "3 3 0\n"));
    return rhs_of(read_system(matrix, scratch.write("b.mtx", text)));
  }

  void expect_refused(const std::string& text, const std::string& message) {
    EXPECT_THAT([&] { read_matrix(text); }, fails_with("A.mtx" + message)) << text;
  }

  Scratch scratch;
  std::vector<std::string> warnings;
};

TEST_F(Forms, OfOneSymmetricMatrixAllReadAlike) {
  for (const std::string& text : {
           mtx("coordinate real general", "2 2 4\n1 1 4\n2 1 -1\n1 2 -1\n2 2 3\n"),
           mtx("coordinate integer symmetric", "2 2 3\n1 1 4\n2 1 -1\n2 2 3\n"),
           mtx("coordinate real symmetric", "2 2 3\n1 1 4\n1 2 -1\n2 2 3\n"),
           mtx("coordinate real symmetric", "2 2 4\n1 1 4\n1 2 -1\n2 1 -1\n2 2 3\n"),
           mtx("coordinate real symmetric", "2 2 5\n1 1 4\n2 1 -3\n2 1 2\n2 2 3\n2 2 0\n"),
           mtx("coordinate real hermitian", "2 2 5\n1 1 4\n2 1 -3\n1 2 -1\n2 1 2\n2 2 3\n"),
           mtx("coordinate complex hermitian", "2 2 3\n1 1 4 0\n2 1 -1 0\n2 2 3 0\n"),
           mtx("coordinate real symmetric", "2 2 3\n1 1 0.4D+01\n2 1 -.1d1\n2 2 +300.0-002\n"),
           mtx("coordinate real symmetric", "2.0 2.0 3.0\n1.0e+00 1 4\n2 1 -1\n2 2 3\n"),
           mtx("array real general", "2 2\n4\n-1\n-1\n3\n"),
           mtx("array real symmetric", "2 2\n4\n-1\n3\n"),
           mtx("array real symmetric", "2 2\n4\n-1\n-1\n3\n"),
           mtx("\tARRAY  Real\tSymmetric ", "%\n\n 2\t2 % size\n\n4\n% x\n-1 % y\n  3  \n\n\n"),
           "\xEF\xBB\xBF" + mtx("array real symmetric\r", "2 2\r\n4\r\n-1\r\n3\r\n"),
           "\n% MatrixMarket file\n" + mtx("array real symmetric", "2 2\n4\n-1\n3\n"),
       }) {
    EXPECT_EQ(read_matrix(text), (Values{4, -1, -1, 3})) << text;
    EXPECT_THAT(warnings, IsEmpty()) << text;
  }
}

TEST_F(Forms, MirrorAsTheirSymmetrySays) {
  const std::string entry = "2 2 1\n2 1 1 2\n";
  EXPECT_EQ(read_matrix(mtx("coordinate complex general", entry)), (Values{0, 0, 1. + 2i, 0}));
  EXPECT_EQ(read_matrix(mtx("coordinate complex symmetric", entry))[1], 1. + 2i);
  EXPECT_EQ(read_matrix(mtx("coordinate complex hermitian", entry))[1], 1. - 2i);
  EXPECT_EQ(read_matrix(mtx("coordinate complex skew-symmetric", entry))[1], -1. - 2i);
  EXPECT_EQ(read_matrix(mtx("coordinate pattern symmetric", "2 2 1\n2 1\n")), (Values{0, 1, 1, 0}));
  EXPECT_EQ(read_matrix(mtx("array real general", "2 2\n1\n2\n3\n4\n")), (Values{1, 3, 2, 4}));
  EXPECT_EQ(read_matrix(mtx("array real skew-symmetric", "3 3\n1\n2\n3\n")),
            (Values{0, -1, -2, 1, 0, -3, 2, 3, 0}));
}

TEST_F(Forms, WithAnOddBannerAreReadWithAWarning) {
  const std::string body = "2 2 2\n1 2 5\n2 1 7\n";
  for (const std::string& text :
       {body, mtx("", body), mtx("coordinate general", body), mtx("coordinate real", body),
        mtx("coordinate pattern general", body)}) {
    EXPECT_EQ(read_matrix(text), (Values{0, 5, 7, 0})) << text;
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("read as 'coordinate real general'"))) << text;
  }
}

TEST_F(Forms, WhoseLastNumberMayBeCutAreReadWithAWarning) {
  EXPECT_EQ(read_matrix(mtx("array real general", "1 1\n1.2")), Values{1.2});
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("A.mtx:3: the last line has no ending")));
}

TEST_F(Forms, ThatCountFromZeroAreReadWithAWarning) {
  EXPECT_EQ(read_matrix(mtx("coordinate real symmetric", "2 2 2\n1 1 3\n1 0 5\n")),
            (Values{0, 5, 5, 3}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("A.mtx:4: column index 0 shows")));
}

TEST_F(Forms, WithTwoMeaningsAreRefused) {
  expect_refused("2 2 3\n1 1 4\n2 1 -1\n2 2 3\n", ":1: the matrix could be triangular or half");
  expect_refused(mtx("", "2 2\n1 4\n2 3\n"), ":3: two numbers could be a complex value");
  expect_refused(mtx("coordinate real symmetric", "2 2 2\n2 1 1\n\n%\n1 2 5\n"),
                 ":6: entries (1, 2) and (2, 1) contradict");
  expect_refused(mtx("coordinate real skew-symmetric", "2 2 2\n2 1 1\n2 2 5\n"),
                 ":4: the diagonal entry (2, 2) contradicts");
  expect_refused(mtx("coordinate complex hermitian", "1 1 1\n1 1 1 1\n"), ":3: the diagonal entry");
  expect_refused(mtx("array real general symmetric", ""), ":1: the banner says both");
  expect_refused(mtx("array real general", mtx("array real symmetric", "")), ":2: a second banner");
}

TEST_F(Forms, WithAFaultAreRefusedAtItsLine) {
  const auto general = [](const std::string& body) { return mtx("coordinate real general", body); };
  expect_refused("", ": the file is empty");
  expect_refused(general("<html>\n"), ":2: expected the number of rows");
  expect_refused(mtx("coordinate real symetric", ""), ":1: unknown banner word 'symetric'; did");
  expect_refused(general(""), ":1: the file ends before its size line");
  expect_refused(general("0 0 0\n"), ":2: the matrix is empty");
  expect_refused(general("2 -2 0\n"), ":2: expected the number of columns");
  expect_refused(general("2 2\n"), ":2: the banner says 'coordinate'");
  expect_refused(general("2 3 0\n"), ":2: the matrix is 2 x 3, which is not square");
  expect_refused(general("2 2 2\n1 1 1\n"), ":3: the file ends after 1 entries");
  expect_refused(general("2 2 1\n1 1 1\n2 2 1\n"), ":4: more entries than the 1");
  expect_refused(general("2 2 2\n0 1 1\n2 1 1\n"), ":3: row index 0 is out of range");
  expect_refused(general("2 2 1\n1 3 1\n"), ":3: column index 3 is out of range");
  expect_refused(general("2 2 1\n1.5 1 1\n"), ":3: '1.5' is not a row index");
  expect_refused(general("2 2 1\n1 1 1,5\n"), ":3: '1,5' is not a number; use a decimal point");
  expect_refused(general("2 2 1\n1 1 NaN\n"), ":3: the value 'NaN' is not finite");
  expect_refused(general("2 2 1\n1 1 1e999\n"), ":3: the value '1e999' is not finite");
  expect_refused(general("2 2 2\n1 1 1e308\n1 1 1e308\n"), ":4: the sum of the repeated entries");
  expect_refused(general("2 2 1\n1 1 1 2\n"), ":3: expected 3 numbers for an entry");
  expect_refused(general("2 2 1\n1 1 -"), ":3: '-' is not a number; the file may be cut short");
  expect_refused(general("9 9 1000000000000\n"), ":2: the size line claims '1000000000000'");
  expect_refused(general("99999999999999999999 2 1\n"), ":2: the size line claims");
  expect_refused(mtx("array real general", "1000000 1000000\n"), ":2: the size line claims");
}

TEST_F(Forms, OfOneVectorAllReadAlike) {
  for (const std::string& text : {
           mtx("array real general", "3 1\n5\n0\n7\n"),
           mtx("array integer general", "1 3\n5\n0\n7\n"),
           mtx("array complex general", "3 1\n5 0\n0 0\n7 0\n"),
           mtx("coordinate real general", "3 1 3\n3 1 7\n1 1 2\n1 1 3\n"),
           mtx("coordinate real general", "1 3 2\n1 3 7\n1 1 5\n"),
           mtx("coordinate real general", "3 1\n5\n0\n7\n"),
           std::string("%%MatrixMarket vector array real general\n3\n5\n0\n7\n"),
           std::string("%%MatrixMarket vector array real general\n3 1\n5\n0\n7\n"),
           std::string("%%MatrixMarket vector coordinate real general\n3 2\n1 5\n3 7\n"),
           std::string("%%MatrixMarket vector coordinate real general\n3 1 2\n1 1 5\n3 1 7\n"),
           std::string("3 1\n5\n0\n7\n"),
           std::string("3 1 % 1\n5 % 2\n0 % 3\n7 % 4\n"),
       }) {
    EXPECT_EQ(read_rhs(text), (Values{5, 0, 7})) << text;
  }
  EXPECT_EQ(read_rhs(mtx("coordinate complex general", "3 1 1\n2 1 0 1\n")), (Values{0, 1i, 0}));
}

TEST_F(Forms, OfAnotherShapeAreNoRightHandSide) {
  EXPECT_THAT([&] { read_rhs(mtx("array real general", "2 1\n1\n1\n")); },
              fails_with("b.mtx:2: the right-hand side has length 2, but the matrix has 3 rows"));
  EXPECT_THAT([&] { read_rhs(mtx("coordinate real general", "3 2 0\n")); },
              fails_with("b.mtx:2: the right-hand side is a 3 x 2 matrix"));
}

TEST_F(Forms, CutShortAreNeverReadInSilence) {
  const std::string text = mtx("coordinate real symmetric", "2 2 3\n1 1 4.5\n2 1 -1\n2 2 3.25\n");
  for (std::size_t length = 0; length < text.size(); ++length) {
    try {
      read_matrix(text.substr(0, length));
      EXPECT_THAT(warnings, ElementsAre(HasSubstr("cut short"))) << length;
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), HasSubstr("A.mtx:"));
    }
  }
}

template <class Scalar>
System random_system(std::mt19937_64& random, bool hermitian) {
  const auto real = [&] {
    const auto mantissa = static_cast<double>(static_cast<std::int64_t>(random()));
    return std::ldexp(mantissa, static_cast<int>(random() % 2050) - 1100);
  };
  const auto scalar = [&] {
    if constexpr (std::is_same_v<Scalar, double>) {
      return real();
    } else {
      return Scalar{real(), real()};
    }
  };
  const int n = 1 + static_cast<int>(random() % 9);
  LinearSystem<Scalar> system{{n, n}, Eigen::VectorX<Scalar>(n)};
  for (int i = 0; i < n; ++i) {
    system.rhs[i] = scalar();
    for (int j = 0; j <= i; ++j) {
      if (random() % 2 == 0) continue;
      const Scalar value = i == j && hermitian ? real() : scalar();
      system.matrix.coeffRef(i, j) = value;
      system.matrix.coeffRef(j, i) = hermitian ? Eigen::numext::conj(value) : scalar();
    }
  }
  return system;
}

TEST(WriteSystem, IsReadBackExactly) {
  const Scratch scratch;
  for (int seed = 0; seed < 200; ++seed) {
    std::mt19937_64 random(seed);
    const bool hermitian = seed % 4 < 2;
    const System written = seed % 2 == 0 ? random_system<double>(random, hermitian)
                                         : random_system<std::complex<double>>(random, hermitian);
    write_system(written, scratch.path());
    const System read = read_system(scratch / "A.mtx", scratch / "b.mtx");
    EXPECT_EQ(read.index(), written.index()) << seed;
    EXPECT_EQ(matrix_of(read), matrix_of(written)) << seed;
    EXPECT_EQ(rhs_of(read), rhs_of(written)) << seed;
  }
}

TEST(MatrixMarketWriter, WritesTheStandardForm) {
  const Scratch scratch;
  MatrixMarketWriter writer(scratch / "A.mtx", MatrixMarketWriter::Field::complex,
                            MatrixMarketWriter::Symmetry::hermitian, 2, 2, 2);
  writer.add(1, 0, 0.1 - 2i);
  EXPECT_THAT([&] { writer.commit(); }, fails_with("2 entries were announced, but 1 written"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "A.mtx"));
  writer.add(1, 1, 3);
  writer.commit();
  EXPECT_EQ(read_file(scratch / "A.mtx"),
            mtx("coordinate complex hermitian", "2 2 2\n2 1 0.1 -2\n2 2 3 0\n"));
}

}  // namespace
}  // namespace qlsbench::test
