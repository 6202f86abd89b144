#pragma once

#include <complex>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace qlsbench::formats {

inline constexpr std::int64_t max_rows = 100'000'000;
/// Twice this, for the other triangle, still fits Eigen's 32-bit indices.
inline constexpr std::int64_t max_entries = 1'000'000'000;

enum class Symmetry { general, symmetric, skew_symmetric, hermitian };

/// The entries of a matrix as a file of any format lists them: not yet summed or mirrored.
struct Listing {
  struct Position {
    int row;  ///< from 0
    int column;
  };
  /// Entries from this one on stand on consecutive lines.
  struct Run {
    std::size_t entry;
    std::int64_t line;
  };

  std::string file;  ///< as messages name it: FILE or FILE:NAME
  int rows = 0;
  int columns = 0;
  bool is_complex = false;
  Symmetry symmetry = Symmetry::general;
  std::string symmetry_source = {};  ///< what states the symmetry, for messages
  std::vector<Position> positions = {};
  std::vector<double> real = {};
  std::vector<double> imaginary = {};  ///< empty unless complex
  /// How many zeros a dense array holds besides the entries.
  std::int64_t zeros = 0;
  bool is_matrix_market = false;
  std::int64_t size_line = 0;   ///< 0 if no line gives the shape
  std::vector<Run> runs = {};   ///< empty if the entries have no lines of their own
  std::string shape_hint = {};  ///< why the shape may not be the one that the user expects
  bool shape_is_guessed = false;
  std::string reading = {};  ///< of a file whose layout was guessed: "23 triplets counted from 1"
  /// PETSc's values were pairs of singles. A vector from the same build may be too plain to show
  /// it.
  bool has_petsc_pairs = false;

  /// Throws `Error` for a shape that is empty or past the limit.
  void set_shape(std::int64_t row_count, std::int64_t column_count);
  /// Throws `Error` for a count that is negative or past the limit.
  void check_count(std::int64_t entries) const;
  /// Makes room for an ordinary file, which saves copying. Beyond that, `entries` is not believed.
  void expect(std::int64_t entries);
  void add(int row, int column, std::complex<double> value) {
    positions.push_back({row, column});
    real.push_back(value.real());
    if (is_complex) imaginary.push_back(value.imag());
  }

  /// Whether some entry lies strictly below the diagonal, or above it.
  [[nodiscard]] bool lists_lower_triangle() const;
  [[nodiscard]] bool lists_upper_triangle() const;
  [[nodiscard]] bool lists_one_triangle() const;

  /// "FILE:LINE: message" for the size line, or "FILE: message".
  [[nodiscard]] std::string locate(std::string_view message) const;
  [[noreturn]] void fail(std::string_view cause) const;
  /// Throws `Error` naming the last line that lists `position`, if lines are known.
  [[noreturn]] void fail_at(Position position, std::string_view cause) const;
};

enum class Order { by_rows, by_columns };

/// Gives the entries their positions from compressed rows or columns: line k has the entries from
/// `starts[k]` up to `starts[k + 1]`. Both arrays count from `base`. Throws `Error` if they do not
/// fit each other or the shape. Indices past the last start are spare room, and are left out.
void place_compressed(Listing& listing, Order order, std::span<const int> starts,
                      std::span<const int> indices, int base = 0);

/// Throws `Error` unless each position has a value. Values past the last position are left out.
void match_values(Listing& listing);

}  // namespace qlsbench::formats
