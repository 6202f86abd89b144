#include "dataset/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_table.hpp"
#include "qlsbench/matrix_market.hpp"
#include "solvers/solver.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

std::string cell_text(const Cell& cell) {
  return std::holds_alternative<std::monostate>(cell) ? "empty" : text_of(cell);
}

/// Either of two measurements may err by half of this.
double tolerance_of(const Measurement& measurement) {
  return 2 * std::max(1e-6, 1e-14 * measurement.kappa.value_or(1));
}

void check_row(const Measurement& recorded) {
  if (recorded.status == Status::ok) checked(recorded.parameters());
}

/// `columns` name the row's own values, among which an import has put the pseudo-inverse's.
void check_files(const fs::path& folder, const Instance& row,
                 const std::vector<std::string>& columns, const std::optional<double>& cutoff) {
  const System system = read_system(folder / "A.mtx", folder / "b.mtx", ignore_warning,
                                    {.rectangular = cutoff.has_value()});
  const MeasuredSystem found = measure_as_it_is(system, {}, cutoff, ignore_warning).front();
  if (const auto difference = first_disagreement(found.measurement, row.measurement)) {
    throw Error("its files have changed: " + *difference);
  }
  if (!found.least_squares) return;
  const auto& [rows, rank, residual, seconds] = *found.least_squares;
  const std::map<std::string, std::optional<double>> values = {
      {"rows", rows}, {"rank", rank}, {"residual", residual}};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const auto value = values.find(columns[i]);
    if (value == values.end()) continue;
    if (std::abs(value->second.value_or(-1) - parse_real(row.values[i]).value_or(-1)) <=
        tolerance_of(row.measurement) / (columns[i] == "residual" ? 1 : 10)) {
      continue;
    }
    throw Error(fmt::format("its files have changed: {} is {}, but the table records {}",
                            columns[i], cell_text(cell_of(value->second)), row.values[i]));
  }
}

}  // namespace

std::optional<std::string> first_disagreement(const Measurement& found,
                                              const Measurement& recorded) {
  const double tolerance = tolerance_of(recorded);
  const Instance ours{.id = {}, .measurement = found};
  const Instance theirs{.id = {}, .measurement = recorded};
  const bool with_sum_norm = found.sum_norm && recorded.sum_norm;
  const auto found_cells = instance_cells(ours, with_sum_norm);
  const auto recorded_cells = instance_cells(theirs, with_sum_norm);
  for (std::size_t i = 0; i < found_cells.size(); ++i) {
    const auto* a = std::get_if<double>(&found_cells[i]);
    const auto* b = std::get_if<double>(&recorded_cells[i]);
    if (a && b ? std::abs(*a - *b) <= tolerance * std::abs(*b)
               : found_cells[i] == recorded_cells[i]) {
      continue;
    }
    return fmt::format("{} is {}, but the table records {}", instance_columns({}, true)[i],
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
  std::vector<std::string> columns;
  const auto check_instance = [&](const Instance& instance) {
    attempt(fmt::format("{}: {}: ", folder.string(), instance.id), [&] {
      const fs::path files = instance_folder(folder, instance.id);
      if (!ids.insert(instance.id).second) throw Error("the id is repeated");
      check_row(instance.measurement);
      if (!manifest.stores_matrices()) return;
      check_files(files, instance, columns, recorded_options(manifest).cutoff);
      ++summary.measured;
    });
    ++summary.instances;
    reporter.progress(static_cast<double>(summary.instances) / manifest.instances.value_or(1));
  };
  attempt("", [&] {
    read_finished_manifest(folder);
    columns = read_family_columns(folder / instance_table_file, manifest.has_sum_norm);
    read_instances(folder / instance_table_file, manifest.instances, check_instance,
                   manifest.has_sum_norm);
    const fs::path task_table = folder / manifest.task_table;
    if (!fs::exists(task_table)) throw Error(task_table.string() + ": is missing");
  });
  return summary;
}

}  // namespace qlsbench
