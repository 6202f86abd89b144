#include "dataset/instance_table.hpp"
#include "estimate/tables.hpp"
#include "inputs/import.hpp"

namespace qlsbench {

Columns<SystemRow> measured_columns(bool least_squares) {
  Columns<SystemRow> columns = {{"id", &SystemRow::id}};
  append_columns(columns, measurement_columns(), &SystemRow::measurement);
  columns.emplace_back("rhs", [](const SystemRow& row) { return text_cell(row.rhs); });
  columns.emplace_back("sum_norm", [](const SystemRow& row) { return row.measurement.sum_norm; });
  if (least_squares) append_columns(columns, least_squares_columns(), std::identity());
  return columns;
}

Batch write_measure_table(const Inputs& inputs, TableSink& sink, const Reporter& reporter) {
  InputStream stream(inputs, Need::systems, reporter);
  Table table(measured_columns(inputs.options.has("--pseudo-inverse")), sink);
  IdMaker ids;
  stream.for_each_row([&](SystemRow row) {
    row.id = ids.make(row.id);
    table.add(row);
    ++stream.batch.succeeded;
  });
  return stream.batch;
}

}  // namespace qlsbench
