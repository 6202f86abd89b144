#include <fmt/format.h>

#include "assess/assessment.hpp"
#include "dataset/ids.hpp"
#include "estimate/comparison.hpp"
#include "estimate/tables.hpp"
#include "text/json.hpp"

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
    lines.back() = "… and more, which the JSON and the page give in full.";
  }
  std::string result;
  for (const std::string& line : lines) result += line + '\n';
  return result;
}

Json cost_json(const Variant& variant, const AssessedCost* cost) {
  if (cost == nullptr) return nullptr;
  return {{"scale", variant.has_scaled_rows() ? "rows" : "none"},
          {"encoding", cost->encoding.name},
          {"solver", cost->solver->name},
          {"queries", json_of(cost->cost.queries)},
          {"preparations", json_of(preparations(*cost->solver, cost->cost))}};
}

}  // namespace

std::string assessment_text(const Assessment& assessment) {
  AssessmentWords words = in_words(assessment);
  std::string& size = words.passages.front().paragraphs.front();
  size = fmt::format("{}: {}", shortened(printable(assessment.given.row.id), 40), size);
  if (assessment.given.row.rhs != "ones") {
    size += fmt::format(" b: {}.", shortened(printable(assessment.given.row.rhs), 40));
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
  for (const Diagnostic& note : assessment.notes) {
    if (note.text != assessment.warning)
      text += wrapped("Note: " + printable(note.message()) + '.', 0, 2, width);
  }
  return fitted(text);
}

std::string assessment_json(const Assessment& assessment) {
  const Variant& given = assessment.given;
  const Variant& scaled = assessment.scaled ? *assessment.scaled : given;
  SystemRow row = given.row;
  row.id = IdMaker().make(row.id);
  Json costs = Json::array();
  for (const AssessedCost& cost : given.costs) costs.push_back(cost_json(given, &cost));
  if (assessment.scaled) {
    for (const AssessedCost& cost : scaled.costs) costs.push_back(cost_json(scaled, &cost));
  }
  Json notes = Json::array();
  for (const Diagnostic& note : assessment.notes) notes.push_back(printable(note.message()));
  for (const std::string& caveat : caveats_of(assessment)) notes.push_back(caveat);
  const Variant* answer = assessment.answer();
  const auto gates_json = [](const Variant* variant) {
    return variant && variant->gates ? Json::parse(circuit_json(*variant->gates)) : Json();
  };
  Json json = {
      {"system", json_of(measured_columns(row.least_squares.has_value()), row)},
      {"epsilon", assessment.epsilon},
      {"costs", costs},
      {"best", cost_json(given, given.find())},
      {"best_scaled", cost_json(scaled, scaled.has_scaled_rows() ? scaled.find() : nullptr)},
      {"classical",
       {{"queries", json_of(reading_queries(row.measurement.nnz))},
        {"seconds", json_of(cell_of(assessment.seconds))},
        {"seconds_per_query",
         answer ? Json(*assessment.seconds / answer->find()->cost.queries) : Json()}}},
      {"notes", notes},
      {"gates", gates_json(answer)}};
  if (const auto& before = assessment.before) {
    SystemRow unconditioned = before->row;
    unconditioned.id = row.id;
    json["before"] = {
        {"system", json_of(measured_columns(row.least_squares.has_value()), unconditioned)},
        {"best", cost_json(*before, before->find())},
        {"gates", gates_json(&*before)}};
  }
  return json.dump(2) + '\n';
}

}  // namespace qlsbench
