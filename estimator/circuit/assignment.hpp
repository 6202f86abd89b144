#pragma once

#include <optional>

#include "circuit/layout.hpp"

// Ways to divide the entries among slots, so that no slot has two in one row or one column. In all
// of them the slots with the larger entries come first.
namespace qlsbench::compiling {

struct Assignment {
  std::vector<int> slot_of;  ///< for each entry
  int slots = 0;
};

/// A slot for each diagonal. Nothing if the diagonals are many and mostly empty.
std::optional<Assignment> by_diagonals(const Entries& entries, const Layout& layout);

/// Joins slots that share no row and no column. Nothing if there are none.
std::optional<Assignment> with_slots_joined(const Entries& entries, const Assignment& assignment);

/// From the largest entry down, each goes into the first slot that has its row and column free.
Assignment by_first_fit(const Entries& entries);

/// The entries of each slot, in their order.
class SlotMembers {
 public:
  explicit SlotMembers(const Assignment& assignment);
  std::span<const int> operator[](int slot) const {
    return std::span(members_).subspan(starts_[slot], starts_[slot + 1] - starts_[slot]);
  }

  /// An entry that comes a little after a member of some slot, for prefetching.
  [[nodiscard]] int soon_after(const int& member) const {
    return members_[std::min<std::size_t>(&member - members_.data() + 16, members_.size() - 1)];
  }

 private:
  std::vector<int> starts_;
  std::vector<int> members_;
};

}  // namespace qlsbench::compiling
