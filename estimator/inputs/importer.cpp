#include "inputs/importer.hpp"

#include "dataset/recorded_options.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::vector<std::string> with_least_squares(std::vector<std::string> columns,
                                            const MeasureOptions& options) {
  if (!options.cutoff) return columns;
  for (const std::string& column : least_squares_columns) {
    std::erase(columns, column);
    columns.push_back(column);
  }
  return columns;
}

Manifest manifest_for(std::vector<Yaml> sources, const MeasureOptions& options) {
  Manifest manifest{.family = std::string(imported_family), .has_sum_norm = true};
  manifest.settings.items = std::move(sources);
  record_options(options, manifest.settings);
  manifest.settings.items.push_back(Yaml::scalar("all", "matrices"));
  return manifest;
}

}  // namespace

Importer::Importer(const std::filesystem::path& folder, std::vector<Yaml> sources,
                   std::vector<std::string> columns, const MeasureOptions& options, bool force)
    : columns_(with_least_squares(std::move(columns), options)),
      options_(options),
      writer_(folder, {manifest_for(std::move(sources), options), columns_}, force) {}

void Importer::add(ImportedSystem system, const Reporter& reporter) {
  const std::string id = ids_.make(system.name);
  const std::uint64_t task = added_++;
  if (manifest().complete || task < writer_.tasks_done()) return;
  MeasuredSystem measured;
  Batch batch;
  batch.attempt(reporter, [&] {
    measured.loaded = system.load();
    measured.measure(system.place, options_, reporter.warning);
  });

  TaskResult result{.instance_rows = {},
                    .task_rows = {},
                    .failures = static_cast<std::int64_t>(batch.failed),
                    .has_files = batch.failed == 0};
  system.values["rhs"] = measured.loaded.rhs_name;
  for (std::size_t side = 0; side < measured.findings.size(); ++side) {
    const auto& [measurement, least_squares] = measured.findings[side];
    if (least_squares) {
      system.values["rows"] = std::to_string(least_squares->rows);
      system.values["rank"] = least_squares->rank ? std::to_string(*least_squares->rank) : "";
      system.values["residual"] =
          least_squares->residual ? format_real(*least_squares->residual) : "";
    }
    Instance row{id + measured.id_suffix(side), measurement};
    for (const std::string& column : columns_)
      row.values.push_back(printable(system.values[column]));
    result.add(row, manifest());
    write_system(measured.with_rhs(side), instance_folder(writer_.staging_folder(task), row.id));
  }
  writer_.append(result);
}

}  // namespace qlsbench
