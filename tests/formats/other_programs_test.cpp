// Text as other programs write it. Octave 10 and PETSc 3.18 themselves wrote the files in saved/.
#include <fmt/format.h>

#include "reading.hpp"

namespace qlsbench::test {
namespace {

using namespace std::complex_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

class OtherPrograms : public Reading {
 protected:
  LoadedSystem load_saved(const std::string& name) {
    return load_file(source_path("tests/formats/saved") / name);
  }

  Dense octave(const std::string& variable) {
    return dense_matrix(load_saved("octave_workspace.txt:" + variable).system);
  }

  const Dense a{{4, -1, 0}, {2, 3, 0}, {0, 1, 5}};
};

TEST_F(OtherPrograms, OctaveVariablesOfEveryNumericTypeAreRead) {
  const LoadedSystem loaded = load_saved("octave_workspace.txt");
  EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(a));
  EXPECT_THAT(dense_rhs(loaded), IsMatrix(Dense{{1}, {2}, {3}}));
  EXPECT_THAT(loaded.notes, IsEmpty());
  EXPECT_THAT(warnings, IsEmpty());
  for (const char* name : {"F", "G", "I", "S", "st"})
    EXPECT_THAT(octave(name), IsMatrix(a)) << name;
  EXPECT_THAT(octave("C"), IsMatrix(Dense(a * (1. + 2i))));
  EXPECT_THAT(octave("Fc"), IsMatrix(Dense(a * 1i)));
  EXPECT_THAT(octave("D"), IsMatrix(Dense(2 * Dense::Identity(3, 3))));
  EXPECT_THAT(octave("Dc"), IsMatrix(Dense{{2i, 0}, {0, 2i}}));
  EXPECT_THAT(octave("Z"), IsMatrix(Dense(Dense::Zero(2, 2))));
  EXPECT_THAT(octave("z"), IsMatrix(Dense{{1. + 2i}}));
  for (const char* name : {"L", "SL"}) {
    EXPECT_THAT(octave(name), IsMatrix(Dense{{1, 0, 0}, {1, 1, 0}, {0, 1, 1}})) << name;
  }
  options.rectangular = true;
  EXPECT_THAT(octave("st.in.b"), IsMatrix(Dense{{1}, {2}, {3}}));
  EXPECT_TRUE(octave("r").isApprox(Dense{{0, 0.1, 0.2, 0.3}}, 1e-15));
}

TEST_F(OtherPrograms, OctaveVariablesThatAreNoMatrixAreNamed) {
  EXPECT_THAT([&] { octave("h"); }, fails_with("'function handle'"));
  EXPECT_THAT([&] { octave("N"); }, fails_with("over two dimensions"));
  EXPECT_THAT([&] { octave("E"); }, fails_with("is empty"));
  EXPECT_THAT([&] { octave("P"); }, fails_with("a permutation matrix"));
  EXPECT_THAT([&] { octave("Q"); }, fails_with("no array is called 'Q'"));
  const std::string infinite = "# name: x\n# type: scalar\nInf\n";
  EXPECT_THAT(matrix_in(infinite + "# name: A\n# type: scalar\n2\n"), IsMatrix(Dense{{2}}));
  expect_refused(infinite, "input:3: the value 'Inf' is not finite");
}

TEST_F(OtherPrograms, PetscScriptsGiveTheMatrixAndTheVectorAfterIt) {
  Dense expected = Dense::Zero(6, 6);
  for (int k = 0; k < 6; ++k) expected(k, k) = 2 + k;
  for (int k = 0; k < 5; ++k) expected(k, k + 1) = expected(k + 1, k) = -1;
  for (const char* name : {"petsc_sbaij.m", "petsc_dense.m", "petsc_aij.m"}) {
    if (name == std::string_view("petsc_aij.m"))
      expected(4, 5) = expected(5, 4) = expected(5, 5) = 0;
    const LoadedSystem loaded = load_saved(name);
    EXPECT_THAT(dense_matrix(loaded.system), IsMatrix(expected)) << name;
    EXPECT_THAT(dense_rhs(loaded), IsMatrix(Dense(Dense::Constant(6, 1, 1.5)))) << name;
    EXPECT_THAT(warnings, IsEmpty());
  }
  EXPECT_THAT(rhs_in("%Vec Object: 2 MPI processes\nb = [\n1e+00 - 2e+00i\n3e+00\n];\n", 2),
              IsMatrix(Dense{{1. - 2i}, {3}}));
  EXPECT_THAT(rhs_in("Vec Object: 2 MPI processes\n  type: mpi\nProcess [0]\n1. + 2. i\n"
                     "Process [1]\n3.\n",
                     2),
              IsMatrix(Dense{{1. + 2i}, {3}}));
}

TEST_F(OtherPrograms, PetscUpperBlocksNeedNoInfoFile) {
  const Dense whole = dense_matrix(load_saved("petsc_dense.m").system);
  load_saved("petsc_sbaij.bin");
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("--symmetry symmetric")));
  options.symmetry = "symmetric";
  EXPECT_THAT(dense_matrix(load_saved("petsc_sbaij.bin").system), IsMatrix(whole));
  options.symmetry = "general";
  EXPECT_EQ(dense_matrix(load_saved("petsc_sbaij.bin").system)(2, 1), 0.0);
  EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(OtherPrograms, FilesCutBetweenLinesAreNeverReadInSilence) {
  for (const char* name : {"octave_last_empty.txt", "octave_complex.txt", "arma_complex.txt",
                           "petsc_matlab.m", "mfem_last_empty.txt"}) {
    std::string text = read_file(source_path("tests/formats/writer_probes") / name);
    text.resize(text.rfind('\n', text.size() * 3 / 4) + 1);
    try {
      load(text);
      EXPECT_THAT(warnings, ElementsAre(HasSubstr("cut short"))) << name;
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), HasSubstr("cut short")) << name;
    }
  }
}

