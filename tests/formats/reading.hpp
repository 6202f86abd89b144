#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <bit>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "formats/system_files.hpp"
#include "support/files.hpp"

namespace qlsbench::test {

using Dense = Eigen::MatrixXcd;

inline Dense dense_matrix(const System& system) {
  return std::visit(
      [](const auto& typed) {
        Dense dense(typed.matrix.rows(), typed.matrix.cols());
        for (int k = 0; k < dense.size(); ++k) {
          dense(k) = typed.matrix.coeff(k % dense.rows(), k / dense.rows());
        }
        return dense;
      },
      system);
}

/// Every right-hand side, a column each.
inline Dense dense_rhs(const LoadedSystem& loaded) {
  return std::visit(
      [&](const auto& typed) {
        Dense dense(typed.rhs.size(), 1 + loaded.further_rhs.size());
        std::complex<double>* next = std::copy(typed.rhs.begin(), typed.rhs.end(), dense.data());
        for (const auto& column : loaded.further_rhs) {
          next = std::copy(column.begin(), column.end(), next);
        }
        return dense;
      },
      loaded.system);
}

/// Eigen's == takes equal shapes for granted.
// NOLINTNEXTLINE(readability-identifier-naming)
MATCHER_P(IsMatrix, expected, "") {
  return arg.rows() == expected.rows() && arg.cols() == expected.cols() &&
         std::equal(arg.data(), arg.data() + arg.size(), expected.data());
}

/// About half filled, and with an entry in each corner. Singles hold its values exactly.
inline Dense random_dense(std::mt19937_64& random, int rows, int columns, bool is_complex) {
  const auto number = [&] {
    const auto mantissa = static_cast<double>(random() % (1 << 24) | 1) - (1 << 23);
    return std::ldexp(mantissa, static_cast<int>(random() % 12) - 30);
  };
  Dense dense = Dense::Zero(rows, columns);
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const bool is_corner =
          (row == 0 || row == rows - 1) && (column == 0 || column == columns - 1);
      if (is_corner || random() % 2 == 0)
        dense(row, column) = {number(), is_complex ? number() : 0};
    }
  }
  return dense;
}

/// A matrix's compressed rows, from 0.
struct Compressed {
  std::vector<int> starts{0};
  std::vector<int> indices;
  std::vector<std::complex<double>> values;

  explicit Compressed(const Dense& dense) {
    for (int row = 0; row < dense.rows(); ++row) {
      for (int column = 0; column < dense.cols(); ++column) {
        if (dense(row, column) == 0.0) continue;
        indices.push_back(column);
        values.push_back(dense(row, column));
      }
      starts.push_back(static_cast<int>(indices.size()));
    }
  }
};

/// Each of `numbers` as a `Stored`.
template <class Stored, class Numbers = std::vector<double>>
std::string packed(const Numbers& numbers, std::endian order = std::endian::little) {
  std::string bytes;
  for (const auto number : numbers) {
    const auto stored = static_cast<Stored>(number);
    std::string one(reinterpret_cast<const char*>(&stored), sizeof stored);
    if (order != std::endian::native) std::reverse(one.begin(), one.end());
    bytes += one;
  }
  return bytes;
}

/// The real parts, or each value's two parts in turn.
template <class Values>
std::vector<double> parts_of(const Values& values, bool is_complex) {
  std::vector<double> parts;
  for (const std::complex<double> value : values) {
    parts.push_back(value.real());
    if (is_complex) parts.push_back(value.imag());
  }
  return parts;
}

/// Reads files whose names say nothing of their format.
class Reading : public testing::Test {
 protected:
  LoadedSystem load_file(const std::filesystem::path& matrix,
                         const std::optional<std::filesystem::path>& rhs = {}) {
    warnings.clear();
    return load_system(find_systems(matrix, rhs, options, warn).at(0), warn);
  }

  LoadedSystem load(std::string_view bytes) { return load_file(scratch.write("input", bytes)); }

  Dense matrix_in(std::string_view bytes) { return dense_matrix(load(bytes).system); }

  Dense rhs_in(std::string_view bytes, int length) {
    const std::string size = std::to_string(length);
    const auto matrix = scratch.write(
        "A.mtx", "%%MatrixMarket matrix coordinate real general\n" + size + ' ' + size + " 0\n");
    return dense_rhs(load_file(matrix, scratch.write("input", bytes)));
  }

  void expect_refused(std::string_view bytes, const std::string& part) {
    EXPECT_THAT([&] { load(bytes); }, fails_with(part)) << testing::PrintToString(bytes);
  }

  /// No part of the file that ends within the matrix is read without a word.
  void expect_cuts_noticed(const std::string& bytes) {
    for (std::size_t length = 0; length < bytes.size(); ++length) {
      try {
        load(bytes.substr(0, length));
        EXPECT_THAT(warnings, testing::Contains(testing::HasSubstr("cut short"))) << length;
      } catch (const Error& error) {
        EXPECT_THAT(error.what(), testing::HasSubstr("input")) << length;
      }
    }
  }

  Scratch scratch;
  ReadOptions options;
  std::vector<std::string> warnings;
  Warn warn = [this](const std::string& message) {
    if (!message.ends_with("b is all ones")) warnings.push_back(message);
  };
};

}  // namespace qlsbench::test
