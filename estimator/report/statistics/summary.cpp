#include "report/statistics/summary.hpp"

#include <fmt/format.h>

#include <cmath>

#include "dataset/manifest.hpp"
#include "estimate/comparison.hpp"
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
void record(Estimate& estimate, const SystemRow& row, const std::vector<Cost>& costs,
            bool in_toffolis) {
  if (!epsilon_is_small(estimate.epsilon, *row.measurement.kappa)) ++estimate.loose_systems;
  bool some_under_reading = false;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    SolverCounts& counts = estimate.counts[i];
    counts.queries.push_back(costs[i].queries);
    counts.tally.add(costs[i].queries);
    counts.queries_per_run +=
        std::log(in_toffolis ? costs[i].queries / costs[i].runs : costs[i].queries_per_run);
    counts.runs += std::log(costs[i].runs);
    if (costs[i].queries >= reading_queries(row.measurement.nnz)) continue;
    ++counts.under_reading;
    some_under_reading |= counts.solver->is_comparable();
  }
  if (some_under_reading) ++*estimate.cheapest_under_reading;
}

void summarise(Estimate& estimate, const DatasetSummary& summary) {
  std::ranges::stable_sort(estimate.counts, {},
                           [](const SolverCounts& counts) { return group_of(*counts.solver); });
  for (SolverCounts& counts : estimate.counts) {
    const auto systems = static_cast<double>(counts.queries.size());
    counts.median = median(counts.queries);
    counts.queries_per_run = std::exp(counts.queries_per_run / systems);
    counts.runs = std::exp(counts.runs / systems);
    counts.cells = tally_cells(summary.grid, counts.queries);
  }
  estimate.rankings = rank(estimate.counts);
  if (!summary.compares_with_reading()) estimate.cheapest_under_reading.reset();
  if (!summary.in_toffolis) return;
  for (Ranking& ranking : estimate.rankings) {
    // These are derived from queries, and a total of Toffoli gates includes them anyway.
    for (Standing& standing : ranking.standings) standing.median_preparations.reset();
  }
}

void record(DatasetSummary& summary, const SystemRow& row) {
  if (row.measurement.status != Status::ok) {
    ++summary.left_out[row.measurement.status];
    return;
  }
  summary.kappas.push_back(std::max(*row.measurement.kappa, 1.0));
  summary.sparsities.push_back(static_cast<double>(row.measurement.sparsity));
  summary.sizes.push_back(static_cast<double>(std::max<std::int64_t>(row.measurement.n, 1)));
  summary.readings.push_back(reading_queries(std::max<std::int64_t>(row.measurement.nnz, 1)));
  summary.knows_sizes &= row.measurement.nnz > 0;
  if (row.rhs == "ones") ++summary.systems_with_ones;
}

/// What the page says of where a source's systems came from.
Dataset described(const Source& source, const std::string& name, const MeasureOptions& options) {
  if (source.kind == Source::Kind::dataset) return source.dataset;
  Yaml settings{.kind = Yaml::Kind::map};
  record_options(options, settings);
  return {.folder = {},
          .name = name,
          .family = source.kind == Source::Kind::table ? "table of parameters" : "matrix files",
          .version = std::string(version()),
          .settings = block_text(settings) + "files:\n",
          .family_columns = {}};
}

/// Gathers the summaries, of which a dataset has one for each encoding.
class Summariser {
 public:
  Summariser(InputStream& stream, const CountRequest& request, CostTable* table)
      : stream_(stream),
        request_(request),
        encodings_(or_paper(request.encodings)),
        table_(table) {}

  void add(const Source& source) {
    if (source.kind != Source::Kind::table) join(source, source.name);
    if (source.kind == Source::Kind::dataset) ++stream_.batch.succeeded;  // even if it is empty
    std::optional<std::string> name;
    try {
      stream_.for_each_row(source, [&](const SystemRow& row) {
        if (source.kind == Source::Kind::table && name != row.dataset)
          join(source, name.emplace(row.dataset));
        add(row);
        ++stream_.batch.succeeded;
      });
    } catch (const Error& error) {
      // Statistics of half a dataset would mislead, but a file that gave nothing can be left out.
      if (source.kind != Source::Kind::table || name) throw;
      stream_.reject(error.what());
    }
  }

