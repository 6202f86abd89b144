#include "formats/plain_text/triplets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace plain_text {
namespace {

/// Which of the table's columns holds what.
struct Roles {
  std::size_t row = 0;
  std::size_t column = 1;
  std::vector<std::size_t> values = {};  ///< two for "re im"
  bool are_named = false;
};

Roles roles_in(const NumberTable& table) {
  const std::vector<std::string> names = table.column_names();
  const auto find = [&](std::initializer_list<std::string_view> words) -> std::size_t {
    return std::find_first_of(names.begin(), names.end(), words.begin(), words.end()) -
           names.begin();
  };
  const std::size_t row = find({"i", "r", "row", "rows", "irow", "irn", "rowindex", "rowidx"});
  const std::size_t column = find({"j", "c", "col", "cols", "column", "columns", "jcol", "jcn",
                                   "colindex", "columnindex", "colidx"});
  const bool are_named = std::max(row, column) < names.size();
  Roles roles{are_named ? row : 0, are_named ? column : 1, {}, are_named};
  const bool counts_rows =
      are_named && table.width > 3 && find({"", "id", "index", "unnamed:0"}) == 0;
  for (std::size_t k = counts_rows ? 1 : 0; k < table.width; ++k) {
    if (k != roles.row && k != roles.column) roles.values.push_back(k);
  }
  return roles;
}

bool is_index(std::complex<double> number) {
  return number.imag() == 0 && number.real() >= 0 && number.real() == std::floor(number.real());
}

/// What a first line says of the matrix.
struct Sizes {
  double rows;
  double columns;
  std::optional<int> base = {};  ///< only hypre's line gives it
  std::size_t first_row = 0;     ///< of the entries, in the table
};

class TripletReader {
 public:
  TripletReader(const NumberTable& table, const Purpose& purpose)
      : table_(table), purpose_(purpose), roles_(roles_in(table)) {}

  Listing read(bool is_certain) {
    const std::optional<Sizes> sizes =
        table_.lead.empty() ? sizes_in_first_row(is_certain) : sizes_in_lead();
    const std::size_t first = sizes ? sizes->first_row : 0;
    double least = 1;
    double last_row = 0;
    double last_column = 0;
    for (std::size_t k = first; k < table_.height(); ++k) {
      least = std::min({least, row_of(k), column_of(k)});
      last_row = std::max(last_row, row_of(k));
      last_column = std::max(last_column, column_of(k));
      if (std::max(last_row, last_column) > max_rows) {
        fail(k, fmt::format("an index is past the limit of {} rows", format_count(max_rows)));
      }
    }
    const int base = sizes && sizes->base ? *sizes->base : static_cast<int>(least);
    Listing listing{.file = table_.file,
                    .is_complex = roles_.values.size() == 2 || !table_.imaginary.empty(),
                    .size_line = sizes ? table_.layout.first_line : 0};
    const auto size = [](double count) { return static_cast<std::int64_t>(std::min(count, 1e18)); };
    if (sizes) {
      listing.set_shape(size(sizes->rows), size(sizes->columns));
    } else {
      listing.set_shape(purpose_.rhs_length ? *purpose_.rhs_length : size(last_row + 1 - base),
                        size(last_column + 1 - base));
      listing.shape_hint = "it was read as triplets, whose largest indices give the shape";
    }
    add_entries(listing, first, base, sizes && sizes->base);
    // Half of a symmetric matrix need not reach the last row and the last column both.
    if (!sizes && !purpose_.rhs_length && purpose_.symmetry != Symmetry::general &&
        listing.lists_one_triangle()) {
      listing.rows = listing.columns = std::max(listing.rows, listing.columns);
    }
    settle_symmetry(listing, purpose_);
    return listing;
  }

 private:
  [[nodiscard]] double row_of(std::size_t k) const { return table_.real_at(k, roles_.row); }
  [[nodiscard]] double column_of(std::size_t k) const { return table_.real_at(k, roles_.column); }

