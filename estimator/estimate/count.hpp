#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "inputs/system_row.hpp"
#include "qlsbench/error.hpp"
#include "solvers/encoding.hpp"
#include "solvers/gates.hpp"
#include "text/options.hpp"

namespace qlsbench {

/// One system's counts at one ε and under one encoding.
struct RowCosts {
  double epsilon = 0;
  const Encoding* encoding = nullptr;  ///< the request's
  std::optional<double> alpha = {};    ///< if the row is `ok`
  std::vector<Cost> of_solver = {};    ///< likewise
  // With --unit toffolis, `of_solver` has Toffolis in place of queries, and these are set too.
  std::vector<GateCost> gates = {};
  std::optional<std::int64_t> qubits = {};
};

/// A solver whose counts the user supplies. Its `solver.cost` is null, and of its `Cost` only the
/// queries are known; the rest is NaN.
struct UserSolver {
  /// Throws `Error` if there is no count. The costs have their ε and their encoding.
  using Queries = std::function<double(const SystemRow&, const Problem&, const RowCosts&)>;

  UserSolver(std::string own_name, Queries count);
  UserSolver(const UserSolver&) = delete;  // `solver` borrows the name

  std::string name;
  Queries queries;
  Solver solver;
};

/// What is to be counted for each system. Every front makes one from its options.
struct CountRequest {
  Arguments options = {};
  SolverList solvers = default_solvers();
  std::vector<double> epsilons = {1e-8};
  EncodingList encodings = {};
  std::vector<std::shared_ptr<const UserSolver>> user_solvers = {};  ///< the last of `solvers`
  bool counts_name_encoding = false;  ///< the file of --counts has that column
  bool in_toffolis = false;
};

/// Throws `Error` if the name is taken.
void add_user_solver(CountRequest& request, const std::string& name, UserSolver::Queries queries);
/// Adds those of a file for --counts. Throws `Error` at a count that is repeated or not positive.
void add_counted_solvers(CountRequest& request, const std::filesystem::path& file);

/// `defaults`, with what `options` give. Throws `Error` for an unknown name or a bad value.
CountRequest count_request(const Arguments& options, CountRequest defaults = {});

/// For a command that takes one. Throws `Error` if the request has several.
double only_epsilon(const CountRequest& request);

/// What a reader must be told of the request's counts, a paragraph each.
std::vector<std::string> notes_on(const CountRequest& request);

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
