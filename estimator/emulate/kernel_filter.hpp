#pragma once

#include "emulate/emulation.hpp"

// The two steps of kernel reflection, on B = A/d with K = dκ, by filters of order l.
namespace qlsbench::emulate {

/// What is left of e when it is reflected about the kernel of G = (I − b′b′†)(B ⊕ 1/t), where
/// b′ = (b + e)/√2 and t = d · `norm`: the first n entries, whose squared length is the success
/// probability.
Eigen::VectorXd reflect(const Trial& trial, double l, double norm);

/// `state` filtered towards the kernel of (I − bb†)B, which is the solution.
Eigen::VectorXd project(const Trial& trial, double l, const Eigen::VectorXd& state);

/// The operations of either.
double filter_work(const Shape& shape, double l);

/// The squared length of the part of `state` that is orthogonal to the solution.
inline double squared_error(const Trial& trial, const Eigen::VectorXd& state) {
  return (state - state.dot(trial.solution) * trial.solution).squaredNorm();
}

}  // namespace qlsbench::emulate
