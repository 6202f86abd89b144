#include "measure/solve_time.hpp"

#include <algorithm>
#include <memory>
#include <new>
#include <optional>

#include "measure/dense_block.hpp"
#include "measure/factor/cholesky.hpp"
#include "measure/factor/pivoted.hpp"
#include "measure/iterate/checked_solver.hpp"
#include "measure/iterate/conjugate_gradients.hpp"
#include "measure/iterate/lanczos.hpp"
#include "measure/race.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::measuring {
namespace {

constexpr double residual_tolerance = 1e-8;

std::optional<double> seconds_to_iterate(const Block& block, double time_limit) {
  const Stopwatch stopwatch;
  const Form form = may_be_definite(block) ? Form::plain : Form::gram;
  const double steps = std::min<double>(time_limit / step_time(block, form), max_lanczos_steps);
  // With no digit after a fifth of the time, eight would hardly come much before its end.
  const double trial = time_limit / step_time(block, form) / 5;
  if (!norm_by_conjugate_gradients(block, form, block.b().col(0), {residual_tolerance}, steps,
                                   trial)) {
    return {};
  }
  return stopwatch.seconds();
}

/// The less of the two times, or nothing if neither way works with these factors.
template <class MakeFactors>
std::optional<double> seconds_with(const Block& block, const MakeFactors& make_factors) {
  const Stopwatch ordering;
  const std::unique_ptr<Factors> factors = make_factors();
  factors->analyse();
  const double seconds_to_order = ordering.seconds();
  const double factor_time = factors->cost().factor_time;
  const auto iterated = seconds_to_iterate(block, least_factor_time(block) + factor_time);
  if (iterated && *iterated < seconds_to_order + 1e-9 * factor_time / 2) return iterated;

  const Stopwatch factoring;
  const Factored result = factors->factor();
  if (result == Factored::out_of_memory) throw std::bad_alloc();
  if (result != Factored::factored) return iterated;
  // The bound is too near σmax to matter here, but for calling singular what nearly is.
  CheckedSolver solver(block, *factors, largest_sums(block).norm_bound());
  Vector x;
  solver.solve(Side::plain, block.b().col(0), {residual_tolerance}, x);
  if (solver.outcome() == Outcome::not_converged) return iterated;
  return std::min(iterated.value_or(no_time_limit), seconds_to_order + factoring.seconds());
}

std::optional<double> seconds_with_any_factors(const Block& block) try {
  std::optional<double> seconds;
  if (!block.is_complex && may_be_definite(block)) {
    seconds = seconds_with(block, [&] { return std::make_unique<Cholesky>(block, Form::plain); });
  }
  for (const Pivoting pivoting : {Pivoting::sparing, Pivoting::strict, Pivoting::partial}) {
    if (!seconds) seconds = seconds_with(block, [&] { return pivoted_factors(block, pivoting); });
  }
  return seconds;
} catch (const std::bad_alloc&) {
  return {};
}

}  // namespace

double seconds_to_solve_block(const Block& block) {
  if (block.b().col(0).isZero(0)) return 0;
  if (block.size() <= max_dense_size) {
    const Stopwatch stopwatch;
    // With these totals, no norm of the block needs to be found.
    Totals totals{.sigma_max = 1e100, .sigma_min = 1e-100, .solutions_squared = Vector::Zero(1)};
    measure_dense_block(block, totals);
    return stopwatch.seconds();
  }
  std::optional<double> seconds = seconds_to_iterate(block, least_factor_time(block) / 4);
  if (!seconds) seconds = seconds_with_any_factors(block);
  if (!seconds) seconds = seconds_to_iterate(block, no_time_limit);
  if (!seconds) throw Error("no method solved the system");
  return *seconds;
}

}  // namespace qlsbench::measuring
