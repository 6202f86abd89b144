#include "measure/sparse_block.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "measure/factor/sparse_cholesky.hpp"
#include "measure/factor/sparse_lu.hpp"
#include "measure/iterate/inverse_iteration.hpp"
#include "measure/iterate/product_iteration.hpp"
#include "os/memory.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench::measuring {
namespace {

/// From here on, even ordering a matrix for its factors takes notable time and memory.
constexpr std::size_t many_entries = 1'000'000;

/// From the cheapest to the most robust.
enum class Method { cholesky, sparse_lu, stable_lu };

std::unique_ptr<Factors> order_for(Method method, const Block& block) {
  if (method == Method::cholesky) return std::make_unique<SparseCholesky>(block);
  return std::make_unique<SparseLu>(
      block, method == Method::sparse_lu ? SparseLu::Pivoting::sparse : SparseLu::Pivoting::stable);
}

/// Adds σmin and the solution to the totals.
Outcome measure_inverse(const Block& block, ProductIteration& products, Totals& totals) {
  const double step_flops = 4.0 * static_cast<double>(block.values.size()) + 10.0 * block.size();
  for (const Method method : {Method::cholesky, Method::sparse_lu, Method::stable_lu}) {
    if (method == Method::cholesky && !SparseCholesky::may_suit(block)) continue;
    const std::unique_ptr<Factors> factors = order_for(method, block);
    // Products may take as long as the factors would, so a wrong guess at most doubles the time.
    if (products.finish(factors->work() / step_flops, totals)) return Outcome::measured;

    const bool may_fit = factors->bytes() < memory_limit() / 2;
    const Factors::Result result = may_fit ? factors->factor() : Factors::Result::out_of_memory;
    if (result == Factors::Result::singular) return Outcome::singular;
    if (result == Factors::Result::factored) {
      const Outcome outcome = iterate_on_inverse(block, *factors, totals);
      if (outcome != Outcome::not_converged) return outcome;
    }
    if (result == Factors::Result::out_of_memory) {
      if (products.finish(max_lanczos_steps, totals)) return Outcome::measured;
      throw Error(fmt::format(
          "not enough memory to factor the matrix{}, and it is too ill-conditioned to be measured "
          "without factors",
          factors->bytes() > 0 ? " (" + format_bytes(factors->bytes()) + " or more)" : ""));
    }
  }
  return products.finish(max_lanczos_steps, totals) ? Outcome::measured : Outcome::not_converged;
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
  // The same run has been closing in on the other end of the spectrum.
  if (block.symmetric && block.values.size() >= many_entries &&
      products.finish(4.0 * products.steps(), totals)) {
    return Outcome::measured;
  }
  return measure_inverse(block, products, totals);
}

}  // namespace qlsbench::measuring
