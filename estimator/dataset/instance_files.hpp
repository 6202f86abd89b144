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

/// The rows with those ids, in that order. Throws `Error` if one is not there.
std::vector<Instance> find_instances(const std::filesystem::path& dataset,
                                     const std::vector<std::string>& ids);

/// The row's value in one of the family's columns, if the dataset has that column.
std::optional<std::string_view> family_value(const Dataset& dataset, const Instance& instance,
                                             std::string_view column);

/// Writes the row's A.mtx and b.mtx into `folder`: copies if they are stored, and otherwise
/// rebuilt by the family's generator, which also looks in `inputs` for the files that it reads.
void export_instance(const Dataset& dataset, const Instance& row,
                     const std::filesystem::path& folder, const std::filesystem::path& inputs = {});

/// The public `load_instance`, with that folder of inputs.
System load_instance(const Dataset& dataset, const Instance& instance,
                     const std::filesystem::path& inputs);

/// Has the generator write the row's files into `folder`, which must be a scratch folder.
void rebuild(const Dataset& dataset, const Instance& row, const std::filesystem::path& folder,
             const std::filesystem::path& inputs);

/// With this for the ID of --rebuild, a generator is a `Coprocess`. Each request names a folder
/// with an instances.csv of one row, whose files the generator writes there.
inline constexpr std::string_view rebuild_on_request = "-";

}  // namespace qlsbench
