#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "estimate/cost_table.hpp"
#include "report/statistics/grid.hpp"
#include "report/statistics/prose.hpp"
#include "report/statistics/ranking.hpp"

namespace qlsbench {

/// The counts of a dataset at one ε.
struct Estimate {
  double epsilon = 0;
  std::vector<SolverCounts> counts = {};  ///< in the order of `SolverGroup`
  std::vector<Ranking> rankings = {};
  std::int64_t loose_systems = 0;  ///< those on which ε κ is not small
  /// The systems on which some comparable solver beats reading A, if the two can be compared.
  std::optional<std::int64_t> cheapest_under_reading = 0;
};

/// All that the report shows of one dataset under one encoding. Its systems are the rows that are
/// `ok`.
struct DatasetSummary {
  Dataset dataset;
  std::string name;                       ///< unique among the datasets; the user's text
  std::string folder;                     ///< unique in the report, and safe in a path or a link
  const Encoding* encoding = nullptr;     ///< if the request names any
  std::vector<std::string> caveats = {};  ///< of the transforms that its systems have had
  bool knows_sizes = true;                ///< a table of parameters may lack n and nnz
  std::string why_not_costed = {};        ///< if a row cannot have that encoding
  std::vector<double> kappas = {};
  std::vector<double> sparsities = {};
  std::vector<double> sizes = {};
  std::vector<double> readings = {};  ///< the queries that read A
  Grid grid = {};
  std::map<Status, std::int64_t> left_out = {};
  std::int64_t systems_with_ones = 0;    ///< those for which b was taken as all ones
  std::vector<Estimate> estimates = {};  ///< one for each ε asked for; none without a system
  bool in_toffolis = false;              ///< every count is of Toffoli gates instead of queries

  [[nodiscard]] std::int64_t systems() const { return std::ssize(kappas); }
  /// The name, with the encoding if the request names any.
  [[nodiscard]] std::string title() const;
  [[nodiscard]] std::string unit() const { return in_toffolis ? "Toffoli gates" : "queries"; }
  /// Whether a count can be set beside the queries that read all of A.
  [[nodiscard]] bool compares_with_reading() const { return knows_sizes && !in_toffolis; }
};

/// Costs every dataset in one pass, which also feeds `table` if there is one. The matrices of one
/// folder form a dataset, and so do a table's rows of one name. A matrix that cannot be measured,
/// or an encoding that a dataset cannot have, is reported and left out.
std::vector<DatasetSummary> summarise_datasets(InputStream& stream, const CountRequest& request,
                                               CostTable* table);

std::vector<const DatasetSummary*> with_systems(std::span<const DatasetSummary> summaries);

SolverList solvers_of(const Estimate& estimate);

}  // namespace qlsbench
