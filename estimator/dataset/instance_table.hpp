#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/dataset.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

inline constexpr std::string_view instance_table_file = "instances.csv";

/// The shared columns of instances.csv, then the family's.
std::vector<std::string> instance_columns(const std::vector<std::string>& family_columns);

/// Whether a heading would be read as one of the shared columns.
bool is_shared_column(std::string_view heading);

/// The row under those columns. It borrows the instance's text.
std::vector<Cell> instance_cells(const Instance& instance);

/// The status of that name, in any case.
std::optional<Status> parse_status(std::string_view word);

std::vector<std::string> read_family_columns(const std::filesystem::path& table);

/// Visits the rows of an instances.csv, which may have been through a spreadsheet. Throws `Error`
/// at a damaged row, and at the end if there were not `expected_rows`.
void read_instances(const std::filesystem::path& table, std::optional<std::int64_t> expected_rows,
                    const std::function<void(const Instance&)>& visit);

}  // namespace qlsbench
