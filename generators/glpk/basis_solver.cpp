#include "glpk/basis_solver.hpp"

#include <algorithm>
#include <cmath>

// Both solves refine their result against residuals in long double. Sizes are found by trial: each
// equation is disturbed at random in proportion to its terms, and the largest response counts.

namespace qlsbench::glpk {
namespace {

constexpr int refinement_steps = 4;
constexpr int disturbances = 3;
/// No size is less than this share of the largest result, which is what the factors may smear.
constexpr double least_size = 1e-16;

void require_converged(double last_correction, const Sum& result) {
  if (!std::isfinite(result.size) || !(std::abs(last_correction) <= 1e-15 * result.size)) {
    throw BasisSolver::IllConditioned();
  }
}

}  // namespace

BasisSolver::BasisSolver(const models::Model& model, glp_prob* problem)
    : model_(model), problem_(problem), rows_(model.rows()), variables_(rows_ + model.columns()) {
  if (glp_factorize(problem) != 0) throw IllConditioned();
  for (int i = 0; i < rows_; ++i) basic_.push_back(glp_get_bhead(problem, i + 1) - 1);
}

double BasisSolver::scale(int variable) const {
  return variable < rows_ ? glp_get_rii(problem_, variable + 1)
                          : 1 / glp_get_sjj(problem_, variable - rows_ + 1);
}

template <class Visit>
void BasisSolver::for_column(int variable, const Visit& visit) const {
  if (variable < rows_) return visit(variable, 1.0);
  for (const models::Entry& entry : model_.column(variable - rows_)) visit(entry.row, -entry.value);
}

std::vector<double> BasisSolver::solve(void (*method)(glp_prob*, double*), std::vector<double> x) {
  x.insert(x.begin(), 0);  // GLPK counts from 1.
  method(problem_, x.data());
  x.erase(x.begin());
  return x;
}

std::vector<double> BasisSolver::shaken(std::vector<double> x) {
  for (double& entry : x) {
    const double share = 2.0 * static_cast<double>(random_()) / std::minstd_rand::max() - 1;
    entry *= share + std::copysign(0.5, share);
  }
  return x;
}

std::vector<Sum> BasisSolver::values(const std::vector<double>& non_basic) {
  std::vector<long double> z(non_basic.begin(), non_basic.end());
  std::vector<double> correction;
  for (int step = 0; step < refinement_steps; ++step) {
    std::vector<long double> residual(rows_);
    for (int k = 0; k < variables_; ++k) {
      for_column(k, [&](int row, double entry) { residual[row] -= entry * z[k]; });
    }
    correction = solve(glp_ftran, {residual.begin(), residual.end()});
    for (int i = 0; i < rows_; ++i) z[basic_[i]] += correction[i];
  }

  std::vector<Sum> result(variables_);
  std::vector<double> terms(rows_);
  double largest = 0;
  for (int k = 0; k < variables_; ++k) {
    result[k].add(static_cast<double>(z[k]));
    largest = std::max(largest, result[k].size * scale(k));
    for_column(k, [&](int row, double entry) { terms[row] += std::abs(entry) * result[k].size; });
  }
  for (int trial = 0; trial < disturbances; ++trial) {
    const std::vector<double> response = solve(glp_ftran, shaken(terms));
    for (int i = 0; i < rows_; ++i) {
      double& size = result[basic_[i]].size;
      size = std::max({size, std::abs(response[i]), least_size * largest / scale(basic_[i])});
    }
  }
  for (int i = 0; i < rows_; ++i) require_converged(correction[i], result[basic_[i]]);
  return result;
}

std::vector<Sum> BasisSolver::reduced_costs(const std::vector<double>& costs) {
  std::vector<long double> duals(rows_);
  const auto reduced_cost = [&](int k) {
    long double sum = costs[k];
    for_column(k, [&](int row, double entry) { sum -= entry * duals[row]; });
    return static_cast<double>(sum);
  };
  std::vector<double> correction(rows_);
  for (int step = 0; step < refinement_steps; ++step) {
    std::ranges::transform(basic_, correction.begin(), reduced_cost);
    correction = solve(glp_btran, correction);
    for (int i = 0; i < rows_; ++i) duals[i] += correction[i];
  }

  double largest = 0;
  for (int i = 0; i < rows_; ++i) {
    largest = std::max(largest, std::abs(static_cast<double>(duals[i])) / scale(i));
  }
  std::vector<Sum> result(variables_);
  for (int k = 0; k < variables_; ++k) {
    result[k] = {reduced_cost(k), std::abs(costs[k])};
    for_column(k, [&](int row, double entry) {
      const double dual = std::abs(static_cast<double>(duals[row]));
      result[k].size += std::abs(entry) * std::max(dual, least_size * largest * scale(row));
    });
  }
  std::vector<double> terms(rows_);
  std::ranges::transform(basic_, terms.begin(), [&](int k) { return result[k].size; });
  for (int trial = 0; trial < disturbances; ++trial) {
    const std::vector<double> response = solve(glp_btran, shaken(terms));
    for (int k = 0; k < variables_; ++k) {
      double change = 0;
      for_column(k, [&](int row, double entry) { change += entry * response[row]; });
      result[k].size = std::max(result[k].size, std::abs(change));
    }
  }
  for (int i = 0; i < rows_; ++i) require_converged(correction[i], result[i]);
  return result;
}

}  // namespace qlsbench::glpk
