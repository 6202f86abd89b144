#include "report/statistics/summary.hpp"

#include <fmt/format.h>

#include <cmath>

#include "dataset/recorded_options.hpp"
#include "estimate/comparison.hpp"
#include "inputs/input_stream.hpp"
#include "text/wording.hpp"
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
void record(Estimate& estimate, const SystemRow& row, const std::vector<Cost>& costs) {
  if (!epsilon_is_small(estimate.epsilon, *row.kappa)) ++estimate.loose_systems;
  bool some_under_reading = false;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    SolverCounts& counts = estimate.counts[i];
    counts.queries.push_back(costs[i].queries);
    counts.tally.add(costs[i].queries);
    counts.queries_per_run += std::log(costs[i].queries_per_run);
    counts.runs += std::log(costs[i].runs);
    if (costs[i].queries >= reading_queries(row.nnz)) continue;
    ++counts.under_reading;
    some_under_reading |= counts.solver->kind != CountKind::not_comparable;
  }
  if (some_under_reading) ++estimate.cheapest_under_reading;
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

void record(DatasetSummary& summary, const SystemRow& row) {
  if (row.status != Status::ok) {
    ++summary.left_out[row.status];
    return;
  }
  summary.kappas.push_back(std::max(*row.kappa, 1.0));
  summary.sparsities.push_back(static_cast<double>(*row.sparsity));
  summary.sizes.push_back(static_cast<double>(std::max<std::int64_t>(row.n, 1)));
  summary.readings.push_back(reading_queries(std::max<std::int64_t>(row.nnz, 1)));
  if (row.rhs == "ones") ++summary.systems_with_ones;
}

/// A dataset, or the matrix files of one folder.
struct Group {
  Dataset dataset;
  std::vector<RowSource> matrices = {};
};

std::vector<Group> groups_of(const ReportRequest& request) {
  std::vector<Group> groups;
  groups.reserve(request.datasets.size());
  for (const Dataset& dataset : request.datasets) groups.push_back({dataset});
  for (const RowSource& matrix : request.matrices) {
    auto group = std::find_if(groups.begin(), groups.end(), [&](const Group& other) {
      return !other.matrices.empty() && other.dataset.name == matrix.dataset;
    });
    if (group == groups.end()) {
      Yaml options{.kind = Yaml::Kind::map};
      record_options(matrix.options, options);
      group = groups.insert(group, {{.folder = {},
                                     .name = matrix.dataset,
                                     .family = "matrix files",
                                     .version = std::string(version()),
                                     .settings = block_text(options) + "files:\n",
                                     .family_columns = {}}});
    }
    group->matrices.push_back(matrix);
    group->dataset.settings += "  - " + printable(matrix.path.filename().string()) + '\n';
    ++group->dataset.rows;
  }
  return groups;
}

void read_group(const Group& group, const std::string& name, const RowVisitor& visit,
                const Reporter& reporter) {
  if (group.matrices.empty()) return read_rows(group.dataset, name, visit);
  for (std::size_t i = 0; i < group.matrices.size(); ++i) {
    visit.progress(static_cast<double>(i) / static_cast<double>(group.matrices.size()));
    Batch().attempt(reporter, [&] { read_rows(group.matrices[i], false, visit); });
  }
}

/// Adds a row to a dataset's summaries, of which there is one for each encoding.
void add_row(const SystemRow& row, std::span<DatasetSummary> summaries,
             const ReportRequest& request, CostTable* table, RowCosts& costs) {
  for (std::size_t e = 0; e < request.epsilons.size(); ++e) {
    for (std::size_t k = 0; k < summaries.size(); ++k) {
      DatasetSummary& summary = summaries[k];
      if (!summary.why_not_costed.empty()) continue;
      costs.epsilon = summary.estimates[e].epsilon;
      costs.encoding = &or_paper(request.encodings)[k];
      try {
        cost_row(row, request.solvers, costs);
      } catch (const Error& error) {
        if (costs.encoding->kind == Encoding::Kind::paper) throw;  // the row itself is wrong
        summary.why_not_costed = error.what();
        continue;
      }
      if (table) table->add(row, costs);
      if (costs.alpha) record(summary.estimates[e], row, costs.of_solver);
    }
  }
  for (DatasetSummary& summary : summaries) record(summary, row);
}

void start_summaries(const Group& group, const ReportRequest& request,
                     std::vector<DatasetSummary>& summaries) {
  const Dataset& dataset = group.dataset;
  DatasetSummary blank = {.dataset = dataset,
                          .name = unused(dataset.name, summaries, &DatasetSummary::name),
                          .folder = {}};
  const MeasureOptions options = group.matrices.empty()
                                     ? recorded_options(read_manifest(dataset.folder))
                                     : group.matrices[0].options;
  blank.scaled_rows = options.scale_rows;
  for (const double epsilon : request.epsilons) {
    Estimate& estimate = blank.estimates.emplace_back(Estimate{checked_epsilon(epsilon)});
    for (const Solver* solver : request.solvers) estimate.counts.push_back({solver});
  }
  for (const Encoding& encoding : or_paper(request.encodings)) {
    std::string folder = safe_folder(dataset.name);
    if (request.encodings.size() > 1) folder += '-' + safe_folder(encoding.name);
    blank.folder = unused(folder, summaries, &DatasetSummary::folder);
    if (!request.encodings.empty()) blank.encoding = &encoding;
    summaries.push_back(blank);
  }
}

}  // namespace

std::string DatasetSummary::title() const {
  return encoding ? fmt::format("{} under {}", shortened(name, 28), encoding->name) : name;
}

std::vector<DatasetSummary> summarise_datasets(const ReportRequest& request, CostTable* table,
                                               const Reporter& reporter) {
  const std::vector<Group> groups = groups_of(request);
  double all_rows = 0;
  for (const Group& group : groups) all_rows += static_cast<double>(group.dataset.rows);
  double rows_done = 0;
  std::vector<DatasetSummary> summaries;
  RowCosts costs;
  for (const Group& group : groups) {
    start_summaries(group, request, summaries);
    const auto own = std::span(summaries).last(or_paper(request.encodings).size());
    const auto rows = static_cast<double>(group.dataset.rows);
    read_group(
        group, own[0].name,
        {.row = [&](const SystemRow& row) { add_row(row, own, request, table, costs); },
         .warn = reporter.warning,
         .progress = [&](double done) { reporter.progress((rows_done + done * rows) / all_rows); }},
        reporter);
    rows_done += rows;
    for (DatasetSummary& summary : own) {
      if (!summary.why_not_costed.empty()) {
        reporter.error(summary.why_not_costed);
        summary.kappas = summary.sparsities = {};
      }
      if (summary.systems() == 0) summary.estimates.clear();
      summary.grid = make_grid(summary.kappas, summary.sparsities);
      for (Estimate& estimate : summary.estimates) summarise(estimate, summary.grid);
    }
  }
  return summaries;
}

SolverList solvers_of(const Estimate& estimate) {
  SolverList solvers;
  for (const SolverCounts& counts : estimate.counts) solvers.push_back(counts.solver);
  return solvers;
}

}  // namespace qlsbench
