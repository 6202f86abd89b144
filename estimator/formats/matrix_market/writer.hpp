#pragma once

#include <complex>
#include <cstdint>
#include <filesystem>
#include <string>

#include "formats/matrix_market/banner.hpp"
#include "os/output_file.hpp"

namespace qlsbench {

/// Writes a Matrix Market file entry by entry, in constant memory. Values read back to the same
/// doubles, and the file appears only on `commit`.
class MatrixMarketWriter {
 public:
  using Field = matrix_market::Field;
  using Symmetry = matrix_market::Symmetry;

  /// A matrix in coordinate form. With a symmetry, list the lower triangle only.
  MatrixMarketWriter(const std::filesystem::path& file, Field field, Symmetry symmetry,
                     std::int64_t rows, std::int64_t columns, std::int64_t entries);
  /// A dense column of length n.
  MatrixMarketWriter(const std::filesystem::path& file, Field field, std::int64_t n);

  /// An entry of a matrix, in any order. Indices count from 0.
  void add(std::int64_t row, std::int64_t column, std::complex<double> value);
  /// The next entry of a column.
  void add(std::complex<double> value);

  /// Throws `Error` unless as many entries were added as were announced.
  void commit();

 private:
  void append_index(std::int64_t index);

  std::filesystem::path name_;
  OutputFile file_;
  Field field_;
  std::int64_t announced_;
  std::int64_t added_ = 0;
  std::string line_;
};

}  // namespace qlsbench
