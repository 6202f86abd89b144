#pragma once

#include "circuit/assignment.hpp"

namespace qlsbench::compiling {

/// Consecutive columns of a slot with the same value and the same offset.
struct Stretch {
  std::uint32_t start;
  std::uint32_t end;
  std::uint32_t offset;
  std::complex<double> value;
};

/// Where a slot sends the columns in which it has no entry, as far as their rows are free.
enum class EmptyColumns {
  stay,    ///< offset 0, which keeps a sparse slot's table sparse
  follow,  ///< the slot's commonest offset, which makes a diagonal's offsets constant
};

/// A = Σₗ Pₗ Dₗ, where each Pₗ permutes all the states of the system register.
class Slots {
 public:
  Slots(const Entries& entries, Layout layout, const Assignment& assignment, EmptyColumns empty);

  [[nodiscard]] bool is_complex() const { return is_complex_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  /// max|Dₗ| for each slot.
  [[nodiscard]] const std::vector<double>& largest() const { return largest_; }
  /// By column. Between them the value and the offset are 0.
  std::span<const Stretch> operator[](int slot) const {
    return std::span(stretches_).subspan(starts_[slot], starts_[slot + 1] - starts_[slot]);
  }
  [[nodiscard]] std::size_t stretches() const { return stretches_.size(); }

 private:
  bool is_complex_;
  Layout layout_;
  std::vector<double> largest_;
  std::vector<Stretch> stretches_;
  std::vector<std::size_t> starts_ = {0};
};

}  // namespace qlsbench::compiling
