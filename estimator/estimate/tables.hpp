#pragma once

#include <functional>
#include <map>
#include <span>

#include "emulate/verify.hpp"
#include "inputs/inputs.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

struct VerifyRequest {
  Inputs input;                  ///< one matrix file, folder of them, or dataset
  std::vector<std::string> ids;  ///< the rows of a dataset; none for all
  SolverList solvers;
  std::vector<double> epsilons;
  EncodingList encodings;
  emulate::Limits limits;
};

struct VerifySummary {
  std::map<emulate::Verdict, std::int64_t> verdicts;
  std::int64_t bad_systems = 0;  ///< that could not be loaded
  bool past_work_limit = false;  ///< some check was skipped for its work alone
};

std::vector<std::string> check_columns(const VerifyRequest& request);

/// Gives a row under `check_columns` for each system, ε, encoding and solver. A system that cannot
/// be loaded is reported, and the rest go on.
VerifySummary verify_inputs(const VerifyRequest& request, const AddRow& add_row,
                            const Reporter& reporter);

}  // namespace qlsbench
