#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "models/model.hpp"
#include "qlsbench/error.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::models {

// The most that GLPK takes.
inline constexpr std::size_t max_rows_or_columns = 100'000'000;
inline constexpr std::size_t max_coefficients = 500'000'000;

inline constexpr std::size_t max_name_bytes = 65'536;

inline constexpr std::string_view several_objectives = "the model has several objectives, not one";

/// A bound or right-hand side, with magnitudes from 1e20 taken as infinite.
double widen_to_infinity(double bound);

/// Whether a number can stand in the matrix or the objective: under 1e30 in magnitude.
bool is_coefficient(double value);

struct NameHash : std::hash<std::string_view> {
  using is_transparent = void;  // NOLINT(readability-identifier-naming): the library's name
};
using NameIndex = std::unordered_map<std::string, int, NameHash, std::equal_to<>>;

/// Collects a mixed-integer model in any order, and gives its LP relaxation. Past a limit it
/// throws `Error` at the current line.
class ModelBuilder {
 public:
  struct Row {
    Interval bounds;
    bool dropped = false;  ///< no constraint of the relaxation
  };

  struct Column {
    double cost = 0;
    std::optional<double> lower;  ///< 0 if not given
    std::optional<double> upper;  ///< infinite if not given
    bool integer = false;
    bool semicontinuous = false;  ///< may also be 0
  };

  explicit ModelBuilder(const LineReader& lines) : lines_(lines) {}

  int add_row();
  /// The column of that name, which is added if new.
  int column_named(std::string_view name);
  [[nodiscard]] std::optional<int> find_column(std::string_view name) const;
  /// Coefficients in the same place add up.
  void add_coefficient(int row, int column, double value);
  void check_name(std::string_view name) const;

  /// Records a kind of condition that the relaxation leaves out: "SOS constraints".
  void relax(const std::string& what) { relaxed_.insert(what); }
  /// Records a doubtful reading. Only the first of each kind is reported, with its line.
  void note(const std::string& message);
  /// Records one that belongs to no line.
  void note_about_file(const std::string& message);

  [[nodiscard]] bool has_repeated_coefficients() const { return repeated_; }
  /// Call once.
  Model build();
  /// Passes on the notes, and says what `build` relaxed.
  void report(const Warn& warn) const;

  bool maximise = false;
  double constant = 0;
  std::vector<Row> rows;
  std::vector<Column> columns;

 private:
  struct Coefficient {
    int row;
    int column;
    double value;
  };

  void build_columns(Model& model);
  void build_rows_and_matrix(Model& model);

  const LineReader& lines_;
  NameIndex column_index_;
  std::vector<Coefficient> coefficients_;
  bool repeated_ = false;
  std::set<std::string> relaxed_;
  std::set<std::string> noted_;
  std::vector<std::string> notes_;
};

}  // namespace qlsbench::models
