#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "qlsbench/dataset.hpp"

namespace qlsbench {

/// The program qlsbench-FAMILY. If it is neither beside us nor on PATH, throws an `Error` that
/// opens with `place`, where the family was named.
std::filesystem::path find_generator(const std::string& family, const std::string& place);

/// The row with that id. Throws `Error` if there is none.
Instance find_instance(const std::filesystem::path& dataset, std::string_view id);

/// The row's value in one of the family's columns, if the dataset has that column.
std::optional<std::string_view> family_value(const Dataset& dataset, const Instance& instance,
                                             std::string_view column);

/// Writes the row's A.mtx and b.mtx into `folder`: copies if they are stored, and otherwise
/// rebuilt by the family's generator, which also looks in `inputs` for the files that it reads.
void export_instance(const Dataset& dataset, const std::string& id,
                     const std::filesystem::path& folder, const std::filesystem::path& inputs = {});

}  // namespace qlsbench
