#pragma once

#include <optional>
#include <span>
#include <vector>

#include "circuit/layout.hpp"
#include "circuit/word.hpp"

namespace qlsbench::compiling {

/// The addresses from `start` to before `end`, which hold the same word.
struct Run {
  std::uint64_t start;
  std::uint64_t end;
  Word word;
};

/// A word for each slot and column, at the address slot × 2^column_bits + column. Only the runs
/// that differ from `base` are stored, so a table takes no more room than the matrix.
class Table {
 public:
  Table(int slot_bits, int column_bits, const Word& base)
      : slot_bits_(slot_bits), column_bits_(column_bits), base_(base) {}

  /// Addresses must rise from call to call.
  void append(std::uint64_t start, std::uint64_t end, const Word& word) {
    const Word change = word ^ base_;
    if (change == Word{}) return;
    varying_ = varying_ | change;
    if (!runs_.empty() && runs_.back().end == start && runs_.back().word == change) {
      runs_.back().end = end;
    } else {
      runs_.push_back({start, end, change});
    }
  }
  void reserve(std::size_t runs) { runs_.reserve(runs); }

  [[nodiscard]] int slot_bits() const { return slot_bits_; }
  [[nodiscard]] int column_bits() const { return column_bits_; }
  [[nodiscard]] int address_bits() const { return slot_bits_ + column_bits_; }
  [[nodiscard]] const Word& base() const { return base_; }
  /// Their words are XORed with `base`, which is how a look-up loads them.
  [[nodiscard]] std::span<const Run> runs() const { return runs_; }
  /// The bits in which some word differs from `base`.
  [[nodiscard]] const Word& varying() const { return varying_; }
  /// The bits that may be 1.
  [[nodiscard]] Word used() const { return base_ | varying_; }

  /// Leaves the column out of the address, if the words depend on the slot alone.
  void drop_needless_column();
  /// With each word at the row to which its offset leads. The base's offset must be 0.
  [[nodiscard]] Table by_row(const Axes& axes) const;
  /// With slot and column exchanged in the address. It takes a run for each word.
  [[nodiscard]] Table transposed() const;

  /// For each h up to `address_bits`, how many aligned blocks of 2^h addresses meet a run.
  [[nodiscard]] std::vector<std::int64_t> occupied_blocks() const;

 private:
  int slot_bits_;
  int column_bits_;
  Word base_;
  Word varying_;
  std::vector<Run> runs_;
};

/// An aligned block of 2^height of a table's addresses, with the runs that meet it.
struct Subtable {
  std::span<const Run> runs;
  std::uint64_t start;
  int height;

  static Subtable whole(const Table& table) { return {table.runs(), 0, table.address_bits()}; }

  [[nodiscard]] std::uint64_t end() const { return start + (std::uint64_t{1} << height); }
  /// Its word, if it has only one.
  [[nodiscard]] std::optional<Word> constant() const;
  /// The low half, then the high one.
  [[nodiscard]] std::array<Subtable, 2> halves() const;
  /// Whether a block of the same height has the same words.
  [[nodiscard]] bool repeats(const Subtable& other) const;
};

}  // namespace qlsbench::compiling