  /// How many rows after the first have indices up to those.
  [[nodiscard]] std::size_t count_within(double row, double column) const {
    std::size_t count = 0;
    for (std::size_t k = 1; k < table_.height(); ++k) {
      count += row_of(k) <= row && column_of(k) <= column ? 1 : 0;
    }
    return count;
  }

  /// hypre gives the first and last row, and the first and last column, that one process has.
  [[nodiscard]] Sizes hypre_sizes(std::span<const double> line, std::size_t first_row) const {
    if (line[0] > 1 || line[2] != line[0]) {
      throw Error(table_.locate(table_.layout.first_line, one_part));
    }
    return {line[1] + 1 - line[0], line[3] + 1 - line[2], static_cast<int>(line[0]), first_row};
  }

  [[nodiscard]] Sizes sizes_in_lead() const {
    const std::vector<double>& lead = table_.lead;
    const auto entries = static_cast<double>(table_.height());
    if (!std::all_of(lead.begin(), lead.end(), is_index)) table_.refuse_lead();
    if (lead.size() == 4) return hypre_sizes(lead, 0);
    if (lead.size() == 3 && lead[2] == entries) return {lead[0], lead[1]};
    if (lead.size() == 2 && (lead[1] == entries || lead[1] == lead[0])) return {lead[0], lead[0]};
    if (lead.size() == 1 && lead[0] != entries) return {lead[0], lead[0]};
    if (lead.size() != 1) table_.refuse_lead();
    // A lone count of the entries says nothing of the shape, which the largest index then gives.
    double least = 1;
    double most = 0;
    for (std::size_t k = 0; k < table_.height(); ++k) {
      least = std::min({least, row_of(k), column_of(k)});
      most = std::max({most, row_of(k), column_of(k)});
    }
    return {most + 1 - least, most + 1 - least};
  }

  [[nodiscard]] std::optional<Sizes> sizes_in_first_row(bool is_certain) const {
    const std::span<const double> line(table_.real.data(), table_.width);
    const std::size_t rest = table_.height() - 1;
    if (rest == 0 || roles_.row + roles_.column != 1 || !is_index(table_.at(0, 2))) return {};
    if (line.size() == 4) {
      const bool is_range = line[0] == line[2] && line[1] == line[3] && line[1] > line[0] + 1 &&
                            row_of(1) == line[0] && row_of(rest) == line[1];
      return is_range ? std::optional(hypre_sizes(line, 1)) : std::nullopt;
    }
    if (line[0] == 0 && line[1] == 1 && line[2] == 2 && table_.layout.header.empty()) {
      purpose_.warn(table_.locate(table_.lines[0], "'0 1 2' is read as an entry, not as a header"));
    }
    if (std::min(line[0], line[1]) < 1) return {};
    const std::size_t within = count_within(line[0], line[1]);
    if (line[2] == static_cast<double>(rest)) {
      // An entry can equal the count by chance, but then few indices fit.
      return 2 * within > rest ? std::optional(Sizes{line[0], line[1], {}, 1}) : std::nullopt;
    }
    if (within == rest && line[2] >= std::min(line[0], line[1]) && line[0] + line[1] > 2) {
      doubt_first_row(is_certain);
    }
    return {};
  }

  /// The first row has the largest indices and a whole value: is it a size line whose count is
  /// wrong? It is, if the other rows are in an order that it breaks, or list its entry again.
  void doubt_first_row(bool is_certain) const {
    bool rows_ascend = true;
    bool columns_ascend = true;
    bool is_repeated = false;
    for (std::size_t k = 1; k < table_.height(); ++k) {
      rows_ascend &= k == 1 || row_of(k) >= row_of(k - 1);
      columns_ascend &= k == 1 || column_of(k) >= column_of(k - 1);
      is_repeated |= row_of(k) == row_of(0) && column_of(k) == column_of(0);
    }
    const std::string doubt =
        fmt::format("this looks like a size line, but {} entries follow, not {}",
                    table_.height() - 1, table_.real[2]);
    if (!is_certain && (rows_ascend || columns_ascend || is_repeated)) {
      fail(0, doubt +
                  ": the file is cut short, or the count is wrong; if the line is an entry, "
                  "give --input-format triplets");
    }
    purpose_.warn(table_.locate(table_.lines[0], doubt + "; read as an entry"));
  }

