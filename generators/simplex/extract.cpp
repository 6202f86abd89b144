#include "extract.hpp"

#include <algorithm>
#include <cmath>

#include "kappa_bound.hpp"
#include "qlsbench/measure.hpp"

namespace qlsbench::simplex {
namespace {

/// Reuses the storage of `system`.
void assemble(const Iteration& iteration, Rhs rhs, RealSystem& system) {
  const Basis& basis = iteration.basis;
  const int m = basis.size();
  Eigen::SparseMatrix<double>& matrix = system.matrix;
  matrix.resize(m, m);
  int* starts = matrix.outerIndexPtr();
  for (int j = 0; j < m; ++j) {
    starts[j + 1] = starts[j] + static_cast<int>(basis.column(basis.basic()[j]).size());
  }
  matrix.resizeNonZeros(starts[m]);
  int* rows = matrix.innerIndexPtr();
  double* values = matrix.valuePtr();
  for (const int variable : basis.basic()) {
    for (const Entry& entry : basis.column(variable)) {
      *rows++ = entry.row;
      *values++ = entry.value;
    }
  }

  if (rhs == Rhs::primal) {
    system.rhs = Eigen::VectorXd::Map(basis.primal_rhs().data(), m);
  } else {
    system.rhs.setZero(m);
    for (const Entry& entry : basis.column(iteration.entering)) system.rhs[entry.row] = entry.value;
  }
}

/// With whole-number coefficients, κ can equal the limit. Round-off must not decide such a tie.
bool may_pass(const Measurement& measurement, double max_kappa) {
  if (measurement.status == Status::singular) return false;
  return !measurement.kappa || *measurement.kappa <= max_kappa * (1 + 1e-12);
}

/// Measures only the bases that no cheaper argument rejects.
class Screen {
 public:
  Screen(const Model& model, const Selection& selection, const Keep& keep)
      : selection_(selection),
        keep_(keep),
        max_kappa_(selection.max_kappa.value_or(default_max_kappa(model.rows()))),
        bound_(model.rows()) {}

  void observe(const Iteration& iteration) {
    if (kept_ >= selection_.max_kept) return;
    if (iteration.number % selection_.every == 0 && (changed_ || passed_)) {
      passed_ = !rejected_by_bound(iteration) && measure_and_keep(iteration);
      if (!passed_) note_rejected(iteration);
      changed_ = false;
    }
    if (iteration.position) {
      changed_ = true;
      bound_.replace_column(*iteration.position, iteration.basis.column(iteration.entering));
    }
  }

  [[nodiscard]] std::optional<double> next_kappa() const {
    return only_trivial_ ? least_rejected_ : std::nullopt;
  }

 private:
  /// κ mostly grows from the start, and measuring every basis would take far longer than the run.
  void note_rejected(const Iteration& iteration) {
    constexpr int most_measured = 3;
    if (!only_trivial_ || rejected_measured_ == most_measured) return;
    ++rejected_measured_;
    assemble(iteration, selection_.rhs, system_);
    const Measurement measurement = measure(system_);
    if (measurement.status == Status::singular || !measurement.kappa) return;
    least_rejected_ = std::min(least_rejected_.value_or(infinity), *measurement.kappa);
  }

  bool rejected_by_bound(const Iteration& iteration) {
    // The neighbour of a basis that passed mostly passes too, and must be measured anyway.
    if (!passed_ && !bound_.exceeds(max_kappa_)) {
      bound_.sharpen(iteration.basis, iteration.solve_gram, max_kappa_);
    }
    return bound_.exceeds(max_kappa_);
  }

  bool measure_and_keep(const Iteration& iteration) {
    assemble(iteration, selection_.rhs, system_);
    const Measurement measurement = measure(system_);
    if (!may_pass(measurement, max_kappa_)) return false;
    keep_(iteration.number, system_, measurement);
    ++kept_;
    only_trivial_ &= measurement.kappa.value_or(infinity) <= 1 + 1e-12;
    return true;
  }

  const Selection& selection_;
  const Keep& keep_;
  double max_kappa_;
  KappaBound bound_;
  RealSystem system_;
  int kept_ = 0;
  bool only_trivial_ = true;
  int rejected_measured_ = 0;
  std::optional<double> least_rejected_;
  // Whether the basis last looked at passed, and has changed since.
  bool passed_ = true;
  bool changed_ = true;
};

}  // namespace

double default_max_kappa(int rows) {
  const double digits = std::log2(std::max(rows, 1));
  return std::max(10.0, digits * digits);
}

Extraction extract_systems(const Model& model, const Selection& selection, const Keep& keep) {
  Screen screen(model, selection, keep);
  const RunResult run = run_simplex(model, selection.max_iterations,
                                    [&](const Iteration& iteration) { screen.observe(iteration); });
  return {run, screen.next_kappa()};
}

std::optional<RealSystem> replay_system(const Model& model, int iteration, Rhs rhs) {
  std::optional<RealSystem> system;
  replay_simplex(model, iteration + 1, [&](const Iteration& current) {
    if (current.number == iteration) assemble(current, rhs, system.emplace());
  });
  return system;
}

}  // namespace qlsbench::simplex
