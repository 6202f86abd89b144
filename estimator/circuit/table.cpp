#include "circuit/table.hpp"

#include "os/interruption.hpp"

namespace qlsbench::compiling {

void Table::drop_needless_column() {
  const std::uint64_t column_mask = (std::uint64_t{1} << column_bits_) - 1;
  const auto splits_slot = [&](const Run& run) {
    return ((run.start | run.end) & column_mask) != 0;
  };
  if (std::ranges::any_of(runs_, splits_slot)) return;
  for (Run& run : runs_) run = {run.start >> column_bits_, run.end >> column_bits_, run.word};
  column_bits_ = 0;
}

Table Table::by_row(const Axes& axes) const {
  const std::uint64_t columns = std::uint64_t{1} << column_bits_;
  Table result(slot_bits_, column_bits_, base_);
  result.reserve(runs_.size());
  std::vector<Run> in_slot;
  const auto finish_slot = [&] {
    stop_if_interrupted();
    if (!std::ranges::is_sorted(in_slot, {}, &Run::start)) {
      std::ranges::sort(in_slot, {}, &Run::start);
    }
    for (const Run& run : in_slot) result.append(run.start, run.end, run.word ^ base_);
    in_slot.clear();
  };
  std::uint64_t slot_start = 0;
  for (const Run& run : runs_) {
    for (std::uint64_t at = run.start; at < run.end;) {
      if (at >= slot_start + columns) {
        finish_slot();
        slot_start = at & ~(columns - 1);
      }
      const auto [row, length] = axes.move_together(at - slot_start, run.end - at, run.word.offset);
      in_slot.push_back({slot_start + row, slot_start + row + length, run.word});
      at += length;
    }
  }
  finish_slot();
  return result;
}

Table Table::transposed() const {
  const std::uint64_t column_mask = (std::uint64_t{1} << column_bits_) - 1;
  std::vector<std::size_t> next(column_mask + 2);  // a counting sort by column
  for (const Run& run : runs_) {
    for (std::uint64_t at = run.start; at < run.end; ++at) ++next[(at & column_mask) + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<std::pair<std::uint64_t, const Word*>> words(next.back());
  for (const Run& run : runs_) {
    for (std::uint64_t at = run.start; at < run.end; ++at) {
      const std::uint64_t column = at & column_mask;
      words[next[column]++] = {column << slot_bits_ | at >> column_bits_, &run.word};
    }
  }
  Table result(column_bits_, slot_bits_, base_);
  result.reserve(words.size());
  for (const auto& [at, word] : words) result.append(at, at + 1, *word ^ base_);
  return result;
}

std::vector<std::int64_t> Table::occupied_blocks() const {
  std::vector<std::int64_t> blocks(address_bits() + 1);
  // A run opens a new block at the heights below the highest bit in which its start differs from
  // the last address before it.
  std::vector<std::int64_t> opening_below(address_bits() + 2);
  std::uint64_t last = std::uint64_t{1} << address_bits();
  for (const Run& run : runs_) {
    ++opening_below[std::bit_width(run.start ^ last)];
    last = run.end - 1;
    for (int h = 0; last >> h != run.start >> h; ++h) blocks[h] += (last >> h) - (run.start >> h);
  }
  std::int64_t opening = 0;
  for (int h = address_bits(); h >= 0; --h) blocks[h] += opening += opening_below[h + 1];
  return blocks;
}

std::optional<Word> Subtable::constant() const {
  if (runs.empty()) return Word{};
  if (runs[0].start <= start && runs[0].end >= end()) return runs[0].word;
  return {};
}

std::array<Subtable, 2> Subtable::halves() const {
  const std::uint64_t middle = start + (std::uint64_t{1} << (height - 1));
  const std::size_t low =
      std::ranges::partition_point(runs, [&](const Run& run) { return run.start < middle; }) -
      runs.begin();
  const bool shared = low > 0 && runs[low - 1].end > middle;
  return {{{runs.first(low), start, height - 1}, {runs.subspan(low - shared), middle, height - 1}}};
}

bool Subtable::repeats(const Subtable& other) const {
  const auto within = [](const Subtable& block, const Run& run) {
    return std::pair(std::max(run.start, block.start) - block.start,
                     std::min(run.end, block.end()) - block.start);
  };
  return std::ranges::equal(runs, other.runs, [&](const Run& a, const Run& b) {
    return a.word == b.word && within(*this, a) == within(other, b);
  });
}

}  // namespace qlsbench::compiling
