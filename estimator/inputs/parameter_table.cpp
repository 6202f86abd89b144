#include "inputs/parameter_table.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "dataset/instance_table.hpp"
#include "inputs/filter.hpp"
#include "solvers/solver.hpp"
#include "text/csv_reader.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

const ColumnNames kappa_names = {"kappa",           "κ",     "ϰ",       "cond", "condition",
                                 "conditionnumber", "cond2", "cond(a)", "κ(a)", "kappa(a)"};
const ColumnNames sparsity_names = {"sparsity", "d"};
// Messages show the first spelling, so it is that of the manual.
const ColumnNames max_norm_names = {"max_norm", "maxnorm", "normmax", "amax",
                                    "maxentry", "‖a‖max",  "||a||max"};
const ColumnNames x_norm_names = {"x_norm", "xnorm", "normx", "solutionnorm", "‖x‖", "||x||"};

struct ParameterColumns {
  std::size_t kappa, sparsity, max_norm, x_norm;
  std::optional<std::size_t> dataset, id, status, epsilon, rhs, sum_norm;
  std::optional<std::size_t> n = {}, nnz = {};
};

ParameterColumns find_columns(const CsvReader& table) {
  ParameterColumns columns = {.kappa = table.find_column(kappa_names).value(),
                              .sparsity = table.find_column(sparsity_names).value(),
                              .max_norm = table.find_column(max_norm_names).value(),
                              .x_norm = table.find_column(x_norm_names).value(),
                              .dataset = table.find_column({"dataset"}),
                              .id = {},
                              .status = table.find_column({"status"}),
                              .epsilon = table.find_column({"epsilon", "ε", "ϵ", "eps"}),
                              .rhs = table.find_column({"rhs"}),
                              .sum_norm = table.find_column({"sum_norm", "sumnorm"})};
  for (const char* name : {"id", "name", "instance", "matrix", "file"}) {
    if (!columns.id) columns.id = table.find_column({name});
  }
  // Only as instances.csv spells them: in a user's table, N may well be something else.
  for (std::size_t i = 0; i < table.header().size(); ++i) {
    if (table.header()[i] == "n") columns.n = i;
    if (table.header()[i] == "nnz") columns.nnz = i;
  }
  return columns;
}

Status read_status(const CsvReader& table, std::optional<std::size_t> column) {
  const std::string_view cell = column ? table.text(*column) : "";
  const auto status = cell.empty() ? Status::ok : parse_status(cell);
  if (!status) table.lines().fail("unknown status " + in_quotes(cell));
  return *status;
}

void read_row(const CsvReader& table, const ParameterColumns& columns, SystemRow& row) {
  Measurement& m = row.measurement;
  m.status = read_status(table, columns.status);
  const bool ok = m.status == Status::ok;
  // R and MATLAB write a word where a system that is not ok has no number.
  const auto real = [&](std::size_t column, bool needed) -> std::optional<double> {
    if (needed) return table.real(column);
    const std::string word = lower_case(table.text(column));
    return word == "na" || word == "nan" || word == "inf" ? std::nullopt : table.real(column);
  };
  m.kappa = real(columns.kappa, ok);
  const auto sparsity = table.integer(columns.sparsity);
  m.sparsity = sparsity.value_or(unknown_sparsity);
  m.max_norm = real(columns.max_norm, ok);
  m.x_norm = real(columns.x_norm, ok);
  if (columns.sum_norm) m.sum_norm = real(*columns.sum_norm, false);
  if (columns.n && columns.nnz) {
    m.n = parse_whole_number(table.text(*columns.n)).value_or(0);
    m.nnz = parse_whole_number(table.text(*columns.nnz)).value_or(0);
  }
  if (columns.epsilon) row.epsilon = table.real(*columns.epsilon);
  if (columns.dataset) row.dataset = table.text(*columns.dataset);
  if (columns.id) row.id = table.text(*columns.id);
  if (columns.rhs) row.rhs = table.text(*columns.rhs);
  try {
    if (row.epsilon) row.epsilon = checked_epsilon(*row.epsilon);
    if (!ok) return;
    if (!m.kappa) throw Error("kappa is empty");
    if (!sparsity) throw Error("sparsity is empty");
    if (!m.max_norm) throw Error("max_norm is empty");
    if (!m.x_norm) throw Error("x_norm is empty");
    checked(m.parameters());
  } catch (const Error& error) {
    table.lines().fail(error.what());
  }
}

