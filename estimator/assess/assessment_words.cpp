#include "assess/assessment.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "estimate/comparison.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

/// "45,600" or "6.03e7": three digits, in full where that is short.
std::string amount(double value) {
  if (value < 999.5 || value >= 999'500) return rounded(value);
  return format_count(static_cast<std::int64_t>(parse_real(rounded(value)).value()));
}

std::string duration(double seconds) {
  constexpr std::array units = {"s", "ms", "µs", "ns", "ps", "fs"};
  double value = seconds;
  for (const char* unit : units) {
    if (value >= 1) return fmt::format("{} {}", amount(value), unit);
    value *= 1000;
  }
  return rounded(seconds) + " s";
}

std::string count_in_words(const AssessedCost& cost) {
  return (cost.solver->kind == CountKind::upper_bound ? "at most " : "") +
         amount(cost.cost.queries);
}

double reading(const Assessment& assessment) {
  return reading_queries(assessment.given.row.measurement.nnz);
}

/// "297 times" or "12% of".
std::string beside(double queries, double other) {
  if (queries >= other) return amount(queries / other) + " times";
  return tick_label(100 * queries / other) + "% of";
}

std::string why_no_count(Status status) {
  if (status == Status::singular) return "A is singular, or too nearly so for double precision";
  if (status == Status::zero_rhs)
    return "b is zero on the range of A, so there is no state to prepare";
  return "its condition number could not be measured to the promised accuracy";
}

std::vector<std::string> answer_of(const Assessment& assessment) {
  const AssessedCost* best = assessment.given.find();
  const AssessedCost* scaled = assessment.scaled ? assessment.scaled->find() : nullptr;
  std::vector<std::string> lines;
  if (best) {
    lines.push_back(
        fmt::format("The cheapest quantum solver, {}, needs {} queries (look-ups in the matrix).",
                    best->solver->name, count_in_words(*best)));
  } else {
    lines.push_back(fmt::format("There is no count{}: {}.", scaled ? " as given" : "",
                                why_no_count(assessment.given.row.measurement.status)));
    if (!scaled && assessment.given.row.measurement.status == Status::singular) {
      lines.push_back("With " + spelled("pseudo-inverse") +
                      ", the count is for the least-squares solution.");
    }
    if (!scaled) return lines;
    lines.push_back(fmt::format(
        "With each row scaled to length 1, {} needs {} queries (look-ups in the matrix).",
        scaled->solver->name, count_in_words(*scaled)));
  }
  const double queries = assessment.answer()->find()->cost.queries;
  lines.push_back(fmt::format("That is {} the {} that read the whole matrix: {}.",
                              beside(queries, reading(assessment)),
                              format_count(static_cast<std::int64_t>(reading(assessment))),
                              queries < reading(assessment) ? "it could beat a classical solver"
                                                            : "a classical solver needs fewer"));
  if (!best || !scaled) return lines;
  if (scaled->cost.queries > 0.995 * queries) {
    lines.emplace_back("Scaling each row to length 1 would save nothing.");
  } else {
    lines.push_back(
        fmt::format("Scaling each row to length 1 would bring it to {} ({}), {} a full read.",
                    amount(scaled->cost.queries), scaled->solver->name,
                    beside(scaled->cost.queries, reading(assessment))));
  }
  return lines;
}

std::vector<std::string> parameter_row(const std::string& name, const Measurement& measurement) {
  std::vector<std::string> row = {name, std::string(to_string(measurement.status)),
                                  std::to_string(measurement.sparsity)};
  for (const auto& value : {measurement.kappa, measurement.max_norm, measurement.x_norm,
                            measurement.sum_norm, measurement.norm}) {
    row.push_back(value ? rounded(*value) : "-");
  }
  return row;
}

Passage parameters_of(const Assessment& assessment) {
  const Measurement& measurement = assessment.given.row.measurement;
  const auto& least_squares = assessment.given.row.least_squares;
  std::string size =
      fmt::format("{}, {}, {}Hermitian", count_of(measurement.n, "unknown"),
                  count_of(measurement.nnz, "nonzero"), measurement.hermitian ? "" : "not ");
  if (least_squares) size += ", " + count_of(least_squares->rows, "row");
  if (least_squares && least_squares->rank) size += ", rank " + format_count(*least_squares->rank);
  TextTable table = {
      {"", "status", "sparsity d", "condition κ", "max_norm", "x_norm", "sum_norm", "norm"},
      parameter_row(assessment.given.has_scaled_rows() ? "rows scaled" : "as given", measurement)};
  if (assessment.scaled)
    table.push_back(parameter_row("rows scaled", assessment.scaled->row.measurement));
  return {"The system", {size + '.'}, table};
}

std::string queries_cell(const AssessedCost* cost) {
  return cost ? rounded(cost->cost.queries) : "-";
}

Passage solvers_of(const Assessment& assessment) {
  const Variant& answer = *assessment.answer();
  const bool both = !answer.has_scaled_rows() && assessment.scaled && assessment.scaled->find();
  SolverList solvers = comparable_solvers();
  const auto sparse = [&](const Solver* solver) { return answer.find("sparse", solver); };
  std::stable_sort(solvers.begin(), solvers.end(), [&](auto* one, auto* other) {
    return sparse(one)->cost.queries < sparse(other)->cost.queries;
  });
  TextTable table = {{answer.has_scaled_rows() ? "queries, rows scaled" : "queries", "paper",
                      "sparse", "b prepared"}};
  if (both) table[0].insert(table[0].end(), {"sparse, rows scaled", "b prepared"});
  for (const Solver* solver : solvers) {
    auto& row = table.emplace_back(
        std::vector{marked_name(*solver), queries_cell(answer.find("paper", solver))});
    for (const auto* cost :
         {sparse(solver), both ? assessment.scaled->find("sparse", solver) : nullptr}) {
      if (cost)
        row.insert(row.end(), {queries_cell(cost), rounded(preparations(*solver, cost->cost))});
    }
  }
  return {"The solvers",
          {fmt::format("To prepare x to an error of {}, from A/d (paper) or from A/(d max_norm) "
                       "(sparse, used above):",
                       exact(assessment.epsilon))},
          table,
          fmt::format("† An upper bound. Preparing b is not counted in the queries. {}",
                      fmt::join(caveats_of(assessment), " "))};
}

Passage savings_of(const Assessment& assessment) {
  const Variant& answer = *assessment.answer();
  TextTable table = {{"given more", "alpha", "cheapest", "queries", "saves"}};
  const auto add = [&](const std::string& name, const AssessedCost& cost) {
    const double factor = answer.find()->cost.queries / cost.cost.queries;
    table.push_back({name, rounded(cost.alpha), marked_name(*cost.solver), queries_cell(&cost),
                     factor > 1.005 ? rounded(factor) + "×" : "nothing"});
  };
  for (const AssessedCost& cost : answer.costs) {
    if (!cost.encoding.needs_stronger_oracle() || &cost != answer.find(cost.encoding.name))
      continue;
    const bool own = cost.encoding.kind == Encoding::Kind::own;
    add(own ? "your own circuit" : "a stronger oracle: " + cost.encoding.name, cost);
  }
  add("the norm of x", *answer.find("sparse", select_solvers({"shortcut-known"})[0]));
  table.back()[2] = "shortcut-known";
  return {"What a stronger oracle or a known norm would save", {}, table};
}

Passage classical_of(const Assessment& assessment) {
  const double seconds = assessment.seconds.value();
  return {"The classical side",
          {fmt::format(
              "Our own solve took {} on one core, so a query may take {} to break even. That "
              "flatters the quantum side, which only prepares a state and does not write out x.",
              duration(seconds), duration(seconds / assessment.answer()->find()->cost.queries))}};
}

}  // namespace

std::vector<std::string> caveats_of(const Assessment& assessment) {
  if (assessment.scaled && assessment.scaled->find()) return caveats_of(assessment.scaled->options);
  return assessment.given.find() ? caveats_of(assessment.given.options)
                                 : std::vector<std::string>();
}

AssessmentWords in_words(const Assessment& assessment) {
  AssessmentWords words = {answer_of(assessment), {parameters_of(assessment)}};
  const auto names_an_option = [](const Diagnostic& note) { return !note.option.empty(); };
  if (assessment.given.find() &&
      std::any_of(assessment.notes.begin(), assessment.notes.end(), names_an_option)) {
    words.answer.emplace_back(
        "The count may be much lower with the option that a note below names.");
  }
  if (assessment.answer()) {
    words.passages.insert(words.passages.end(), {solvers_of(assessment), savings_of(assessment),
                                                 classical_of(assessment)});
  }
  return words;
}

}  // namespace qlsbench
