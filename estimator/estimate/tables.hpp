#pragma once

#include <map>

#include "emulate/verify.hpp"
#include "inputs/input_stream.hpp"
#include "text/columns.hpp"

// The tables of `measure`, `verify`, `datasets` and `solvers`. An input that fails is reported, and
// the rest go on.
namespace qlsbench {

Columns<SystemRow> measured_columns(bool least_squares);
Batch write_measure_table(const Inputs& inputs, TableSink& sink, const Reporter& reporter);

struct VerifySummary {
  std::map<emulate::Verdict, std::int64_t> verdicts;
  std::size_t bad_systems = 0;   ///< that could not be loaded
  bool past_work_limit = false;  ///< some check was skipped for its work alone
};

/// A row for each system, ε, encoding and solver. Without --solvers, all are checked.
VerifySummary write_verify_table(const Inputs& inputs, TableSink& sink, const Reporter& reporter);

/// The published datasets.
void write_dataset_table(TableSink& sink, bool with_folders);

void write_solver_table(TableSink& sink);
/// The same as a paragraph for each solver, since the sentences make a table too wide to read.
std::string describe_solvers();

}  // namespace qlsbench
