#include "estimate/tables.hpp"

#include <fmt/format.h>

#include "dataset/instance_files.hpp"
#include "dataset/manifest.hpp"
#include "dataset/recorded_options.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using emulate::Verifier;

/// Whole where it can be, so that a table does not round it.
Cell degree_cell(const std::optional<double>& degree) {
  return degree && *degree < 1e15 ? Cell(static_cast<std::int64_t>(*degree)) : cell_of(degree);
}

std::vector<Cell> check_cells(std::string_view id, const Solver& solver, double epsilon,
                              const emulate::Check& check) {
  const auto& outcome = check.outcome;
  return {id,
          solver.name,
          epsilon,
          to_string(check.verdict),
          outcome ? Cell(outcome->state_error) : Cell(),
          outcome ? Cell(outcome->success_probability) : Cell(),
          cell_of(check.predicted_probability),
          degree_cell(check.degree),
          outcome ? degree_cell(outcome->degree_needed) : Cell(),
          outcome ? cell_of(outcome->peak) : Cell(),
          check.reason.empty() ? Cell() : Cell(std::string_view(check.reason))};
}

/// A system of an imported dataset has its rows in a column of the family's.
std::optional<emulate::PseudoInverse> pseudo_inverse_of(const Dataset& dataset, const Instance& row,
                                                        const std::optional<double>& cutoff) {
  if (!cutoff) return {};
  const auto rows = parse_whole_number(family_value(dataset, row, "rows").value_or(""));
  return emulate::PseudoInverse{rows.value_or(row.measurement.n), *cutoff};
}

struct Verification {
  const VerifyRequest& request;
  const AddRow& add_row;
  const Reporter& reporter;
  VerifySummary summary = {};

  /// A system that `step` cannot load is reported. A failure to write a row ends the job.
  void attempt(const std::string& id, const std::function<void()>& step) {
    reporter.begin("verifying " + printable(id));
    try {
      step();
    } catch (const Error& error) {
      ++summary.bad_systems;
      reporter.error(fmt::format("cannot verify {}: {}", in_quotes(id), error.what()));
    }
    reporter.begin("");
    for (const auto& [name, solver, epsilon, encoding, check] : std::exchange(done, {})) {
      ++summary.verdicts[check.verdict];
      summary.past_work_limit |= check.past_work_limit;
      std::vector<Cell> cells = check_cells(name, *solver, epsilon, check);
      if (!request.encodings.empty()) {
        cells.insert(cells.end(), {std::string_view(encoding->name), cell_of(check.alpha)});
      }
      add_row(cells);
    }
  }

  void check_all(const std::string& id, Verifier verifier) {
    for (const double epsilon : request.epsilons) {
      for (const Encoding& encoding : or_paper(request.encodings)) {
        for (const Solver* solver : request.solvers) {
          reporter.begin(fmt::format("{} on {}", solver->name, printable(id)));
          done.emplace_back(id, solver, epsilon, &encoding,
                            verifier.check(*solver, epsilon, reporter.progress, encoding));
        }
      }
    }
  }

  void add_dataset(const fs::path& folder) {
    request.input.refuse_matrix_options(folder, "a dataset");
    const Dataset dataset = open_dataset(folder);
    const std::optional<double> cutoff = recorded_options(read_manifest(folder)).cutoff;
    std::vector<Instance> chosen;
    for (const std::string& id : request.ids) chosen.push_back(find_instance(folder, id));
    const auto verify = [&](const Instance& row) {
      const auto load = [&] { return load_instance(dataset, row); };
      attempt(row.id, [&] {
        check_all(row.id,
                  {row.measurement, load, request.limits, pseudo_inverse_of(dataset, row, cutoff)});
      });
    };
    if (chosen.empty()) for_each_instance(dataset, verify);
    for (const Instance& instance : chosen) verify(instance);
  }

  void add_matrix(const SystemFiles& files) {
    const MeasureOptions& options = request.input.measuring;
    MeasuredSystem measured = measure_files(files, options, reporter.warning, request.input.given);
    for (std::size_t side = 0; side < measured.findings.size(); ++side) {
      const auto& [measurement, least_squares] = measured.findings[side];
      std::optional<emulate::PseudoInverse> pseudo_inverse;
      if (least_squares) pseudo_inverse = {least_squares->rows, options.cutoff.value()};
      const auto load = [&] { return measured.with_rhs(side); };
      check_all(files.name + measured.id_suffix(side),
                {measurement, load, request.limits, pseudo_inverse});
    }
  }

  void add_matrices(const fs::path& input) {
    const auto systems = find_user_systems(input, request.input, reporter.warning);
    if (!request.ids.empty()) {
      throw Error(input.string() + ": --id goes only with a dataset, and this is not one");
    }
    for (const SystemFiles& files : systems) attempt(files.name, [&] { add_matrix(files); });
  }

  std::vector<std::tuple<std::string, const Solver*, double, const Encoding*, emulate::Check>>
      done = {};
};

}  // namespace

std::vector<std::string> check_columns(const VerifyRequest& request) {
  std::vector<std::string> columns = {"id",
                                      "solver",
                                      "epsilon",
                                      "status",
                                      "state_error",
                                      "success_probability",
                                      "predicted_probability",
                                      "degree",
                                      "degree_needed",
                                      "peak",
                                      "reason"};
  if (!request.encodings.empty()) columns.insert(columns.end(), {"encoding", "alpha"});
  return columns;
}

VerifySummary verify_inputs(const VerifyRequest& request, const AddRow& add_row,
                            const Reporter& reporter) {
  Verification verification{request, add_row, reporter};
  if (request.input.given) {
    verification.attempt(given_name.name, [&] { verification.add_matrix(given_name); });
  } else if (const fs::path& input = request.input.paths.at(0); is_dataset(input)) {
    verification.add_dataset(input);
  } else {
    verification.add_matrices(input);
  }
  return verification.summary;
}

}  // namespace qlsbench
