#include "emulate/verify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "emulate/series.hpp"
#include "emulate/table.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::emulate {
namespace {

/// Whatever work is allowed: the coefficients take 6 bytes a degree, and Eigen's indices 32 bits.
constexpr double largest_degree = 1e8;
constexpr double most_entries = 2e9;

/// How an emulation would be done on a system of some shape.
struct Plan {
  bool diagonal;
  double applying;           ///< operations, without those that load and solve the system
  std::string refusal = {};  ///< empty if it is within the limits
  bool past_work_limit = false;
};

Plan plan(const Emulation& emulation, const Shape& shape, double kappa, const Limits& limits,
          bool needs_eigenvalues) {
  const bool diagonal = needs_eigenvalues || !emulation.degree || shape.rows <= limits.small_rows;
  const double applying =
      emulation.work(diagonal ? Shape{shape.rows, shape.rows} : shape, diagonal);
  const double loading = 200 * shape.entries;
  const double solving = diagonal ? 2 * std::pow(shape.rows, 3) : 50 * kappa * step_work(shape);
  const double work = loading + solving + applying;
  Plan result = {.diagonal = diagonal, .applying = applying};
  const auto refuse = [&](std::string_view what, double limit) {
    result.refusal = fmt::format("about {:.1e} operations; the limit{} is {:g}", work, what, limit);
  };
  if (emulation.degree > largest_degree) {
    refuse(" on the degree", largest_degree);
  } else if (shape.entries > most_entries) {
    refuse(" on entries", most_entries);
  } else if (work > limits.work) {
    refuse("", limits.work);
    result.past_work_limit = true;
  }
  return result;
}

}  // namespace

std::string_view to_string(Verdict verdict) {
  if (verdict == Verdict::skipped) return "skipped";
  return verdict == Verdict::pass ? "pass" : "fail";
}

Check judge(const Outcome& outcome, double epsilon, double round_off, double queries) {
  // A polynomial scaled by its own maximum touches 1. Both tests are written so that a NaN fails.
  if (!(outcome.peak.value_or(0) <= 1 + 1e-9)) {
    return {Verdict::fail, "the polynomial leaves [-1, 1]", outcome};
  }
  if (!(paper_queries_per_call * outcome.calls.value_or(0) <= queries * (1 + 1e-9 + round_off))) {
    return {Verdict::fail, "it needs more queries than are counted", outcome};
  }
  if (outcome.state_error <= epsilon) return {Verdict::pass, "", outcome};
  if (outcome.state_error <= epsilon + round_off) {
    return {Verdict::skipped, fmt::format("round-off of up to {:.0e} hides epsilon", round_off),
            outcome};
  }
  return {Verdict::fail, "the state is farther than epsilon from the solution", outcome};
}

Verifier::Verifier(const Measurement& measurement, std::function<System()> load, Limits limits,
                   std::optional<PseudoInverse> pseudo_inverse)
    : measurement_(measurement),
      load_(std::move(load)),
      limits_(limits),
      pseudo_inverse_(pseudo_inverse) {}

Check Verifier::check(const Solver& solver, double epsilon, const Progress& progress,
                      const Encoding& encoding) {
  if (measurement_.status != Status::ok) {
    return {.reason = fmt::format("the system's status is {}", to_string(measurement_.status))};
  }
  const Problem problem =
      encode(checked(measurement_.parameters()), encoding, measurement_.sum_norm);
  const double kappa = problem.kappa;
  const auto* const entry = std::find_if(table.begin(), table.end(),
                                         [&](const Entry& e) { return e.solver == solver.name; });
  if (entry == table.end()) {
    return {.reason = solver.kind == CountKind::upper_bound ? "an upper bound, with no emulation"
                                                            : "no emulation",
            .alpha = problem.encoding.alpha};
  }

  const Emulation emulation = entry->emulate(problem, epsilon);
  const Cost cost = solver.cost(problem, epsilon);
  const auto planned = [&] {
    return plan(emulation, symmetric_shape(measurement_, rows(), complex_), kappa, limits_,
                pseudo_inverse_.has_value());
  };
  if (!loaded_ && planned().refusal.empty()) load();
  const Plan chosen = planned();
  Check check = {.reason = chosen.refusal, .past_work_limit = chosen.past_work_limit};
  if (chosen.refusal.empty()) {
    const auto& [system, solution] = solved(chosen.diagonal);
    WorkMeter meter(chosen.applying, progress);
    // ‖A‖₂ is known to 1e-6, and a polynomial of high degree explodes just outside [−1, 1].
    const bool is_safe = chosen.diagonal || measurement_.sparsity == 1 || emulation.degree < 100;
    const double d = is_safe ? problem.encoding.alpha : std::max(problem.encoding.alpha, 1 + 1e-6);
    const Outcome outcome = emulation.apply({system, solution.state, kappa, d, epsilon, meter});
    // Sums as large as dκ cancel to the size of 1, and a recurrence's errors add up at random.
    const double round_off = 16 * std::numeric_limits<double>::epsilon() *
                             (d * kappa + std::sqrt(emulation.degree.value_or(0)));
    check = judge(outcome, epsilon, round_off + solution.error, cost.queries);
  }
  check.predicted_probability = cost.success_probability;
  check.degree = emulation.degree;
  check.alpha = problem.encoding.alpha;
  return check;
}

std::int64_t Verifier::rows() const {
  return pseudo_inverse_ ? pseudo_inverse_->rows : measurement_.n;
}

void Verifier::load() {
  const System system = load_();
  const auto n = std::visit([](const auto& typed) { return typed.matrix.rows(); }, system);
  if (n != rows()) {
    throw Error(fmt::format("the matrix has {} rows, but {} are recorded", n, rows()));
  }
  complex_ = std::holds_alternative<ComplexSystem>(system);
  loaded_ = symmetric_form(system, measurement_);
}

const Verifier::SolvedSystem& Verifier::solved(bool diagonal) {
  std::optional<SolvedSystem>& kept = diagonal ? diagonal_ : sparse_;
  if (!kept) {
    SymmetricSystem system = diagonal ? diagonalised(*loaded_) : *loaded_;
    if (pseudo_inverse_) system = within_range(system, pseudo_inverse_->cutoff);
    Solution solution = solve(system, measurement_.parameters().kappa);
    kept = {std::move(system), std::move(solution)};
  }
  return *kept;
}

}  // namespace qlsbench::emulate
