#include "circuit/layout.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>
#include <unordered_set>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

int qubits_for(std::uint32_t states) {
  return std::max(1, static_cast<int>(std::bit_width(states - 1)));
}

Axes axes_of(const Grid& grid) {
  std::vector<int> widths;
  std::ranges::transform(grid, std::back_inserter(widths), qubits_for);
  return Axes(widths);
}

std::uint32_t state_on(const Grid& grid, std::uint32_t unknown) {
  std::uint32_t state = 0;
  for (int first = 0; const std::uint32_t points : grid) {
    state |= unknown % points << first;
    unknown /= points;
    first += qubits_for(points);
  }
  return state;
}

/// The offsets that divide the size, and have a diagonal or lie between two diagonals: trilinear
/// elements couple no neighbours along an axis. Nothing if the matrix is not made of diagonals.
std::set<std::uint32_t> strides_of(const Entries& entries) {
  constexpr std::size_t most_diagonals = 400;
  std::vector<bool> seen(entries.size + 2);
  std::vector<std::uint32_t> offsets;
  for (const Entry& entry : entries.list) {
    const std::uint32_t offset =
        std::max(entry.row, entry.column) - std::min(entry.row, entry.column);
    if (seen[offset]) continue;
    seen[offset] = true;
    offsets.push_back(offset);
    if (offsets.size() > most_diagonals) return {};
  }
  std::set<std::uint32_t> strides;
  for (const std::uint32_t offset : offsets) {
    strides.insert(offset);
    if (seen[offset + 2]) strides.insert(offset + 1);
  }
  std::erase_if(strides,
                [&](std::uint32_t stride) { return stride < 2 || entries.size % stride != 0; });
  return strides;
}

/// Adds the grids that begin with the axes of `lower`, which hold `stride` points together.
void add_grids(const Grid& lower, std::uint32_t stride, const std::set<std::uint32_t>& strides,
               std::uint32_t size, std::vector<Grid>& grids) {
  constexpr std::size_t most_axes = 5;  // four of space, and time
  for (const std::uint32_t next : strides) {
    if (next <= stride || next % stride != 0) continue;
    Grid grid = lower;
    grid.push_back(next / stride);
    if (grid.size() + 1 < most_axes) add_grids(grid, next, strides, size, grids);
    grid.push_back(size / next);
    int qubits = 0;
    for (const std::uint32_t points : grid) qubits += qubits_for(points);
    if (qubits <= most_system_qubits) grids.push_back(grid);
  }
}

std::size_t diagonals_in_sample(const Entries& entries, const Grid& grid) {
  const Axes axes = axes_of(grid);
  const std::size_t sample = std::min<std::size_t>(entries.list.size(), 2000);
  std::unordered_set<std::uint32_t> offsets;
  for (std::size_t k = 0; k < sample; ++k) {
    // A large prime step visits distinct entries, out of step with any stencil.
    const Entry& entry = entries.list[k * 2'147'483'647 % entries.list.size()];
    offsets.insert(axes.difference(state_on(grid, entry.row), state_on(grid, entry.column)));
  }
  return offsets.size();
}

}  // namespace

Axes::Axes(const std::vector<int>& widths) {
  for (const int width : widths) {
    qubits_ += width;
    tops_ |= std::uint32_t{1} << (qubits_ - 1);
  }
}

std::vector<BitRange> Axes::ranges() const {
  std::vector<BitRange> ranges;
  for (int first = 0; first < qubits_; first += ranges.back().count) {
    ranges.push_back({first, std::countr_zero(tops_ >> first) + 1});
  }
  return ranges;
}

// States that fill all the axes below one axis move together until that axis wraps round.
std::pair<std::uint64_t, std::uint64_t> Axes::move_together(std::uint64_t first,
                                                            std::uint64_t count,
                                                            std::uint64_t offset) const {
  const std::uint64_t moved = sum(first, offset);
  for (int low = 0;;) {
    const int high = low + std::countr_zero(tops_ >> low) + 1;
    const std::uint64_t filled = std::uint64_t{1} << high;
    if (high < qubits_ && first % filled == 0 && count >= filled) {
      low = high;
      continue;
    }
    const std::uint64_t lowest = moved >> low << low;
    return {lowest,
            std::min({count >> low << low, filled - first % filled, filled - lowest % filled})};
  }
}

Layout grid_layout(const Grid& grid) {
  Layout layout{axes_of(grid), {0}};
  for (int first = 0; const std::uint32_t points : grid) {
    const std::size_t stride = layout.basis.size();
    layout.basis.resize(stride * points);
    for (std::size_t j = stride; j < layout.basis.size(); ++j) {
      layout.basis[j] = layout.basis[j - stride] + (std::uint32_t{1} << first);
    }
    first += qubits_for(points);
  }
  return layout;
}

Layout xor_layout(std::uint32_t size) {
  return {Axes(std::vector(qubits_for(size), 1)), grid_layout({size}).basis};
}

Layout packed_layout(const Entries& entries, std::span<const int> slot_of) {
  struct Unknown {
    int last_slot = -1;
    std::uint32_t index = 0;
    std::uint64_t first_slots = 0;  ///< a bit for each that it occurs in
  };
  std::vector<Unknown> unknowns(entries.size);
  for (std::uint32_t j = 0; j < entries.size; ++j) unknowns[j].index = j;
  for (std::size_t k = 0; k < slot_of.size(); ++k) {
    for (const std::uint32_t j : {entries.list[k].row, entries.list[k].column}) {
      unknowns[j].last_slot = std::max(unknowns[j].last_slot, slot_of[k]);
      if (slot_of[k] < 64) unknowns[j].first_slots |= std::uint64_t{1} << slot_of[k];
    }
  }
  stop_if_interrupted();
  std::ranges::sort(unknowns, [](const Unknown& a, const Unknown& b) {
    return std::tie(b.last_slot, b.first_slots, a.index) <
           std::tie(a.last_slot, a.first_slots, b.index);
  });
  Layout layout = xor_layout(entries.size);
  for (std::uint32_t state = 0; state < entries.size; ++state) {
    layout.basis[unknowns[state].index] = state;
  }
  return layout;
}

std::vector<Grid> likely_grids(const Entries& entries, std::size_t count) {
  std::vector<Grid> grids;
  add_grids({}, 1, strides_of(entries), entries.size, grids);
  std::vector<std::tuple<std::size_t, int, Grid>> ranked;
  for (Grid& grid : grids) {
    stop_if_interrupted();
    const std::size_t diagonals = diagonals_in_sample(entries, grid);
    const int axes = static_cast<int>(grid.size());
    ranked.emplace_back(diagonals, -axes, std::move(grid));
  }
  std::ranges::sort(ranked);
  grids.resize(std::min(count, ranked.size()));
  for (std::size_t k = 0; k < grids.size(); ++k) grids[k] = std::get<Grid>(ranked[k]);
  return grids;
}

}  // namespace qlsbench::compiling
