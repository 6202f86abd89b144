#include "assess/assessment_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "assess/assessment_words.hpp"
#include "dataset/ids.hpp"
#include "estimate/comparison.hpp"
#include "estimate/measure_inputs.hpp"
#include "text/words.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t width = 100;
constexpr std::size_t max_lines = 45;

/// Blank lines go first, and then the last of the notes.
std::string fitted(std::string_view text) {
  std::vector<std::string> lines;
  for (std::size_t end = 0; !text.empty(); text.remove_prefix(end + 1)) {
    end = text.find('\n');
    lines.push_back(shortened(text.substr(0, end), width));
  }
  for (std::size_t i = lines.size(); i-- > 0 && lines.size() > max_lines;) {
    if (lines[i].empty()) lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(i));
  }
  if (lines.size() > max_lines) {
    lines.resize(max_lines);
    lines.back() = "… and more, which --format json or -o DIR gives in full.";
  }
  std::string result;
  for (const std::string& line : lines) result += line + '\n';
  return result;
}

std::string cost_json(const AssessedCost* cost) {
  if (cost == nullptr) return "null";
  std::string json;
  append_json_object(
      json, std::vector<std::string>{"scale", "encoding", "solver", "queries", "preparations"},
      std::vector<Cell>{std::string_view(cost->scaled ? "rows" : "none"),
                        std::string_view(cost->encoding.name), cost->solver->name,
                        cost->cost.queries, preparations(*cost->solver, cost->cost)});
  return json;
}

std::string list_json(const std::vector<std::string>& items) {
  std::string json = "[";
  for (const std::string& item : items) json += (json.size() > 1 ? ",\n    " : "\n    ") + item;
  return json + (items.empty() ? "]" : "\n  ]");
}

}  // namespace

std::string assessment_text(const Assessment& assessment) {
  AssessmentWords words = in_words(assessment);
  std::string& size = words.passages.front().paragraphs.front();
  size = fmt::format("{}: {}", shortened(printable(assessment.id), 40), size);
  if (assessment.rhs != "ones") {
    size += fmt::format(" b: {}.", shortened(printable(assessment.rhs), 40));
  }
  std::string text;
  for (const std::string& line : words.answer) text += wrapped(line, 0, 0, width);
  for (const Passage& passage : words.passages) {
    text += '\n';
    for (const std::string& paragraph : passage.paragraphs) text += wrapped(paragraph, 0, 0, width);
    text += aligned(passage.table, 2);
    if (!passage.footnote.empty()) text += wrapped(passage.footnote, 2, 2, width);
  }
  if (!assessment.notes.empty()) text += '\n';
  for (const std::string& note : assessment.notes)
    text += wrapped("Note: " + printable(note) + '.', 0, 2, width);
  return fitted(text);
}

std::string assessment_json(const Assessment& assessment) {
  const MeasuredRow row = {IdMaker().make(assessment.id), assessment.rhs, assessment.given};
  std::string system;
  append_json_object(system, measured_columns(row.finding.least_squares.has_value()), row.cells());
  std::vector<std::string> costs;
  costs.reserve(assessment.costs.size());
  for (const AssessedCost& cost : assessment.costs) costs.push_back(cost_json(&cost));
  std::string classical;
  const AssessedCost* answer = assessment.answer();
  append_json_object(
      classical, std::vector<std::string>{"queries", "seconds", "seconds_per_query"},
      std::vector<Cell>{reading_queries(row.finding.measurement.nnz), cell_of(assessment.seconds),
                        answer ? Cell(assessment.seconds.value() / answer->cost.queries) : Cell()});
  std::vector<std::string> notes;
  for (const std::string& note : assessment.notes)
    append_json(notes.emplace_back(), std::string_view(note));
  if (assessment.best_scaled()) append_json(notes.emplace_back(), scaled_rows_note);
  return fmt::format(R"({{
  "system": {},
  "epsilon": {},
  "costs": {},
  "best": {},
  "best_scaled": {},
  "classical": {},
  "notes": {}
}}
)",
                     system, assessment.epsilon, list_json(costs), cost_json(assessment.best()),
                     cost_json(assessment.best_scaled()), classical, list_json(notes));
}

}  // namespace qlsbench
