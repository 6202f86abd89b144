#include "estimate/cost_cells.hpp"

#include <algorithm>

#include "inputs/inputs.hpp"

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

/// People also see those of the best, where they can be the price of its count.
bool shows_preparations(const CostLayout& layout) {
  return layout.details || (layout.format == TableFormat::table &&
                            std::any_of(layout.solvers.begin(), layout.solvers.end(),
                                        std::mem_fn(&Solver::prepares_b_every_call)));
}

Cell text_cell(std::string_view text) {
  return text.empty() ? Cell() : Cell(text);
}

}  // namespace

CostCells::CostCells(const CostLayout& layout, AddRow add_row)
    : layout_(layout),
      add_row_(std::move(add_row)),
      names_(shown_names(layout)),
      shows_preparations_(shows_preparations(layout)) {}

void CostCells::add(const SystemRow& row, const RowCosts& costs) {
  cells_ = {text_cell(row.dataset),
            text_cell(row.id),
            to_string(row.status),
            cell_of(row.kappa),
            row.sparsity ? Cell(*row.sparsity) : Cell(),
            cell_of(row.max_norm),
            cell_of(row.x_norm),
            costs.epsilon};
  const std::size_t shared = cells_.size();
  if (layout_.details) {
    for (std::size_t solver = 0; solver < names_.size(); ++solver) {
      cells_.resize(shared);
      add_details(solver, costs.of_solver);
      end_row(row, costs, solver);
    }
    return;
  }
  for (const Cost& cost : costs.of_solver) cells_.emplace_back(cost.queries);
  cells_.resize(shared + names_.size());
  const auto best = cheapest(layout_.solvers, costs.of_solver);
  cells_.push_back(best ? text_cell(names_[*best]) : Cell());
  end_row(row, costs, best);
}

void CostCells::add_details(std::size_t solver, std::span<const Cost> costs) {
  cells_.push_back(text_cell(names_[solver]));
  for (const auto part : {&Cost::queries_per_run, &Cost::success_probability,
                          &Cost::probability_bound, &Cost::runs, &Cost::queries}) {
    cells_.push_back(costs.empty() ? Cell() : Cell(costs[solver].*part));
  }
  cells_.emplace_back(kind_in_words(layout_.solvers[solver]->kind));
}

void CostCells::end_row(const SystemRow& row, const RowCosts& costs,
                        std::optional<std::size_t> solver) {
  if (layout_.rhs) cells_.push_back(text_cell(row.rhs));
  if (shows_preparations_) {
    cells_.push_back(solver && costs.alpha
                         ? Cell(preparations(*layout_.solvers[*solver], costs.of_solver[*solver]))
                         : Cell());
  }
  if (!layout_.encodings.empty()) {
    cells_.insert(cells_.end(), {text_cell(costs.encoding->name), cell_of(costs.alpha)});
  }
  if (layout_.least_squares) append_least_squares(cells_, row.least_squares);
  add_row_(cells_);
}

std::vector<std::string> cost_columns(const CostLayout& layout) {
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
  if (shows_preparations(layout)) columns.emplace_back("preparations");
  if (!layout.encodings.empty()) columns.insert(columns.end(), {"encoding", "alpha"});
  if (layout.least_squares) {
    columns.insert(columns.end(), least_squares_columns.begin(), least_squares_columns.end());
  }
  return columns;
}

}  // namespace qlsbench
