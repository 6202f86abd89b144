#pragma once

#include <array>
#include <filesystem>
#include <memory>
#include <string_view>

#include "qlsbench/circuit.hpp"
#include "qlsbench/parameters.hpp"

// What the rest of the project uses of this folder.
namespace qlsbench {

namespace compiling {
struct Forced;
struct Plan;
}  // namespace compiling

/// Angles are written and checked to this many bits. Further bits are only counted.
inline constexpr int most_checked_bits = 50;

/// One look-up of a circuit, with its erasing.
struct LookUpSize {
  /// With copies, the words in the blocks that it loads. Without, about its tree's leaves.
  std::int64_t length;
  int width;                ///< the bits of a word that vary
  std::int64_t copies;      ///< 1 for a tree or a diagram
  std::int64_t max_qubits;  ///< what the rest of the circuit left for it
  std::int64_t toffolis;
};

struct Compilation {
  Circuit circuit;
  int system_qubits = 0;
  int ancilla_qubits = 0;
  /// What ε needs at this circuit's α. Empty unless the measurement's status is `ok`.
  std::optional<int> needed_bits = {};
  /// The weights' look-ups are listed twice, as they run twice. Those of no Toffoli are left out.
  std::vector<LookUpSize> call_look_ups = {};
  std::vector<LookUpSize> preparation_look_ups = {};
  /// For writing and checking. It is about as large as the matrix.
  std::shared_ptr<const compiling::Plan> plan = {};
};

/// As `circuit`, for a system that has been measured. Unless the status is `ok`, `options.bits`
/// must be given. If the measurement has no norm, the norm is found here.
Compilation compile(const System& system, const Measurement& measurement,
                    const CircuitOptions& options);
Compilation compile(const System& system, const Measurement& measurement,
                    const CircuitOptions& options, const compiling::Forced& forced);

/// Throws `Error` naming an option that is out of range, as `compile` would.
void check_circuit_options(const CircuitOptions& options);

/// ⌈log₂(20πκ(2α + (q + 1)/x_norm)/ε)⌉ for q system qubits. With angles of that many bits, rounding
/// A and b moves the normalised solution by at most ε/10.
int bits_for_accuracy(double kappa, double x_norm, double alpha, int system_qubits, double epsilon);

/// ⌈L/k⌉ + w(k − 1) to load a word and ⌈L/k′⌉ + k′ to erase it, for the best powers of two with wk
/// and k′ within `max_qubits`.
double look_up_toffolis(double length, double width, double max_qubits);

inline constexpr std::array<std::string_view, 3> circuit_file_names{"A.qasm", "b.qasm",
                                                                    "basis.txt"};
inline constexpr std::int64_t most_exported_gates = 10'000'000;

/// Writes those files, replacing any of their names. If the two circuits have over `max_gates`
/// together, throws `Error` with their size and writes nothing.
void write_circuit_files(const Compilation& compilation, const std::filesystem::path& folder,
                         std::int64_t max_gates = most_exported_gates);

/// The largest differences between what the gates give and what they should.
struct CircuitCheck {
  std::int64_t columns = 0;      ///< of A that were simulated
  std::int64_t all_columns = 0;  ///< if more, the columns were a seeded sample
  std::int64_t rhs_entries = 0;  ///< of b that were simulated
  int bits = 0;                  ///< of the angles that were simulated
  double matrix_error = 0;  ///< in an entry of A / ‖A‖₂, or between states outside the basis
  double rhs_error = 0;     ///< in an entry of b / ‖b‖
  double work_error = 0;    ///< the amplitude of a state whose work qubits are not 0
  bool passed = false;      ///< whether rounding to `bits` explains them
};

/// Runs the gates that `write_circuit_files` would write, and compares them with `system`. It takes
/// as many columns as `effort` simple operations allow, by default a few seconds' worth. Throws
/// `Error` if even one column would take several minutes.
CircuitCheck check_circuit(const Compilation& compilation, const System& system,
                           double effort = 4e9);

}  // namespace qlsbench
