#include <algorithm>
#include <cmath>

#include "measure/iterate/lanczos.hpp"
#include "measure/progress.hpp"
#include "measure/pseudo_inverse/gram_inverse.hpp"
#include "measure/pseudo_inverse/null_space.hpp"
#include "measure/pseudo_inverse/range_split.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using Matrix = Eigen::SparseMatrix<double>;

/// For the iterations whose speed depends on the gap at the cutoff.
constexpr int max_steps = 200;

/// The largest eigenvalue of a semidefinite operator, or the first estimate that passes `enough`.
/// `bound` is known to be at least as large.
double top_eigenvalue(Index size, const Operator& apply, double enough, double bound) {
  Lanczos lanczos(static_cast<int>(size), apply);
  while (lanczos.steps() < max_lanczos_steps) {
    lanczos.advance();
    const double top = lanczos.highest();
    const double above = top * (1 + 2 * singular_value_tolerance);
    if (top >= enough || above >= bound || lanczos.ends_before(above)) return top;
  }
  return std::numeric_limits<double>::quiet_NaN();
}

/// Calls `step`, which returns the relative size of its correction, for as long as that helps.
/// Returns the last size.
template <class Step>
double iterate(const Step& step) {
  double last = std::numeric_limits<double>::infinity();
  for (int i = 0; i < max_steps; ++i) {
    const double size = step();
    if (!(size > 1e-11 && size < 0.9 * last)) return size;
    last = size;
  }
  return last;
}

/// The right singular vectors of T that count as null, and the inverse of TᵀT on all others.
class Deflation {
 public:
  enum class Result { found, too_deficient, failed };

  Deflation(const Matrix& tall, GramInverse inverse, double cutoff)
      : tall_(tall), inverse_(std::move(inverse)), cutoff_(cutoff), null_(tall.cols()) {}

  Result find(int max_nullity) {
    const double limit = std::max(cutoff_, inverse_.least_resolved / 10);
    // Two steps show a null vector that stands well apart. Lanczos shows whether one is left.
    for (int steps = 2;;) {
      if (add_null_vector(limit, steps)) {
        if (null_.size() > max_nullity) return Result::too_deficient;
        steps = 2;
        continue;
      }
      if (steps == max_steps) return Result::failed;
      const double error = refine_null_space();
      const double top = top_eigenvalue(
          tall_.cols(), [&](const VectorXd& x, VectorXd& y) { y = solve(x); },
          1 / (limit * limit + inverse_.delta_squared), std::numeric_limits<double>::infinity());
      sigma_min_ = std::sqrt(std::max(0.0, 1 / top - inverse_.delta_squared));
      if (sigma_min_ > limit) {
        const bool sound = sigma_min_ >= inverse_.least_resolved && largest_cut() <= cutoff_ &&
                           error <= std::max(1e-9, 1e-15 / sigma_min_);
        return sound ? Result::found : Result::failed;
      }
      steps = max_steps;
    }
  }

  [[nodiscard]] Index nullity() const { return null_.size(); }
  [[nodiscard]] double sigma_min() const { return sigma_min_; }

  /// ‖TV‖₂, for the null vectors V.
  [[nodiscard]] double largest_cut() const {
    if (null_.size() == 0) return 0;
    const MatrixXd image = tall_ * null_.vectors();
    const auto split = split_densely({image.sparseView(), MatrixXd(image.rows(), 0), -1});
    return split ? split->sigma_max : image.norm();
  }

  [[nodiscard]] VectorXd projected(VectorXd v) const { return null_.outside(std::move(v)); }

  [[nodiscard]] VectorXd solve(const VectorXd& v) const {
    VectorXd result = projected(v);
    for (const auto& stage : inverse_.stages) {
      stage(result);
      result = projected(std::move(result));
    }
    return result;
  }

 private:
  bool add_null_vector(double limit, int steps) {
    VectorXd v = null_.random_vector();
    for (int i = 0; i < steps; ++i) {
      v = solve(v).normalized();
      if (!((tall_ * v).norm() <= limit && v.norm() > 0)) continue;
      null_.add(v);
      return true;
    }
    return false;
  }

