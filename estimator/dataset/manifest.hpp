#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "qlsbench/measure.hpp"
#include "qlsbench/version.hpp"
#include "text/yaml.hpp"

namespace qlsbench {

inline constexpr int dataset_format = 1;
inline constexpr std::string_view manifest_file = "dataset.yaml";
inline constexpr std::string_view imported_family = "imported";

inline constexpr std::int64_t max_shards = 100'000;

struct Shard {
  std::int64_t index = 0;
  std::int64_t count = 1;

  bool operator==(const Shard&) const = default;
};

/// The tasks from `first` up to but without `end`, of a plan's `total`.
struct TaskRange {
  std::size_t first = 0;
  std::size_t end = 0;
  std::size_t total = 0;

  bool operator==(const TaskRange&) const = default;
};

/// From "I/N". Throws `Error` unless 0 ≤ I < N ≤ `max_shards`.
Shard parse_shard(std::string_view text);
std::string to_string(const Shard& shard);

/// The contents of dataset.yaml.
struct Manifest {
  std::string family;
  std::string version = std::string(qlsbench::version());
  Yaml settings = {.kind = Yaml::Kind::map};  ///< those that decide the data, and `matrices`
  std::string task_table = {};                ///< the file name of the family's second table
  std::optional<Shard> shard = {};
  TaskRange shard_tasks = {};  ///< lets `merge` prove that no task is lost or repeated
  /// Whether instances.csv has the shared column of that name. Release 1.0 wrote none, and a family
  /// may have a column of its own so named.
  bool has_sum_norm = false;
  bool complete = false;
  // Known once it is complete:
  std::optional<std::int64_t> instances = {};
  std::int64_t failed_inputs = 0;
  bool imported = false;  ///< its family has a name of the user's, and no generator
  std::optional<std::int64_t> sample_of =
      {};  ///< the rows of the whole, if the table has only some

  [[nodiscard]] bool is_imported() const { return imported || family == imported_family; }
  [[nodiscard]] bool stores_matrices() const;
};

bool is_dataset(const std::filesystem::path& folder);

/// Throws an `Error` that names them if the folder's subfolders are datasets, as a study's are.
void refuse_folder_of_datasets(const std::filesystem::path& folder);

/// Whether dataset.yaml is there but holds nothing, as a power cut can leave it.
bool manifest_is_lost(const std::filesystem::path& folder);

/// Throws `Error` if the folder has no dataset.yaml of a format that this release reads.
Manifest read_manifest(const std::filesystem::path& folder);
/// Also throws if the dataset is not complete.
Manifest read_finished_manifest(const std::filesystem::path& folder);
/// Throws `Error`, naming the folder's dataset.yaml, if it could not be read back.
std::string manifest_text(const std::filesystem::path& folder, const Manifest& manifest);
/// Returns once it is on the disk.
void write_manifest(const std::filesystem::path& folder, const Manifest& manifest);

/// An input file as the settings record it: by name and hash, never by path.
Yaml recorded_file(const std::filesystem::path& file, const std::string& sha256);

/// Adds the options that are in use to an imported dataset's settings.
void record_options(const MeasureOptions& options, Yaml& settings);

/// The options with which a dataset's systems were imported. The stored files show the transforms
/// already, but not the cutoff.
MeasureOptions recorded_options(const Manifest& manifest);

/// "DIR: 90 instances", for a complete dataset.
std::string describe_contents(const std::filesystem::path& folder, const Manifest& manifest);

/// The first way, if any, in which `found` describes other data than `wanted`, shards aside:
/// "seed is 1, not 2".
std::optional<std::string> first_difference(const Manifest& found, const Manifest& wanted);

}  // namespace qlsbench
