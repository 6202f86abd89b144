#include "formats/plain_text/triplets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "text/diagnostic.hpp"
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

/// What a first line or a comment says of the matrix.
struct Sizes {
  double rows;
  double columns;
  std::optional<int> base = {};   ///< if the writer is known
  std::size_t first_row = 0;      ///< of the entries, in the table
  std::int64_t comment_line = 0;  ///< if a comment gives them
};

class TripletReader {
 public:
  TripletReader(const NumberTable& table, const Purpose& purpose)
      : table_(table), purpose_(purpose), roles_(roles_in(table)) {}

  Listing read(KnownBy known) {
    const StatedSize& stated = table_.layout.stated;
    std::optional<Sizes> sizes;
    if (known != KnownBy::writer) {
      sizes = table_.lead.empty() ? sizes_in_first_row(known == KnownBy::user || stated.has_shape())
                                  : sizes_in_lead();
    } else if (stated.has_shape()) {
      sizes = {static_cast<double>(stated.rows), static_cast<double>(stated.columns), 1};
    }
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
    if (!sizes && !purpose_.rhs_length)
      sizes = sizes_in_comment(last_row + 1 - base, last_column + 1 - base);
    const bool is_in_comment = sizes && sizes->comment_line > 0;
    Listing listing{.file = table_.file,
                    .is_complex = roles_.values.size() == 2 || !table_.imaginary.empty(),
                    .size_line = is_in_comment ? sizes->comment_line
                                 : sizes       ? table_.layout.first_line
                                               : 0};
    const auto size = [](double count) { return static_cast<std::int64_t>(std::min(count, 1e18)); };
    if (sizes) {
      listing.set_shape(size(sizes->rows), size(sizes->columns));
    } else {
      listing.set_shape(purpose_.rhs_length ? *purpose_.rhs_length : size(last_row + 1 - base),
                        size(last_column + 1 - base));
      listing.shape_hint =
          "it was read as triplets, whose largest indices give the shape; a first line "
          "'% size ROWS COLUMNS' would state it";
      listing.shape_is_guessed = true;
    }
    add_entries(listing, first, base, known != KnownBy::writer && sizes && sizes->base);
    if (known == KnownBy::guess || (known == KnownBy::writer && !sizes)) {
      listing.reading =
          fmt::format("{} counted from {}", count_of(std::ssize(listing.real), "triplet"), base);
      if (is_in_comment) listing.reading += fmt::format(", with the size on line {}", stated.line);
    }
    if (std::ssize(listing.real) < stated.entries) {
      purpose_.warn(listing.locate(fmt::format(
          "a comment promises {} entries, but there are {}; check that the file is not cut short",
          stated.entries, listing.real.size())));
    }
    // Half of a symmetric matrix need not reach the last row and the last column both. A lone count
    // of the entries is taken to stand before a square matrix.
    if (!sizes && !purpose_.rhs_length &&
        (!table_.lead.empty() ||
         (purpose_.symmetry != Symmetry::general && listing.lists_one_triangle()))) {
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

  /// `rows` and `columns` are the least that the indices need.
  [[nodiscard]] std::optional<Sizes> sizes_in_comment(double rows, double columns) const {
    const StatedSize& stated = table_.layout.stated;
    const std::int64_t order = std::max({stated.order, stated.rows, stated.columns});
    const Sizes sizes{.rows = static_cast<double>(stated.has_shape() ? stated.rows : order),
                      .columns = static_cast<double>(stated.has_shape() ? stated.columns : order),
                      .comment_line = stated.line};
    if (rows <= sizes.rows && columns <= sizes.columns) return sizes;
    if (stated.has_shape()) {
      purpose_.warn(table_.locate(
          stated.line,
          fmt::format("{} x {} is not taken for the shape, as the indices need {} x {}",
                      stated.rows, stated.columns, rows, columns)));
    }
    return {};
  }

  [[nodiscard]] std::optional<Sizes> sizes_in_lead() const {
    const std::vector<double>& lead = table_.lead;
    const auto entries = static_cast<double>(table_.height());
    if (!std::all_of(lead.begin(), lead.end(), is_index)) table_.refuse_lead();
    if (lead.size() == 4) return hypre_sizes(lead, 0);
    if (lead.size() == 3 && lead[2] == entries) return Sizes{lead[0], lead[1]};
    if (lead.size() == 2 && (lead[1] == entries || lead[1] == lead[0]))
      return Sizes{lead[0], lead[0]};
    if (lead.size() == 1 && lead[0] != entries) return Sizes{lead[0], lead[0]};
    if (lead.size() != 1) table_.refuse_lead();
    return {};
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
                  "give " +
                  spelled("input-format", "triplets"));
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
  return {array_of(triplet_listing(table, purpose, KnownBy::user))};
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

bool triplets_fill_the_diagonal(const NumberTable& table) {
  const Roles roles = roles_in(table);
  std::vector<bool> is_filled(table.height() + 1);
  double least = 1;
  double most = 0;
  for (std::size_t k = 0; k < table.height(); ++k) {
    const double row = table.real_at(k, roles.row);
    const double column = table.real_at(k, roles.column);
    least = std::min({least, row, column});
    most = std::max({most, row, column});
    if (most > static_cast<double>(table.height())) return false;
    if (row == column) is_filled[static_cast<std::size_t>(row)] = true;
  }
  return static_cast<double>(std::count(is_filled.begin(), is_filled.end(), true)) ==
         most + 1 - least;
}

std::optional<std::string> why_implausible(const NumberTable& table) {
  const Roles roles = roles_in(table);
  const std::size_t sample = std::min<std::size_t>(table.height(), 10'000);
  std::set<std::pair<double, double>> pairs;
  std::size_t zeros = 0;
  for (std::size_t k = 0; k < sample; ++k) {
    pairs.emplace(table.real_at(k, roles.row), table.real_at(k, roles.column));
    zeros += table.at(k, roles.values[0]) == 0.0 && table.at(k, roles.values.back()) == 0.0 ? 1 : 0;
  }
  if (2 * pairs.size() < sample) return "most pairs of indices would be repeated";
  if (2 * zeros >= sample) return "half or more of the values would be zero";
  for (const std::size_t column : {roles.row, roles.column}) {
    std::size_t same = 1;
    while (same < table.height() && table.real_at(same, column) == table.real_at(0, column)) ++same;
    if (same == table.height() && same > 2) return "all values would lie in one row or column";
  }
  return {};
}

Listing triplet_listing(const NumberTable& table, const Purpose& purpose, KnownBy known) {
  return TripletReader(table, purpose).read(known);
}

}  // namespace plain_text

extern const Format triplets_format{"triplets", "triplets as text", false, nullptr,
                                    plain_text::open_triplets};

}  // namespace qlsbench::formats
