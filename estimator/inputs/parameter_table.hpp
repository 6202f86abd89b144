#pragma once

#include <string>

#include "inputs/system_row.hpp"
#include "qlsbench/error.hpp"
#include "text/line_reader.hpp"

namespace qlsbench {

struct RowVisitor {
  VisitRow row;
  Warn bad_row = ignore_warning;  ///< why a row was left out; reading goes on
  Warn warn = ignore_warning;
};

/// Whether some line near the top names all four parameters.
bool has_parameter_header(const std::filesystem::path& file);

/// Visits a CSV of parameters in constant memory. A row that is `ok` has valid parameters.
/// Rows belong to `dataset` and are numbered from 1, unless the table has those columns.
/// A column of ε is ignored, with a warning, unless `use_epsilons`.
/// Throws `Error` if the header lacks a parameter or the file cannot be read on.
void read_parameter_table(LineReader lines, const std::string& dataset, bool use_epsilons,
                          const RowVisitor& visit, const std::vector<std::string>& where = {});

}  // namespace qlsbench
