#include <fmt/format.h>

#include <array>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using namespace std::complex_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using PlainText = Reading;

/// One way to write a table.
struct Style {
  std::string separator;
  bool has_decimal_comma;
  std::string ending;
  bool has_header;

  explicit Style(std::mt19937_64& random)
      : separator(std::array{" ", "   ", "\t", ",", ", ", ";", "|"}[random() % 7]),
        has_decimal_comma(separator[0] != ',' && random() % 2 == 0),
        ending(random() % 2 == 0 ? "\n" : "\r\n"),
        has_header(random() % 2 == 0) {}

  [[nodiscard]] std::string number(std::complex<double> value) const {
    std::string text = value.imag() == 0 ? fmt::format("{}", value.real())
                                         : fmt::format("({}{:+}j)", value.real(), value.imag());
    if (has_decimal_comma) std::replace(text.begin(), text.end(), '.', ',');
    return text;
  }

  [[nodiscard]] std::string table(const Dense& dense) const {
    std::string text;
    for (int column = 0; has_header && column < dense.cols(); ++column) {
      text += fmt::format("{}x{}", separator, column);
    }
    for (int row = 0; row < dense.rows(); ++row) {
      if (has_header) text += fmt::format("{}\"row {}\"", ending, row);
      for (int column = 0; column < dense.cols(); ++column) {
        text += (column > 0 || has_header ? separator : "") + number(dense(row, column));
      }
      if (!has_header || row + 1 == dense.rows()) text += ending;
    }
    return text;
  }

  [[nodiscard]] std::string triplets(const Dense& dense, std::mt19937_64& random) const {
    const auto base = static_cast<int>(random() % 2);
    const bool splits = (dense.imag().array() != 0).any() && random() % 2 == 0;
    std::vector<std::string> lines;
    for (int k = 0; k < dense.size(); ++k) {
      if (dense(k) == 0.0) continue;
      const std::string value =
          splits ? number(dense(k).real()) + separator + number(dense(k).imag()) : number(dense(k));
      lines.push_back(fmt::format("{1}{0}{2}{0}{3}", separator, k % dense.rows() + base,
                                  k / dense.rows() + base, value));
    }
    std::shuffle(lines.begin(), lines.end(), random);
    std::string text = "# a comment" + ending;
    if (has_header) {
      text += fmt::format("row{0}col{0}re{1}", separator, splits ? separator + "im" : "") + ending;
    } else if (random() % 2 == 0) {
      text += fmt::format("{1}{0}{2}{0}{3}", separator, dense.rows(), dense.cols(), lines.size());
      text += ending;
    }
    for (const std::string& line : lines) text += line + ending;
    return text;
  }
};

TEST_F(PlainText, FilesOfRandomSystemsReadBackExactly) {
  options.rectangular = true;
  for (int seed = 0; seed < 300; ++seed) {
    std::mt19937_64 random(seed);
    const Style style(random);
    const int rows = 3 + static_cast<int>(random() % 7);
    const Dense a = random_dense(random, rows, 3 + static_cast<int>(random() % 7), seed % 2 == 1);
    const Dense b = random_dense(random, rows, 1 + static_cast<int>(random() % 4), seed % 4 < 2);
    EXPECT_THAT(matrix_in(style.table(a)), IsMatrix(a)) << style.table(a);
    EXPECT_THAT(rhs_in(style.table(b), rows), IsMatrix(b)) << style.table(b);
    if ((a.array() != 0.0).count() < 5) continue;
    const std::string triplets = style.triplets(a, random);
    EXPECT_THAT(matrix_in(triplets), IsMatrix(a)) << triplets;
  }
}

TEST_F(PlainText, TripletsOfOneMatrixAllReadAlike) {
  const std::string from_one = "1 1 4\n1 2 -1\n2 1 2\n2 2 3\n3 3 5\n";
  const std::string from_zero = "0 0 4\n0 1 -1\n1 0 2\n1 1 3\n2 2 5\n";
  for (const std::string& text : {
           from_one,
           from_zero,
           "3 3 5\n" + from_zero,
           "3 5\n" + from_one,
           "3\n" + from_one,
           "5\n" + from_zero,
           "0 2 0 2\n" + from_zero,
           "1 3 1 3\n" + from_one,
           "Stiffness matrix\n\n" + from_one + "3 3 0\n",
           "# name: A\n# type: sparse matrix\n" + from_one,
           std::string("0 2 0 2\n0 0 4 , 0\n0 1 -1 , 0\n1 0 2 , 0\n1 1 3 , 0\n2 2 5 , 0\n"),
           std::string("col,row,value\n1,1,4\n2,1,-1\n1,2,2\n2,2,3\n3,3,5\n"),
           std::string("i v j\n1 4 1\n1 -1 2\n2 2 1\n2 3 2\n3 5 3\n"),
           std::string("v;i;j\n4;1;1\n-1;1;2\n2;2;1\n3;2;2\n5;3;3\n"),
           std::string(",row,col,data\n0,0,0,4\n1,0,1,-1\n2,1,0,2\n3,1,1,3\n4,2,2,5\n"),
           std::string("\"i\" \"j\" \"x\"\n\"1\" 1 1 4\n\"2\" 1 2 -1\n\"3\" 2 1 2\n\"4\" 2 2 3\n"
                       "\"5\" 3 3 5\n"),
       }) {
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{4, -1, 0}, {2, 3, 0}, {0, 0, 5}})) << text;
  }
}

