#include "measure/sparse_block.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "measure/inverse_iteration.hpp"
#include "measure/memory.hpp"
#include "measure/product_iteration.hpp"
#include "measure/sparse_lu.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench::measuring {
namespace {

/// From here on, even ordering a matrix for its factors takes notable time and memory.
constexpr std::size_t many_entries = 1'000'000;

/// Nothing if the factors do not fit in memory.
std::optional<Outcome> factor_and_iterate(const Block& block, SparseLu& factors, Totals& totals) {
  const SparseLu::Result result = factors.factor();
  if (result == SparseLu::Result::out_of_memory) return {};
  if (result == SparseLu::Result::factored) return iterate_on_inverse(block, factors, totals);
  return factors.growth_is_modest() ? Outcome::singular : Outcome::not_converged;
}

}  // namespace

Outcome measure_sparse_block(const Block& block, Totals& totals) {
  const double bound = norm_bound(block);
  if (bound <= singular_ratio) return Outcome::singular;
  ProductIteration products(block);
  if (bound > totals.sigma_max) {
    const auto sigma_max = products.sigma_max(bound, totals.sigma_max);
    if (!sigma_max) return Outcome::not_converged;
    totals.sigma_max = std::max(totals.sigma_max, *sigma_max);
  }
  if (block.symmetric && block.values.size() >= many_entries &&
      products.finish(4.0 * products.steps(), totals)) {
    return Outcome::measured;
  }

  std::optional<Outcome> outcome;
  double bytes = 0;
  {
    SparseLu factors(block, SparseLu::Pivoting::sparse);
    if (factors.structurally_singular()) return Outcome::singular;
    // Products may take as long as the factors would, so a wrong guess at most doubles the time.
    const double step_flops = 4.0 * static_cast<double>(block.values.size()) + 10.0 * block.size();
    if (products.finish(factors.flops() / step_flops, totals)) return Outcome::measured;
    bytes = factors.bytes();
    if (bytes < memory_limit() / 2) outcome = factor_and_iterate(block, factors, totals);
  }
  if (outcome == Outcome::not_converged) {
    SparseLu factors(block, SparseLu::Pivoting::stable);
    outcome = factor_and_iterate(block, factors, totals);
  }
  if (outcome && outcome != Outcome::not_converged) return *outcome;

  if (products.finish(max_lanczos_steps, totals)) return Outcome::measured;
  if (outcome) return *outcome;
  throw Error(
      fmt::format("not enough memory to factor the matrix, which needs {} or more, and it is too "
                  "ill-conditioned to be measured without factors",
                  format_bytes(bytes)));
}

}  // namespace qlsbench::measuring
