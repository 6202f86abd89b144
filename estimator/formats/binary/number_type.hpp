#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

namespace qlsbench::formats {

/// How a file stores a real number.
struct NumberType {
  enum class Kind { signed_integer, unsigned_integer, floating };

  Kind kind;
  /// 1, 2, 4 or 8. A floating number has 2, 4 or 8, or 16 for x86's padded `long double`.
  int bytes;
  std::endian order = std::endian::little;
};

/// The unsigned or two's complement integer in up to eight bytes.
std::uint64_t unsigned_in(std::string_view bytes, std::endian order);
std::int64_t signed_in(std::string_view bytes, std::endian order);

/// Fills `numbers` from `bytes`, which has as many of that type.
void decode(std::string_view bytes, NumberType type, std::span<double> numbers);

}  // namespace qlsbench::formats
