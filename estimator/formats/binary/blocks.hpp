#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "formats/binary/byte_reader.hpp"
#include "formats/binary/number_type.hpp"
#include "formats/listing.hpp"

// Runs of numbers in a binary file. Memory grows as they arrive, whatever their count claims.
namespace qlsbench::formats {

/// Gives `count` numbers to `visit`, some thousands at a time. No pair is split.
void read_numbers(ByteReader& bytes, NumberType type, std::int64_t count, std::string_view what,
                  const std::function<void(std::span<const double>)>& visit);

/// Throws `Error` at one that is not a whole number within the range of `int`.
std::vector<int> read_indices(ByteReader& bytes, NumberType type, std::int64_t count,
                              std::string_view what);

/// Which part of the values a run holds. With `both`, each value is a pair of numbers.
enum class Part { real, imaginary, both };

/// Appends `count` values to a listing whose positions come from elsewhere.
void read_values(ByteReader& bytes, NumberType type, Part part, std::int64_t count,
                 Listing& listing);

/// Adds the nonzeros of a dense array that has the listing's shape. Parts that are stored apart
/// become entries of their own, which are summed as any repeated entries are.
void read_dense(ByteReader& bytes, NumberType type, Part part, Order order, Listing& listing);

}  // namespace qlsbench::formats