  std::vector<DatasetSummary> finish() {
    for (DatasetSummary& summary : summaries_) {
      if (!summary.why_not_costed.empty()) {
        stream_.reject(summary.why_not_costed);
        summary.kappas = summary.sparsities = {};
      }
      if (summary.systems() == 0) summary.estimates.clear();
      summary.grid = make_grid(summary.kappas, summary.sparsities);
      for (Estimate& estimate : summary.estimates) summarise(estimate, summary);
    }
    return std::move(summaries_);
  }

 private:
  /// Makes the summaries of that name the current ones, and begins them if they are new.
  void join(const Source& source, const std::string& name) {
    const bool is_dataset = source.kind == Source::Kind::dataset;
    first_ = is_dataset ? summaries_.size()
                        : first_of_name_.try_emplace(name, summaries_.size()).first->second;
    if (first_ == summaries_.size())
      begin(described(source, name, stream_.applied(source)), stream_.applied(source));
    const std::string line = "  - " + printable(source.path.filename().string()) + '\n';
    for (DatasetSummary& summary : current()) {
      if (!is_dataset && !summary.dataset.settings.ends_with(line))
        summary.dataset.settings += line;
    }
  }

  void begin(const Dataset& dataset, const MeasureOptions& options) {
    DatasetSummary blank = {.dataset = dataset,
                            .name = unused(dataset.name, summaries_, &DatasetSummary::name),
                            .folder = {},
                            .caveats = caveats_of(options),
                            .in_toffolis = request_.options.text("--unit") == "toffolis"};
    for (const double epsilon : request_.epsilons) {
      Estimate& estimate = blank.estimates.emplace_back(Estimate{epsilon});
      for (const Solver* solver : request_.solvers) estimate.counts.push_back({solver});
    }
    for (const Encoding& encoding : encodings_) {
      std::string folder = safe_folder(dataset.name);
      if (encodings_.size() > 1) folder += '-' + safe_folder(encoding.name);
      blank.folder = unused(folder, summaries_, &DatasetSummary::folder);
      if (!request_.encodings.empty()) blank.encoding = &encoding;
      summaries_.push_back(blank);
    }
  }

  void add(const SystemRow& row) {
    const auto add_costs = [&](const SystemRow& /*row*/, const RowCosts& costs) {
      DatasetSummary& summary = current()[costs.encoding - encodings_.data()];
      if (!summary.why_not_costed.empty()) return;
      if (table_) table_->add(row, costs);
      const auto epsilon =
          std::ranges::find(request_.epsilons, costs.epsilon) - request_.epsilons.begin();
      if (costs.alpha)
        record(summary.estimates.at(epsilon), row, costs.of_solver, summary.in_toffolis);
    };
    const auto refuse = [&](const std::string& why, const Encoding& encoding) {
      if (encoding.kind == Encoding::Kind::paper) throw Error(why);  // the row itself is wrong
      std::string& first_reason = current()[&encoding - encodings_.data()].why_not_costed;
      if (first_reason.empty()) first_reason = why;
    };
    count_row(row, request_, std::ref(add_costs), std::ref(refuse));
    for (DatasetSummary& summary : current()) record(summary, row);
  }

  std::span<DatasetSummary> current() { return {&summaries_[first_], encodings_.size()}; }

  InputStream& stream_;
  const CountRequest& request_;
  std::span<const Encoding> encodings_;
  CostTable* table_;
  std::vector<DatasetSummary> summaries_;
  std::map<std::string, std::size_t> first_of_name_;
  std::size_t first_ = 0;
};

}  // namespace

std::string DatasetSummary::title() const {
  if (encoding == nullptr || in_toffolis) return name;
  return fmt::format("{} under {}", shortened(name, 28), encoding->name);
}

std::vector<DatasetSummary> summarise_datasets(InputStream& stream, const CountRequest& request,
                                               CostTable* table) {
  Summariser summariser(stream, request, table);
  for (const Source& source : stream.sources()) summariser.add(source);
  stream.finish();
  return summariser.finish();
}

std::vector<const DatasetSummary*> with_systems(std::span<const DatasetSummary> summaries) {
  std::vector<const DatasetSummary*> chosen;
  for (const DatasetSummary& summary : summaries) {
    if (summary.systems() > 0) chosen.push_back(&summary);
  }
  return chosen;
}

SolverList solvers_of(const Estimate& estimate) {
  SolverList solvers;
  for (const SolverCounts& counts : estimate.counts) solvers.push_back(counts.solver);
  return solvers;
}

}  // namespace qlsbench
