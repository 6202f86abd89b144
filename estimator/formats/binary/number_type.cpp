#include "formats/binary/number_type.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>

namespace qlsbench::formats {
namespace {

template <class Stored>
void decode_as(const char* bytes, std::endian order, std::span<double> numbers) {
  for (double& number : numbers) {
    std::array<char, sizeof(Stored)> raw;
    std::memcpy(raw.data(), bytes, raw.size());
    if (order != std::endian::native) std::reverse(raw.begin(), raw.end());
    number = static_cast<double>(std::bit_cast<Stored>(raw));
    bytes += raw.size();
  }
}

template <class Signed>
void decode_integers(const char* bytes, NumberType type, std::span<double> numbers) {
  if (type.kind == NumberType::Kind::signed_integer) {
    decode_as<Signed>(bytes, type.order, numbers);
  } else {
    decode_as<std::make_unsigned_t<Signed>>(bytes, type.order, numbers);
  }
}

constexpr double not_finite = std::numeric_limits<double>::quiet_NaN();

/// IEEE's half precision: a sign, 5 bits of exponent and 10 of fraction.
double half_in(std::string_view bytes, std::endian order) {
  const auto bits = static_cast<int>(unsigned_in(bytes, order));
  const int exponent = bits >> 10 & 31;
  if (exponent == 31) return not_finite;
  const double size =
      std::ldexp((bits & 1023) + (exponent > 0 ? 1024 : 0), std::max(exponent, 1) - 25);
  return bits >> 15 != 0 ? -size : size;
}

/// x86's extended precision: 64 bits of mantissa, 15 of exponent and a sign, and then padding.
double extended_in(std::string_view bytes, std::endian order) {
  const bool little = order == std::endian::little;
  const std::uint64_t mantissa = unsigned_in(bytes.substr(little ? 0 : 8, 8), order);
  const auto top = static_cast<int>(unsigned_in(bytes.substr(little ? 8 : 6, 2), order));
  const int exponent = top & 0x7fff;
  // The leading bit is stored. Without it, this is another processor's `long double`.
  if (exponent == 0x7fff || (exponent != 0) != (mantissa >> 63 != 0)) return not_finite;
  const double size = std::ldexp(static_cast<double>(mantissa), exponent - 16383 - 63);
  return top >> 15 != 0 ? -size : size;
}

}  // namespace

std::uint64_t unsigned_in(std::string_view bytes, std::endian order) {
  std::uint64_t value = 0;
  for (std::size_t k = 0; k < bytes.size(); ++k) {
    const char byte = bytes[order == std::endian::big ? k : bytes.size() - 1 - k];
    value = value << 8 | static_cast<unsigned char>(byte);
  }
  return value;
}

std::int64_t signed_in(std::string_view bytes, std::endian order) {
  const std::size_t unused = 64 - 8 * bytes.size();
  return static_cast<std::int64_t>(unsigned_in(bytes, order) << unused) >> unused;
}

void decode(std::string_view bytes, NumberType type, std::span<double> numbers) {
  if (type.kind != NumberType::Kind::floating) {
    if (type.bytes == 1) return decode_integers<std::int8_t>(bytes.data(), type, numbers);
    if (type.bytes == 2) return decode_integers<std::int16_t>(bytes.data(), type, numbers);
    if (type.bytes == 4) return decode_integers<std::int32_t>(bytes.data(), type, numbers);
    return decode_integers<std::int64_t>(bytes.data(), type, numbers);
  }
  if (type.bytes == 4) return decode_as<float>(bytes.data(), type.order, numbers);
  if (type.bytes == 8) return decode_as<double>(bytes.data(), type.order, numbers);
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    const std::string_view one = bytes.substr(k * type.bytes, type.bytes);
    numbers[k] = type.bytes == 2 ? half_in(one, type.order) : extended_in(one, type.order);
  }
}

}  // namespace qlsbench::formats
