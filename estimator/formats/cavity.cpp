// The binary files of the cavity test set (Lapworth, arXiv:2206.00419) and of L-QLES.
// A matrix is a byte, 1 if real and 0 if complex; its rows, columns and entries; and then the
// values, column indices and row starts, from 0. A vector is its length and its values.
#include <fmt/format.h>

#include <memory>

#include "formats/binary/blocks.hpp"
#include "formats/format.hpp"

namespace qlsbench::formats {
namespace cavity {
namespace {

constexpr NumberType index_type{NumberType::Kind::signed_integer, 8};
constexpr NumberType value_type{NumberType::Kind::floating, 8};

/// The size at `offset`, or -1 if there is none. No other format has so many zeros just there.
std::int64_t size_at(std::string_view head, std::size_t offset) {
  if (head.size() < offset + 8) return -1;
  const std::uint64_t size = unsigned_in(head.substr(offset, 8), std::endian::little);
  return size >> 40 == 0 ? static_cast<std::int64_t>(size) : -1;
}

bool is_matrix(std::string_view head) {
  return size_at(head, 1) > 0 && size_at(head, 9) > 0 && size_at(head, 17) >= 0 &&
         (head[0] == 0 || head[0] == 1);
}

bool recognises(const Input& input) {
  const std::int64_t length = size_at(input.head(), 0);
  return is_matrix(input.head()) || (length > 0 && length <= max_rows);
}

Listing read_matrix(const Input& input) {
  const std::string_view head = input.head();
  Listing listing{.file = input.name()};
  listing.set_shape(size_at(head, 1), size_at(head, 9));
  const std::int64_t entries = size_at(head, 17);
  ByteReader bytes(input.take(), input.name());
  bytes.skip(25, "the header");
  read_values(bytes, value_type, head[0] == 1 ? Part::real : Part::both, entries, listing);
  const auto columns = read_indices(bytes, index_type, entries, "the column indices");
  const auto starts = read_indices(bytes, index_type, listing.rows + 1, "the row starts");
  bytes.expect_end("the row starts");
  if (starts.back() != entries) {
    listing.fail(fmt::format("the rows have {} entries, but the header promises {}", starts.back(),
                             entries));
  }
  place_compressed(listing, Order::by_rows, starts, columns);
  return listing;
}

Listing read_vector(const Input& input) try {
  Listing listing{.file = input.name()};
  listing.set_shape(size_at(input.head(), 0), 1);
  ByteReader bytes(input.take(), input.name());
  bytes.skip(8, "the header");
  read_dense(bytes, value_type, Part::real, Order::by_rows, listing);
  bytes.expect_end("the values");
  return listing;
} catch (const Error& error) {
  // A length is a weak sign of the format, so say what was assumed.
  throw Error(fmt::format("{}; it was taken for a vector of the cavity set, of length {}",
                          error.what(), size_at(input.head(), 0)));
}

Arrays open(const Input& input, const Purpose& /*purpose*/) {
  const std::string_view head = input.head();
  if (is_matrix(head)) {
    return {{{}, size_at(head, 1), size_at(head, 9), [input] { return read_matrix(input); }}};
  }
  if (!recognises(input)) {
    throw Error(input.name() + ": byte 0: the file begins as none of the cavity set does");
  }
  return {{{}, size_at(head, 0), 1, [input] { return read_vector(input); }}};
}

}  // namespace
}  // namespace cavity

extern const Format cavity_format{"cavity", "the cavity test set", true, cavity::recognises,
                                  cavity::open};

}  // namespace qlsbench::formats
