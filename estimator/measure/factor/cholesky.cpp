#include "measure/factor/cholesky.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>
#include <limits>
#include <new>
#include <optional>

#include "measure/factor/multifrontal.hpp"
#include "measure/factor/ordering.hpp"

namespace qlsbench::measuring {

struct Cholesky::State {
  using Matrix = Eigen::SparseMatrix<double>;
  using Simplicial = Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>>;

  Matrix triangle;  ///< M's lower one; for `simplicial`, its upper one in the order of the pivots
  Ordering ordering;
  double lowest = 0;
  double highest = 0;
  bool wants_multifrontal = false;
  std::optional<Multifrontal<double>> multifrontal;
  std::optional<Simplicial> simplicial;
  Vector permuted;
  int sign = 0;

  void find_bounds() {
    Vector centres = Vector::Zero(triangle.cols());
    Vector radii = centres;
    for (int column = 0; column < triangle.cols(); ++column) {
      for (Matrix::InnerIterator it(triangle, column); it; ++it) {
        if (it.row() == column) {
          centres[column] = it.value();
        } else {
          radii[column] += std::abs(it.value());
          radii[it.row()] += std::abs(it.value());
        }
      }
    }
    lowest = (centres - radii).minCoeff();
    highest = (centres + radii).maxCoeff();
  }

  [[nodiscard]] FactorCost simplicial_cost() const {
    const auto [order, flops, entries] = ordering.fill;
    return {.factor_time = 50 * order + 10 * entries + 0.5 * flops,
            .solve_time = 10 * order + 2 * entries,
            .bytes = 60 * order + 12 * entries};
  }

  Factored factor_simplicial(double shift) {
    if (!simplicial) {
      if (!fits_in_memory(simplicial_cost().bytes) ||
          ordering.fill.entries > std::numeric_limits<int>::max()) {
        return Factored::out_of_memory;
      }
      Eigen::PermutationMatrix<Eigen::Dynamic> steps(triangle.cols());
      for (int step = 0; step < steps.size(); ++step) steps.indices()[ordering.pivots[step]] = step;
      Matrix upper(triangle.rows(), triangle.cols());
      upper.selfadjointView<Eigen::Upper>() =
          triangle.selfadjointView<Eigen::Lower>().twistedBy(steps);
      triangle.swap(upper);
      simplicial.emplace().analyzePattern(triangle);
    }
    simplicial->setShift(-shift).factorize(triangle);
    return simplicial->info() == Eigen::Success ? Factored::factored : Factored::unsuitable;
  }
};

Cholesky::Cholesky(const Block& block, Form form) : state_(std::make_unique<State>()) {
  State& state = *state_;
  lower_triangle(block, form).swap(state.triangle);
  state.find_bounds();
  state.ordering = minimum_degree(pattern_of(state.triangle));
  state.wants_multifrontal =
      prefers_multifrontal(multifrontal_cost(state.ordering.fill, Structure::definite, false),
                           state.simplicial_cost().time());
}

Cholesky::~Cholesky() = default;

double Cholesky::eigenvalue_bound(double outward) const {
  return outward > 0 ? state_->highest : state_->lowest;
}

FactorCost Cholesky::cost() const {
  if (state_->multifrontal) return state_->multifrontal->cost();
  if (!state_->wants_multifrontal) return state_->simplicial_cost();
  return multifrontal_cost(state_->ordering.fill, Structure::definite, false);
}

void Cholesky::analyse() {
  State& state = *state_;
  if (!state.wants_multifrontal) return;
  state.wants_multifrontal = false;
  try {
    state.multifrontal.emplace(state.triangle, MultifrontalOptions{.structure = Structure::definite,
                                                                   .ordering = &state.ordering});
  } catch (const std::bad_alloc&) {
    return;
  }
  // Only under a limit on address space may Eigen's factors fit where MUMPS's do not.
  if (std::isinf(free_address_space())) State::Matrix().swap(state.triangle);
}

Factored Cholesky::factor(double shift) {
  State& state = *state_;
  state.sign = 0;
  Factored result = Factored::out_of_memory;
  if (state.multifrontal) result = state.multifrontal->factor(-shift);
  if (result == Factored::out_of_memory && state.triangle.size() > 0) {
    state.multifrontal.reset();
    result = state.factor_simplicial(shift);
  }
  if (result != Factored::factored) return result;
  const auto order = std::ssize(state.ordering.pivots);
  const Eigen::Index negative = state.multifrontal
                                    ? state.multifrontal->negative_pivots()
                                    : (state.simplicial->vectorD().array() < 0).count();
  state.sign = negative == 0 ? 1 : negative == order ? -1 : 0;
  return result;
}

int Cholesky::sign() const {
  return state_->sign;
}

void Cholesky::solve(Side /*side*/, Vector& b) {
  State& state = *state_;
  if (state.multifrontal) return state.multifrontal->solve(Side::plain, b);
  const std::vector<int>& pivots = state.ordering.pivots;
  state.permuted.resize(b.size());
  for (int step = 0; step < b.size(); ++step) state.permuted[step] = b[pivots[step]];
  state.permuted = state.simplicial->solve(state.permuted);
  for (int step = 0; step < b.size(); ++step) b[pivots[step]] = state.permuted[step];
}

}  // namespace qlsbench::measuring
