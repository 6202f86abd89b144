#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assess/circuit_answer.hpp"
#include "inputs/input_stream.hpp"
#include "solvers/encoding.hpp"
#include "text/wording.hpp"

namespace qlsbench {

struct AssessedCost {
  Encoding encoding;
  double alpha;
  const Solver* solver;
  Cost cost;
};

/// Which squares of a coarse grid over A hold an entry.
struct PatternGrid {
  int rows = 0;
  int columns = 0;
  std::vector<bool> filled = {};  ///< row by row
  std::int64_t side = 1;          ///< the rows, and the columns, of A that a square covers
};

/// The system after some transforms, and its counts.
struct Variant {
  MeasureOptions options;
  SystemRow row;
  std::vector<AssessedCost> costs = {};  ///< none unless the row is `ok`
  std::optional<CircuitAnswer> gates = {};

  [[nodiscard]] bool has_scaled_rows() const { return options.transforms.contains("scale"); }
  /// The cost of that solver or, without one, of the cheapest comparable; null if there is none.
  [[nodiscard]] const AssessedCost* find(std::string_view encoding = "sparse",
                                         const Solver* solver = nullptr) const;
};

/// All that `assess` finds out about one system.
struct Assessment {
  double epsilon;
  Variant given;                       ///< with the user's transforms
  std::optional<Variant> scaled = {};  ///< with the rows scaled too, unless they were already
  std::optional<Variant> before = {};  ///< without the preconditioner, if there is one
  std::optional<double> seconds = {};  ///< of a classical solve, on one core
  PatternGrid pattern = {};
  std::vector<Diagnostic> notes = {};
  std::string warning = {};  ///< that the answer may be for another system than was meant
  bool shape_is_guessed = false;

  /// The first of those two variants that has counts, or null.
  [[nodiscard]] const Variant* answer() const {
    return given.find() ? &given : scaled && scaled->find() ? &*scaled : nullptr;
  }
};

/// Throws `Error` unless the inputs name just one system that can be read. --encoding adds the
/// user's own α to the encodings that have names.
Assessment assess(const Inputs& inputs, const Warn& remark);

/// For a person: the answer first, in at most 45 lines of 100 columns.
std::string assessment_text(const Assessment& assessment);
std::string assessment_json(const Assessment& assessment);

struct Passage {
  std::string title;  ///< for the page; a terminal has no room for it
  std::vector<std::string> paragraphs = {};
  TextTable table = {};
  std::string footnote = {};
};

/// An assessment in our own words, for the terminal and the page. Only a warning holds a user's
/// text.
struct AssessmentWords {
  std::vector<std::string> answer;
  std::vector<Passage> passages;
};

AssessmentWords in_words(const Assessment& assessment);

/// What a reader must be told of the transforms behind any of its counts.
std::vector<std::string> caveats_of(const Assessment& assessment);

}  // namespace qlsbench
