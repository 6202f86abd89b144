#include "estimate/cost_table.hpp"

#include "estimate/comparison.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

std::vector<std::string> shown_names(const CostLayout& layout) {
  std::vector<std::string> names;
  for (const Solver* solver : layout.solvers) {
    const bool for_people = layout.format == TableFormat::table;
    names.push_back(for_people ? marked_name(*solver) : std::string(solver->name));
  }
  return names;
}

std::vector<std::string> columns_of(const CostLayout& layout) {
  std::vector<std::string> columns = {"dataset",  "id",       "status", "kappa",
                                      "sparsity", "max_norm", "x_norm", "epsilon"};
  if (layout.details) {
    columns.insert(columns.end(), {"solver", "queries_per_run", "success_probability",
                                   "probability_bound", "runs", "queries", "kind"});
  } else {
    for (const std::string& name : shown_names(layout)) columns.push_back(name);
    columns.emplace_back("best");
  }
  if (layout.rhs) columns.emplace_back("rhs");
  return columns;
}

Cell text_cell(std::string_view text) {
  return text.empty() ? Cell() : Cell(text);
}

}  // namespace

CostTable::CostTable(OutputFile& out, CostLayout layout)
    : out_(out),
      layout_(std::move(layout)),
      names_(shown_names(layout_)),
      writer_(out, layout_.format, columns_of(layout_)) {}

void CostTable::add(const SystemRow& row, double epsilon, std::span<const Cost> costs) {
  cells_ = {text_cell(row.dataset),
            text_cell(row.id),
            to_string(row.status),
            cell_of(row.kappa),
            row.sparsity ? Cell(*row.sparsity) : Cell(),
            cell_of(row.max_norm),
            cell_of(row.x_norm),
            epsilon};
  const std::size_t shared = cells_.size();
  if (layout_.details) {
    for (std::size_t solver = 0; solver < names_.size(); ++solver) {
      cells_.resize(shared);
      add_details(solver, costs);
      end_row(row);
    }
    return;
  }
  for (const Cost& cost : costs) cells_.emplace_back(cost.queries);
  cells_.resize(shared + names_.size());
  const auto best = cheapest(layout_.solvers, costs);
  cells_.push_back(best ? text_cell(names_[*best]) : Cell());
  end_row(row);
}

void CostTable::add_details(std::size_t solver, std::span<const Cost> costs) {
  cells_.push_back(text_cell(names_[solver]));
  for (const auto part : {&Cost::queries_per_run, &Cost::success_probability,
                          &Cost::probability_bound, &Cost::runs, &Cost::queries}) {
    cells_.push_back(costs.empty() ? Cell() : Cell(costs[solver].*part));
  }
  cells_.emplace_back(kind_in_words(layout_.solvers[solver]->kind));
}

void CostTable::end_row(const SystemRow& row) {
  if (layout_.rhs) cells_.push_back(text_cell(row.rhs));
  writer_.add_row(cells_);
}

void CostTable::finish() {
  writer_.finish();
  if (layout_.format != TableFormat::table) return;
  const auto notes = comparison_notes(layout_.solvers);
  if (!notes.empty()) out_.write("\n");
  for (const std::string& note : notes) out_.write(wrapped(note, 0, 2));
}

}  // namespace qlsbench
