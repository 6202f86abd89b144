// The randomised adiabatic solver: Jennings, Lostaglio, Pallister, Sornborger and Subaşı,
// arXiv:2305.11352, Theorem 1 of the early version (a later one has another bound), on the block
// encoding of A/d.
//
// The formula is as two implementations have it, qubrabench/qubrabench and zapatacomputing/qsub,
// and has not been compared with the article. The first has 0.201 for 0.204.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

Cost cost(const Problem& problem, double epsilon) {
  using std::numbers::e;
  using std::numbers::pi;
  const double d = problem.encoding.alpha;
  const double k = std::max(problem.kappa, std::sqrt(12.0));  // the theorem's least κ
  const double L = std::log(2 * k + 3);
  const double calls = 1741 * d * e / 500 * std::sqrt(k * k + 1) *
                           ((133.0 / 125 + 4 / (25 * std::cbrt(k))) * pi * L + 1) +
                       351.0 / 50 * L * L * (std::log(451 * L * L / epsilon) + 1) +
                       d * k * std::log(32 / epsilon);
  return repeated(problem.encoding.queries_per_call * calls, 0.39 - 0.204 * epsilon);
}

}  // namespace

const Solver adiabatic = {
    .name = "adiabatic",
    .source = "Jennings et al., arXiv:2305.11352, Theorem 1 of the early version",
    .counts = "a bound on the expected queries of a run, over its success probability",
    .omits = omits_preparations,
    .validity = "kappa is raised to sqrt(12) if below; epsilon is a trace distance",
    .kind = CountKind::upper_bound,
    .from_paper = false,
    .cost = cost,
    .prepares_b_every_call = true,
};

}  // namespace qlsbench::solvers
