#include "formats/plain_text/variable.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>

#include "formats/plain_text/triplets.hpp"
#include "text/numbers.hpp"

namespace qlsbench::formats::plain_text {
namespace {

using Form = Variable::Form;

/// 0 for a range that is faulty, or too long to be believed of one line.
std::int64_t range_length(const NumberTable& table) {
  if (table.real.size() != 3) return 0;
  const double first = table.real[0];
  const double limit = table.real[1];
  const double step = table.real[2];
  const double round_off =
      3 * std::numeric_limits<double>::epsilon() * std::max(std::abs(first), std::abs(limit));
  // Without a step, Octave writes the length in place of the limit.
  const double length = step == 0 ? limit : (limit - first) / step + round_off / std::abs(step) + 1;
  return length >= 1 && length <= 1e7 ? static_cast<std::int64_t>(length) : 0;
}

void expect_count(const Listing& listing, std::size_t found, std::int64_t stated,
                  std::string_view noun) {
  if (static_cast<std::int64_t>(found) == stated) return;
  listing.fail(
      fmt::format("the sizes promise {}, not {}: the file is cut short, or a size is wrong",
                  count_of(stated, noun), found));
}

Listing read_variable(const Variable& variable, const NumberTable& table, const std::string& place,
                      Purpose purpose) {
  const StatedSize& size = variable.size;
  const Form form = variable.form;
  if (!variable.fault.empty()) throw Error(variable.fault);
  if (!table.lead.empty()) table.refuse_lead();
  Listing listing{.file = place, .is_complex = !table.imaginary.empty(), .size_line = size.line};
  if (form == Form::triplets && size.entries > 0) {
    expect_count(listing, table.height(), size.entries, "line");
  }
  if (form == Form::triplets && table.height() > 0) {
    if (const auto reason = why_not_triplets(table)) listing.fail(*reason);
    if (!purpose.symmetry || size.rows != size.columns) purpose.symmetry = Symmetry::general;
    listing = triplet_listing(table, purpose, KnownBy::writer);
    listing.file = place;
    return listing;
  }
  if (form == Form::range && size.columns == 0) listing.fail("the range is empty or too long");
  listing.set_shape(size.rows, size.columns);
  if (form == Form::triplets) return listing;
  const std::int64_t count =
      form == Form::diagonal ? std::min(size.rows, size.columns) : size.rows * size.columns;
  if (form == Form::rows) expect_count(listing, table.height(), size.rows, "row");
  if (form != Form::range) expect_count(listing, table.real.size(), count, "number");
  for (std::int64_t k = 0; k < count; ++k) {
    const std::complex<double> value = form == Form::range
                                           ? table.real[0] + static_cast<double>(k) * table.real[2]
                                           : table.at(0, k);
    if (value == 0.0) continue;
    const std::int64_t row = form == Form::rows ? k / size.columns : k % size.rows;
    const std::int64_t column = form == Form::rows       ? k % size.columns
                                : form == Form::diagonal ? k
                                                         : k / size.rows;
    listing.add(static_cast<int>(row), static_cast<int>(column), value);
  }
  listing.zeros = count - std::ssize(listing.real);
  return listing;
}

}  // namespace

void Variable::add_line(std::string_view line, const LineReader& lines, const Warn& warn) try {
  if (!numbers) {
    numbers.emplace(lines.name(),
                    TableLayout{.decimal_mark = '.', .first_line = lines.line_number()});
  }
  if (fault.empty()) numbers->add_line(line, lines, warn);
} catch (const Error& error) {
  fault = error.what();
}

Array to_array(Variable variable, const std::string& place, const Purpose& purpose) {
  const auto table = std::make_shared<NumberTable>(
      variable.numbers ? std::move(variable.numbers->table()) : NumberTable{place, {}});
  variable.numbers.reset();
  StatedSize& size = variable.size;
  if (variable.form == Form::range) {
    size = {.rows = 1, .columns = range_length(*table)};
  } else if (variable.form == Form::rows && !size.has_shape()) {
    size = {.rows = std::ssize(table->lines), .columns = static_cast<std::int64_t>(table->width)};
  }
  table->layout.stated = size;
  return {.name = variable.name,
          .rows = size.rows,
          .columns = size.columns,
          .read = [=] { return read_variable(variable, *table, place, purpose); },
          .own_rhs = variable.own_rhs};
}

}  // namespace qlsbench::formats::plain_text