  /// Inverse iteration as a correction, whose accuracy is that of T and not of the factors.
  double refine_null_space() {
    return iterate([&] {
      MatrixXd next = null_.vectors();
      for (auto v : next.colwise()) v -= solve(tall_.transpose() * (tall_ * v));
      const double change = (next - null_.vectors()).norm();
      null_.clear();
      for (const auto& v : next.colwise()) null_.add(v);
      return change;
    });
  }

  const Matrix& tall_;
  GramInverse inverse_;
  double cutoff_;
  NullSpace null_;
  double sigma_min_ = 0;
};

/// A is T, or Tᵀ if `transposed`. Both cases refine x = A⁺b against A itself.
SplitRhs split_rhs(const Matrix& tall, bool transposed, const Deflation& deflation,
                   const VectorXd& b) {
  VectorXd x = VectorXd::Zero(transposed ? tall.rows() : tall.cols());
  const double error = iterate([&] {
    const VectorXd change = transposed ? VectorXd(tall * deflation.solve(b - tall.transpose() * x))
                                       : deflation.solve(tall.transpose() * (b - tall * x));
    x += change;
    return change.norm() / x.norm();
  });
  const VectorXd projection = transposed ? deflation.projected(b) : VectorXd(tall * x);
  return {.solution = x.norm(),
          .projection = projection.norm(),
          .residual = (b - projection).norm(),
          .converged = error <= std::max(solution_tolerance, 1e-15 / deflation.sigma_min()),
          .projected = projection};
}

double norm_of(const Matrix& tall) {
  const Matrix sizes = tall.cwiseAbs();
  const double bound = (sizes * VectorXd::Ones(tall.cols())).maxCoeff() *
                       (sizes.transpose() * VectorXd::Ones(tall.rows())).maxCoeff();
  const Matrix wide = tall.transpose();
  VectorXd image(tall.rows());
  const auto gram = [&](const VectorXd& x, VectorXd& y) {
    image.noalias() = wide.transpose() * x;
    y.noalias() = tall.transpose() * image;
  };
  return std::sqrt(top_eigenvalue(tall.cols(), gram, bound, bound));
}

SparseSplit split_by_factors(const TallProblem& problem, int max_nullity) {
  const auto& [tall, transposed, rhs, cutoff] = problem;
  SparseSplit result;
  for (MakeGramInverse* make : {by_symmetric_shift, by_normal_equations, by_augmented_system}) {
    const Stopwatch factoring;
    GramInverse inverse = make(tall);
    if (inverse.stages.empty()) continue;
    const double seconds = factoring.seconds();
    const bool is_final = inverse.least_resolved == 0;
    Deflation deflation(tall, std::move(inverse), cutoff);
    const Deflation::Result found = deflation.find(max_nullity);
    result.too_deficient = found == Deflation::Result::too_deficient;
    if (result.too_deficient && (is_final || deflation.largest_cut() <= cutoff)) break;
    if (found != Deflation::Result::found) continue;

    RangeSplit& split = result.split.emplace(RangeSplit{.sigma_max = 1,
                                                        .sigma_min = deflation.sigma_min(),
                                                        .largest_cut = deflation.largest_cut(),
                                                        .rank = tall.cols() - deflation.nullity()});
    const Stopwatch solving;
    for (const auto& b : rhs.colwise())
      split.rhs.push_back(split_rhs(tall, transposed, deflation, b));
    split.seconds = seconds + solving.seconds() / static_cast<double>(rhs.cols());
    break;
  }
  return result;
}

}  // namespace

SparseSplit split_sparsely(const LeastSquaresProblem& problem, int max_nullity) {
  const Step step("finding the null space");
  // Of a square matrix the left null space is taken, which gives the residual directly.
  const bool transposed = problem.matrix.rows() <= problem.matrix.cols();
  Matrix tall = transposed ? Matrix(problem.matrix.transpose()) : problem.matrix;
  const double norm = norm_of(tall);
  if (std::isnan(norm)) return {};
  tall /= norm;

  const TallProblem normalised = {tall, transposed, problem.rhs, problem.cutoff};
  SparseSplit result = {split_by_iteration(normalised, max_nullity)};
  if (!result.split) result = split_by_factors(normalised, max_nullity);
  if (auto& split = result.split) {
    for (double* value : {&split->sigma_max, &split->sigma_min, &split->largest_cut})
      *value *= norm;
    for (SplitRhs& rhs : split->rhs) rhs.solution /= norm;
  }
  return result;
}

}  // namespace qlsbench::measuring
