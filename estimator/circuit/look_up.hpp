#pragma once

#include <functional>

#include "circuit/table.hpp"

namespace qlsbench::compiling {

enum class LookUpKind { tree, diagram, copies };

/// How a word is loaded, and erased again after its use.
struct LookUp {
  LookUpKind kind = LookUpKind::tree;
  /// The look-up that erases in a file. The count may erase by measurement, where that is cheaper.
  LookUpKind erasing_kind = LookUpKind::tree;
  bool held = false;        ///< whether the diagram's qubits are kept until the word is erased
  int low_bits = 0;         ///< log₂ of the copies
  std::int64_t length = 0;  ///< in words: with copies see `BlockCosts::length`, or else the leaves
  int width = 0;            ///< the bits of a word that vary
  std::int64_t max_qubits = 0;  ///< that it was allowed
  Cost load = {};
  Cost erase = {};

  /// Everything from loading to erasing, without the word's own register.
  [[nodiscard]] Cost around(Cost use) const {
    if (held) use.qubits += load.qubits;
    return load + use + erase;
  }
};

struct LookUpTask {
  const Table& table;
  /// Gives the table by row, if the word's use moves the address. Otherwise it is empty.
  std::function<Table()> erasing_table;
  int width;                       ///< as counted, which may be more than is stored
  std::int64_t qubits_of_use = 0;  ///< borrowed while the word is loaded
  std::int64_t max_qubits = 0;     ///< beside the word's register
  std::optional<LookUpKind> only = {};
};

/// The look-up with the fewest Toffolis that fits. If none fits, the one with the fewest qubits.
LookUp choose_look_up(const LookUpTask& task);

/// Loads the addressed word into `out`, calls `use`, and erases the word through `erasing_table`.
void look_up_gates(const LookUp& look_up, const Table& table, const Table& erasing_table,
                   Qubits address, const WordRegister& out, GateSink& sink,
                   const std::function<void()>& use);

}  // namespace qlsbench::compiling
