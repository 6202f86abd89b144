#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "dataset/reporter.hpp"
#include "formats/system_files.hpp"
#include "measure/options.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

/// Gives a system that is in memory, once.
using GivenSystem = std::function<LoadedSystem()>;

/// What the user named on a command line, and how its matrices are to be taken.
struct Inputs {
  std::vector<std::filesystem::path> paths;
  std::optional<std::filesystem::path> rhs = {};
  std::optional<std::filesystem::path> output = {};  ///< refused if it is one of the inputs
  ReadOptions reading = {};
  MeasureOptions measuring = {};
  GivenSystem given = {};  ///< in place of `paths`

  /// Throws `Error` if an option is given that only a matrix can take. `what` is "a dataset".
  void refuse_matrix_options(const std::filesystem::path& input, std::string_view what) const;
  /// Throws `Error` if writing `output` would replace one of `files`.
  void refuse_as_output(const std::vector<std::filesystem::path>& files) const;
};

bool is_dataset(const std::filesystem::path& folder);

/// As `find_systems`, but throws `Error` for a folder without a matrix.
std::vector<SystemFiles> find_user_systems(const std::filesystem::path& file_or_folder,
                                           const Inputs& inputs, const Warn& warn);

/// A matrix with its right-hand sides, as the options have left them.
struct MeasuredSystem {
  LoadedSystem loaded;
  std::vector<Finding> findings = {};  ///< one for each right-hand side

  /// Measures `loaded`. Warnings and an `Error` open with `name`.
  void measure(const std::string& name, const MeasureOptions& options, const Warn& warn);

  /// "-b2" for the second of several, and nothing for the only one.
  [[nodiscard]] std::string id_suffix(std::size_t side) const;
  /// Puts that right-hand side into `loaded.system`. Take them in rising order.
  const System& with_rhs(std::size_t side);
};

/// The name that a `GivenSystem` goes by.
inline const SystemFiles given_name = {"A", "A", {}};

/// Measures the system in `files` or, under their name, the one that is `given`.
MeasuredSystem measure_files(const SystemFiles& files, const MeasureOptions& options,
                             const Warn& warn, const GivenSystem& given = {});

/// The columns that the pseudo-inverse adds to a table.
inline const std::vector<std::string> least_squares_columns = {"rows", "rank", "residual"};
void append_least_squares(std::vector<Cell>& cells, const std::optional<LeastSquares>& found);

}  // namespace qlsbench
