#include <algorithm>
#include <cmath>

#include "measure/factor/multifrontal.hpp"
#include "measure/iterate/lanczos.hpp"
#include "measure/pseudo_inverse/gram_inverse.hpp"
#include "measure/pseudo_inverse/null_space.hpp"
#include "measure/pseudo_inverse/range_split.hpp"
#include "measure/race.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::VectorXd;
using Matrix = Eigen::SparseMatrix<double>;

/// Under this, round-off of 1e-16 in an eigenvalue would near the promised accuracy.
constexpr double least_eigenvalue = 1e-7;

/// Iterations on a semidefinite G of norm 1, whose null space is lifted to 1 as it is found. They
/// give nothing once they have used their share of the time that factors would take.
class LiftedIteration {
 public:
  explicit LiftedIteration(const Matrix& g)
      : g_(g),
        null_(g.cols()),
        time_left_(iteration_share *
                   multifrontal_cost(minimum_degree(pattern_of(g)).fill, Structure::definite, false)
                       .time()) {}

  NullSpace& null() { return null_; }

  /// G's least eigenvalue outside the null space, or the first estimate under `least_eigenvalue`.
  std::optional<double> lowest() {
    Lanczos lanczos(static_cast<int>(g_.cols()),
                    [&](const VectorXd& x, VectorXd& y) { multiply(x, y); });
    while (time_left_ > 0) {
      lanczos.advance();
      const double low = lanczos.lowest();
      if (low < least_eigenvalue || lanczos.ends_before(low * (1 - singular_value_tolerance)))
        return low;
    }
    return {};
  }

  /// Conjugate gradients on Gy = r, until the residual is at most `absolute` + `relative` ‖y‖.
  std::optional<VectorXd> solve(VectorXd r, double absolute, double relative) {
    VectorXd y = VectorXd::Zero(r.size());
    VectorXd direction = r;
    VectorXd image(r.size());
    for (double squared = r.squaredNorm(); std::sqrt(squared) > absolute + relative * y.norm();) {
      multiply(direction, image);
      const double length = squared / direction.dot(image);
      if (time_left_ <= 0 || !(length > 0 && std::isfinite(length))) return {};
      y += length * direction;
      r -= length * image;
      const double next = r.squaredNorm();
      direction = r + next / squared * direction;
      squared = next;
    }
    return y;
  }

 private:
  void multiply(const VectorXd& x, VectorXd& y) {
    y.noalias() = g_.transpose() * x;
    for (const auto& v : null_.vectors().colwise()) y += v.dot(x) * v;
    time_left_ -= 0.7 * static_cast<double>(g_.nonZeros() + (2 + null_.size()) * g_.cols());
  }

  const Matrix& g_;
  NullSpace null_;
  double time_left_;  ///< in estimated nanoseconds
};

/// Takes from a random vector what G's range holds of it. Returns ‖Tv‖ for the v that it adds.
std::optional<double> add_null_vector(LiftedIteration& iteration, const TallProblem& problem,
                                      double sign) {
  const Matrix& tall = problem.tall;
  VectorXd v = iteration.null().random_vector();
  for (int round = 0; round < 5; ++round) {
    v = iteration.null().outside(v).normalized();
    const VectorXd image = tall * v;
    const double target = std::min(1e-13, problem.cutoff / 16);
    if (image.norm() <= target && v.norm() > 0) {
      iteration.null().add(v);
      return image.norm();
    }
    // A round gains only so much, as round-off puts a little of the residual outside the range.
    const VectorXd residual = sign != 0 ? VectorXd(sign * image) : tall.transpose() * image;
    const auto in_range =
        iteration.solve(residual, std::max(1e-11 * residual.norm(), target / 300), 0);
    if (!in_range) return {};
    v -= *in_range;
  }
  return {};
}

/// ±1 if G can be ±T itself, and 0 if it must be TᵀT.
double definite_sign(const Matrix& tall) {
  if (!is_symmetric(tall)) return 0;
  const VectorXd diagonal = tall.diagonal();
  if (diagonal.minCoeff() > 0) return 1;
  return diagonal.maxCoeff() < 0 ? -1 : 0;
}

}  // namespace

std::optional<RangeSplit> split_by_iteration(const TallProblem& problem, int max_nullity) {
  const Matrix& tall = problem.tall;
  const double sign = definite_sign(tall);
  if (sign == 0 && !has_sparse_gram(tall)) return {};
  const Matrix g = sign != 0 ? Matrix(sign * tall) : Matrix(tall.transpose() * tall);
  LiftedIteration iteration(g);

  RangeSplit split{.sigma_max = 1};
  std::optional<double> lowest = iteration.lowest();
  for (; lowest && *lowest < least_eigenvalue; lowest = iteration.lowest()) {
    if (*lowest < -1e-12 || iteration.null().size() == max_nullity) return {};
    const auto cut = add_null_vector(iteration, problem, sign);
    if (!cut) return {};
    split.largest_cut = std::hypot(split.largest_cut, *cut);
  }
  if (!lowest) return {};
  split.sigma_min = sign != 0 ? *lowest : std::sqrt(*lowest);
  split.rank = tall.cols() - iteration.null().size();
  // The null vectors are off by up to the ratio of these two.
  if (split.sigma_min <= problem.cutoff || split.largest_cut > 1e-9 * split.sigma_min) return {};

  const Stopwatch watch;
  for (const auto& b : problem.rhs.colwise()) {
    VectorXd projection = problem.transposed ? iteration.null().outside(b) : tall.transpose() * b;
    // The error in y is at most the residual over the least eigenvalue.
    const auto y = iteration.solve(projection, 0, std::max(1e-8 * *lowest, 1e-15));
    if (!y) return {};
    if (!problem.transposed) projection = tall * *y;
    split.rhs.push_back(
        {.solution = problem.transposed && sign == 0 ? (tall * *y).norm() : y->norm(),
         .projection = projection.norm(),
         .residual = (b - projection).norm(),
         .projected = projection});
  }
  split.seconds = watch.seconds() / static_cast<double>(problem.rhs.cols());
  return split;
}

}  // namespace qlsbench::measuring
