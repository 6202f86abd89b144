#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/dataset.hpp"
#include "text/columns.hpp"

namespace qlsbench {

inline constexpr std::string_view instance_table_file = "instances.csv";

/// The shared column that datasets before release 1.1 lack. It stands after the family's.
inline constexpr std::string_view sum_norm_column = "sum_norm";

/// The shared columns between `id` and the family's.
const Columns<Measurement>& measurement_columns();

/// The names of the shared columns of instances.csv, then the family's.
std::vector<std::string> instance_columns(const std::vector<std::string>& family_columns,
                                          bool with_sum_norm);

/// Whether a heading would be read as one of the shared columns.
bool is_shared_column(std::string_view heading);

/// The row under those columns. It borrows the instance's text.
std::vector<Cell> instance_cells(const Instance& instance, bool with_sum_norm);

/// The status of that name, in any case.
std::optional<Status> parse_status(std::string_view word);

std::vector<std::string> read_family_columns(const std::filesystem::path& table,
                                             bool with_sum_norm);

/// Visits the rows of an instances.csv, which may have been through a spreadsheet. Throws `Error`
/// at a damaged row, and at the end if there were not `expected_rows`. Without `with_sum_norm`,
/// such a column is the family's.
void read_instances(const std::filesystem::path& table, std::optional<std::int64_t> expected_rows,
                    const std::function<void(const Instance&)>& visit, bool with_sum_norm = false);

}  // namespace qlsbench
