#include "estimate/measure_inputs.hpp"

#include "dataset/ids.hpp"
#include "dataset/instance_table.hpp"

namespace qlsbench {

std::vector<Cell> MeasuredRow::cells() const {
  std::vector<Cell> row = shared_cells(id, finding.measurement);
  row.insert(row.end(), {std::string_view(rhs), cell_of(finding.measurement.sum_norm)});
  if (finding.least_squares) append_least_squares(row, finding.least_squares);
  return row;
}

std::vector<std::string> measured_columns(bool least_squares) {
  std::vector<std::string> columns = instance_columns({"rhs"}, true);
  if (least_squares) {
    columns.insert(columns.end(), least_squares_columns.begin(), least_squares_columns.end());
  }
  return columns;
}

MeasuredInputs measure_inputs(const Inputs& inputs, const Reporter& reporter) {
  MeasuredInputs result;
  std::vector<SystemFiles> systems(inputs.given ? 1 : 0, given_name);
  for (const std::filesystem::path& input : inputs.paths) {
    result.batch.attempt(reporter, [&] {
      const auto found = find_user_systems(input, inputs, reporter.warning);
      systems.insert(systems.end(), found.begin(), found.end());
    });
  }
  for (const SystemFiles& files : systems) {
    inputs.refuse_as_output({files.matrix, files.rhs.value_or("")});
  }
  IdMaker ids;
  for (std::size_t i = 0; i < systems.size(); ++i) {
    reporter.progress(static_cast<double>(i) / static_cast<double>(systems.size()));
    result.batch.attempt(reporter, [&] {
      const MeasuredSystem measured =
          measure_files(systems[i], inputs.measuring, reporter.warning, inputs.given);
      for (std::size_t side = 0; side < measured.findings.size(); ++side) {
        result.rows.push_back({ids.make(systems[i].name + measured.id_suffix(side)),
                               measured.loaded.rhs_name, measured.findings[side]});
      }
      ++result.batch.succeeded;
    });
  }
  return result;
}

}  // namespace qlsbench
