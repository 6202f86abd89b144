#include "estimate/scaling_model.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench {
namespace {

/// Up to here, the solvers' formulas stay within the range of a double.
constexpr double largest_fitted_parameter = 1e30;

double slope_against_log_n(std::span<const SeriesPoint> points, const Growth::Quantity& quantity) {
  double mean = 0;
  for (const SeriesPoint& point : points)
    mean += std::log(point.n) / static_cast<double>(points.size());
  double covariance = 0;
  double variance = 0;
  for (const SeriesPoint& point : points) {
    const double x = std::log(point.n) - mean;
    covariance += x * (quantity(point) - quantity(points.back()));
    variance += x * x;
  }
  return covariance / variance;
}

double total_length(const std::vector<LookUpSize>& look_ups) {
  double length = 1;  // so that a circuit without tables has a logarithm too
  for (const LookUpSize& look_up : look_ups) length += static_cast<double>(look_up.length);
  return length;
}

double toffolis_without_copies(const GateCount& gates, const std::vector<LookUpSize>& look_ups) {
  std::int64_t toffolis = gates.toffolis;
  for (const LookUpSize& look_up : look_ups) toffolis -= look_up.copies > 1 ? look_up.toffolis : 0;
  return static_cast<double>(toffolis);
}

/// The look-ups with copies, were their tables `longer` times as long and their words `more_bits`
/// wider. They grow as the root of the length until the qubits run out, and then as the length.
double toffolis_with_copies(const std::vector<LookUpSize>& look_ups, double longer, int more_bits) {
  double toffolis = 0;
  for (const LookUpSize& look_up : look_ups) {
    if (look_up.copies == 1) continue;
    const auto length = static_cast<double>(look_up.length);
    const auto qubits = static_cast<double>(look_up.max_qubits);
    toffolis += static_cast<double>(look_up.toffolis) *
                look_up_toffolis(length * longer, look_up.width + more_bits, qubits) /
                look_up_toffolis(length, look_up.width, qubits);
  }
  return toffolis;
}

}  // namespace

Growth Growth::power_law(std::span<const SeriesPoint> points, const Quantity& quantity) {
  const auto logarithm = [&](const SeriesPoint& point) { return std::log(quantity(point)); };
  return {points.back().n, quantity(points.back()), slope_against_log_n(points, logarithm)};
}

Growth Growth::logarithm(std::span<const SeriesPoint> points, const Quantity& quantity) {
  return {points.back().n, quantity(points.back()), slope_against_log_n(points, quantity), true};
}

Growth Growth::better_fit(std::span<const SeriesPoint> points, const Quantity& quantity) {
  const Growth slow = logarithm(points, quantity);
  if (std::ranges::any_of(points, [&](const auto& point) { return quantity(point) <= 0; }))
    return slow;
  const auto misfit = [&](const Growth& growth) {
    double sum = 0;
    for (const SeriesPoint& point : points)
      sum += std::pow(growth.at(point.n) / quantity(point) - 1, 2);
    return sum;
  };
  const Growth fast = power_law(points, quantity);
  return misfit(slow) < misfit(fast) ? slow : fast;
}

double Growth::at(double n) const {
  const double change = slope * std::log(n / last_n);
  return is_logarithmic ? last_value + change : last_value * std::exp(change);
}

ScalingModel::ScalingModel(std::span<const SeriesPoint> points, const CountRequest& request)
    : request_(&request), last_(&points.back()) {
  const auto power_law = std::bind_front(Growth::power_law, points);
  kappa_ = power_law([](const SeriesPoint& p) { return p.problem.kappa; });
  x_norm_ = power_law([](const SeriesPoint& p) { return p.problem.x_norm; });
  alpha_ = power_law([](const SeriesPoint& p) { return p.problem.encoding.alpha; });
  simulation_alpha_ = power_law([](const SeriesPoint& p) { return p.problem.simulation.alpha; });
  nnz_ = power_law(&SeriesPoint::nnz);
  row_length_ = power_law([](const SeriesPoint& p) { return std::max(p.sparsity, p.nnz / p.n); });
  if (!request.in_toffolis) return;

  const auto of_circuits = [](auto get) {
    return [get](const SeriesPoint& p) -> double { return get(p.compilation.value()); };
  };
  using C = const Compilation&;
  ancilla_ = Growth::logarithm(points, of_circuits([](C c) { return c.ancilla_qubits; }));
  call_ = {power_law(of_circuits([](C c) { return total_length(c.call_look_ups); })),
           Growth::better_fit(points, of_circuits([](C c) {
                                return toffolis_without_copies(c.circuit.call, c.call_look_ups);
                              }))};
  // b takes a rotation for each qubit, so its Toffolis are fitted for one bit of the angles.
  preparation_ = {power_law(of_circuits([](C c) { return total_length(c.preparation_look_ups); })),
                  Growth::better_fit(points, of_circuits([](C c) {
                                       return toffolis_without_copies(c.circuit.preparation,
                                                                      c.preparation_look_ups) /
                                              c.circuit.bits;
                                     }))};
}

CircuitSize ScalingModel::circuit_at(double n, const Problem& problem) const {
  const Compilation& last = last_->compilation.value();
  const double system_qubits = last.system_qubits + std::log2(n / last_->n);
  const int bits = std::max(
      last.circuit.bits,
      bits_for_accuracy(problem.kappa, problem.x_norm, problem.encoding.alpha,
                        static_cast<int>(std::ceil(system_qubits)), only_epsilon(*request_)));
  const auto with_copies = [&](const GateGrowth& growth, const std::vector<LookUpSize>& look_ups) {
    const double longer = growth.table_length.at_least_last(n) / growth.table_length.last_value;
    return toffolis_with_copies(look_ups, longer, bits - last.circuit.bits);
  };
  return {.alpha = problem.encoding.alpha,
          .call_toffolis =
              call_.without_copies.at_least_last(n) + with_copies(call_, last.call_look_ups),
          .preparation_toffolis = preparation_.without_copies.at_least_last(n) * bits +
                                  with_copies(preparation_, last.preparation_look_ups),
          .reflected_qubits = system_qubits + ancilla_.at_least_last(n)};
}

std::optional<SeriesPoint> ScalingModel::at(double n) const {
  // On a small grid nnz grows faster than n, as the boundary's share falls. Full rows end that.
  SeriesPoint point = {.id = {},
                       .n = n,
                       .nnz = std::min(nnz_.at(n), n * row_length_.at_least_last(n)),
                       .problem = last_->problem};
  Problem& problem = point.problem;
  problem.kappa = kappa_.at_least_last(n);
  problem.x_norm = std::clamp(x_norm_.at(n), 1.0, problem.kappa);
  problem.encoding.alpha = alpha_.at_least_last(n);
  problem.simulation.alpha = simulation_alpha_.at_least_last(n);
  if (!(std::max(problem.kappa, problem.encoding.alpha) <= largest_fitted_parameter)) return {};

  const double epsilon = only_epsilon(*request_);
  const CircuitSize circuit = request_->in_toffolis ? circuit_at(n, problem) : CircuitSize{};
  for (const Solver* solver : request_->solvers) {
    const Cost cost =
        request_->in_toffolis
            ? gate_cost(*solver, problem.kappa, problem.x_norm, epsilon, circuit).toffolis
            : solver->cost(problem, epsilon);
    if (std::isfinite(cost.queries) && (point.solver == nullptr || cost.queries < point.count)) {
      point.solver = solver;
      point.count = cost.queries;
    }
  }
  return point.solver == nullptr ? std::nullopt : std::optional(point);
}

}  // namespace qlsbench
