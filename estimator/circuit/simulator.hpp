#pragma once

#include <complex>

#include "circuit/gates.hpp"

namespace qlsbench::compiling {

/// Runs gates on several basis states at once, each as its own sparse vector. A qubit's values in
/// all the terms are stored side by side, so an x, cx or ccx handles 64 terms in one operation.
class Simulator : public GateSink {
 public:
  /// A basis state with its amplitude.
  struct Term {
    std::size_t input;    ///< the index of the state that it came from
    std::uint64_t state;  ///< of the qubits below the work qubits
    std::complex<double> amplitude;
  };

  /// With `work` qubits at 0 above the at most 64 of `inputs`.
  Simulator(Qubit first_work, int work, std::span<const std::uint64_t> inputs);

  void add(const Gate& gate) override;

  /// Those whose work qubits are 0.
  [[nodiscard]] std::vector<Term> terms() const;
  /// The largest amplitude of any other term, also at an earlier `keep_if`.
  [[nodiscard]] double work_error() const;

  /// Forgets the terms whose state does not matter. No work qubit may be on loan.
  template <class Predicate>
  void keep_if(const Predicate& matters) {
    work_error_ = work_error();
    for (std::size_t term = 0; term < amplitudes_.size(); ++term) {
      if (!matters(state_of(term))) amplitudes_[term] = 0;
    }
  }

 private:
  using Bits = std::vector<std::uint64_t>;  ///< one for each term

  static bool bit(const Bits& bits, std::size_t term) {
    return (bits[term / 64] >> term % 64 & 1) != 0;
  }
  [[nodiscard]] std::uint64_t state_of(std::size_t term) const;
  [[nodiscard]] Bits work_in_use() const;
  void apply_flip(const Gate& gate);
  void pair_by(Qubit target);
  void mix(Qubit target, const std::array<double, 4>& matrix);

  std::vector<Bits> qubits_;
  std::vector<std::size_t> inputs_;
  std::vector<std::complex<double>> amplitudes_;
  Qubit paired_by_ = no_qubit;  ///< terms 2k and 2k + 1 differ in this qubit alone
  double work_error_ = 0;
};

}  // namespace qlsbench::compiling
