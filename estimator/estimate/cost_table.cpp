#include "estimate/cost_table.hpp"

#include <algorithm>

#include "text/wording.hpp"

namespace qlsbench {

CostTable::CostTable(OutputFile& out, CostLayout layout)
    : out_(out),
      layout_(std::move(layout)),
      writer_(out, layout_.format, cost_columns(layout_)),
      cells_(layout_, [this](std::span<const Cell> row) { writer_.add_row(row); }) {
  writer_.fit(layout_.width, {"id", "solver"});
}

void CostTable::finish() {
  writer_.finish();
  if (layout_.format != TableFormat::table) return;
  const auto notes = comparison_notes(layout_.solvers, layout_.encodings);
  if (!notes.empty()) out_.write("\n");
  for (const std::string& note : notes)
    out_.write(wrapped(note, 0, 2, std::min<std::size_t>(layout_.width, 80)));
}

}  // namespace qlsbench
