#include "estimate/verify_inputs.hpp"

#include <fmt/format.h>

#include "dataset/instance_files.hpp"
#include "dataset/manifest.hpp"
#include "dataset/user_systems.hpp"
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

struct Verification {
  const VerifyRequest& request;
  const AddRow& add_row;
  const Reporter& reporter;
  VerifySummary summary = {};

  void add(const std::string& id, const std::function<Verifier()>& prepare) {
    reporter.begin("verifying " + printable(id));
    std::vector<emulate::Check> checks;
    try {
      Verifier verifier = prepare();
      for (const double epsilon : request.epsilons) {
        for (const Solver* solver : request.solvers) {
          reporter.begin(fmt::format("{} on {}", solver->name, printable(id)));
          checks.push_back(verifier.check(*solver, epsilon, reporter.progress));
        }
      }
    } catch (const Error& error) {
      ++summary.bad_systems;
      return reporter.error(fmt::format("cannot verify {}: {}", in_quotes(id), error.what()));
    }
    reporter.begin("");
    auto check = checks.begin();
    for (const double epsilon : request.epsilons) {
      for (const Solver* solver : request.solvers) {
        ++summary.verdicts[check->verdict];
        summary.past_work_limit |= check->past_work_limit;
        add_row(check_cells(id, *solver, epsilon, *check++));
      }
    }
  }

  void add_dataset(const fs::path& folder) {
    if (request.input.rhs) {
      throw Error(folder.string() + ": --rhs goes only with matrices, and this is a dataset");
    }
    const Dataset dataset = open_dataset(folder);
    std::vector<Instance> chosen;
    for (const std::string& id : request.ids) chosen.push_back(find_instance(folder, id));
    const auto verify = [&](const Instance& row) {
      const auto load = [&] { return load_instance(dataset, row); };
      add(row.id, [&] { return Verifier(row.measurement, load, request.limits); });
    };
    if (chosen.empty()) for_each_instance(dataset, verify);
    for (const Instance& instance : chosen) verify(instance);
  }

  void add_matrices(const fs::path& input) {
    const auto systems = find_user_systems(input, request.input.rhs, reporter.warning);
    if (!request.ids.empty()) {
      throw Error(input.string() + ": --id goes only with a dataset, and this is not one");
    }
    for (const SystemFiles& files : systems) {
      MeasuredSystem measured;
      const auto load = [&] { return std::move(measured.loaded.system); };
      add(files.name, [&] {
        measured = measure_files(files, reporter.warning);
        return Verifier(measured.measurement, load, request.limits);
      });
    }
  }
};

}  // namespace

VerifySummary verify_inputs(const VerifyRequest& request, const AddRow& add_row,
                            const Reporter& reporter) {
  Verification verification{request, add_row, reporter};
  const fs::path& input = request.input.paths.at(0);
  if (std::error_code unreadable; fs::exists(input / manifest_file, unreadable)) {
    verification.add_dataset(input);
  } else {
    verification.add_matrices(input);
  }
  return verification.summary;
}

}  // namespace qlsbench