TEST_F(PlainText, TablesOfOneMatrixAllReadAlike) {
  for (const char* text : {
           "4 -1 0\n2 3 0\n0 0 1500\n",
           "3 3\n4 -1 0\n2 3 0\n0 0 1500\n",
           "4 -1 0; % first\n2 3 0 # second\n0 0 1.5D3;\n",
           "Title,,,\n,,,\n,4,-1,0,\n,2,3,0,\n,,,\n,0,0,\"1,500.0\",\n",
           "sep=;\n4,0;\u22121;0\n2;3;0\n0;0;1.500\n",
           "0,1,2\n4,-1,0\n2,3,0\n0,0,1500\n",
           "0,4,-1,0\n1,2,3,0\n2,0,0,1500\n",
           "id,0,1,2\n0,4,-1,0\n1,2,3,0\n2,0,0,1500\n",
           "id,1,2,3\nu,4,-1,0\nv,2,3,0\nw,0,0,1500\n",
           ",0,1,2\nu,4,-1,0\nv,2,3,0\nw,0,0,1500\n",
           "\tnode 1\tnode 2\tnode 3\nnode 1\t4\t-1\t0\nnode 2\t2\t3\t0\nnode 3\t0\t0\t1500\n",
           ",10,20,30\n10,4,-1,0\n20,2,3,0\n30,0,0,1500\n",
           "  0 1 2\n0 4 -1 0\n1 2 3 0\n2 0 0 1500\n",
           "V1 V2 V3\n\"1\" 4 -1 0\n\"2\" 2 3 0\n\"3\" 0 0 1500\n",
           "4 + 0im\t-1 - 0im\t0i\n(2+-0j)\t3+0i\t0\n0\t0\t1.5e+3+0e-1j\n",
       }) {
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{4, -1, 0}, {2, 3, 0}, {0, 0, 1500}})) << text;
  }
}

TEST_F(PlainText, VectorsAllReadAlike) {
  for (const char* text : {
           "2\n0\n-7.5\n",
           "2 0 -7.5\n",
           "3\n2\n0\n-7.5\n",
           "load\n2,0\n0,0\n-7,5\n",
           "2\n0\n-7,5\n",
           "0\n2.0\n0.0\n-7.5\n",
           "u,v,w\n2,0,-7.5\n",
           "b,2,0,-7.5\n",
           "u 2\nv 0\nw -7.5\n",
           "node,load\n1,2\n2,0\n3,-7.5\n",
           ",0\n0,2\n1,0\n2,-7.5\n",
           "0 2\n0 2\n1 0\n2 -7.5\n",
           "re,im\n2,0\n0,0\n-7.5,0\n",
           "1 1 2\n3 1 -7.5\n",
           "Vec Object: 1 MPI process\n  type: seq\n2.\n0.\n-7.5\n",
       }) {
    EXPECT_THAT(rhs_in(text, 3), IsMatrix(Dense{{2}, {0}, {-7.5}})) << text;
  }
  EXPECT_THAT(rhs_in("3 2 0\n", 3), IsMatrix(Dense{{3}, {2}, {0}}));
  EXPECT_THAT([&] { rhs_in(",load\n0,\n1,\n2,\n", 3); }, fails_with("input:2: a cell is empty"));
  EXPECT_THAT([&] { rhs_in("2,0\n0,0\n-7,5\n", 3); }, fails_with("could be a decimal mark"));
  EXPECT_THAT([&] { rhs_in("2\n0.5\n", 3); }, fails_with("has length 2, but the matrix has 3"));
}

TEST_F(PlainText, SeveralRightHandSidesAreColumns) {
  EXPECT_THAT(rhs_in("1.5 5\n2.0 6\n3.0 7\n4.0 8\n", 4),
              IsMatrix(Dense{{1.5, 5}, {2, 6}, {3, 7}, {4, 8}}));
  EXPECT_THAT(rhs_in("1 0 0\n0 1 0\n0 0 1\n", 3), IsMatrix(Dense(Dense::Identity(3, 3))));
  EXPECT_THAT(rhs_in("1 2i\n3 4\n", 2), IsMatrix(Dense{{1, 2i}, {3, 4}}));
  EXPECT_EQ(load_file(scratch / "A.mtx", scratch / "input").system.index(), 1);
  EXPECT_THAT(rhs_in("%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n", 2),
              IsMatrix(Dense{{1, 2}, {2, 3}}));
}

