#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/model_builder.hpp"
#include "models/mps_fields.hpp"

namespace qlsbench::models {

/// What the data lines of an MPS file mean: a function for each section. They throw `Error` at
/// the current line.
class MpsRecords {
 public:
  MpsRecords(const LineReader& lines, ModelBuilder& model) : lines_(lines), model_(model) {}

  void read_objective_name(std::string_view name);
  /// A user cut is known by name, but is no constraint.
  void read_row(Fields& fields, bool is_user_cut);
  /// In fixed MPS, a blank name continues the column before.
  void read_column(Fields& fields, bool name_is_blank);
  void read_rhs(Fields& fields);
  void read_range(Fields& fields);
  void read_bound(Fields& fields);
  void read_indicator(const Fields& fields);

  /// Settles the bounds, which depend on several sections.
  void finish();

 private:
  struct RowRecord {
    char type;  ///< n, l, g or e
    std::optional<double> rhs = {};
    std::optional<double> range = {};
  };

  bool read_marker(const Fields& fields);
  void read_row_values(Fields& fields, std::string& first_set,
                       std::optional<double> RowRecord::*member);
  void apply_bound(const std::string& type, ModelBuilder::Column& column,
                   std::optional<double> value);
  bool is_first_set(std::string_view name, std::string& first_set);
  void drop_comment(Fields& fields, std::size_t first) const;
  [[nodiscard]] int row(std::string_view name) const;
  [[nodiscard]] double number(std::string_view text) const;

  const LineReader& lines_;
  ModelBuilder& model_;
  NameIndex row_index_;
  std::vector<RowRecord> rows_;
  std::string objective_name_;
  std::optional<int> objective_;
  std::string column_name_;
  int column_ = -1;
  bool in_integer_block_ = false;
  std::string rhs_set_;
  std::string range_set_;
  std::string bound_set_;
};

}  // namespace qlsbench::models
