#include "report/statistics/summary.hpp"

#include <fmt/format.h>

#include <cmath>

#include "estimate/comparison.hpp"
#include "estimate/row_source.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::string safe_folder(const std::string& name) {
  constexpr std::size_t longest = 40;
  std::string folder;
  for (const char c : lower_case(name.substr(0, longest))) {
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
      folder += c;
    } else if (!folder.empty() && folder.back() != '-') {
      folder += '-';
    }
  }
  if (folder.ends_with('-')) folder.pop_back();
  return folder.empty() ? "dataset" : folder;
}

std::string unused(const std::string& wanted, const std::vector<DatasetSummary>& summaries,
                   std::string DatasetSummary::*member) {
  std::string name = wanted;
  const auto taken = [&](const DatasetSummary& summary) { return summary.*member == name; };
  for (int copy = 2; std::any_of(summaries.begin(), summaries.end(), taken); ++copy) {
    name = fmt::format("{}-{}", wanted, copy);
  }
  return name;
}

/// Until `summarise`, the geometric means hold sums of logarithms.
void record(Estimate& estimate, double kappa, const std::vector<Cost>& costs) {
  if (!epsilon_is_small(estimate.epsilon, kappa)) ++estimate.loose_systems;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    SolverCounts& counts = estimate.counts[i];
    counts.queries.push_back(costs[i].queries);
    counts.tally.add(costs[i].queries);
    counts.queries_per_run += std::log(costs[i].queries_per_run);
    counts.runs += std::log(costs[i].runs);
  }
}

void summarise(Estimate& estimate, const Grid& grid) {
  std::stable_partition(estimate.counts.begin(), estimate.counts.end(),
                        [](const SolverCounts& counts) { return counts.solver->from_paper; });
  for (SolverCounts& counts : estimate.counts) {
    const auto systems = static_cast<double>(counts.queries.size());
    counts.median = median(counts.queries);
    counts.queries_per_run = std::exp(counts.queries_per_run / systems);
    counts.runs = std::exp(counts.runs / systems);
    counts.cells = tally_cells(grid, counts.queries);
  }
  estimate.rankings = rank(estimate.counts);
}

void cost_dataset(DatasetSummary& summary, const ReportRequest& request, CostTable* table,
                  const std::function<void(double)>& progress) {
  for (const double epsilon : request.epsilons) {
    Estimate& estimate = summary.estimates.emplace_back(Estimate{checked_epsilon(epsilon)});
    for (const Solver* solver : request.solvers) estimate.counts.push_back({solver});
  }
  std::vector<double> sparsities;
  std::vector<Cost> costs;
  const auto add_row = [&](const SystemRow& row) {
    for (Estimate& estimate : summary.estimates) {
      cost_row(row, estimate.epsilon, request.solvers, costs);
      if (table) table->add(row, estimate.epsilon, costs);
      if (!costs.empty()) record(estimate, *row.kappa, costs);
    }
    if (row.status != Status::ok) {
      ++summary.left_out[row.status];
      return;
    }
    summary.kappas.push_back(std::max(*row.kappa, 1.0));
    sparsities.push_back(static_cast<double>(*row.sparsity));
    if (row.rhs == "ones") ++summary.systems_with_ones;
  };
  read_rows(summary.dataset, summary.name, {.row = add_row, .progress = progress});

  if (summary.systems() == 0) summary.estimates.clear();
  summary.grid = make_grid(summary.kappas, sparsities);
  for (Estimate& estimate : summary.estimates) summarise(estimate, summary.grid);
}

}  // namespace

std::vector<DatasetSummary> summarise_datasets(const ReportRequest& request, CostTable* table,
                                               const std::function<void(double)>& progress) {
  double all_rows = 0;
  for (const Dataset& dataset : request.datasets) all_rows += static_cast<double>(dataset.rows);
  double rows_done = 0;
  std::vector<DatasetSummary> summaries;
  for (const Dataset& dataset : request.datasets) {
    DatasetSummary summary = {
        .dataset = dataset,
        .name = unused(dataset.name, summaries, &DatasetSummary::name),
        .folder = unused(safe_folder(dataset.name), summaries, &DatasetSummary::folder)};
    const auto rows = static_cast<double>(dataset.rows);
    cost_dataset(summary, request, table,
                 [&](double fraction) { progress((rows_done + fraction * rows) / all_rows); });
    rows_done += rows;
    summaries.push_back(std::move(summary));
  }
  return summaries;
}

SolverList solvers_of(const Estimate& estimate) {
  SolverList solvers;
  for (const SolverCounts& counts : estimate.counts) solvers.push_back(counts.solver);
  return solvers;
}

}  // namespace qlsbench
