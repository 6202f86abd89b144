#include "assess/assessment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dataset/instance_files.hpp"
#include "dataset/recorded_options.hpp"
#include "measure/entries.hpp"
#include "measure/measure_each.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

struct NamedSystem {
  std::string id;
  std::string place;  ///< for an error
  MeasureOptions options;
  bool stored_scaled;
  LoadedSystem loaded;
};

NamedSystem load_row(const fs::path& folder, const AssessRequest& request) {
  if (request.input.rhs) request.input.refuse_matrix_options(folder, "a dataset");
  const Dataset dataset = open_dataset(folder);
  if (!request.id) {
    throw Error(folder.string() +
                ": is a dataset; name one of the rows of its instances.csv with --id");
  }
  const Instance row = find_instance(folder, *request.id);
  const MeasureOptions recorded = recorded_options(read_manifest(folder));
  MeasureOptions options = request.input.measuring;
  if (!options.cutoff) options.cutoff = recorded.cutoff;
  return {row.id,
          folder / row.id,
          options,
          recorded.scale_rows,
          {load_instance(dataset, row),
           std::string(family_value(dataset, row, "rhs").value_or("b.mtx"))}};
}

NamedSystem load_file(const fs::path& input, const AssessRequest& request, const Warn& note) {
  const std::vector<SystemFiles> systems = find_user_systems(input, request.input, note);
  if (request.id)
    throw Error(input.string() + ": --id goes only with a dataset, and this is not one");
  if (systems.size() > 1) {
    throw Error(fmt::format("{}: holds {}; name one, or compare them with 'qlsbench report'",
                            input.string(), count_of(std::ssize(systems), "system")));
  }
  const SystemFiles& files = systems.front();
  // Whatever is said of the one matrix need not name it.
  const std::string name = files.matrix.string() + ": ";
  const Warn unnamed = [&](const std::string& text) {
    note(text.starts_with(name) ? text.substr(name.size()) : text);
  };
  return {files.name, files.matrix, request.input.measuring, false, load_system(files, unnamed)};
}

NamedSystem load(const AssessRequest& request, const Warn& note) {
  const Inputs& inputs = request.input;
  if (inputs.given)
    return {given_name.name, given_name.name, inputs.measuring, false, inputs.given()};
  const fs::path& input = inputs.paths.at(0);
  return is_dataset(input) ? load_row(input, request) : load_file(input, request, note);
}

template <class Matrix>
Pattern pattern_of(const Matrix& matrix) {
  constexpr Eigen::Index most_squares = 96;
  const Eigen::Index side = (std::max(matrix.rows(), matrix.cols()) - 1) / most_squares + 1;
  Pattern pattern{static_cast<int>((matrix.rows() - 1) / side + 1),
                  static_cast<int>((matrix.cols() - 1) / side + 1)};
  pattern.filled.resize(pattern.rows * pattern.columns);
  measuring::for_each_entry(matrix, [&](auto row, auto column, auto /*value*/) {
    pattern.filled[row / side * pattern.columns + column / side] = true;
  });
  return pattern;
}

/// Adds the counts of `finding`, and times a solve of `system` if none has been timed.
void add_costs(Assessment& assessment, const System& system, const Finding& finding, bool scaled,
               const EncodingList& own) {
  const Measurement& measurement = finding.measurement;
  if (measurement.status != Status::ok) return;
  EncodingList encodings = select_encodings({"paper", "sparse", "weighted", "ideal"});
  std::copy_if(own.begin(), own.end(), std::back_inserter(encodings),
               [](const Encoding& encoding) { return encoding.kind == Encoding::Kind::own; });
  for (const Encoding& encoding : encodings) {
    const Problem problem =
        encode(checked(measurement.parameters()), encoding, measurement.sum_norm);
    for (const Solver& solver : all_solvers()) {
      // The printed QSVT is no algorithm, as a solver that is given the norm is.
      if (solver.from_paper && solver.kind == CountKind::not_comparable) continue;
      assessment.costs.push_back(
          {scaled, encoding, problem.d, &solver, solver.cost(problem, assessment.epsilon)});
    }
  }
  if (assessment.seconds) return;
  assessment.seconds =
      finding.least_squares ? finding.least_squares->seconds : seconds_to_solve(system);
}

void add_scaled(Assessment& assessment, System& system, const std::optional<double>& cutoff) {
  const auto& least_squares = assessment.given.least_squares;
  if (!least_squares || !least_squares->is_inconsistent()) {
    measuring::scale_rows(system, {});
    const Finding scaled = measure_as_it_is(system, {}, cutoff, ignore_warning).front();
    if (!least_squares || scaled.least_squares->rank == least_squares->rank) {
      // The user's own circuit encodes the matrix as given.
      return add_costs(assessment, system, assessment.scaled.emplace(scaled), true, {});
    }
  }
  assessment.notes.emplace_back(
      "scaling the rows would change the least-squares solution, so its counts are left out");
}

}  // namespace

const AssessedCost* Assessment::find(bool with_scaled_rows, std::string_view encoding,
                                     const Solver* solver) const {
  const AssessedCost* found = nullptr;
  for (const AssessedCost& each : costs) {
    if (each.scaled != with_scaled_rows || each.encoding.name != encoding) continue;
    if (solver ? each.solver != solver : each.solver->kind == CountKind::not_comparable) continue;
    if (!found || each.cost.queries < found->cost.queries) found = &each;
  }
  return found;
}

SolverList comparable_solvers() {
  SolverList solvers = select_solvers({"all"});
  std::erase_if(solvers, [](auto* solver) { return solver->kind == CountKind::not_comparable; });
  return solvers;
}

Assessment assess(const AssessRequest& request) {
  Assessment assessment{
      .id = {}, .rhs = {}, .epsilon = checked_epsilon(request.epsilon), .given = {}};
  const Warn note = [&](const std::string& text) { assessment.notes.push_back(text); };
  NamedSystem named = load(request, note);
  if (const std::size_t further = named.loaded.further_rhs.size(); further > 0) {
    note(fmt::format("this is the first of {} right-hand sides; 'qlsbench estimate' takes all",
                     further + 1));
  }
  System& system = named.loaded.system;
  assessment.id = named.id;
  assessment.rhs = named.loaded.rhs_name;
  assessment.given_scaled = named.options.scale_rows || named.stored_scaled;
  try {
    assessment.given = measure_adjusted(system, {}, named.options, note).front();
    assessment.pattern =
        std::visit([](const auto& typed) { return pattern_of(typed.matrix); }, system);
    add_costs(assessment, system, assessment.given, assessment.given_scaled, request.encodings);
  } catch (const Error& error) {
    throw Error(named.place + ": " + error.what());
  }
  try {
    const bool has_state = assessment.given.measurement.status != Status::zero_rhs;
    if (has_state && !assessment.given_scaled) add_scaled(assessment, system, named.options.cutoff);
  } catch (const Error& error) {
    note(std::string("the counts with scaled rows are left out: ") + error.what());
  }
  const auto& kappa = assessment.given.measurement.kappa;
  if (assessment.best() && !epsilon_is_small(assessment.epsilon, *kappa)) {
    note(
        "ε κ is not small, as the paper's success probabilities assume, so its solvers' counts are "
        "only a guide");
  }
  return assessment;
}

}  // namespace qlsbench
