#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// What a matrix file cannot say of itself.
struct ReadOptions {
  /// `general`, `symmetric` or `hermitian`, for a text file that does not state its symmetry.
  std::string symmetry = {};
  /// The matrix file's format, as `--input-format` names it. If empty, the content decides.
  std::string format = {};
  /// Whether a matrix that is not square is read, or refused.
  bool rectangular = false;
};

/// Reads a square A, and b if given, from files in any format of docs/matrices.md. FILE:NAME picks
/// one of a file's arrays. Without `rhs`, b is the matrix file's own, or else all ones.
System read_system(const std::filesystem::path& matrix,
                   const std::optional<std::filesystem::path>& rhs = {},
                   const Warn& warn = ignore_warning);

System read_system(const std::filesystem::path& matrix,
                   const std::optional<std::filesystem::path>& rhs, const Warn& warn,
                   const ReadOptions& options);

/// Writes `folder`/A.mtx and `folder`/b.mtx, which read back to the same doubles.
void write_system(const System& system, const std::filesystem::path& folder);

}  // namespace qlsbench
