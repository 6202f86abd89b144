#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "qlsbench/error.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// Where a user's system is stored. The paths are those of real files, without any :NAME.
struct SystemFiles {
  /// The matrix file's name without its extensions, and then -NAME if an array was picked. It is
  /// the user's text, unchecked.
  std::string name;
  std::filesystem::path matrix;
  std::optional<std::filesystem::path> rhs;
  std::string matrix_array = {};  ///< the NAME of FILE:NAME, or empty
  std::string rhs_array = {};
  bool rhs_is_paired = false;  ///< found by its name in a folder, and not given
  ReadOptions options = {};
  bool is_named = false;  ///< the matrix file was given, and not found in a folder
  bool wants_rhs = true;  ///< otherwise nothing is said of b being all ones
};

/// The words that `ReadOptions::format` takes.
std::vector<std::string> format_names();

/// Throws `Error` for an unknown symmetry or format.
void check_read_options(const ReadOptions& options);

/// Whether a file, or FILE:NAME, that has no parameter table's header looks like a matrix in some
/// format, rather than like a faulty table. It does not throw, and does not touch a pipe.
bool holds_matrix(const std::filesystem::path& file, const ReadOptions& options);

/// The X of X.mtx, X.npz, X.mtx.gz or X.tar.gz.
std::string system_name(const std::filesystem::path& file);

/// The system in a file or FILE:NAME, or those of a folder in order of name. In a folder, X is
/// paired with X_b, X_rhs1 or X_rhs, and A with b. `rhs`, if given, replaces the pairing.
std::vector<SystemFiles> find_systems(const std::filesystem::path& file_or_folder,
                                      const std::optional<std::filesystem::path>& rhs,
                                      const ReadOptions& options, const Warn& warn);

struct LoadedSystem {
  System system;
  std::string rhs_name;  ///< the name of b's file, archive member or FILE:NAME, or `ones`
  /// The second and later columns of a given right-hand side, unless it is an X_b.mtx. `system` is
  /// complex if any is.
  std::vector<Eigen::VectorXcd> further_rhs = {};
  /// How each text file whose layout was guessed has been read. Each opens with the file's name.
  std::vector<std::string> notes = {};
  /// Whether the file does not state A's shape, and could have been meant to have another.
  bool shape_is_guessed = false;
  /// If b is all ones: a file beside the matrix that is named as its right-hand side would be.
  std::optional<std::filesystem::path> unused_rhs = {};
};

/// Warns when b is taken as all ones.
LoadedSystem load_system(const SystemFiles& files, const Warn& warn);

}  // namespace qlsbench