TEST_F(OtherPrograms, PairsInBracketsArePositionsOrComplexNumbers) {
  for (const char* text :
       {"(0,0) 4\n(0,1) -1\n(1,1) 3\n", "  (0, 0)\t4\n  (0, 1)\t-1\n  (1, 1)\t3\n",
        "   (1,1)   4\n   (1,2)  -1\n   (2,2)   3\n", "(0,0) (4,0)\n(0,1) (-1,0)\n(1,1) (3,0)\n",
        "(4,0) (-1,0)\n(0,0) (3,0)\n", "(4,0),(-1,0)\n(0,0),(3,0)\n",
        " ( 4.0, 0.0) (-1.0, 0.0)\n ( 0, 0) ( 3, 0)\n",
        "1 1 (4,0)\n1 2 (-1,0)\n2 1 (0,0)\n2 2 (3,0)\n"}) {
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense{{4, -1}, {0, 3}})) << text;
  }
  EXPECT_THAT(rhs_in("(1,2)\n(3,4)\n", 2), IsMatrix(Dense{{1. + 2i}, {3. + 4i}}));
  expect_refused("[0,0] 4\n(0,1) 1\n(1,1) 3\n", "input:1: '[0,0]' is not a number");
  expect_refused("2\t(1,500)\n3\t4\n", "only some numbers are pairs");
}

TEST_F(OtherPrograms, AbaqusUnknownsAreInTheOrderOfTheirNodes) {
  const std::string lower =
      "-1,1, -1,1, 4.0\n7,2, -1,1, 2.0\n7,2, 7,2, 3.0\n"
      "20,6, -1,1, 0.0\n20,6, 7,2, 1.0\n20,6, 20,6, 5.0\n";
  EXPECT_THAT(matrix_in(lower), IsMatrix(Dense{{4, 2, 0}, {2, 3, 1}, {0, 1, 5}}));
  EXPECT_THAT(matrix_in("-1,1, 7,2, -1.0\n" + lower), IsMatrix(a));
  EXPECT_THAT([&] { rhs_in("** Assembled nodal loads\n*CLOAD, REAL\n2,3, 5.4\n2,5, 9.0\n", 2); },
              fails_with("Abaqus's loads"));
}

TEST_F(OtherPrograms, ThatAreNotReadAreNamed) {
  expect_refused("#  HashMatrix Matrix (COO) 0x1\n2 2 2 0 0 0 0\n0 0 1\n1 1 1\n", "FreeFEM");
  expect_refused(" 0,0:4 0,1:-1 1,1:3\n", "deal.II");
  expect_refused("FoamFile\n{\n  version 2.0;\n}\n2\n(\n1\n2\n)\n", "OpenFOAM");
  EXPECT_THAT(
      matrix_in("%%MatrixMarket matrix coordinate real general\n%%AMGX 1 1\n1 1 1\n1 1 2\n"),
      IsMatrix(Dense{{2}}));
}

