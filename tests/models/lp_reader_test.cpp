#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "models/read_model.hpp"
#include "models/sample_models.hpp"
#include "support/files.hpp"

namespace qlsbench::models {
namespace {

using test::fails_with;
using testing::ElementsAre;
using testing::HasSubstr;

Model parse_lp(const std::string& text, const Warn& warn = ignore_warning) {
  return read_lp([&] { return LineReader(bytes_of(text), "m.lp"); }, warn);
}

/// `lines` begin at line 4.
std::string base_lp_with(const std::string& lines) {
  return "Minimize\n obj: -x\nSubject To\n" + lines + "\nEnd\n";
}

std::string write_lp(const Model& model) {
  std::string objective;
  std::string bounds;
  std::vector<std::string> rows(model.rows());
  for (int j = 0; j < model.columns(); ++j) {
    objective += fmt::format(" {:+} x{}\n", model.costs[j], j);
    const Interval range = model.column_bounds[j];
    bounds += fmt::format(" {} <= x{} <= {}\n", range.lower, j, range.upper);
    for (const Entry& entry : model.column(j)) {
      rows[entry.row] += fmt::format("{:+}x{}", entry.value, j);
    }
  }
  for (int i = 0; i < model.rows(); ++i) {
    const Interval range = model.row_bounds[i];
    rows[i] = fmt::format(" r{}: {} <= {} <= {}", i, range.lower, rows[i], range.upper);
  }
  return fmt::format("{}\n{} {:+}\nst\n{}\nbounds\n{}end\n", model.maximise ? "max" : "min",
                     objective, model.constant, fmt::join(rows, "\n"), bounds);
}

TEST(LpReader, ReadsBackRandomModels) {
  for (unsigned seed = 0; seed < 50; ++seed) {
    const Model model = test::random_model(seed);
    EXPECT_EQ(parse_lp(write_lp(model)), model) << seed;
  }
}

TEST(LpReader, SpellingsOfOneConstraintAgree) {
  const Model expected = parse_lp(base_lp_with(" c: 2 x <= 4"));
  ASSERT_THAT(expected.entries, ElementsAre(Entry{0, 2}));
  ASSERT_THAT(expected.row_bounds, ElementsAre(Interval{-infinity, 4}));
  for (const char* lines :
       {"2x<4", " 1 : 2 * x =< +4 \\ why", "end:\n 2\n x\n <=\n 4", "4 >= 2 x", "- -2e0 x + 1 <= 5",
        "-inf <= 3 x - x <= 4", "2 x <= 4\nUser Cuts\n u: x <= 1", "Lazy Constraints\n 2 x <= 4",
        "2 x <= 4\n i: x = 1 -> x <= 0", "2 x <= 4\n s: S1:: x:1", "2 x <= 4\nSOS\n s: S2:: x:1",
        "Lazy Constraints 3\n 2 x <= 4", "Lazy Constraints 1 c: 2 x <= 4",
        "2 x <= 4\nUser Cuts -1\n x <= 1", "2 x <= 4\n i: x = 1 <-> x <= 0",
        "2 x <= 4\n i: x = 1 <- x <= 0", "road-1: 2 x <= 4"}) {
    EXPECT_EQ(parse_lp(base_lp_with(lines)), expected) << lines;
  }
}

TEST(LpReader, VariablesMayBeNamedLikeKeywords) {
  const Model model =
      parse_lp("max\n bin + end\nst\n bin + end <= 4\nbounds\n end <= 3\nbin\n bin\nend");
  EXPECT_THAT(model.column_bounds, ElementsAre(Interval{0, 1}, Interval{0, 3}));
  EXPECT_EQ(model.rows(), 1);
}

/// A model in a modelling tool's style, with the variables `a`, `b` and `c`.
std::string lp_naming(const std::array<std::string, 3>& names, bool with_bounds) {
  return fmt::format(
      "Minimize\n {0} + {1} - {2}\nSubject To\n r: {0} - {1} >= 4\n"
      " s: {1} + {2} <= 1\n{3}End\n",
      names[0], names[1], names[2], with_bounds ? "Bounds\n " + names[1] + " <= 9\n" : "");
}

TEST(LpReader, ReadsAToolsNamesAsMeantOrRefusesThemByName) {
  struct Names {
    std::array<std::string, 3> names;
    std::string refusal = {};  ///< unless Bounds shows that they are names
  };
  const std::vector<Names> cases = {
      {{"1_1", "1_2", "2_1"}},
      {{"s(-1)", "s(+1)", "s(1,(-2))"}},
      {{"s{-1}", "s[-1]", "s(a:b)"}},
      {{"1a", "2a", "1b"}, "m.lp:2: '1a' may be a name that starts with a digit"},
      {{"1st", "2nd", "3rd"}, "m.lp:2: '1st' may be a name that starts with a digit"},
      {{"a-b", "a-c", "b-c"}, "m.lp:2: 'a-b' may be a name with a hyphen"},
      {{"x-1", "x-2", "y"}, "m.lp:2: 'x-1' may be a name with a hyphen"},
      {{"Na", "Cl-", "K"}, "m.lp:2: 'Cl-' may be a name with a hyphen"},
      {{"1-2", "1-3", "2-3"}, "m.lp:2: '1-2' may be a name with a hyphen"},
      {{"2024-01", "2024-02a", "z"}, "m.lp:2: '2024-01' may be a name with a hyphen"},
  };
  for (const Names& given : cases) {
    SCOPED_TRACE(given.names[0]);
    EXPECT_EQ(parse_lp(lp_naming(given.names, true)), parse_lp(lp_naming({"a", "b", "c"}, true)));
    const auto bare = [&] { return parse_lp(lp_naming(given.names, false)); };
    if (given.refusal.empty()) {
      EXPECT_EQ(bare(), parse_lp(lp_naming({"a", "b", "c"}, false)));
    } else {
      EXPECT_THAT(bare, fails_with(given.refusal));
    }
  }
  // After a coefficient, a word cannot be a product.
  EXPECT_THAT(parse_lp("min\n 3 1a + 2a\nst\n 1a >= 1\nend").costs, ElementsAre(3, 1));
  EXPECT_THAT([] { parse_lp("min\n x + y + a-b\nst\n x-y >= 1\nBounds\n a-b <= 1\nend"); },
              fails_with("m.lp:4: 'x-y' may be a name with a hyphen"));
}

TEST(LpReader, ReadsAnyLabelThatPulpWritesAndNamesAVariableThatItCannotRead) {
  const Model expected = parse_lp("min\n x + y\nst\n x - y >= 1\nend");
  for (const std::string label :
       {"crew_==_1", "a<=b", ">=5", "x*y^2", "08:30", "1/2", "=", "_C1"}) {
    EXPECT_EQ(parse_lp(fmt::format("min\n{0}: x + y\nst\n{0}: x - y >= 1\nend", label)), expected)
        << label;
  }
  for (const std::string name : {"crew_==_1", "a<5", "a=b", "x*y", "x^2", "at_08:30"}) {
    for (const std::string& text : {"min\nOBJ: 2 " + name + " + y\nst\nc: y >= 1\nend",
                                    "min\nOBJ: y\nst\nc: " + name + " + y >= 1\nend"}) {
      EXPECT_THAT([&] { parse_lp(text); }, fails_with("if '" + name + "' is a name, rename it"));
    }
  }
}

TEST(LpReader, ReadsArithmeticWithoutBlanksAsArithmetic) {
  const Model expected = parse_lp("min\n 2 x + 3 y\nst\n 4 x - y >= 1\nend");
  for (const char* text :
       {"2x+3y\nst\n 4x-y>=1", "2x + 3y\nst\n 4x - y >= 1", "2x + 3y\nst\n 4x -1y >= 1",
        "2 x + 3 y\nst\n 4x-y >= 1", "2e0x + 3y\nst\n 40e-1x- y>=1"}) {
    EXPECT_EQ(parse_lp(fmt::format("min\n {}\nend", text)), expected) << text;
  }
  std::string warning;
  parse_lp("min\n x + y\nst\n x-y >= 1\nend", [&](const std::string& said) { warning = said; });
  EXPECT_THAT(warning, HasSubstr("m.lp:4: 'x-y' is read as a difference"));
}

TEST(ReadModel, TellsTheFormatFromTheContent) {
  const test::Scratch scratch;
  const Model expected = parse_lp(base_lp_with(" c: 2 x <= 4"));
  const std::string mps = "ROWS\n N obj\n L c\nCOLUMNS\n x obj -1 c 2\nRHS\n r c 4\nENDATA\n";
  for (const std::string& text : {base_lp_with(" c: 2 x <= 4"), "\n\\ why\n" + base_lp_with("2x<4"),
                                  mps, "* minimise\n" + mps, "NAME max\n" + mps}) {
    for (const char* name : {"m.lp", "m.mps", "m"}) {
      EXPECT_EQ(read_model(scratch.write(name, text), ignore_warning), expected) << name << text;
    }
  }
}

TEST(LpReader, ReadsEachKindOfBound) {
  const std::vector<std::pair<std::string, Interval>> cases = {
      {"x Free", {-infinity, infinity}},
      {"x = 2", {2, 2}},
      {"3 >= x >= -Infinity", {-infinity, 3}},
      {"-1e30 <= x", {-infinity, infinity}},
      {"x <= 7\nBinary\n x", {0, 1}},
      {"x >= 2\nGenerals\n x", {2, infinity}},
      {"2 <= x <= 3\nSemi-Continuous\n x", {0, 3}},
  };
  for (const auto& [lines, bounds] : cases) {
    EXPECT_EQ(parse_lp(base_lp_with("Bounds\n " + lines)).column_bounds[0], bounds) << lines;
  }
}

TEST(LpReader, KeepsTheLowerBoundUnderANegativeUpperOneAndSaysSo) {
  std::string warning;
  const Model model = parse_lp(base_lp_with("Bounds\n x <= -1"),
                               [&](const std::string& message) { warning = message; });
  EXPECT_EQ(model.column_bounds[0], (Interval{0, -1}));
  EXPECT_THAT(warning, HasSubstr("keeps its lower bound of 0"));
}

TEST(LpReader, RefusesEveryTruncation) {
  const std::string text = base_lp_with(" c: 1 <= x + y <= 45\nBounds\n y <= 3\nGeneral\n y");
  for (std::size_t size = 0; size + 1 < text.size(); ++size) {
    EXPECT_THROW(parse_lp(text.substr(0, size)), Error) << size;
  }
}

TEST(LpReader, NamesTheLineAndTheCauseAndSuggestsMps) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"x <= 2 + y\n y <= 3", "m.lp:4: expected a new line"},
      {"x <= 1,5", "m.lp:4: expected a new line"},
      {"x <= y", "m.lp:4: expected a number, but found 'y'"},
      {"x y <= 1", "m.lp:4: expected <=, >= or =, but found 'y'"},
      {"1/2 + x <= 1", "m.lp:4: expected <=, >= or =, but found '/2'"},
      {"1.2.3 x <= 1", "m.lp:4: expected <=, >= or =, but found '1.2.3'"},
      {"1 <= x >= 0", "m.lp:4: the two comparisons of a range"},
      {"1e999 x <= 1", "m.lp:4: a coefficient is infinite"},
      {"x + nan <= 1", "m.lp:4: NaN is not a number"},
      {"x + inf <= 1", "a constant among the terms is infinite"},
      {"x + [ x^2 ] <= 1", "m.lp:4: the model is quadratic"},
      {"x * x <= 1", "m.lp:4: the model is quadratic"},
      {"General Constraints\n g: x = ABS ( y )", "m.lp:5: the model is not linear"},
      {"Bounds\n 2 x <= 1", "m.lp:5: expected <=, >= or ="},
      {"Lazy Constraints 2 x <= 1", "m.lp:4: '2' may be a level or a coefficient"},
      {"2 (x + y) <= 1", "m.lp:4: '(x' may be a name, or a sum in parentheses"},
      {"2(x-y)<=1", "m.lp:4: '(x-y)' may be a name, or a sum in parentheses"},
      {"1 + 2 >= 4", "m.lp:4: this sum has only numbers"},
      {"End\n x <= 1", "m.lp:5: expected nothing after End"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT([&] { parse_lp(base_lp_with(bad.first)); }, fails_with(bad.second));
  }
  EXPECT_THAT([] { parse_lp("max: 3x + 2y;\nc1: x + y <= 4;\n"); }, fails_with("save it as MPS"));
}

}  // namespace
}  // namespace qlsbench::models
