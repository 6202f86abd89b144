#pragma once

#include <Eigen/Core>
#include <cmath>
#include <random>

namespace qlsbench::measuring {

/// Orthonormal vectors that count as null, as they are found.
class NullSpace {
 public:
  explicit NullSpace(Eigen::Index size) : vectors_(size, 0) {}

  [[nodiscard]] const Eigen::MatrixXd& vectors() const { return vectors_; }
  [[nodiscard]] Eigen::Index size() const { return vectors_.cols(); }

  /// The part of `v` that is orthogonal to them.
  [[nodiscard]] Eigen::VectorXd outside(Eigen::VectorXd v) const {
    // Twice, as the first pass may cancel all but round-off.
    for (int pass = 0; pass < 2; ++pass) v -= vectors_ * (vectors_.transpose() * v);
    return v;
  }

  void add(const Eigen::VectorXd& v) {
    const Eigen::VectorXd unit = outside(v).normalized();
    vectors_.conservativeResize(Eigen::NoChange, size() + 1);
    vectors_.rightCols<1>() = unit;
  }

  void clear() { vectors_.resize(vectors_.rows(), 0); }

  /// A start for the search of the next. The sequence is the same on every run.
  Eigen::VectorXd random_vector() {
    Eigen::VectorXd v(vectors_.rows());
    for (double& entry : v) entry = std::ldexp(static_cast<double>(random_()), -31) - 1;
    return v;
  }

 private:
  Eigen::MatrixXd vectors_;
  std::mt19937 random_{1};
};

}  // namespace qlsbench::measuring
