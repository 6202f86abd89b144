#include "assess/assessment.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "estimate/comparison.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::string count_in_words(const Solver& solver, double count) {
  return (solver.kind == CountKind::upper_bound ? "at most " : "") + amount(count);
}

std::string why_no_count(Status status) {
  if (status == Status::singular) return "A is singular, or too nearly so for double precision";
  if (status == Status::zero_rhs)
    return "b is zero on the range of A, so there is no state to prepare";
  return "its condition number could not be measured to the promised accuracy";
}

std::vector<std::string> gates_in_words(const Assessment& assessment) {
  const auto& gates = assessment.answer()->gates;
  if (!gates) return {};
  const GateCost& best = *gates->compiled.best();
  return {
      fmt::format("Compiled to circuits, {} is cheapest: {} Toffoli gates on {} qubits.",
                  best.solver->name, count_in_words(*best.solver, best.toffolis.queries),
                  format_count(gates->compiled.qubits())),
      fmt::format("At {} a gate, a quantum computer would take {}. Our classical solve took {}.",
                  duration(gates->toffoli_time), duration(gates->seconds(best)),
                  duration(assessment.seconds.value()))};
}

std::string reading_in_words(const Assessment& assessment) {
  // A classical solver reads A, whose PA may have many more entries.
  const double reading =
      reading_queries(assessment.before.value_or(assessment.given).row.measurement.nnz);
  const std::string count = format_count(static_cast<std::int64_t>(reading));
  if (assessment.answer()->find()->cost.queries >= reading)
    return fmt::format(
        "Reading the whole matrix takes only {} queries, so a classical solver needs fewer.",
        count);
  return fmt::format(
      "Reading the whole matrix takes {} queries, so the quantum solver makes fewer. That compares "
      "queries, not time.",
      count);
}

std::string change_in_words(std::string_view what, double before, double after) {
  const std::string factor = amount(std::max(before / after, after / before));
  if (factor == "1") return fmt::format("the {} stay at {}", what, amount(after));
  return fmt::format("the {} {} from {} to {} (a factor of {})", what,
                     after < before ? "fall" : "rise", amount(before), amount(after), factor);
}

std::string preconditioning_in_words(const Variant& before, const Variant& after) {
  if (!before.find())
    return "Without the preconditioner there is no count: " +
           why_no_count(before.row.measurement.status) + '.';
  if (!after.find())
    return "The preconditioner made it worse: without it, the cheapest solver needs " +
           amount(before.find()->cost.queries) + " queries.";
  std::pair counts(before.find()->cost.queries, after.find()->cost.queries);
  std::string changes = change_in_words("queries", counts.first, counts.second);
  // A query to PA is another thing than a query to A, so the gates decide.
  if (before.gates && after.gates) {
    counts = {before.gates->compiled.best()->toffolis.queries,
              after.gates->compiled.best()->toffolis.queries};
    changes = change_in_words("Toffoli gates", counts.first, counts.second) + ", and " + changes;
  }
  const double ratio = counts.second / counts.first;
  return fmt::format("The preconditioner {}: {}.",
                     ratio > 1.005   ? "made it worse"
                     : ratio < 0.995 ? "helps"
                                     : "does not help",
                     changes);
}

