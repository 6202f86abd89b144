#include "formats/binary/blocks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "os/huge_pages.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::formats {
namespace {

/// Room that is not written costs nothing, but a claim must not use up the address space either.
template <class Element>
void make_room(std::vector<Element>& elements, std::int64_t count) {
  const auto room = std::clamp<std::int64_t>(count, 0, 1 << 23);
  elements.reserve(room);
  prefer_huge_pages(elements.data(), room);
}

}  // namespace

void read_numbers(ByteReader& bytes, NumberType type, std::int64_t count, std::string_view what,
                  const std::function<void(std::span<const double>)>& visit) {
  const std::int64_t most = ByteReader::most_at_once / type.bytes;
  std::vector<double> numbers;
  for (; count > 0; count -= std::ssize(numbers)) {
    numbers.resize(std::min(count, most));
    decode(bytes.take(numbers.size() * type.bytes, what), type, numbers);
    visit(numbers);
  }
}

std::vector<int> read_indices(ByteReader& bytes, NumberType type, std::int64_t count,
                              std::string_view what) {
  if (count > max_entries + 1) bytes.fail(fmt::format("{} are more than the limit", what));
  std::vector<int> indices;
  make_room(indices, count);
  const std::uint64_t start = bytes.offset();
  read_numbers(bytes, type, count, what, [&](std::span<const double> numbers) {
    for (const double number : numbers) {
      const bool fits = std::abs(number) < std::numeric_limits<int>::max();
      if (!fits || static_cast<int>(number) != number) {
        throw Error(fmt::format("{}: byte {}: {} cannot be one of {}", bytes.name(),
                                start + indices.size() * type.bytes, number, what));
      }
      indices.push_back(static_cast<int>(number));
    }
  });
  return indices;
}

void read_values(ByteReader& bytes, NumberType type, Part part, std::int64_t count,
                 Listing& listing) {
  listing.check_count(count);
  if (part != Part::real) listing.is_complex = true;
  if (part != Part::both) {
    std::vector<double>& values = part == Part::real ? listing.real : listing.imaginary;
    make_room(values, count);
    read_numbers(bytes, type, count, "the values", [&](std::span<const double> numbers) {
      values.insert(values.end(), numbers.begin(), numbers.end());
    });
    return;
  }
  make_room(listing.real, count);
  make_room(listing.imaginary, count);
  read_numbers(bytes, type, 2 * count, "the values", [&](std::span<const double> numbers) {
    for (std::size_t k = 0; k < numbers.size(); k += 2) {
      listing.real.push_back(numbers[k]);
      listing.imaginary.push_back(numbers[k + 1]);
    }
  });
}

void read_dense(ByteReader& bytes, NumberType type, Part part, Order order, Listing& listing) {
  const std::int64_t count = std::int64_t{listing.rows} * listing.columns;
  listing.expect(count);
  if (part != Part::real) {
    listing.is_complex = true;
    listing.imaginary.resize(listing.real.size());
  }
  const std::size_t step = part == Part::both ? 2 : 1;
  Listing::Position at{0, 0};
  int& fast = order == Order::by_rows ? at.column : at.row;
  int& slow = order == Order::by_rows ? at.row : at.column;
  const int length = order == Order::by_rows ? listing.columns : listing.rows;
  read_numbers(bytes, type, count * step, "the values", [&](std::span<const double> numbers) {
    for (std::size_t k = 0; k < numbers.size(); k += step) {
      const std::complex value(part == Part::imaginary ? 0 : numbers[k],
                               part == Part::real ? 0 : numbers[k + step - 1]);
      if (value != 0.0) listing.add(at.row, at.column, value);
      if (++fast == length) {
        fast = 0;
        ++slow;
      }
    }
  });
  listing.check_count(std::ssize(listing.real));
  listing.zeros = count - std::ssize(listing.real);
}

}  // namespace qlsbench::formats
