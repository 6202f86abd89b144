#include "circuit/slots.hpp"

#include <algorithm>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

/// A column of a slot.
struct Place {
  std::uint32_t column;
  std::uint32_t offset;
  std::complex<double> value;
};

/// Completes one slot after another to a permutation, in time that does not depend on the size of
/// the register.
class Completion {
 public:
  explicit Completion(const Axes& axes)
      : axes_(axes),
        has_column_(std::size_t{1} << axes.qubits()),
        has_row_(has_column_.size()),
        counts_(has_column_.size()) {}

  /// 0 unless a quarter of the places agree. One place agrees with itself only if it is alone.
  std::uint32_t commonest_offset(std::span<const Place> places) {
    std::uint32_t commonest = 0;
    for (const Place& place : places) {
      if (++counts_[place.offset] > counts_[commonest]) commonest = place.offset;
    }
    const std::size_t count = counts_[commonest];
    const bool is_common = count == places.size() || (count > 1 && 4 * count >= places.size());
    for (const Place& place : places) counts_[place.offset] = 0;
    return is_common ? commonest : 0;
  }

  /// Adds, in order, the empty columns whose row at the `usual` offset is taken. They get the rows
  /// that the entries with other offsets have left free.
  void add_displaced(std::vector<Place>& places, std::uint32_t usual) {
    // An entry at the usual offset is in the way of no other.
    const auto for_each_unusual = [&](const auto& use) {
      for (const Place& place : places) {
        if (place.offset != usual) use(place.column, axes_.sum(place.column, place.offset));
      }
    };
    for_each_unusual([&](auto column, auto row) { has_column_[column] = has_row_[row] = true; });
    displaced_.clear();
    free_rows_.clear();
    for_each_unusual([&](auto column, auto row) {
      const std::uint32_t usual_column = axes_.difference(row, usual);
      const std::uint32_t usual_row = axes_.sum(column, usual);
      if (!has_column_[usual_column]) displaced_.push_back(usual_column);
      if (!has_row_[usual_row]) free_rows_.push_back(usual_row);
    });
    for_each_unusual([&](auto column, auto row) { has_column_[column] = has_row_[row] = false; });

    if (displaced_.empty()) return;
    std::ranges::sort(displaced_);
    std::ranges::sort(free_rows_);
    const auto entries = std::ssize(places);
    for (std::size_t k = 0; k < displaced_.size(); ++k) {
      places.push_back({displaced_[k], axes_.difference(free_rows_[k], displaced_[k]), 0});
    }
    std::ranges::inplace_merge(places, places.begin() + entries, {}, &Place::column);
  }

 private:
  Axes axes_;
  std::vector<bool> has_column_;
  std::vector<bool> has_row_;
  std::vector<std::uint32_t> counts_;
  std::vector<std::uint32_t> displaced_;
  std::vector<std::uint32_t> free_rows_;
};

}  // namespace

Slots::Slots(const Entries& entries, Layout layout, const Assignment& assignment,
             EmptyColumns empty)
    : is_complex_(entries.is_complex), layout_(std::move(layout)), largest_(assignment.slots) {
  const auto append = [&](const Stretch& next) {
    if (next.start == next.end || (next.value == 0.0 && next.offset == 0)) return;
    Stretch* const last = stretches_.size() > starts_.back() ? &stretches_.back() : nullptr;
    if (last != nullptr && last->end == next.start && last->offset == next.offset &&
        last->value == next.value) {
      last->end = next.end;
    } else {
      stretches_.push_back(next);
    }
  };
  // Growing would copy them, and memory that is never touched costs nothing.
  stretches_.reserve(2 * entries.list.size() + assignment.slots);

  const SlotMembers members(assignment);
  Completion completion(layout_.axes);
  std::vector<Place> places;
  for (int slot = 0; slot < assignment.slots; ++slot) {
    stop_if_interrupted();
    places.clear();
    for (const int& k : members[slot]) {
      __builtin_prefetch(&entries.list[members.soon_after(k)]);
      const Entry& entry = entries.list[k];
      places.push_back({layout_.basis[entry.column], layout_.offset(entry), entry.value});
      largest_[slot] = std::max(largest_[slot], magnitude(entry.value));
    }
    if (!std::ranges::is_sorted(places, {}, &Place::column)) {
      std::ranges::sort(places, {}, &Place::column);
    }
    const std::uint32_t usual =
        empty == EmptyColumns::follow ? completion.commonest_offset(places) : 0;
    completion.add_displaced(places, usual);
    std::uint32_t next = 0;
    for (const Place& place : places) {
      append({next, place.column, usual, 0});
      next = place.column + 1;
      append({place.column, next, place.offset, place.value});
    }
    append({next, std::uint32_t{1} << layout_.axes.qubits(), usual, 0});
    starts_.push_back(stretches_.size());
  }
}

}  // namespace qlsbench::compiling