std::vector<std::string> answer_of(const Assessment& assessment) {
  const AssessedCost* best = assessment.given.find();
  const AssessedCost* scaled = assessment.scaled ? assessment.scaled->find() : nullptr;
  const Status status = assessment.given.row.measurement.status;
  std::vector<std::string> lines;
  if (best) {
    lines.push_back(
        fmt::format("The cheapest quantum solver, {}, needs {} queries (look-ups in the matrix).",
                    best->solver->name, count_in_words(*best->solver, best->cost.queries)));
  } else {
    lines.push_back(fmt::format("There is no count{}: {}{}.", scaled ? " as given" : "",
                                assessment.before && status == Status::singular ? "P" : "",
                                why_no_count(status)));
  }
  if (!best && scaled) {
    lines.push_back(fmt::format(
        "With each row scaled to length 1, {} needs {} queries (look-ups in the matrix).",
        scaled->solver->name, count_in_words(*scaled->solver, scaled->cost.queries)));
  }
  if (assessment.answer()) {
    std::ranges::copy(gates_in_words(assessment), std::back_inserter(lines));
    lines.push_back(reading_in_words(assessment));
  } else if (status == Status::singular && !assessment.before && !assessment.shape_is_guessed) {
    lines.push_back("With " + spelled("pseudo-inverse") +
                    ", the count is for the least-squares solution.");
  }
  if (assessment.before)
    lines.push_back(preconditioning_in_words(*assessment.before, assessment.given));
  if (!best || !scaled) return lines;
  if (scaled->cost.queries > 0.995 * best->cost.queries) {
    lines.emplace_back("Scaling each row to length 1 would save no queries.");
  } else {
    lines.push_back(
        fmt::format("Scaling each row to length 1 would bring the queries down to {} ({}).",
                    amount(scaled->cost.queries), scaled->solver->name));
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
  std::string size = count_of(measurement.n, "unknown");
  if (assessment.before) {
    size += fmt::format(", with {} in A and {} in PA",
                        count_of(assessment.before->row.measurement.nnz, "nonzero"),
                        format_count(measurement.nnz));
  } else {
    size += fmt::format(", {}, {}Hermitian", count_of(measurement.nnz, "nonzero"),
                        measurement.hermitian ? "" : "not ");
  }
  if (least_squares) size += ", " + count_of(least_squares->rows, "row");
  if (least_squares && least_squares->rank) size += ", rank " + format_count(*least_squares->rank);
  TextTable table = {
      {"", "status", "sparsity d", "condition κ", "max_norm", "x_norm", "sum_norm", "norm"},
      parameter_row(assessment.given.has_scaled_rows() ? "rows scaled" : "as given", measurement)};
  if (assessment.before) {
    table[1][0] = "PA";
    table.insert(table.begin() + 1, parameter_row("A", assessment.before->row.measurement));
  }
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
  TextTable table = {
      {answer.has_scaled_rows() ? "with rows scaled" : "solver", "paper", "sparse", "b prepared"}};
  if (both) table[0].insert(table[0].end(), {"sparse, rows scaled", "b prepared"});
  if (answer.gates) table[0].emplace_back(both ? "Toffolis, as given" : "Toffolis");
  for (const Solver* solver : solvers) {
    auto& row = table.emplace_back(
        std::vector{marked_name(*solver), queries_cell(answer.find("paper", solver))});
    for (const auto* cost :
         {sparse(solver), both ? assessment.scaled->find("sparse", solver) : nullptr}) {
      if (cost)
        row.insert(row.end(), {queries_cell(cost), rounded(preparations(*solver, cost->cost))});
    }
    if (!answer.gates) continue;
    const auto gates = std::ranges::find(answer.gates->compiled.costs, solver, &GateCost::solver);
    row.push_back(rounded(gates->toffolis.queries));
  }
  return {
      "The solvers",
      {fmt::format("Queries for an error of {}, under the encodings paper (A/d) and sparse (A/(d "
                   "max_norm)):",
                   exact(assessment.epsilon))},
      table,
      fmt::format("† An upper bound. Preparing b is not counted in the queries. {}",
                  fmt::join(caveats_of(assessment), " "))};
}

Passage savings_of(const Assessment& assessment) {
  const Variant& answer = *assessment.answer();
  TextTable table = {{"if the solver had", "alpha", "cheapest", "queries", "saves"}};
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

Passage circuits_of(const CircuitAnswer& gates) {
  const Circuit& circuit = gates.compiled.compilation.circuit;
  return {"The circuits",
          {fmt::format("The compiled block encoding has alpha = {}. One call of it takes {} "
                       "Toffolis, and preparing b takes {}. The gates between two calls are "
                       "estimated. 'qlsbench circuit' has the details.",
                       rounded(circuit.alpha), format_count(circuit.call.toffolis),
                       format_count(circuit.preparation.toffolis))}};
}

Passage classical_of(const Assessment& assessment) {
  const double seconds = assessment.seconds.value();
  return {"The classical side",
          {fmt::format(
              "Our own solve took {} on one core. To be as fast, a query would have to take {}, "
              "and the quantum solver would still only prepare a state, not write out x.",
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
  if (!assessment.warning.empty())
    words.answer.insert(words.answer.begin(), "Warning: " + printable(assessment.warning) + '.');
  if (!assessment.answer()) return words;
  words.answer.push_back(
      fmt::format("These counts prepare the state x/‖x‖ to an error of {}. The queries use the "
                  "encoding sparse.",
                  exact(assessment.epsilon)));
  words.passages.insert(words.passages.end(), {solvers_of(assessment), savings_of(assessment)});
  if (const auto& gates = assessment.answer()->gates) words.passages.push_back(circuits_of(*gates));
  words.passages.push_back(classical_of(assessment));
  return words;
}

}  // namespace qlsbench
