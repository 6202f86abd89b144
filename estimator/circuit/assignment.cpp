#include "circuit/assignment.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

/// The slots that one row or column is in, as bits in pages of 64. Only pages in use are stored,
/// as one dense row makes as many slots as there are columns.
class TakenSlots {
 public:
  [[nodiscard]] std::uint64_t page(int number) {
    if (number == 0) return first_page_;
    const Page* const found = later_page(number);
    return found != nullptr ? found->bits : 0;
  }

  /// The first page from `number` on that is not full. Full pages remember the answer, or each
  /// entry of a dense row would pass them all.
  [[nodiscard]] int next_open_page(int number) {
    if (number == 0 && ~first_page_ != 0) return 0;
    const int first = std::max(number, 1);
    int open = first;
    for (const Page* at = later_page(open); at != nullptr && ~at->bits == 0;
         at = later_page(open)) {
      open = at->maybe_open;
    }
    for (int at = first; at != open;) at = std::exchange(later_page(at)->maybe_open, open);
    return open;
  }

  void take(int slot) {
    const int number = slot / 64;
    if (number > 0 && later_page(number) == nullptr) {
      later_pages_.insert(std::ranges::lower_bound(later_pages_, number, {}, &Page::number),
                          {number, number + 1, 0});
    }
    (number == 0 ? first_page_ : later_page(number)->bits) |= std::uint64_t{1} << slot % 64;
  }

 private:
  struct Page {
    int number;
    int maybe_open;  ///< the pages between this one and that one are full
    std::uint64_t bits;
  };

  Page* later_page(int number) {
    // A dense row has every page, so try its place before searching.
    if (number <= std::ssize(later_pages_) && later_pages_[number - 1].number == number) {
      return &later_pages_[number - 1];
    }
    const auto found = std::ranges::lower_bound(later_pages_, number, {}, &Page::number);
    return found != later_pages_.end() && found->number == number ? &*found : nullptr;
  }

  std::uint64_t first_page_ = 0;
  std::vector<Page> later_pages_;
};

class FirstFit {
 public:
  explicit FirstFit(const Entries& entries)
      : list_(entries.list),
        rows_(entries.size),
        columns_(entries.size),
        assignment_{std::vector<int>(list_.size())} {}

  /// Puts entries, no two of which share a row or a column, into the first slot that is free.
  void place(std::span<const int> group) {
    stop_if_interrupted();
    int page = 0;
    std::uint64_t taken = 0;
    for (;; ++page, taken = 0) {
      for (const int k : group) {
        page = rows_[list_[k].row].next_open_page(columns_[list_[k].column].next_open_page(page));
      }
      for (const int k : group) {
        taken |= rows_[list_[k].row].page(page) | columns_[list_[k].column].page(page);
      }
      if (~taken != 0) break;
    }
    const int slot = 64 * page + std::countr_one(taken);
    for (const int k : group) {
      rows_[list_[k].row].take(slot);
      columns_[list_[k].column].take(slot);
      assignment_.slot_of[k] = slot;
    }
    assignment_.slots = std::max(assignment_.slots, slot + 1);
  }

  void prefetch(int k) const {
    __builtin_prefetch(&rows_[list_[k].row]);
    __builtin_prefetch(&columns_[list_[k].column]);
  }

  Assignment finish() { return std::move(assignment_); }

 private:
  const std::vector<Entry>& list_;
  std::vector<TakenSlots> rows_;
  std::vector<TakenSlots> columns_;
  Assignment assignment_;
};

}  // namespace

SlotMembers::SlotMembers(const Assignment& assignment)
    : starts_(assignment.slots + 1), members_(assignment.slot_of.size()) {
  for (const int slot : assignment.slot_of) ++starts_[slot + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  std::vector<int> next = starts_;
  for (int k = 0; const int slot : assignment.slot_of) members_[next[slot]++] = k++;
}

std::optional<Assignment> by_diagonals(const Entries& entries, const Layout& layout) {
  struct Diagonal {
    std::uint32_t offset;
    double largest;
  };
  const std::size_t most_diagonals =
      std::max<std::size_t>(300, 4 * entries.list.size() / entries.size);
  std::vector<Diagonal> diagonals;
  std::vector<int> index_of(std::size_t{1} << layout.axes.qubits(), -1);
  for (const Entry& entry : entries.list) {
    const std::uint32_t offset = layout.offset(entry);
    if (index_of[offset] < 0) {
      if (diagonals.size() == most_diagonals) return {};
      index_of[offset] = static_cast<int>(diagonals.size());
      diagonals.push_back({offset, 0});
    }
    double& largest = diagonals[index_of[offset]].largest;
    largest = std::max(largest, magnitude(entry.value));
  }
  stop_if_interrupted();
  // Opposite diagonals go side by side, as their tables are alike.
  std::ranges::sort(diagonals, {}, [&](const Diagonal& diagonal) {
    const std::uint32_t opposite = layout.axes.difference(0, diagonal.offset);
    return std::tuple(-diagonal.largest, std::min(diagonal.offset, opposite), diagonal.offset);
  });
  Assignment assignment;
  for (const Diagonal& diagonal : diagonals) index_of[diagonal.offset] = assignment.slots++;
  assignment.slot_of.reserve(entries.list.size());
  for (const Entry& entry : entries.list) {
    assignment.slot_of.push_back(index_of[layout.offset(entry)]);
  }
  return assignment;
}

std::optional<Assignment> with_slots_joined(const Entries& entries, const Assignment& assignment) {
  // Two slots can only be joined if they have no more entries together than there are columns.
  std::vector<std::size_t> sizes(assignment.slots);
  for (const int slot : assignment.slot_of) ++sizes[slot];
  std::ranges::sort(sizes);
  if (sizes.size() < 2 || sizes[0] + sizes[1] > entries.size) return {};

  const SlotMembers members(assignment);
  FirstFit fit(entries);
  for (int slot = 0; slot < assignment.slots; ++slot) fit.place(members[slot]);
  Assignment joined = fit.finish();
  if (joined.slots == assignment.slots) return {};
  return joined;
}

Assignment by_first_fit(const Entries& entries) {
  // The magnitude as a float above the index: integers sort quickly, and ties keep their order.
  std::vector<std::uint64_t> order(entries.list.size());
  for (std::size_t k = 0; k < order.size(); ++k) {
    const auto size = static_cast<float>(magnitude(entries.list[k].value));
    order[k] = std::uint64_t{~std::bit_cast<std::uint32_t>(size)} << 32 | k;
  }
  std::ranges::sort(order);
  FirstFit fit(entries);
  const auto entry_at = [&](std::size_t rank) {
    return static_cast<int>(order[std::min(rank, order.size() - 1)] & 0xffffffff);
  };
  for (std::size_t rank = 0; rank < order.size(); ++rank) {
    // The order is random in memory, so ask early for an entry, and then for its row and column.
    __builtin_prefetch(&entries.list[entry_at(rank + 16)]);
    fit.prefetch(entry_at(rank + 8));
    fit.place(std::array{entry_at(rank)});
  }
  return fit.finish();
}

}  // namespace qlsbench::compiling
