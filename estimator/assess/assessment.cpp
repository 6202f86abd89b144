#include "assess/assessment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "estimate/count.hpp"
#include "measure/entries.hpp"
#include "measure/measured_system.hpp"

namespace qlsbench {
namespace {

template <class Matrix>
PatternGrid grid_of(const Matrix& matrix) {
  constexpr Eigen::Index most_squares = 96;
  const Eigen::Index side = (std::max(matrix.rows(), matrix.cols()) - 1) / most_squares + 1;
  PatternGrid pattern{static_cast<int>((matrix.rows() - 1) / side + 1),
                      static_cast<int>((matrix.cols() - 1) / side + 1)};
  pattern.filled.resize(pattern.rows * pattern.columns);
  measuring::for_each_entry(matrix, [&](auto row, auto column, auto /*value*/) {
    pattern.filled[row / side * pattern.columns + column / side] = true;
  });
  return pattern;
}

/// Every solver, under the encodings that have names and then under the user's own.
CountRequest request_for(double epsilon, const EncodingList& own) {
  CountRequest request = {.solvers = select_solvers({"all"}),
                          .epsilons = {epsilon},
                          .encodings = select_encodings({"paper", "sparse", "weighted", "ideal"})};
  // Skip qsvt-printed: it counts one run, so it describes no complete algorithm.
  std::erase_if(request.solvers,
                [](auto* solver) { return solver->from_paper && !solver->is_comparable(); });
  std::copy_if(own.begin(), own.end(), std::back_inserter(request.encodings),
               [](const Encoding& encoding) { return encoding.kind == Encoding::Kind::own; });
  return request;
}

/// Adds the variant's counts, and times a solve of `system` if none has been timed.
void add_costs(Assessment& assessment, Variant& variant, const System& system,
               const EncodingList& own) {
  const SystemRow& row = variant.row;
  if (row.measurement.status != Status::ok) return;
  const CountRequest request = request_for(assessment.epsilon, own);
  count_row(row, request, [&](const SystemRow& /*row*/, const RowCosts& costs) {
    for (std::size_t i = 0; i < request.solvers.size(); ++i)
      variant.costs.push_back(
          {*costs.encoding, *costs.alpha, request.solvers[i], costs.of_solver[i]});
  });
  if (assessment.seconds) return;
  assessment.seconds = row.least_squares ? row.least_squares->seconds : seconds_to_solve(system);
}

void add_scaled(Assessment& assessment, System& system, const Warn& note) {
  Variant scaled = {assessment.given.options, assessment.given.row};
  scaled.options.transforms["scale"] = "rows";
  const auto& before = assessment.given.row.least_squares;
  if (!before || !before->is_inconsistent()) {
    const auto [measurement, after] =
        measure_transformed(system, {}, {{{"scale", "rows"}}, scaled.options.cutoff}, [](auto&) {
        }).front();
    scaled.row.measurement = measurement;
    scaled.row.least_squares = after;
    // The user's own α is left out, as their circuit encodes the matrix as given.
    if (!before || after->rank == before->rank)
      return add_costs(assessment, assessment.scaled.emplace(scaled), system, {});
  }
  note("scaling the rows would change the least-squares solution, so its counts are left out");
}

}  // namespace

const AssessedCost* Variant::find(std::string_view encoding, const Solver* solver) const {
  const AssessedCost* found = nullptr;
  for (const AssessedCost& each : costs) {
    if (each.encoding.name != encoding) continue;
    if (solver ? each.solver != solver : !each.solver->is_comparable()) continue;
    if (!found || each.cost.queries < found->cost.queries) found = &each;
  }
  return found;
}

Assessment assess(const Inputs& inputs) {
  const CountRequest asked = count_request(inputs.options);
  if (asked.epsilons.size() > 1) throw Error("assess takes one epsilon");
  Assessment assessment{.epsilon = asked.epsilons.front(), .given = {}};
  std::string place;
  const Diagnose tell = [&](const Diagnostic& note) { assessment.notes.push_back(note); };
  // A note about the one matrix need not name it.
  const Warn note = [&](const std::string& text) {
    tell({text.substr(text.starts_with(place) ? place.size() : 0)});
  };
  const Reporter reporter = throwing_errors({note, note, {}, [](double /*fraction*/) {}});
  InputStream stream(inputs, Need::systems, reporter);
  const InputSystem input = stream.only_system();
  place = input.place + ": ";
  LoadedSystem loaded = input.load(reporter);
  if (const std::size_t further = loaded.further_rhs.size(); further > 0) {
    note(fmt::format("this is the first of {} right-hand sides; 'qlsbench estimate' takes all",
                     further + 1));
  }
  System& system = loaded.system;
  Variant& given = assessment.given;
  given.options = stream.applied(stream.sources().front());
  try {
    const auto [measurement, least_squares] =
        measure_transformed(system, {}, stream.measuring(stream.sources().front()), tell).front();
    given.row = {.dataset = {},
                 .id = input.name,
                 .measurement = measurement,
                 .least_squares = least_squares,
                 .rhs = loaded.rhs_name};
    assessment.pattern =
        std::visit([](const auto& typed) { return grid_of(typed.matrix); }, system);
    add_costs(assessment, given, system, asked.encodings);
  } catch (const Error& error) {
    throw Error(place + error.what());
  }
  try {
    if (given.row.measurement.status != Status::zero_rhs && !given.has_scaled_rows())
      add_scaled(assessment, system, note);
  } catch (const Error& error) {
    note(std::string("the counts with scaled rows are left out: ") + error.what());
  }
  if (given.find() && !epsilon_is_small(assessment.epsilon, *given.row.measurement.kappa)) {
    note(
        "ε κ is not small, as the paper's success probabilities assume, so its solvers' counts are "
        "only a guide");
  }
  return assessment;
}

}  // namespace qlsbench
