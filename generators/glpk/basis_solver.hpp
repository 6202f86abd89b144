#pragma once

#include <glpk.h>

#include <random>
#include <vector>

#include "glpk/feasibility.hpp"
#include "models/model.hpp"

namespace qlsbench::glpk {

/// Accurate solves with the basis at which GLPK stopped. The variables z count from 0, the rows'
/// activities first, and satisfy (I | −A) z = 0.
///
/// Each result comes with a `size`: it moves by about δ·size if the model's numbers change by a
/// share δ. A result and its size have the same unit, so their ratio does not depend on scaling.
class BasisSolver {
 public:
  /// Thrown if the basis is singular, or so nearly that a solve cannot be trusted.
  struct IllConditioned {};

  BasisSolver(const models::Model& model, glp_prob* problem);

  /// All variables, given the non-basic ones.
  std::vector<Sum> values(const std::vector<double>& non_basic);
  /// Of all variables, for minimising with these costs.
  std::vector<Sum> reduced_costs(const std::vector<double>& costs);

  /// The factor by which GLPK's scaling multiplies the variable.
  [[nodiscard]] double scale(int variable) const;

 private:
  /// Calls `visit(row, entry)` on the variable's column of (I | −A).
  template <class Visit>
  void for_column(int variable, const Visit& visit) const;
  /// x ← B⁻¹x by `glp_ftran`, or B⁻ᵀx by `glp_btran`.
  std::vector<double> solve(void (*method)(glp_prob*, double*), std::vector<double> x);
  /// Multiplies each entry by a random number of about ±1.
  std::vector<double> shaken(std::vector<double> x);

  const models::Model& model_;
  glp_prob* problem_;
  int rows_;
  int variables_;
  std::vector<int> basic_;
  std::minstd_rand random_;
};

}  // namespace qlsbench::glpk