using Guesses = OtherPrograms;

TEST_F(Guesses, UseASizeInAComment) {
  const std::string entries = "\n1 1 4\n1 2 1\n2 1 1\n2 2 4\n3 3 4\n";
  for (const char* comment :
       {"% size 4 4", "# shape: (4, 4)", "# 4x4", "# K, 4 × 4, 5 nonzeros", "# 4 4 5", "# n = 4",
        "# rows: 4\n# columns: 4", "// 4 rows, 4 columns", "Matrix size: 4 by 4", "# M=4 N=4"}) {
    const LoadedSystem loaded = load(comment + entries);
    EXPECT_EQ(dense_matrix(loaded.system).rows(), 4) << comment;
    EXPECT_FALSE(loaded.shape_is_guessed) << comment;
    EXPECT_THAT(warnings, IsEmpty()) << comment;
  }
  for (const char* comment :
       {"# a 9 x 9 grid", "# mesh size 16", "# n = 2", "# 2024-01-05", "# 12:30"}) {
    const LoadedSystem loaded = load(comment + entries);
    EXPECT_EQ(dense_matrix(loaded.system).rows(), 3) << comment;
    EXPECT_TRUE(loaded.shape_is_guessed) << comment;
    EXPECT_THAT(warnings, IsEmpty()) << comment;
  }
  load("% size 2 2" + entries);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("input:1: 2 x 2 is not taken for the shape")));
  options.rectangular = true;
  EXPECT_EQ(matrix_in("# 5 x 3" + entries)(0, 2), 4.0);
}

TEST_F(Guesses, AreNoted) {
  const auto matrix = scratch.write("K", "0 0 4\n0 1 1\n1 0 1\n7 7 4\n2 2 4\n");
  EXPECT_THAT(load_file(matrix, scratch.write("f", "1 2 3 4 5 6 7 8\n")).notes,
              ElementsAre(matrix.string() + ": read as 5 triplets counted from 0, an 8 × 8 matrix",
                          testing::EndsWith("f: read as a table, a vector of length 8")));
  options.format = "triplets";
  EXPECT_THAT(load_file(matrix).notes, IsEmpty());
}

TEST_F(Guesses, OfAShapeDoNotSuggestThePseudoInverse) {
  for (const char* text : {"1 1 4\n1 2 1\n2 1 1\n2 2 4\n2 3 4\n", "1 0.5\n2 0.7\n5 0.1\n"}) {
    EXPECT_THAT([&] { load(text); }, testing::ThrowsMessage<Error>(testing::AllOf(
                                         HasSubstr("not square"), Not(HasSubstr("pseudo")))));
  }
  expect_refused("% size 2 3\n1 1 4\n1 2 1\n2 1 1\n2 2 4\n2 3 4\n", "--pseudo-inverse");
  expect_refused("1.5 0.5\n2 0.7\n5 0.1\n", "--pseudo-inverse");
}

TEST_F(Guesses, WeighRepeatedPairsAndZeros) {
  std::string design;
  std::string unassembled;
  std::string with_zeros;
  for (int k = 0; k < 16; ++k) {
    design += fmt::format("{} {} {}.5\n", k % 2, k / 2 % 2, k);
    unassembled += fmt::format("{0} {0} 1\n", k % 4);
    with_zeros += fmt::format("{} {} {}\n", k / 4, k % 4, k / 4 == k % 4 ? 4 : 0);
  }
  expect_refused(design, "most pairs of indices would be repeated");
  options.rectangular = true;
  EXPECT_EQ(matrix_in(design).rows(), 16);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("--input-format triplets")));
  for (const std::string& text : {unassembled, with_zeros}) {
    EXPECT_THAT(matrix_in(text), IsMatrix(Dense(4 * Dense::Identity(4, 4))));
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("--input-format dense")));
  }
}

TEST_F(Guesses, NeverTakeIndicesForARightHandSideInSilence) {
  EXPECT_THAT(rhs_in("0.0 5\n1.0 6\n2.0 7\n", 3), IsMatrix(Dense{{5}, {6}, {7}}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("as an index does")));
  rhs_in("30 0.5\n10 0.6\n20 0.7\n", 3);
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("could be an index")));
}

}  // namespace
}  // namespace qlsbench::test
