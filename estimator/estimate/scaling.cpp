// From a series to its verdict.

#include "estimate/scaling.hpp"

#include <fmt/format.h>

#include <cmath>

#include "estimate/comparison.hpp"
#include "estimate/scaling_model.hpp"
#include "os/interruption.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t fitted_sizes = least_series_sizes - 1;
constexpr double farthest_n = 1e30;
constexpr double steps_a_decade = 4;
/// A fit is poor if it misses the largest size by more than this.
constexpr double largest_holdout_error = 0.25;
/// Exponents that are nearer than this cannot be told apart, however well they are fitted.
constexpr double least_exponent_gap = 0.05;
/// A crossover is withheld if leaving out the largest size moves it by more than this factor.
constexpr double largest_crossover_shift = 100;

double factor_between(double a, double b) {
  return std::max(a / b, b / a);
}

/// Puts both sides into one unit.
struct Prices {
  double of_count;
  double of_nonzero;

  [[nodiscard]] CostsAtSize of(const SeriesPoint& point) const {
    return {point.n, point.count * of_count, point.nnz * of_nonzero, point.problem.kappa,
            point.solver};
  }
};

struct Extrapolation {
  std::vector<CostsAtSize> curve = {};
  std::optional<CostsAtSize> crossover = {};  ///< the first size at which the quantum solver wins
  std::optional<double> loses_again_n = {};
};

Extrapolation extrapolate(const ScalingModel& model, const Prices& prices,
                          const CostsAtSize& start) {
  Extrapolation found = {{start}};
  if (start.quantum_wins()) found.crossover = start;
  while (found.curve.back().n < farthest_n) {
    const CostsAtSize before = found.curve.back();
    const auto point = model.at(std::min(before.n * std::pow(10, 1 / steps_a_decade), farthest_n));
    if (!point) break;
    CostsAtSize after = found.curve.emplace_back(prices.of(*point));
    if (after.quantum_wins() == before.quantum_wins()) continue;
    for (double low = before.n; after.n / low > 1 + 1e-6;) {
      const CostsAtSize middle = prices.of(model.at(std::sqrt(low * after.n)).value());
      if (middle.quantum_wins() == before.quantum_wins()) {
        low = middle.n;
      } else {
        after = middle;
      }
    }
    if (!found.crossover) {
      found.crossover = after;
    } else if (!found.loses_again_n) {
      found.loses_again_n = after.n;
    }
  }
  return found;
}

/// The smallest measured size from which the quantum solver wins at every larger one.
CostsAtSize first_measured_win(const std::vector<CostsAtSize>& measured) {
  return *std::find_if_not(measured.rbegin(), measured.rend(),
                           std::mem_fn(&CostsAtSize::quantum_wins))
              .base();
}

