#pragma once

#include <string_view>

#include "circuit/adder.hpp"
#include "circuit/look_up.hpp"
#include "circuit/rotation.hpp"

namespace qlsbench::compiling {

/// Choices that the compiler otherwise makes by their cost. Tests set them to reach every part.
struct Forced {
  std::optional<LookUpKind> look_up = {};
  std::optional<bool> one_stage = {};  ///< whether angles and offsets share a look-up
  std::optional<bool> transposed = {};
};

/// Transposing spells out every word, which takes too long for a larger table.
inline constexpr std::uint64_t most_transposed_words = 1 << 20;

struct StageLimits {
  int bits;
  std::int64_t qubits;  ///< that the stage may borrow
  Forced forced = {};
  /// Whether to try the address with the column above the slot, which takes longer.
  bool try_transposed = false;
};

/// The qubits on which a stage acts.
struct StageQubits {
  Qubits slot;
  Qubits column;
  Qubit target;  ///< of the rotation
};

/// Looks up a word, rotates by its angles, adds its offset to the column, and erases the word.
/// Every circuit is a sequence of stages. A stage does not keep its table, which may be large.
class Stage {
 public:
  /// The cheapest for `table` within `limits`, or else the one with the fewest qubits.
  Stage(const Table& table, const Axes& axes, const StageLimits& limits);

  /// Without the phase gradient.
  [[nodiscard]] Cost cost() const;
  [[nodiscard]] const LookUp& look_up() const { return look_up_; }
  /// Loading, rotating, adding and erasing, less those that take no gate. `words` names the words.
  [[nodiscard]] std::vector<CircuitPart> parts(std::string_view words) const;

  /// Opens each of its `parts` in the sink, unless `words` is empty. `inverse` undoes the rotation.
  void gates(const Table& table, const StageQubits& qubits, std::string_view words, bool inverse,
             GateSink& sink) const;

 private:
  [[nodiscard]] std::array<CircuitPart, 4> all_parts(std::string_view words) const;
  [[nodiscard]] Table erasing_table(const Table& table, bool transposed) const;

  Axes axes_;
  Rotation rotation_;
  Adder adder_;
  bool moves_address_;
  bool transposed_ = false;
  LookUp look_up_;
};

}  // namespace qlsbench::compiling