  void add_entries(Listing& listing, std::size_t first, int base, bool is_hypre) const {
    listing.expect(static_cast<std::int64_t>(table_.height() - first));
    for (std::size_t k = first; k < table_.height(); ++k) {
      const int row = static_cast<int>(row_of(k)) - base;
      const int column = static_cast<int>(column_of(k)) - base;
      if (row < 0 || row >= listing.rows || column < 0 || column >= listing.columns) {
        fail(k,
             fmt::format("the indices ({}, {}) are out of range for {} x {}, counting from {}{}{}",
                         row + base, column + base, listing.rows, listing.columns, base,
                         is_hypre ? "; " : "", is_hypre ? one_part : ""));
      }
      if (k == first || table_.lines[k] != table_.lines[k - 1] + 1) {
        listing.runs.push_back({k - first, table_.lines[k]});
      }
      std::complex<double> value = table_.at(k, roles_.values[0]);
      if (roles_.values.size() == 2) value.imag(table_.real_at(k, roles_.values[1]));
      listing.add(row, column, value);
    }
  }

  [[noreturn]] void fail(std::size_t row, std::string_view cause) const {
    throw Error(table_.locate(table_.lines[row], cause));
  }

  static constexpr std::string_view one_part =
      "this seems to be one process's part of a hypre matrix; join all the parts without their "
      "first lines, as 'tail -q -n +2 A.0* > A.txt' does";

  const NumberTable& table_;
  const Purpose& purpose_;
  Roles roles_;
};

Arrays open_triplets(const Input& input, const Purpose& purpose) {
  const NumberTable table = read_number_table(input, purpose.warn);
  if (const auto reason = why_not_triplets(table)) {
    throw Error(fmt::format("{}: cannot be triplets: {}", input.name(), *reason));
  }
  return {array_of(triplet_listing(table, purpose, true))};
}

}  // namespace

bool names_indices(const NumberTable& table) {
  return table.width >= 3 && table.width <= 5 && roles_in(table).are_named;
}

std::optional<std::string> why_not_triplets(const NumberTable& table) {
  const Roles roles = roles_in(table);
  if (roles.values.size() != 1 && (roles.values.size() != 2 || !table.imaginary.empty())) {
    return fmt::format("line {} has {}, not two indices and a value", table.lines[0],
                       count_of(static_cast<std::int64_t>(table.width), "number"));
  }
  if (roles.are_named && roles.values.size() == 2) {
    const std::string name = table.column_names()[roles.values[1]];
    if (name.find("imag") == std::string::npos && !name.starts_with("im") &&
        !name.ends_with("im")) {
      return fmt::format("the column {} is not named as an imaginary part, 'im'", in_quotes(name));
    }
  }
  for (std::size_t k = 0; k < table.height(); ++k) {
    for (const std::size_t column : {roles.row, roles.column}) {
      if (is_index(table.at(k, column))) continue;
      return fmt::format("line {} has {} where an index would stand", table.lines[k],
                         table.real_at(k, column));
    }
  }
  return {};
}

bool triplets_leave_a_gap(const NumberTable& table) {
  const Roles roles = roles_in(table);
  std::set<double> rows;
  std::set<double> columns;
  for (std::size_t k = 0; k < table.height(); ++k) {
    rows.insert(table.real_at(k, roles.row));
    columns.insert(table.real_at(k, roles.column));
  }
  const double base = std::min(*rows.begin(), 1.0);
  return rows != columns || *rows.rbegin() + 1 - base != static_cast<double>(rows.size());
}

Listing triplet_listing(const NumberTable& table, const Purpose& purpose, bool is_certain) {
  return TripletReader(table, purpose).read(is_certain);
}

}  // namespace plain_text

extern const Format triplets_format{"triplets", "triplets as text", false, nullptr,
                                    plain_text::open_triplets};

}  // namespace qlsbench::formats
