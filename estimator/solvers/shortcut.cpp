// Kernel reflection with the solution's norm unknown: Dalzell, arXiv:2406.12086, Theorem 4, on the
// block encoding of A/d, whose singular values reach down to 1/(dκ).
//
// The formula is as quantum-atlas-ai/qatlib restates it, and has not been compared with the
// article.

#include <algorithm>
#include <cmath>

#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

Cost cost(const Problem& problem, double epsilon) {
  const double d = problem.encoding.alpha;
  const double K = std::max(d * problem.kappa, 3.0);  // the theorem's least κ
  const double calls = 56 * K + 1.05 * K * std::log(std::sqrt(1 - epsilon * epsilon) / epsilon) +
                       2.78 * std::pow(std::log(K), 3) + 3.17;
  return repeated(problem.encoding.queries_per_call * calls, 1);  // the bound includes the retries
}

}  // namespace

const Solver shortcut = {
    .name = "shortcut",
    .source = "Dalzell, arXiv:2406.12086, Theorem 4",
    .counts = "a bound on the expected queries, with the search for the norm and every retry",
    .omits = omits_preparations,
    .validity = "sparsity times kappa is raised to 3 if below; epsilon is a trace distance",
    .kind = CountKind::upper_bound,
    .from_paper = false,
    .cost = cost,
    .prepares_b_every_call = true,
};

}  // namespace qlsbench::solvers
