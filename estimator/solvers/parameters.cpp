#include <fmt/format.h>

#include <algorithm>

#include "qlsbench/error.hpp"
#include "qlsbench/parameters.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {
namespace {

/// How far a measured value may stray past a bound that holds exactly.
constexpr double round_off = 1e-6;

/// Lemma 6 forms d κ⁴/ε, which must stay a double for every d and ε.
constexpr double largest_kappa = 1e50;

/// False for a NaN, here and in every test below.
bool nearly_within(double value, double low, double high) {
  return value >= low * (1 - round_off) && value <= high * (1 + round_off);
}

}  // namespace

Parameters checked(Parameters parameters) {
  auto& [kappa, sparsity, max_norm, x_norm] = parameters;
  if (!nearly_within(kappa, 1, largest_kappa)) {
    throw Error(fmt::format("kappa must be between 1 and {}, not {}", largest_kappa, kappa));
  }
  kappa = std::max(kappa, 1.0);
  if (sparsity < 1) throw Error(fmt::format("sparsity must be at least 1, not {}", sparsity));
  if (max_norm == 0 || !nearly_within(max_norm, 0, 1)) {
    throw Error(fmt::format(
        "max_norm must be above 0 and at most 1, not {} (it is the largest entry of A over the "
        "2-norm of A)",
        max_norm));
  }
  max_norm = std::min(max_norm, 1.0);
  if (!nearly_within(x_norm, 1, kappa)) {
    throw Error(fmt::format(
        "x_norm must be between 1 and kappa = {}, not {} (it is the norm of the solution when A "
        "and b have norm 1)",
        kappa, x_norm));
  }
  x_norm = std::clamp(x_norm, 1.0, kappa);
  return parameters;
}

double checked_epsilon(double epsilon) {
  constexpr double tightest = 1e-15;
  constexpr double loosest = 0.1;
  if (!nearly_within(epsilon, tightest, loosest)) {
    throw Error(
        fmt::format("epsilon must be between {} and {}, not {}", tightest, loosest, epsilon));
  }
  return std::clamp(epsilon, tightest, loosest);
}

bool epsilon_is_small(double epsilon, double kappa) {
  return epsilon * kappa <= 0.1;
}

std::string_view to_string(Status status) {
  switch (status) {
    case Status::ok:
      return "ok";
    case Status::singular:
      return "singular";
    case Status::zero_rhs:
      return "zero_rhs";
    case Status::not_converged:
      break;
  }
  return "not_converged";
}

Parameters Measurement::parameters() const {
  if (status != Status::ok || !kappa || !max_norm || !x_norm) {
    throw Error(fmt::format("the system has no parameters: its status is {}", to_string(status)));
  }
  return {.kappa = *kappa, .sparsity = sparsity, .max_norm = *max_norm, .x_norm = *x_norm};
}

}  // namespace qlsbench