TEST_F(PlainText, OneTriangleNeedsTheUsersWord) {
  for (const char* text : {"1 1 4 0\n2 1 1 2\n", "2 2 2\n1 1 4 0\n2 1 1 2\n"}) {
    options = {};
    expect_refused(text, "--symmetry");
    options.symmetry = "symmetric";
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{4, 1. + 2i}, {1. + 2i, 0}}));
    options.symmetry = "hermitian";
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{4, 1. - 2i}, {1. + 2i, 0}}));
  }
  expect_refused("1 2 1\n\n2 1 5\n", "input:3: entries (2, 1) and (1, 2) contradict --symmetry");
  EXPECT_THAT(matrix_in("1.5 0\n2 3\n"), IsMatrix(Dense{{1.5, 0}, {2, 3}}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("--symmetry does not apply")));
  options.symmetry = "general";
  EXPECT_THAT(matrix_in("1 1 4\n2 1 1\n2 2 3\n2 2 1\n"), IsMatrix(Dense{{4, 0}, {1, 4}}));
  options.symmetry = "symetric";
  expect_refused("1\n", "did you mean 'symmetric'?");
}

TEST_F(PlainText, WithTwoMeaningsIsSettledByTheFormat) {
  const std::string text = "1 2 4\n2 1 5\n1 1 3\n";
  expect_refused(text, "could be a 3 x 3 matrix or 3 triplets");
  options.format = "dense";
  EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{1, 2, 4}, {2, 1, 5}, {1, 1, 3}}));
  options.format = "triplets";
  EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{3, 4}, {5, 0}}));
  expect_refused("1 1.5 2\n", "cannot be triplets: line 1 has 1.5 where an index");
}

TEST_F(PlainText, ASizeLineWithAWrongCountIsNoEntry) {
  const std::string cut = "3 3 7\n1 1 4\n1 2 1\n2 1 1\n2 2 4\n";
  expect_refused(cut, "input:1: this looks like a size line, but 4 entries follow, not 7");
  options.format = "triplets";
  EXPECT_EQ(matrix_in(cut)(2, 2), 7.0);
  options = {};
  EXPECT_THAT(matrix_in("1 1 4\n1 2 1\n2 1 1\n2 2 4\n3 3 4\n"),
              IsMatrix(Dense{{4, 1, 0}, {1, 4, 0}, {0, 0, 4}}));
  EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(PlainText, FaultsAreRefusedAtTheirLine) {
  const std::string triplets = "1 2 1\n2 1 1\n2 2 1\n1 1 1\n3 3 1\n";
  expect_refused("1.5 2\n3 4\n5\n", "input:3: the row has 1 number, but the rows above have 2");
  expect_refused("1,,2\n,3,4\n5,6,\n", "input:2: a cell is empty");
  expect_refused(",0,2\n0,3,4\n5,6,7\n", "input:1: a cell is empty");
  expect_refused("row,col,value\n2,2,\n1,2,5\n2,1,5\n", "input:2: a cell is empty");
  expect_refused("1.5,n/a\n3,4\n5,6\n", "input:1: 'n/a' is not a number");
  expect_refused("row,col,value,weight\n1,1,2,3\n", "'weight' is not named as an imaginary part");
  expect_refused("1.5,2\n#N/A,4\n5,6\n", "input:2: '#N/A' is not a number");
  expect_refused("1.5 2\n3 nan\n", "input:2: the value 'nan' is not finite");
  expect_refused("1,5;2\n3.25;4\n", "input:2: '3.25' has another decimal mark");
  expect_refused("1,500;2\n3;4\n", "input:1: '1,500' could have a decimal mark or a thousands");
  expect_refused("l 1 1\n" + triplets, "input:1: 'l' is not a number");
  expect_refused("1 1 x\n" + triplets, "input:1: 'x' is not a number");
  expect_refused(triplets + "3 3", "input:6: the row has 2 numbers");
  expect_refused(triplets + "3 -1 1\n", "it is not triplets, as line 6 has -1");
  expect_refused(triplets + "1 1e12 1\n", "input:6: an index is past the limit");
  expect_refused(triplets + "90000000 90000000 1\n", "only 6 numbers to fill it");
  expect_refused("0 1 0 1\n0 0 1\n1 2 1\n", "input:3: the indices (1, 2) are out of range");
  expect_refused("2 3 2 3\n2 2 1\n3 3 1\n", "one process's part");
}

TEST_F(PlainText, IsToldFromAFaultyParameterTable) {
  const auto holds = [&](const char* text) {
    return holds_matrix(scratch.write("x.csv", text), options);
  };
  for (const char* text : {"4,1\n1,4.5\n", "row,col,value\n1,1,2\n2,2,3\n", ",a,b\nu,1,2\nv,3,4\n",
                           "1.5,2\n3,4\n5\n", "%%MatrixMarket matrix\n"}) {
    EXPECT_TRUE(holds(text)) << text;
  }
  for (const char* text : {"kappa,d,max_norm\n10,2,1\n20,2,1\n30,2,1\n", "100,2,1,1\n200,4,1,2.5\n",
                           "10.5,2,1,1\n20,4,1,2\n", "name,size,time\nx,1,2\ny,3,4\nz,5,6\n", ""}) {
    EXPECT_FALSE(holds(text)) << text;
  }
  EXPECT_TRUE(holds_matrix(source_path("tests/formats/probes/named.mat:K"), options));
}

}  // namespace
}  // namespace qlsbench::test
