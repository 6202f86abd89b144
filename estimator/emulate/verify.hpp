#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include <Eigen/Core>
#include "emulate/emulation.hpp"
#include "emulate/work_meter.hpp"
#include "solvers/encoding.hpp"

namespace qlsbench::emulate {

enum class Verdict { pass, fail, skipped };
std::string_view to_string(Verdict verdict);

/// Whether a solver keeps its promise on one system.
struct Check {
  Verdict verdict = Verdict::skipped;
  std::string reason = {};  ///< empty for a pass
  std::optional<Outcome> outcome = {};
  std::optional<double> predicted_probability = {};
  std::optional<double> degree = {};  ///< the one counted, for a polynomial solver
  std::optional<double> alpha = {};
  bool past_work_limit = false;  ///< skipped, but a higher `Limits::work` would let it run
};

/// The verdict on `outcome`. A miss that `round_off` could explain is neither a pass nor a fail.
/// If the outcome has its calls, they must be within the `queries` counted.
Check judge(const Outcome& outcome, double epsilon, double round_off, double queries = 0);

struct Limits {
  /// The most operations for one solver at one ε; a processor does about 1e9 a second.
  double work = 1e10;
  /// Up to this many rows, polynomials too are applied to the eigenvalues.
  double small_rows = 1024;
};

/// For a system that was measured through its pseudo-inverse.
struct PseudoInverse {
  std::int64_t rows;
  double cutoff;
};

/// Checks solvers on one system. It calls `load` at most once, and not at all if the measurement
/// shows that every check must be skipped.
class Verifier {
 public:
  Verifier(const Measurement& measurement, std::function<System()> load, Limits limits = {},
           std::optional<PseudoInverse> pseudo_inverse = {});

  /// Throws `Error` if the system cannot be loaded or is not of the measured size.
  Check check(const Solver& solver, double epsilon, const Progress& progress = {},
              const Encoding& encoding = {});

 private:
  struct SolvedSystem {
    SymmetricSystem system;
    Solution solution;
  };

  [[nodiscard]] std::int64_t rows() const;
  void load();
  const SolvedSystem& solved(bool diagonal);

  Measurement measurement_;
  std::function<System()> load_;
  Limits limits_;
  std::optional<PseudoInverse> pseudo_inverse_;
  bool complex_ = false;  ///< known once loaded
  std::optional<SymmetricSystem> loaded_;
  std::optional<SolvedSystem> sparse_;
  std::optional<SolvedSystem> diagonal_;
};

/// The odd polynomial that a solver applies to A/α, bounded by 1: its values at the positive half
/// of the N Chebyshev points cos(π(j + ½)/N), where N is one more than its degree at most. They
/// determine it. Throws `Error` if the solver has none, or its degree is past `max_degree`.
Eigen::VectorXd polynomial_values(const std::string& solver, double kappa, double alpha,
                                  double epsilon, const Progress& progress);

/// The work grows as the square of the degree, and takes minutes here.
inline constexpr double max_degree = 300'000;

}  // namespace qlsbench::emulate