/// Spells out the bytes of a name in some legacy code page, and says whether there were any.
bool make_utf8(std::string& name) {
  if (std::all_of(name.begin(), name.end(), [](unsigned char c) { return c < 0x80; })) return false;
  const std::size_t length = name.size();
  name = printable(name);
  return name.size() != length;
}

/// A number, however the table spells it, or else the text.
Cell cell_in(const CsvReader& table, std::size_t column) {
  const std::string_view text = table.text(column);
  const bool is_number =
      read_with_mark(std::string(text), '.') || read_with_mark(std::string(text), ',');
  return is_number ? cell_of(table.real(column)) : text;
}

/// The cells of the columns that hold no parameter.
std::map<std::string, std::string> further_values(const CsvReader& table,
                                                  const ParameterColumns& columns) {
  std::map<std::string, std::string> values;
  for (std::size_t i = 0; i < table.header().size(); ++i) {
    if (i != columns.kappa && i != columns.sparsity && i != columns.max_norm &&
        i != columns.x_norm && i != columns.dataset && i != columns.n &&
        // N may be a grid's side, although it would be read as n in a dataset.
        (!is_shared_column(table.header()[i]) || table.header()[i] == "N"))
      values[table.header()[i]] = table.text(i);
  }
  return values;
}

auto identity(const SystemRow& row) {
  const Measurement& m = row.measurement;
  return std::tie(row.id, row.dataset, m.status, m.kappa, m.sparsity, m.max_norm, m.x_norm,
                  row.epsilon);
}

}  // namespace

bool has_parameter_header(const std::filesystem::path& file) try {
  const CsvReader table(LineReader(file),
                        {kappa_names, sparsity_names, max_norm_names, x_norm_names});
  return true;
} catch (const Error&) {
  return false;
}

void read_parameter_table(LineReader lines, const std::string& dataset, bool use_epsilons,
                          const RowVisitor& visit, const std::vector<std::string>& where) {
  CsvReader table(std::move(lines), {kappa_names, sparsity_names, max_norm_names, x_norm_names});
  ParameterColumns columns = find_columns(table);
  // A cost table of ours repeats each system for every ε and encoding, and in detail for every
  // solver.
  const bool repeats = columns.dataset && columns.id && columns.epsilon;
  if (columns.epsilon && !use_epsilons) {
    visit.warn(table.lines().name() + ": " + spelled("epsilon") +
               " replaces the table's own epsilon column");
    columns.epsilon.reset();
  }

  const RowFilter filter(where, table.header(), table.lines().name());
  SystemRow row = {.dataset = dataset, .id = {}};
  row.family_values = [&] { return further_values(table, columns); };
  std::optional<SystemRow> previous;
  std::int64_t number = 0;
  bool told_of_encoding = false;
  bool told_of_ones = false;
  const auto warn_once = [&](bool& told, std::string_view message) {
    if (!std::exchange(told, true)) visit.warn(table.lines().locate(message));
  };
  while (table.next_row()) {
    ++number;
    if (!columns.id) row.id = std::to_string(number);
    try {
      read_row(table, columns, row);
    } catch (const Error& error) {
      visit.bad_row(error.what());
      continue;
    }
    if (!where.empty() && !filter.keeps([&](std::size_t column) { return cell_in(table, column); }))
      continue;
    for (std::string* name : {&row.dataset, &row.id, &row.rhs}) {
      if (!make_utf8(*name)) continue;
      warn_once(told_of_encoding, "a name is not UTF-8; to keep its letters, save as CSV UTF-8");
    }
    if (row.rhs == "ones") warn_once(told_of_ones, "b is all ones here, as the column rhs says");
    if (repeats) {
      if (previous && identity(*previous) == identity(row)) continue;
      previous = row;
    }
    visit.row(row);
  }
  if (number == 0) throw Error(table.lines().name() + ": the table has a header but no rows");
}

}  // namespace qlsbench
