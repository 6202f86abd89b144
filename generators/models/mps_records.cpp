#include "models/mps_records.hpp"

#include <algorithm>
#include <cmath>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

const std::vector<std::string> bound_types = {"up", "lo", "fx", "li", "ui", "fr",
                                              "mi", "pl", "bv", "sc", "si"};

bool needs_value(const std::string& bound_type) {
  return bound_type == "up" || bound_type == "lo" || bound_type == "fx" || bound_type == "li" ||
         bound_type == "ui";
}

std::string marker_word(std::string_view field) {
  std::string word = lower_case(field);
  std::erase_if(word, [](char c) { return c == '\'' || c == '"'; });
  return word;
}

Interval row_bounds(char type, double rhs, std::optional<double> range) {
  if (!range || std::isinf(rhs)) {
    return {type == 'l' ? -infinity : rhs, type == 'g' ? infinity : rhs};
  }
  const bool rhs_is_upper = type == 'l' || (type == 'e' && *range < 0);
  const double width = std::abs(*range);
  return rhs_is_upper ? Interval{rhs - width, rhs} : Interval{rhs, rhs + width};
}

}  // namespace

void MpsRecords::read_objective_name(std::string_view name) {
  if (column_ >= 0) lines_.fail("OBJNAME must come before COLUMNS");
  objective_name_ = name;
  objective_.reset();
  const auto found = row_index_.find(name);
  if (found != row_index_.end() && rows_[found->second].type == 'n') objective_ = found->second;
}

void MpsRecords::read_row(Fields& fields, bool is_user_cut) {
  drop_comment(fields, 2);
  // Gurobi and CPLEX give each objective a priority, a weight and two tolerances.
  const auto is_number = [](std::string_view field) { return parse_real(field).has_value(); };
  if (fields.size() == 6 && lower_case(fields[0]) == "n" &&
      std::all_of(fields.begin() + 2, fields.end(), is_number)) {
    lines_.fail(several_objectives);
  }
  if (fields.size() != 2) lines_.fail("expected a row's type and name");
  const std::string type = lower_case(fields[0]);
  if (type != "n" && type != "l" && type != "g" && type != "e") {
    lines_.fail(unknown_word("row type", fields[0], {"N", "L", "G", "E"}));
  }
  const std::string_view name = fields[1];
  model_.check_name(name);
  const int index = model_.add_row();
  if (!row_index_.emplace(name, index).second) {
    lines_.fail("row " + in_quotes(name) + " is declared twice");
  }
  rows_.push_back({type[0]});
  model_.rows[index].dropped = type == "n" || is_user_cut;
  if (is_user_cut) model_.relax("user cuts");
  if (type != "n") return;
  if (objective_name_.empty() ? !objective_ : name == objective_name_) {
    objective_ = index;
  } else if (objective_name_.empty()) {
    model_.note("the first N row is the objective; the others are ignored");
  }
}

void MpsRecords::read_column(Fields& fields, bool name_is_blank) {
  if (name_is_blank) fields.insert(fields.begin(), column_name_);
  const std::size_t with_comment = fields.size();
  drop_comment(fields, 1);
  if (read_marker(fields)) return;
  if (fields[0].empty() || fields.size() % 2 == 0 || fields.size() > 5 || with_comment == 1) {
    lines_.fail("expected a column's name, then one or two pairs of row and value");
  }
  if (fields[0] != column_name_) {
    column_ = model_.column_named(fields[0]);
    column_name_ = fields[0];
    if (column_ + 1 < static_cast<int>(model_.columns.size())) {
      model_.note("a column's name comes back after another's; its entries form one column");
    }
  }
  model_.columns[column_].integer |= in_integer_block_;
  for (std::size_t i = 1; i < fields.size(); i += 2) {
    const int index = row(fields[i]);
    const double value = number(fields[i + 1]);
    if (!is_coefficient(value)) {
      lines_.fail("the coefficient " + in_quotes(fields[i + 1]) + " is infinite");
    }
    if (index == objective_) {
      double& cost = model_.columns[column_].cost;
      if (cost != 0) model_.note("repeated costs of a column are added up");
      cost += value;
    } else {
      model_.add_coefficient(index, column_, value);
    }
  }
}

bool MpsRecords::read_marker(const Fields& fields) {
  if (fields.size() < 2 || parse_real(fields.back())) return false;
  if (marker_word(fields[fields.size() - 2]) != "marker") return false;
  const std::string word = marker_word(fields.back());
  if (word == "intorg" || word == "intend") {
    in_integer_block_ = word == "intorg";
  } else if (word == "sosorg" || word == "sosend") {
    model_.relax("SOS constraints");
  } else {
    lines_.fail(unknown_word("marker", word, {"INTORG", "INTEND", "SOSORG", "SOSEND"}));
  }
  return true;
}

void MpsRecords::read_rhs(Fields& fields) {
  read_row_values(fields, rhs_set_, &RowRecord::rhs);
}

void MpsRecords::read_range(Fields& fields) {
  read_row_values(fields, range_set_, &RowRecord::range);
}

