// The displayed formula of the paper's Lemma 6, which is one run of QLS-QSVT. It is here to
// reproduce the paper's ranking.

#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

Cost cost(const Problem& problem, double epsilon) {
  Cost one_run = qsvt.cost(problem, epsilon);
  one_run.runs = 1;
  one_run.queries = one_run.queries_per_run;
  return one_run;
}

}  // namespace

const Solver qsvt_printed = {
    .name = "qsvt-printed",
    .source = "Lemma 6 of Lefterovici et al., the displayed formula",
    .counts = "one run of qsvt, which succeeds with probability at most 1/4",
    .omits = "all amplitude amplification, and preparing b",
    .validity = "only for reproducing the ranking of Lefterovici et al.",
    .kind = CountKind::not_comparable,
    .from_paper = true,
    .cost = cost,
};

}  // namespace qlsbench::solvers