/// Gives `fit` its figures and its verdict. Returns why that is unclear, if it is.
std::string judge(SeriesFit& fit, const CountRequest& request, const Prices& prices) {
  const std::span<const SeriesPoint> points = fit.series.points;
  if (std::ranges::adjacent_find(points, {}, &SeriesPoint::n) != points.end())
    return "several rows have the same size";
  if (points.size() < least_series_sizes) {
    return fmt::format("the series has only {}, and a fit needs {}",
                       count_of(std::ssize(points), "size"), least_series_sizes);
  }
  const auto largest = points.last(fitted_sizes);
  const auto exponent = [&](const Growth::Quantity& quantity) {
    return Growth::power_law(largest, quantity).slope;
  };
  fit.kappa_exponent = exponent([](const SeriesPoint& point) { return point.problem.kappa; });
  fit.cost_exponent = exponent(&SeriesPoint::count);
  fit.classical_exponent = exponent(&SeriesPoint::nnz);

  const CostsAtSize last = fit.measured.back();
  const CostsAtSize previous = fit.measured[points.size() - 2];
  const ScalingModel holdout(points.last(least_series_sizes).first(fitted_sizes), request);
  const auto predicted = holdout.at(last.n);
  if (!predicted) return "the smaller sizes predict a cost that is out of range at the largest";
  const double miss = std::max(factor_between(predicted->count, points.back().count),
                               factor_between(predicted->nnz, points.back().nnz));
  fit.holdout_error = miss - 1;
  if (miss - 1 > largest_holdout_error) {
    return fmt::format("a fit to the smaller sizes misses the largest by a factor of {}",
                       rounded(miss));
  }

  const Extrapolation ahead = extrapolate(ScalingModel(largest, request), prices, last);
  fit.extrapolated = ahead.curve;
  if (last.quantum_wins()) {
    fit.verdict = ScalingVerdict::already;
    fit.crossover = first_measured_win(fit.measured);
    fit.loses_again_n = ahead.loses_again_n;
    return "";
  }

  // Twice the error in an exponent that would explain the miss. Close sizes make it large.
  const double margin = least_exponent_gap + 2 * std::log(miss) / std::log(last.n / previous.n);
  const double gap = *fit.classical_exponent - *fit.cost_exponent;
  if (std::abs(gap) <= margin) return "the two exponents cannot be told apart";
  if (!ahead.crossover && gap < 0) {
    fit.verdict = ScalingVerdict::never;
    return "";
  }
  if (!ahead.crossover) {
    return fmt::format("the costs draw closer, but do not meet up to n = {}",
                       to_one_digit(ahead.curve.back().n));
  }
  const double gap_ahead =
      std::log(last.quantum / last.classical) / std::log(ahead.crossover->n / last.n);
  if (std::min(gap, gap_ahead) <= margin)
    return "the two exponents cannot be told apart beyond the measured sizes";
  const auto check = extrapolate(holdout, prices, previous).crossover;
  if (!check || factor_between(check->n, ahead.crossover->n) > largest_crossover_shift) {
    return fmt::format("leaving out the largest size moves it by more than a factor of {}",
                       largest_crossover_shift);
  }
  fit.verdict = ScalingVerdict::extrapolated;
  fit.crossover = ahead.crossover;
  fit.holdout_crossover_n = check->n;
  fit.loses_again_n = ahead.loses_again_n;
  return "";
}

SeriesFit fit_series(Series series, const Scaling& scaling) {
  SeriesFit fit = {std::move(series)};
  Prices prices = {scaling.readout_runs, reading_queries(1)};
  if (scaling.request.in_toffolis) {
    const SeriesPoint& largest = fit.series.points.back();
    fit.classical_time = largest.solve_seconds ? *largest.solve_seconds / largest.nnz
                                               : scaling.request.options.real("--classical-time");
    prices = {scaling.readout_runs * scaling.toffoli_time, fit.classical_time.value()};
  }
  for (const SeriesPoint& point : fit.series.points) fit.measured.push_back(prices.of(point));
  fit.why_unclear = judge(fit, scaling.request, prices);
  return fit;
}

CountRequest scaling_request(const Arguments& options) {
  CountRequest request = count_request(options, {.solvers = comparable_solvers()});
  only_epsilon(request);
  if (!request.in_toffolis && request.encodings.empty())
    request.encodings = {parse_encoding("sparse")};
  if (!request.in_toffolis && options.has("--classical-time")) {
    throw Error(fmt::format("{} goes only with {}", spelled("classical-time"),
                            spelled("unit", "toffolis")));
  }
  std::erase_if(request.solvers, [](const Solver* solver) { return !solver->is_comparable(); });
  if (request.solvers.empty()) {
    throw Error(spelled("solvers") +
                ": a crossover needs a comparable solver, and these leave out a part of the cost");
  }
  return request;
}

}  // namespace

Scaling find_scaling(const Inputs& inputs, const Reporter& reporter) {
  Scaling scaling = {scaling_request(inputs.options)};
  // Nudged, or round-off could add one to a whole quotient.
  if (const auto delta = inputs.options.real("--readout"))
    scaling.readout_runs = std::ceil(6 / *delta * (1 - 1e-15));
  scaling.toffoli_time = inputs.options.real("--toffoli-time").value_or(default_toffoli_time);

  Inputs at_epsilon = inputs;  // a series has one ε, whatever a table says
  at_epsilon.options.values.try_emplace("--epsilon");
  InputStream stream(at_epsilon, Need::parameters, reporter);
  for (Series& series : read_series(stream, scaling.request, reporter)) {
    stop_if_interrupted();
    scaling.fits.push_back(fit_series(std::move(series), scaling));
  }
  scaling.batch = stream.batch;
  return scaling;
}

}  // namespace qlsbench