void MpsRecords::read_row_values(Fields& fields, std::string& first_set,
                                 std::optional<double> RowRecord::*member) {
  const std::size_t with_comment = fields.size();
  drop_comment(fields, 1);
  if (with_comment == 1 || fields.size() > 5) {
    lines_.fail("expected a set's name, then one or two pairs of row and value");
  }
  const bool has_set = fields.size() % 2 == 1;
  for (std::size_t i = has_set ? 1 : 0; i < fields.size(); i += 2) {
    const int index = row(fields[i]);
    const double value = number(fields[i + 1]);
    if (has_set && !is_first_set(fields[0], first_set)) continue;
    if (index == objective_ && member == &RowRecord::rhs && !is_coefficient(value)) {
      lines_.fail("the objective's constant is infinite");
    }
    std::optional<double>& slot = rows_[index].*member;
    if (slot && *slot != value) {
      lines_.fail("row " + in_quotes(fields[i]) + " already has another value in this section");
    }
    slot = value;
  }
}

void MpsRecords::read_bound(Fields& fields) {
  drop_comment(fields, 2);
  const std::string type = lower_case(fields[0]);
  if (std::find(bound_types.begin(), bound_types.end(), type) == bound_types.end()) {
    lines_.fail(unknown_word("bound type", fields[0], bound_types));
  }
  // The set's name may be missing, and so may the value of some types.
  const bool has_value =
      fields.size() == 4 || needs_value(type) ||
      (fields.size() == 3 && !model_.find_column(fields[2]) && parse_real(fields[2]));
  const std::size_t names = fields.size() - 1 - (has_value && fields.size() > 1 ? 1 : 0);
  if (names != 1 && names != 2) lines_.fail("expected a bound's type, set, column and value");

  std::optional<double> value;
  if (has_value) value = widen_to_infinity(number(fields.back()));
  const auto column = model_.find_column(fields[names]);
  if (!column) lines_.fail("column " + in_quotes(fields[names]) + " is not in COLUMNS");
  if (names == 2 && !is_first_set(fields[1], bound_set_)) return;
  apply_bound(type, model_.columns[*column], value);
}

void MpsRecords::apply_bound(const std::string& type, ModelBuilder::Column& column,
                             std::optional<double> value) {
  if (type == "lo" || type == "li" || type == "fx") column.lower = value;
  if (type == "up" || type == "ui" || type == "fx") column.upper = value;
  if (type == "mi" || type == "fr") column.lower = -infinity;
  if (type == "pl" || type == "fr") column.upper = infinity;
  if (type == "bv") {
    column.lower = 0;
    column.upper = 1;
  }
  if (type == "sc" || type == "si") {
    if (value == 0.0) {
      lines_.fail("a semi-continuous bound of 0 is ambiguous; write 1e30 for no upper bound");
    }
    column.upper = value.value_or(infinity);
    column.semicontinuous = true;
  }
  column.integer |= type == "li" || type == "ui" || type == "bv" || type == "si";
}

void MpsRecords::read_indicator(const Fields& fields) {
  if (fields.size() < 4 || lower_case(fields[0]) != "if") {
    lines_.fail("expected IF, a row, a column and a value");
  }
  model_.rows[row(fields[1])].dropped = true;
  model_.relax("indicator constraints");
}

void MpsRecords::finish() {
  if (!objective_name_.empty() && !objective_) {
    lines_.fail("OBJNAME names " + in_quotes(objective_name_) + ", which is no N row");
  }
  if (objective_) model_.constant -= rows_[*objective_].rhs.value_or(0);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    std::optional<double> range = rows_[i].range;
    if (range) range = widen_to_infinity(*range);
    model_.rows[i].bounds =
        row_bounds(rows_[i].type, widen_to_infinity(rows_[i].rhs.value_or(0)), range);
  }
  for (ModelBuilder::Column& column : model_.columns) {
    if (column.lower) continue;
    if (column.integer && !column.upper) {
      column.upper = 1;
      model_.note_about_file("integer columns with no entry in BOUNDS are taken as binary");
    } else if (column.upper.value_or(0) < 0) {
      column.lower = -infinity;
      model_.note_about_file("columns with only a negative upper bound get no lower bound");
    }
  }
}

bool MpsRecords::is_first_set(std::string_view name, std::string& first_set) {
  if (first_set.empty()) first_set = name;
  if (name == first_set) return true;
  model_.note("only this section's first set, " + in_quotes(first_set) + ", is used");
  return false;
}

// A comment begins with $ or *, but so do some names.
void MpsRecords::drop_comment(Fields& fields, std::size_t first) const {
  for (std::size_t i = first; i < fields.size(); ++i) {
    const std::string_view field = fields[i];
    const bool looks_like_pair = i + 2 == fields.size() && parse_real(fields[i + 1]);
    const bool opens = field[0] == '$' || (field[0] == '*' && i >= 2 && !looks_like_pair);
    if (opens && !row_index_.contains(field) && !model_.find_column(field)) fields.resize(i);
  }
}

int MpsRecords::row(std::string_view name) const {
  const auto found = row_index_.find(name);
  if (found == row_index_.end()) lines_.fail("row " + in_quotes(name) + " is not in ROWS");
  return found->second;
}

double MpsRecords::number(std::string_view text) const {
  const auto value = parse_real(text);
  if (!value || std::isnan(*value)) lines_.fail(in_quotes(text) + " is not a number");
  return *value;
}

}  // namespace qlsbench::models
