#include "basis.hpp"

#include <cmath>

namespace qlsbench::simplex {
namespace {

double first_finite(double preferred, double other) {
  if (std::isfinite(preferred)) return preferred;
  return std::isfinite(other) ? other : 0;
}

}  // namespace

Basis::Basis(const Model& model) : model_(model), states_(model.rows(), State::basic) {
  for (int row = 0; row < model.rows(); ++row) {
    identity_.push_back({row, 1});
    basic_.push_back(row);
  }
  for (const Interval& range : model.column_bounds) {
    const bool upper_is_nearer = std::abs(range.upper) < std::abs(range.lower);
    states_.push_back(upper_is_nearer ? State::at_upper : State::at_lower);
  }
}

const Interval& Basis::bounds(int variable) const {
  return variable < size() ? model_.row_bounds[variable] : model_.column_bounds[variable - size()];
}

double Basis::active_bound(int variable) const {
  const Interval& range = bounds(variable);
  return states_[variable] == State::at_upper ? first_finite(range.upper, range.lower)
                                              : first_finite(range.lower, range.upper);
}

std::vector<double> Basis::primal_rhs() const {
  std::vector<double> rhs(size());
  for (int row = 0; row < size(); ++row) {
    // A non-basic slack is bᵢ less the row's active bound, which leaves that bound.
    rhs[row] =
        is_basic(row) ? first_finite(bounds(row).upper, bounds(row).lower) : active_bound(row);
  }
  for (int variable = size(); variable < variables(); ++variable) {
    const double value = is_basic(variable) ? 0 : active_bound(variable);
    if (value == 0) continue;
    for (const Entry& entry : column(variable)) rhs[entry.row] -= entry.value * value;
  }
  return rhs;
}

void Basis::flip(int variable) {
  states_[variable] = states_[variable] == State::at_upper ? State::at_lower : State::at_upper;
}

void Basis::exchange(int position, int entering, bool leaves_at_upper) {
  states_[basic_[position]] = leaves_at_upper ? State::at_upper : State::at_lower;
  states_[entering] = State::basic;
  basic_[position] = entering;
}

}  // namespace qlsbench::simplex
