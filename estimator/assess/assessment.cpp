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
  pattern.side = side;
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

/// Makes the variants of an assessment.
struct Assessor {
  Assessment& assessment;
  const CountRequest& asked;
  const Diagnose& tell;

  /// Applies `options` to the system, and fills in the variant's row and counts.
  void measure(Variant& variant, System& system, const MeasureOptions& options,
               const Diagnose& diagnose) const {
    const auto [measurement, least_squares] =
        measure_transformed(system, {}, options, diagnose).front();
    SystemRow& row = variant.row;
    row.measurement = measurement;
    row.least_squares = least_squares;
    if (measurement.status != Status::ok) return;
    // The user's own α is that of the matrix as they gave it.
    const CountRequest request = request_for(
        assessment.epsilon, &variant == &assessment.given ? asked.encodings : EncodingList());
    count_row(row, request, [&](const SystemRow& /*row*/, const RowCosts& costs) {
      for (std::size_t i = 0; i < request.solvers.size(); ++i)
        variant.costs.push_back(
            {*costs.encoding, *costs.alpha, request.solvers[i], costs.of_solver[i]});
    });
  }

  /// Compiles the variant if it has counts, and times a solve if none has been timed.
  void compile(Variant& variant, const System& system) const {
    if (variant.costs.empty()) return;
    SystemRow row = variant.row;
    if (!assessment.seconds)
      assessment.seconds =
          row.least_squares ? row.least_squares->seconds : seconds_to_solve(system);
    row.system = [&]() -> const System& { return system; };
    try {
      variant.gates = answer_with_circuits(row, assessment.epsilon, asked.options);
      variant.gates->compiled.compilation.plan.reset();  // only the counts are shown
    } catch (const Error& error) {
      tell({std::string("the Toffoli gates are left out: ") + error.what()});
    }
  }

  void add_before(System system, MeasureOptions options) const {
    Variant& before =
        assessment.before.emplace(Variant{assessment.given.options, assessment.given.row});
    before.options.transforms.erase("precondition");
    options.transforms.erase("precondition");
    measure(before, system, options, [](auto& /*diagnostic*/) {});
    compile(before, system);
  }

  void add_scaled(System& system) const {
    Variant scaled = {assessment.given.options, assessment.given.row};
    scaled.options.transforms["scale"] = "rows";
    const auto& as_given = assessment.given.row.least_squares;
    if (!as_given || !as_given->is_inconsistent()) {
      measure(scaled, system, {{{"scale", "rows"}}, scaled.options.cutoff},
              [](auto& /*diagnostic*/) {});
      if (!as_given || scaled.row.least_squares->rank == as_given->rank) {
        if (assessment.given.costs.empty()) compile(scaled, system);
        assessment.scaled = std::move(scaled);
        return;
      }
    }
    tell({"scaling the rows would change the least-squares solution, so its counts are left out"});
  }
};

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

Assessment assess(const Inputs& inputs, const Warn& remark) {
  const CountRequest asked = count_request(inputs.options);
  Assessment assessment{.epsilon = only_epsilon(asked), .given = {}};
  std::string place;
  const Diagnose tell = [&](const Diagnostic& note) { assessment.notes.push_back(note); };
  // A note about the one matrix need not name it.
  const Warn note = [&](const std::string& text) {
    tell({text.substr(text.starts_with(place) ? place.size() : 0)});
  };
  const Reporter reporter =
      throwing_errors({note, note, {}, [](double /*fraction*/) {}, ignore_warning, remark});
  InputStream stream(inputs, Need::systems, reporter);
  const InputSystem input = stream.only_system();
  place = input.place + ": ";
  LoadedSystem loaded = input.load(reporter);
  assessment.shape_is_guessed = loaded.shape_is_guessed;
  if (loaded.unused_rhs) assessment.warning = assessment.notes.back().text;  // the reader's last
  if (const std::size_t further = loaded.further_rhs.size(); further > 0) {
    note(fmt::format("this is the first of {} right-hand sides; 'qlsbench estimate' takes all",
                     further + 1));
  }
  System& system = loaded.system;
  Variant& given = assessment.given;
  given.options = stream.applied(stream.sources().front());
  given.row = {
      .dataset = {}, .id = input.name, .cutoff = given.options.cutoff, .rhs = loaded.rhs_name};
  const MeasureOptions options = stream.measuring(stream.sources().front());
  const Assessor assessor = {assessment, asked, tell};
  try {
    if (options.transforms.contains("precondition")) assessor.add_before(system, options);
    assessor.measure(given, system, options,
                     [&](const Diagnostic& found) { tell(fitted_to(loaded, found)); });
    assessment.pattern =
        std::visit([](const auto& typed) { return grid_of(typed.matrix); }, system);
    assessor.compile(given, system);
  } catch (const Error& error) {
    throw Error(place + error.what());
  }
  try {
    if (given.row.measurement.status != Status::zero_rhs && !given.has_scaled_rows() &&
        !assessment.before)
      assessor.add_scaled(system);
  } catch (const Error& error) {
    note(std::string("the counts with scaled rows are left out: ") + error.what());
  }
  if (given.find() && !epsilon_is_small(assessment.epsilon, *given.row.measurement.kappa)) {
    note("ε κ is not small, as the success probabilities assume, so the counts are only a guide");
  }
  return assessment;
}

}  // namespace qlsbench
