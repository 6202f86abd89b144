#include <fmt/format.h>

#include <cmath>

#include "models/read_model.hpp"
#include "models/sample_models.hpp"
#include "support/files.hpp"

namespace qlsbench::models {
namespace {

using test::fails_with;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Model read(const std::string& text, const Warn& warn = ignore_warning) {
  return read_mps([&] { return LineReader(bytes_of(text), "m.mps"); }, warn);
}

std::vector<std::string> warnings_of(const std::string& text) {
  std::vector<std::string> warnings;
  read(text, [&](const std::string& message) { warnings.push_back(message); });
  return warnings;
}

/// Minimise −x with x ≤ 4; `sections` begin at line 9.
std::string base_with(const std::string& sections) {
  return "NAME t\nROWS\n N obj\n L r\nCOLUMNS\n x obj -1 r 1\nRHS\n rhs r 4\n" + sections +
         "ENDATA\n";
}

/// With `fixed`, the names have blanks and the fields stand in their places.
std::string write_mps(const Model& model, bool fixed) {
  const auto name = [&](char letter, int index) {
    return fmt::format("{}{}{}", letter, fixed ? " " : "_long_name_", index);
  };
  const auto record = [](const char* type, const std::string& a, const std::string& b, double x) {
    return fmt::format(" {:2} {:8}  {:8}  {:12}\n", type, a, b, x);
  };
  std::string rows = " N  obj\n";
  std::string rhs = record("", "rhs", "obj", -model.constant);
  std::string ranges;
  for (int i = 0; i < model.rows(); ++i) {
    const Interval range = model.row_bounds[i];
    const bool has_upper = std::isfinite(range.upper);
    rows += fmt::format(" {}  {}\n", has_upper ? 'L' : 'G', name('r', i));
    rhs += record("", "rhs", name('r', i), has_upper ? range.upper : range.lower);
    ranges += record("", "range", name('r', i), range.upper - range.lower);
  }
  std::string columns;
  std::string bounds;
  for (int j = 0; j < model.columns(); ++j) {
    columns += record("", name('x', j), "obj", model.costs[j]);
    for (const Entry& entry : model.column(j)) {
      columns += record("", fixed ? "" : name('x', j), name('r', entry.row), entry.value);
    }
    bounds += record("UP", "bound", name('x', j), model.column_bounds[j].upper);
    bounds += record("LO", "bound", name('x', j), model.column_bounds[j].lower);
  }
  return fmt::format("OBJSENSE\n {}\nROWS\n{}COLUMNS\n{}RHS\n{}RANGES\n{}BOUNDS\n{}ENDATA\n",
                     model.maximise ? "MAX" : "MIN", rows, columns, rhs, ranges, bounds);
}

TEST(MpsReader, ReadsBackRandomModelsInBothLayouts) {
  for (unsigned seed = 0; seed < 50; ++seed) {
    const Model model = test::random_model(seed);
    EXPECT_EQ(read(write_mps(model, false)), model) << seed;
    EXPECT_EQ(read(write_mps(model, true)), model) << seed;
  }
}

TEST(MpsReader, RefusesEveryTruncation) {
  const std::string text = base_with("BOUNDS\n UP b x 3.25\n");
  for (std::size_t size = 1; size + 1 < text.size(); ++size) {
    EXPECT_THAT([&] { read(text.substr(0, size)); }, fails_with("cut short")) << size;
  }
  EXPECT_THAT([] { read(""); }, fails_with("m.mps: the file is empty"));
}

TEST(MpsReader, SpellingsOfOneModelAgree) {
  const Model expected = read(base_with(""));
  for (const char* text : {
           "ROWS\nN obj\nL r\nCOLUMNS\nRHS obj -1 r 1\nRHS\nRHS r 4\nENDATA",
           "  ROWS\n  N obj\n  L r\n  COLUMNS\n  x obj -1 r 1\n  RHS\n  r 4\n  ENDATA\n",
           "ROWS\n N *o\n L $r\nCOLUMNS\n x $r 1 *o -1 $ why\nRHS\n *s* $r 4 * so\nENDATA\n",
           "ROWS\n N 1\n L 2\nCOLUMNS\n 1 1 -1 2 1\nRHS\n 1 2 4\nENDATA\n",
           "OBJNAME\n b\nROWS\n N a\n L r\n N b\nCOLUMNS\n x a 7 b -1\n x r 1\nRHS\n r 4\nENDATA\n",
           "ROWS\n N o\nLAZYCONS\n L r\nUSERCUTS\n L c\nCOLUMNS\n x o -1 c 1\n x r 1\n"
           "RHS\n s r 4 c 2\nENDATA\n",
           "*SENSE:Maximize\nOBJSENSE MIN\nROWS\n N o\n L r\nCOLUMNS\n x o -1 r .5\n x r .5\n"
           "RHS\n s r 4\n other r 9\nQUADOBJ\nENDATA\nIMPORTANCES\nx 2\n",
       }) {
    EXPECT_EQ(read(text), expected) << text;
  }
}

TEST(MpsReader, ReadsEachKindOfBound) {
  const std::vector<std::pair<std::string, Interval>> cases = {
      {" FX b x 2\n", {2, 2}},
      {" FR x\n", {-infinity, infinity}},
      {" MI b x\n UP b x 5\n", {-infinity, 5}},
      {" UP b x 0\n", {0, 0}},
      {" UP b x -2\n LO b x 0\n", {0, -2}},
      {" UI b x -2\n", {-infinity, -2}},
      {" LO b x -1e20\n UP b x 9e19\n", {-infinity, 9e19}},
      {" BV x 1\n", {0, 1}},
      {" LO b x 2\n SC b x\n", {0, infinity}},
      {" LO b x -5\n SC b x -2\n", {-5, 0}},
  };
  for (const auto& [lines, bounds] : cases) {
    EXPECT_EQ(read(base_with("BOUNDS\n" + lines)).column_bounds[0], bounds) << lines;
  }
}

TEST(MpsReader, DropsIndicatorRowsAndSaysWhatIsRelaxed) {
  const std::string text =
      base_with("BOUNDS\n BV b x\nSOS\n S1 SOS s 1\n s x 1\nINDICATORS\n IF r x 1\n");
  EXPECT_EQ(read(text).rows(), 0);
  EXPECT_THAT(warnings_of(text), ElementsAre("m.mps: using the LP relaxation, without SOS "
                                             "constraints, indicator constraints, integrality"));
}

TEST(MpsReader, WarnsOfDoubtfulFormsOnly) {
  EXPECT_THAT(warnings_of(base_with("")), ElementsAre());
  EXPECT_THAT(warnings_of(base_with("BOUNDS\n UP b x -1\n")),
              Contains(HasSubstr("negative upper")));
  EXPECT_THAT(warnings_of(base_with(" other r 1\n other r 2\n")),
              ElementsAre(HasSubstr("m.mps:9: only this section's first set")));
  EXPECT_THAT(warnings_of(base_with("COLUMNS\n x r 1\n")), Contains(HasSubstr("added up")));
  EXPECT_THAT(warnings_of(base_with("COLUMNS\n y r 1\n x obj 0\n")),
              Contains(HasSubstr("m.mps:11: a column's name comes back")));
}

TEST(MpsReader, NamesTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {" rhs q 1\n", "m.mps:9: row 'q' is not in ROWS"},
      {" rhs r 5\n", "m.mps:9: row 'r' already has another value"},
      {" rhs obj inf\n", "m.mps:9: the objective's constant is infinite"},
      {"BOUND\n", "m.mps:9: unknown section 'BOUND'"},
      {"BOUNDS\n UP b y 1\n", "m.mps:10: column 'y' is not in COLUMNS"},
      {"BOUNDS\n UP b x 1,5\n", "m.mps:10: '1,5' is not a number"},
      {"BOUNDS\n UP b x NaN\n", "m.mps:10: 'NaN' is not a number"},
      {"BOUNDS\n UP b x\n", "m.mps:10: 'x' is not a number"},
      {"BOUNDS\n UP\n", "m.mps:10: expected a bound's type"},
      {"BOUNDS\n XX b x 1\n", "m.mps:10: unknown bound type"},
      {"BOUNDS\n SC b x 0\n", "m.mps:10: a semi-continuous bound of 0 is ambiguous"},
      {"COLUMNS\n y r\n", "m.mps:10: expected a column's name"},
      {"COLUMNS\n y r 1 *obj 2\n", "m.mps:10: row '*obj' is not in ROWS"},
      {"COLUMNS\n y r 1e400\n", "m.mps:10: the coefficient '1e400' is infinite"},
      {"COLUMNS\n " + std::string(70'000, 'y') + " r 1\n", "passes the limit of 65,536 bytes"},
      {"ROWS\n G r\n", "m.mps:10: row 'r' is declared twice"},
      {"ROWS\n X s\n", "m.mps:10: unknown row type"},
      {"OBJSENSE\n UP\n", "m.mps:10: unknown objective sense"},
      {"QUADOBJ\n x x 1\n", "m.mps:10: the model is quadratic (section QUADOBJ)"},
      {"QCMATRIX r\n x x 1\n", "m.mps:10: the model is quadratic (section QCMATRIX)"},
      {"ENDATA\nNAME t\nQUADOBJ\n x x 1\n", "m.mps:11: the model is quadratic"},
      {"GENCONS\n ABS g\n", "m.mps:10: the model is not linear"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT([&] { read(base_with(bad.first)); }, fails_with(bad.second));
  }
  EXPECT_THAT([] { read("OBJNAME c\n" + base_with("")); }, fails_with("'c', which is no N row"));
  EXPECT_THAT([] { read("<html> <body>\n"); }, fails_with("m.mps:1: expected an MPS section"));
}

TEST(MpsReader, ReportsAFaultOfAFixedFileAtItsOwnLine) {
  const std::string text =
      "ROWS\n N  THE COST\nCOLUMNS\n    X 1       THE CAST             1\nENDATA\n";
  EXPECT_THAT([&] { read(text); }, fails_with("m.mps:4: row 'THE CAST' is not in ROWS"));
}

}  // namespace
}  // namespace qlsbench::models
