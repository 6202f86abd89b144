#pragma once

#include <span>
#include <vector>

#include "models/model.hpp"

namespace qlsbench::simplex {

using models::Entry, models::infinity, models::Interval, models::Model;

/// A simplex basis of the model written as s + Ax = b, with a slack sᵢ for each row. bᵢ is the
/// row's upper bound, or else its lower bound, or else 0.
///
/// Variables 0 to m − 1 are the slacks, and m + j is the model's column j. The basis matrix B has
/// the columns of (I | A) that belong to the basic variables.
class Basis {
 public:
  /// The standard basis, B = I. A variable with two bounds rests at the one nearer to 0.
  explicit Basis(const Model& model);

  [[nodiscard]] int size() const { return model_.rows(); }
  [[nodiscard]] int variables() const { return model_.rows() + model_.columns(); }
  /// The variable of each column of B.
  [[nodiscard]] const std::vector<int>& basic() const { return basic_; }
  [[nodiscard]] bool is_basic(int variable) const { return states_[variable] == State::basic; }

  /// Of (I | A).
  [[nodiscard]] std::span<const Entry> column(int variable) const {
    return variable < size() ? std::span(&identity_[variable], 1)
                             : model_.column(variable - size());
  }
  /// For a slack, those of its row.
  [[nodiscard]] const Interval& bounds(int variable) const;
  /// The bound at which a non-basic variable rests, or 0 if it has none.
  [[nodiscard]] double active_bound(int variable) const;
  /// b less the non-basic columns times their values: B⁻¹ turns this into the basic solution.
  [[nodiscard]] std::vector<double> primal_rhs() const;

  /// Moves a non-basic variable to its other bound.
  void flip(int variable);
  /// Puts `entering` in the place of the basic variable at `position`.
  void exchange(int position, int entering, bool leaves_at_upper);

 private:
  enum class State : char { basic, at_lower, at_upper };

  const Model& model_;
  std::vector<Entry> identity_;
  std::vector<int> basic_;
  std::vector<State> states_;
};

}  // namespace qlsbench::simplex
