#include <fmt/format.h>
#include <fmt/ranges.h>

#include "models/read_model.hpp"
#include "models/sample_models.hpp"
#include "support/files.hpp"

namespace qlsbench::models {
namespace {

using test::fails_with;
using testing::ElementsAre;
using testing::HasSubstr;

Model parse_lp(const std::string& text, const Warn& warn = ignore_warning) {
  return read_lp(LineReader(bytes_of(text), "m.lp"), warn);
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
        "2 x <= 4\n i: x = 1 -> x <= 0", "2 x <= 4\n s: S1:: x:1", "2 x <= 4\nSOS\n s: S2:: x:1"}) {
    EXPECT_EQ(parse_lp(base_lp_with(lines)), expected) << lines;
  }
}

TEST(LpReader, VariablesMayBeNamedLikeKeywords) {
  const Model model =
      parse_lp("max\n bin + end\nst\n bin + end <= 4\nbounds\n end <= 3\nbin\n bin\nend");
  EXPECT_THAT(model.column_bounds, ElementsAre(Interval{0, 1}, Interval{0, 3}));
  EXPECT_EQ(model.rows(), 1);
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
      {"End\n x <= 1", "m.lp:5: expected nothing after End"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT([&] { parse_lp(base_lp_with(bad.first)); }, fails_with(bad.second));
  }
  EXPECT_THAT([] { parse_lp("max: 3x + 2y;\nc1: x + y <= 4;\n"); }, fails_with("save it as MPS"));
}

}  // namespace
}  // namespace qlsbench::models
