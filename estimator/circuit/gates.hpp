#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "qlsbench/circuit.hpp"

namespace qlsbench::compiling {

using Qubit = int;
inline constexpr Qubit no_qubit = -1;
/// The lowest bit first.
using Register = std::vector<Qubit>;
using Qubits = std::span<const Qubit>;

inline Register consecutive_qubits(Qubit first, std::int64_t count) {
  Register qubits(count);
  std::iota(qubits.begin(), qubits.end(), first);
  return qubits;
}

/// What a part takes. Its qubits are those that it borrows and gives back at 0.
struct Cost {
  std::int64_t toffolis = 0;
  std::int64_t cliffords = 0;
  std::int64_t qubits = 0;
};

/// One part after another, which can borrow the same qubits.
inline Cost operator+(const Cost& a, const Cost& b) {
  return {a.toffolis + b.toffolis, a.cliffords + b.cliffords, std::max(a.qubits, b.qubits)};
}

enum class GateKind { x, z, h, ry, u1 };

/// Only `x` takes controls, which make it cx and ccx.
struct Gate {
  GateKind kind;
  Qubit target;
  Qubit control = no_qubit;
  Qubit second_control = no_qubit;
  double angle = 0;
};

/// Receives a circuit's gates in order, so that no list of them is ever kept.
class GateSink {
 public:
  /// Qubits from `first_work` on are lent to the parts.
  explicit GateSink(Qubit first_work) : first_work_(first_work) {}
  GateSink(const GateSink&) = delete;
  GateSink& operator=(const GateSink&) = delete;
  virtual ~GateSink() = default;

  virtual void add(const Gate& gate) = 0;
  /// The gates of `part` follow.
  virtual void open(const CircuitPart& /*part*/) {}
  /// No later gate changes `qubit`, and no work qubit is on loan.
  virtual void settle(Qubit /*qubit*/) {}

  /// x, cx or ccx.
  void flip(Qubit target, Qubit control = no_qubit, Qubit second_control = no_qubit) {
    add({GateKind::x, target, control, second_control});
  }

  [[nodiscard]] Qubit first_work() const { return first_work_; }
  [[nodiscard]] int most_on_loan() const { return most_on_loan_; }

 private:
  friend class Loan;
  Qubit first_work_;
  int on_loan_ = 0;
  int most_on_loan_ = 0;
};

/// Work qubits at 0, which must be at 0 again when the scope ends.
class Loan {
 public:
  Loan(GateSink& sink, std::int64_t count)
      : sink_(sink), qubits_(consecutive_qubits(sink.first_work_ + sink.on_loan_, count)) {
    sink.on_loan_ += static_cast<int>(count);
    sink.most_on_loan_ = std::max(sink.most_on_loan_, sink.on_loan_);
  }
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;
  ~Loan() { sink_.on_loan_ -= static_cast<int>(qubits_.size()); }

  [[nodiscard]] Qubits qubits() const { return qubits_; }
  Qubit operator[](std::size_t index) const { return qubits_[index]; }

 private:
  GateSink& sink_;
  Register qubits_;
};

}  // namespace qlsbench::compiling
