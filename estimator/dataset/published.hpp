#pragma once

#include <filesystem>
#include <span>
#include <string_view>

namespace qlsbench {

/// A dataset that is installed with qlsbench, and opens by its name.
struct PublishedDataset {
  std::string_view name;
  std::string_view family;
  std::string_view needs;  ///< to give its matrices
  std::string_view contents;
};

std::span<const PublishedDataset> published_datasets();

/// Whether qlsbench has a generator of that family.
bool is_published_family(std::string_view family);

/// The folder that holds `datasets` and `configs`: share/qlsbench, seen from the running program.
std::filesystem::path data_folder();
/// For the Python package, whose program is the interpreter.
void set_data_folder(const std::filesystem::path& folder);

/// The folder of the published dataset of that name. A path that exists, or that is no such name,
/// is given back as it is.
std::filesystem::path find_dataset(const std::filesystem::path& name_or_path);

/// Throws `Error` for a bare word that is no file, as it was probably meant as a dataset's name.
void refuse_unknown_dataset_name(const std::filesystem::path& path);

}  // namespace qlsbench
