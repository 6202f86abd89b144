#pragma once

#include <string>
#include <vector>

#include "solvers/solver.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

inline const std::vector<std::string> solver_columns = {
    "name", "source", "kind", "counts", "omits", "validity", "from_paper", "default"};

/// A row under those columns for each solver.
void list_solvers(const AddRow& add_row);

/// A paragraph each, since the sentences would make a table too wide to read.
std::string describe_solvers();

}  // namespace qlsbench
