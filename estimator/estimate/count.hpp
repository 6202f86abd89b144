#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "inputs/system_row.hpp"
#include "qlsbench/error.hpp"
#include "solvers/encoding.hpp"
#include "text/options.hpp"

namespace qlsbench {

/// What is to be counted for each system. Every front makes one from its options.
struct CountRequest {
  Arguments options = {};
  SolverList solvers = default_solvers();
  std::vector<double> epsilons = {1e-8};
  EncodingList encodings = {};
};

/// `defaults`, with what `options` give. Throws `Error` for an unknown name or a bad value.
CountRequest count_request(const Arguments& options, CountRequest defaults = {});

/// One system's counts at one ε and under one encoding.
struct RowCosts {
  double epsilon = 0;
  const Encoding* encoding = nullptr;  ///< the request's
  std::optional<double> alpha = {};    ///< if the row is `ok`
  std::vector<Cost> of_solver = {};    ///< likewise
};

using AddCosts = std::function<void(const SystemRow&, const RowCosts&)>;
using RefuseCosts = std::function<void(const std::string& why, const Encoding&)>;

/// Counts a row at each ε of the request, or at the row's own, and under each encoding. A count
/// that cannot be made goes to `refuse` or, without one, is thrown as an `Error` that names the
/// row.
void count_row(const SystemRow& row, const CountRequest& request, const AddCosts& add,
               const RefuseCosts& refuse = {});

/// The position of the comparable solver with the lowest count; of equals, the first.
std::optional<std::size_t> cheapest(const SolverList& solvers, std::span<const Cost> costs);

}  // namespace qlsbench
