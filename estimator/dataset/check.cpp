#include "dataset/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_table.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

std::string cell_text(const Cell& cell) {
  std::string text;
  append_csv_row(text, std::span(&cell, 1));
  text.pop_back();
  return text.empty() ? "empty" : text;
}

void check_row(const Measurement& recorded) {
  if (recorded.status == Status::ok) checked(recorded.parameters());
}

void check_files(const fs::path& folder, const Measurement& recorded) {
  const Measurement found = measure(read_system(folder / "A.mtx", folder / "b.mtx"));
  if (const auto difference = first_disagreement(found, recorded)) {
    throw Error("its files have changed: " + *difference);
  }
}

}  // namespace

std::optional<std::string> first_disagreement(const Measurement& found,
                                              const Measurement& recorded) {
  const double tolerance = 2 * std::max(1e-6, 1e-14 * recorded.kappa.value_or(1));
  const Instance ours{.id = {}, .measurement = found};
  const Instance theirs{.id = {}, .measurement = recorded};
  const auto found_cells = instance_cells(ours);
  const auto recorded_cells = instance_cells(theirs);
  for (std::size_t i = 0; i < found_cells.size(); ++i) {
    const auto* a = std::get_if<double>(&found_cells[i]);
    const auto* b = std::get_if<double>(&recorded_cells[i]);
    if (a && b ? std::abs(*a - *b) <= tolerance * std::abs(*b)
               : found_cells[i] == recorded_cells[i]) {
      continue;
    }
    return fmt::format("{} is {}, but the table records {}", instance_columns({})[i],
                       cell_text(found_cells[i]), cell_text(recorded_cells[i]));
  }
  return {};
}

CheckSummary check_dataset(const fs::path& folder, const Reporter& reporter) {
  const Manifest manifest = read_manifest(folder);
  CheckSummary summary;
  const auto attempt = [&](const std::string& subject, const auto& step) {
    try {
      step();
    } catch (const Error& error) {
      ++summary.faults;
      reporter.error(subject + error.what());
    }
  };

  std::unordered_set<std::string> ids;
  const auto check_instance = [&](const Instance& instance) {
    attempt(fmt::format("{}: {}: ", folder.string(), instance.id), [&] {
      const fs::path files = instance_folder(folder, instance.id);
      if (!ids.insert(instance.id).second) throw Error("the id is repeated");
      check_row(instance.measurement);
      if (!manifest.stores_matrices()) return;
      check_files(files, instance.measurement);
      ++summary.measured;
    });
    ++summary.instances;
    reporter.progress(static_cast<double>(summary.instances) / manifest.instances.value_or(1));
  };
  attempt("", [&] {
    read_finished_manifest(folder);
    read_instances(folder / instance_table_file, manifest.instances, check_instance);
    const fs::path task_table = folder / manifest.task_table;
    if (!fs::exists(task_table)) throw Error(task_table.string() + ": is missing");
  });
  return summary;
}

}  // namespace qlsbench
