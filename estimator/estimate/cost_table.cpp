#include "estimate/cost_table.hpp"

#include <algorithm>
#include <limits>

#include "estimate/comparison.hpp"
#include "inputs/import.hpp"

namespace qlsbench {
namespace {

using CostRow = CostTable::Row;

Columns<CostRow> parameter_columns() {
  const auto measured = [](auto member) {
    return [member](const CostRow& row) { return row.system.measurement.*member; };
  };
  const auto sparsity = [](const CostRow& row) {
    const std::int64_t d = row.system.measurement.sparsity;
    return d == unknown_sparsity ? Cell() : Cell(d);
  };
  return {{"dataset", [](const CostRow& row) { return text_cell(row.system.dataset); }},
          {"id", [](const CostRow& row) { return text_cell(row.system.id); }},
          {"status", [](const CostRow& row) { return to_string(row.system.measurement.status); }},
          {"kappa", measured(&Measurement::kappa)},
          {"sparsity", sparsity},
          {"max_norm", measured(&Measurement::max_norm)},
          {"x_norm", measured(&Measurement::x_norm)},
          {"epsilon", [](const CostRow& row) { return row.costs.epsilon; }}};
}

/// A member of the cost of that solver or, without one, of the row's own.
auto cost_part(double Cost::*member, std::optional<std::size_t> solver = {}) {
  return [=](const CostRow& row) {
    return row.costs.alpha ? row.costs.of_solver[solver ? *solver : *row.solver].*member
                           : std::numeric_limits<double>::quiet_NaN();
  };
}

Columns<CostRow> cost_columns(const CountRequest& request, CostLayout layout) {
  const SolverList& solvers = request.solvers;
  const bool details = request.options.has("--details");
  std::vector<std::string> names;
  for (const Solver* solver : solvers)
    names.push_back(layout.for_people ? marked_name(*solver) : std::string(solver->name));
  const auto name = [names](const CostRow& row) {
    return row.solver ? Cell(names[*row.solver]) : Cell();
  };

  Columns<CostRow> columns = parameter_columns();
  if (details) {
    columns.insert(
        columns.end(),
        {{"solver", name},
         {"queries_per_run", cost_part(&Cost::queries_per_run)},
         {"success_probability", cost_part(&Cost::success_probability)},
         {"probability_bound", cost_part(&Cost::probability_bound)},
         {"runs", cost_part(&Cost::runs)},
         {"queries", cost_part(&Cost::queries)},
         {"kind", [&](const CostRow& row) { return words_for(*solvers[*row.solver]).name; }}});
  } else {
    for (std::size_t i = 0; i < names.size(); ++i)
      columns.emplace_back(names[i], cost_part(&Cost::queries, i));
    columns.emplace_back("best", name);
  }
  if (layout.names_rhs)
    columns.emplace_back("rhs", [](const CostRow& row) { return text_cell(row.system.rhs); });
  // If any solver prepares b in every call, people also see how often the best solver prepares b.
  if (details || (layout.for_people && std::any_of(solvers.begin(), solvers.end(),
                                                   std::mem_fn(&Solver::prepares_b_every_call)))) {
    columns.emplace_back("preparations", [&](const CostRow& row) {
      if (!row.solver || !row.costs.alpha) return Cell();
      if (row.costs.qubits) return Cell(row.costs.gates[*row.solver].preparations);
      return Cell(preparations(*solvers[*row.solver], row.costs.of_solver[*row.solver]));
    });
  }
  if (!request.encodings.empty()) {
    columns.emplace_back("encoding",
                         [](const CostRow& row) { return Cell(row.costs.encoding->name); });
    columns.emplace_back("alpha", [](const CostRow& row) { return row.costs.alpha; });
  }
  if (request.options.has("--pseudo-inverse")) {
    append_columns(
        columns, least_squares_columns(), [](const CostRow& row) -> auto& { return row.system; });
  }
  if (details) {
    columns.emplace_back("comparable",
                         [&](const CostRow& row) { return solvers[*row.solver]->is_comparable(); });
  }
  if (request.in_toffolis) {
    columns.emplace_back("unit",
                         [](const CostRow& /*row*/) { return std::string_view("toffolis"); });
    columns.emplace_back("alpha", [](const CostRow& row) { return row.costs.alpha; });
    columns.emplace_back("qubits", [](const CostRow& row) { return row.costs.qubits; });
  }
  return columns;
}

}  // namespace

bool names_rhs(const InputStream& stream) {
  return std::any_of(stream.sources().begin(), stream.sources().end(),
                     std::mem_fn(&Source::names_rhs));
}

CostTable::CostTable(const CountRequest& request, TableSink& sink, CostLayout layout)
    : solvers_(request.solvers),
      details_(request.options.has("--details")),
      table_(cost_columns(request, layout), sink) {}

void CostTable::add(const SystemRow& row, const RowCosts& costs) {
  if (!details_) return table_.add({row, costs, cheapest(solvers_, costs.of_solver)});
  for (std::size_t solver = 0; solver < solvers_.size(); ++solver) table_.add({row, costs, solver});
}

void count_rows(const Rows& rows, const CountRequest& request, const AddCosts& add,
                const Warn& warn, const RefuseCosts& refuse) {
  std::int64_t loose_rows = 0;
  const AddCosts watch = [&](const SystemRow& row, const RowCosts& costs) {
    if (costs.alpha && !epsilon_is_small(costs.epsilon, *row.measurement.kappa)) ++loose_rows;
    add(row, costs);
  };
  rows([&](const SystemRow& row) { count_row(row, request, watch, refuse); });
  if (loose_rows > 0) warn(loose_epsilon_warning(loose_rows));
}

void count_rows(InputStream& stream, const CountRequest& request, const AddCosts& add,
                const Warn& warn) {
  const auto tally = [&](const SystemRow& row, const RowCosts& costs) {
    add(row, costs);
    ++stream.batch.succeeded;
  };
  count_rows([&](const VisitRow& visit) { stream.for_each_row(visit); }, request, tally, warn,
             [&](const std::string& why, const Encoding& /*encoding*/) { stream.reject(why); });
}

}  // namespace qlsbench
