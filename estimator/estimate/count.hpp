#pragma once

#include <functional>
#include <vector>

#include "estimate/comparison.hpp"
#include "inputs/inputs.hpp"

namespace qlsbench {

struct EstimateRequest {
  Inputs inputs;  ///< datasets, matrices, folders of them, and tables of parameters
  SolverList solvers;
  std::vector<double> epsilons;
  EncodingList encodings = {};
  bool tables_choose_epsilon = true;  ///< a table's own column replaces `epsilons`
};

/// Receives a cost table. An `Error` from it ends the job.
struct CostSink {
  std::function<void(bool names_rhs)> begin;  ///< whether some rows will say where b came from
  std::function<void(const SystemRow&, const RowCosts&)> add;
};

/// Costs every row of the inputs. A row or an input that fails is reported, and the rest go on.
Batch estimate_inputs(const EstimateRequest& request, const CostSink& sink,
                      const Reporter& reporter);

}  // namespace qlsbench
