#include <fmt/format.h>

#include "estimate/count.hpp"
#include "estimate/tables.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

struct CheckRow {
  std::string_view id;
  std::string_view solver;
  double epsilon;
  std::string_view encoding;
  emulate::Check check;
};

/// Whole where it can be, so that a table does not round it.
Cell degree_cell(const std::optional<double>& degree) {
  return degree && *degree < 1e15 ? Cell(static_cast<std::int64_t>(*degree)) : cell_of(degree);
}

Columns<CheckRow> check_columns(const CountRequest& request) {
  using emulate::Outcome;
  const auto outcome = [](auto member) {
    return [member](const CheckRow& row) {
      return row.check.outcome ? std::optional<double>((*row.check.outcome).*member) : std::nullopt;
    };
  };
  Columns<CheckRow> columns = {
      {"id", &CheckRow::id},
      {"solver", &CheckRow::solver},
      {"epsilon", &CheckRow::epsilon},
      {"status", [](const CheckRow& row) { return to_string(row.check.verdict); }},
      {"state_error", outcome(&Outcome::state_error)},
      {"success_probability", outcome(&Outcome::success_probability)},
      {"predicted_probability",
       [](const CheckRow& row) { return row.check.predicted_probability; }},
      {"degree", [](const CheckRow& row) { return degree_cell(row.check.degree); }},
      {"degree_needed",
       [=](const CheckRow& row) { return degree_cell(outcome(&Outcome::degree_needed)(row)); }},
      {"peak", outcome(&Outcome::peak)},
      {"reason", [](const CheckRow& row) { return text_cell(row.check.reason); }}};
  if (request.encodings.empty()) return columns;
  columns.emplace_back("encoding", &CheckRow::encoding);
  columns.emplace_back("alpha", [](const CheckRow& row) { return row.check.alpha; });
  return columns;
}

void check_system(const SystemRow& system, const CountRequest& request, const Reporter& reporter,
                  std::vector<CheckRow>& rows) {
  emulate::Limits limits;
  limits.work = request.options.real("--max-work").value_or(limits.work);
  std::optional<emulate::PseudoInverse> pseudo_inverse;
  if (system.least_squares) pseudo_inverse = {system.least_squares->rows, system.cutoff.value()};
  emulate::Verifier verifier(system.measurement, system.system, limits, pseudo_inverse);
  count_row(system, request, [&](const SystemRow& /*system*/, const RowCosts& costs) {
    for (const Solver* solver : request.solvers) {
      reporter.begin(fmt::format("{} on {}", solver->name, printable(system.id)));
      rows.push_back({system.id, solver->name, costs.epsilon, costs.encoding->name,
                      verifier.check(*solver, costs.epsilon, reporter.progress, *costs.encoding)});
    }
  });
}

}  // namespace

VerifySummary write_verify_table(const Inputs& inputs, TableSink& sink, const Reporter& reporter) {
  const CountRequest request = count_request(inputs.options, {.solvers = select_solvers({"all"})});
  InputStream stream(inputs, Need::systems, reporter);
  Table table(check_columns(request), sink);
  VerifySummary summary;
  stream.for_each_row([&](const SystemRow& system) {
    std::vector<CheckRow> rows;
    try {
      check_system(system, request, reporter, rows);
    } catch (const Error& error) {
      stream.reject(fmt::format("cannot verify {}: {}", in_quotes(system.id), error.what()));
    }
    reporter.begin("");
    for (const CheckRow& row : rows) {
      ++summary.verdicts[row.check.verdict];
      summary.past_work_limit |= row.check.past_work_limit;
      table.add(row);
    }
  });
  summary.bad_systems = stream.batch.failed;
  return summary;
}

}  // namespace qlsbench
