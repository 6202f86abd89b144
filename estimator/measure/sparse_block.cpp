#include "measure/sparse_block.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <optional>

#include "measure/clustered_spectrum.hpp"
#include "measure/factor/pivoted.hpp"
#include "measure/iterate/inverse_iteration.hpp"
#include "measure/iterate/product_iteration.hpp"
#include "measure/race.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench::measuring {
namespace {

/// In nanoseconds. A search that is quicker than this is not worth a change of method.
constexpr double notable_time = 1e7;

/// As a problem with only Neumann boundaries does: the commonest singular matrix, found at once.
bool annihilates_constants(const Block& block) {
  const Vector ones = Vector::Ones(block.size());
  // The scaled matrix has an entry of at least 1, so σmax is at least that.
  return std::ranges::any_of(std::array{Side::plain, Side::adjoint}, [&](Side side) {
    return residual<double>(block, side, ones, Vector::Zero(block.size())).norm() <=
           singular_ratio / 2 * ones.norm();
  });
}

class BlockMeasurement {
 public:
  BlockMeasurement(const Block& block, Totals& totals)
      : block_(block), totals_(totals), products_(block), clustered_(block) {}

  /// Adds σmax to the totals, given a bound on it.
  bool find_sigma_max(double bound) {
    const Step step("finding the largest singular value");
    const auto search = [&](double time_limit) {
      return products_.sigma_max(bound, totals_.sigma_max, time_limit);
    };
    std::optional<double> sigma = search(notable_time + least_factor_time(block_));
    if (!sigma && products_.form() == Form::gram) sigma = search(least_gram_time());
    if (!sigma) {
      sigma = clustered_.sigma_max(products_.form(), search,
                                   [&] { return products_.open_outer_ends(totals_.sigma_max); });
    }
    totals_.sigma_max = sigma.value_or(totals_.sigma_max);
    return sigma.has_value();
  }

  /// Adds σmin and the solutions to the totals.
  Outcome find_the_rest() {
    const Step step("finding the smallest singular value");
    if (least_factor_time(block_) > notable_time && finish_without_inverse()) {
      return Outcome::measured;
    }
    Outcome outcome = Outcome::not_converged;
    try {
      outcome = finish_with_any_factors();
    } catch (const std::bad_alloc&) {
      clustered_.release();
      pivoted_.reset();
      if (finish_by_products(products_.sigma_min(no_time_limit))) return Outcome::measured;
      throw Error(fmt::format(
          "not enough memory to factor the matrix{}, and it is too ill-conditioned to be measured "
          "without factors",
          bytes_wanted_ > 0 ? " (" + format_bytes(bytes_wanted_) + " or more)" : ""));
    }
    if (outcome != Outcome::not_converged) return outcome;
    return finish_by_products(products_.sigma_min(no_time_limit)) ? Outcome::measured : outcome;
  }

 private:
  Factors& pivoted(Pivoting pivoting) {
    const Step step("ordering the matrix");
    if (!pivoted_) pivoted_ = pivoted_factors(block_, pivoting);
    return *pivoted_;
  }

  /// The factors of AAᴴ are expensive even to order, and take no less time than A's own.
  double least_gram_time() try {
    return pivoted(Pivoting::sparing).cost().time();
  } catch (const std::bad_alloc&) {
    return no_time_limit;
  }

  /// The matrix that has σmin at an end of its spectrum.
  [[nodiscard]] Form inner_form() const {
    return products_.form() == Form::plain && may_be_definite(block_) ? Form::plain : Form::gram;
  }

  bool add(std::optional<double> sigma_min, const std::optional<Vector>& solutions_squared) {
    if (!sigma_min || !solutions_squared) return false;
    totals_.sigma_min = std::min(totals_.sigma_min, *sigma_min);
    totals_.solutions_squared += *solutions_squared;
    return true;
  }

  bool finish_by_products(std::optional<double> sigma_min) {
    const Step step("solving by conjugate gradients");
    return sigma_min && add(sigma_min, products_.solutions_squared(*sigma_min));
  }

  /// If a few products tell σmin roughly, κ is small, and the inverse would be no help.
  bool finish_without_inverse() {
    const auto search = [&](double time_limit) { return products_.sigma_min(time_limit); };
    std::optional<double> sigma = search(least_factor_time(block_));
    if (const SigmaRange range = products_.sigma_min_range();
        !sigma && range.likely > range.reached / 2) {
      if (inner_form() == Form::gram) sigma = search(least_gram_time());
      if (!sigma) {
        sigma = clustered_.sigma_min(inner_form(), search, totals_.sigma_max,
                                     [&] { return products_.sigma_min_range(); });
      }
    }
    return finish_by_products(sigma);
  }

  Outcome finish_with_any_factors() {
    Outcome outcome = Outcome::not_converged;
    if (!block_.is_complex && inner_form() == Form::plain) {
      outcome = finish_with(clustered_.cholesky(Form::plain));
    }
    for (const Pivoting pivoting : {Pivoting::sparing, Pivoting::strict, Pivoting::partial}) {
      if (outcome != Outcome::not_converged) break;
      clustered_.release();
      outcome = finish_with(pivoted(pivoting));
      pivoted_.reset();
    }
    return outcome;
  }

  Outcome finish_with(Factors& factors) {
    const auto products = [&](double time_limit) { return products_.sigma_min(time_limit); };
    if (finish_by_products(race(products, factors, block_))) return Outcome::measured;
    factors.analyse();
    switch (const Step step("factoring the matrix"); factors.factor()) {
      case Factored::singular:
        return Outcome::singular;
      case Factored::unsuitable:
        return Outcome::not_converged;
      case Factored::out_of_memory:
        bytes_wanted_ = factors.cost().bytes;
        throw std::bad_alloc();
      case Factored::factored:
        break;
    }
    return iterate_on_inverse(factors);
  }

  Outcome iterate_on_inverse(Factors& factors) {
    InverseIteration inverse(block_, factors, totals_.sigma_max);
    std::optional<double> sigma =
        inverse.sigma_min(totals_.sigma_min, notable_time + 2 * factors.cost().time());
    if (inverse.outcome() != Outcome::measured) return inverse.outcome();
    const Vector solutions_squared = inverse.solutions_squared();
    if (!sigma && inverse.outcome() == Outcome::measured) {
      const bool shared = clustered_.owns(factors);
      const auto search = [&, shifts = clustered_.shifts()](double time_limit) {
        const bool overwritten = shared && clustered_.shifts() > shifts;
        return overwritten ? std::nullopt : inverse.sigma_min(totals_.sigma_min, time_limit);
      };
      sigma = clustered_.sigma_min(shared ? Form::plain : inner_form(), search, totals_.sigma_max,
                                   [&] { return inverse.sigma_min_range(); });
    }
    if (inverse.outcome() != Outcome::measured) return inverse.outcome();
    return add(sigma, solutions_squared) ? Outcome::measured : Outcome::not_converged;
  }

  const Block& block_;
  Totals& totals_;
  ProductIteration products_;
  ClusteredSpectrum clustered_;
  std::unique_ptr<Factors> pivoted_;
  double bytes_wanted_ = 0;
};

}  // namespace

Outcome measure_sparse_block(const Block& block, double bound, Totals& totals) {
  if (bound <= singular_ratio) return Outcome::singular;
  if (least_factor_time(block) > notable_time && annihilates_constants(block)) {
    return Outcome::singular;
  }
  BlockMeasurement measurement(block, totals);
  if (bound > totals.sigma_max && !measurement.find_sigma_max(bound)) return Outcome::not_converged;
  return measurement.find_the_rest();
}

}  // namespace qlsbench::measuring
