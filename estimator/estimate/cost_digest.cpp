#include "estimate/cost_digest.hpp"

#include <fmt/format.h>

#include "estimate/comparison.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

/// A table may give every row its own dataset or ε.
constexpr std::size_t max_groups = 24;

}  // namespace

void CostDigest::add(const SystemRow& row, const RowCosts& row_costs) {
  const std::vector<Cost>& costs = row_costs.of_solver;
  auto group = std::find_if(groups_.begin(), groups_.end(), [&](const Group& candidate) {
    return candidate.epsilon == row_costs.epsilon && candidate.encoding == *row_costs.encoding &&
           candidate.dataset == row.dataset;
  });
  if (group == groups_.end()) {
    if (groups_.size() == max_groups) {
      ++rows_in_no_group_;
      return;
    }
    group = groups_.insert(group, {.dataset = row.dataset,
                                   .epsilon = row_costs.epsilon,
                                   .encoding = *row_costs.encoding,
                                   .queries = std::vector<Tally>(request_.solvers.size()),
                                   .wins = std::vector<std::int64_t>(request_.solvers.size())});
  }
  if (costs.empty()) ++group->without_costs;
  for (std::size_t i = 0; i < costs.size(); ++i) group->queries[i].add(costs[i].queries);
  if (const auto best = cheapest(request_.solvers, costs)) ++group->wins[*best];
}

std::string CostDigest::describe(const Group& group) const {
  const std::int64_t systems = group.queries.front().count;
  std::string text = fmt::format("{}: {} at ε = {}", printable(group.dataset),
                                 count_of(systems, "system"), exact(group.epsilon));
  if (!request_.encodings.empty()) text += ", encoding " + group.encoding.name;
  if (group.without_costs > 0) {
    text += fmt::format(", and {} without costs", count_of(group.without_costs, "row"));
  }
  text += '\n';
  if (systems == 0) return text;
  std::vector<std::vector<std::string>> rows = {
      {request_.in_toffolis ? "Toffolis" : "queries", "least", "mean", "greatest", "best"}};
  for (std::size_t i = 0; i < request_.solvers.size(); ++i) {
    const Tally& queries = group.queries[i];
    rows.push_back({marked_name(*request_.solvers[i]), rounded(queries.least),
                    rounded(queries.mean()), rounded(queries.greatest),
                    group.wins[i] > 0 ? percentage(group.wins[i], systems) : "-"});
  }
  return text + aligned(rows, 2);
}

std::string CostDigest::text() const {
  std::string text;
  for (const Group& group : groups_) text += describe(group) + '\n';
  if (rows_in_no_group_ > 0) {
    text += fmt::format("Not shown: {} of further datasets or values of ε.\n",
                        count_of(rows_in_no_group_, "row"));
  }
  for (const std::string& note : notes_on(request_)) text += wrapped(note, 0, 2);
  return text;
}

}  // namespace qlsbench
