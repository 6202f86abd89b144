// MAT-files, after MathWorks' "MATLAB MAT-File Format".
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/matlab/versions.hpp"

namespace qlsbench::formats {
namespace matlab {
namespace {

/// From version 5 on, a header of 128 bytes ends with the version and a mark of the byte order.
constexpr std::size_t version_at = 124;

std::optional<std::endian> marked_order(std::string_view head) {
  if (head.size() < version_at + 4) return {};
  const std::string_view mark = head.substr(version_at + 2, 2);
  if (mark != "IM" && mark != "MI") return {};
  const auto order = mark == "IM" ? std::endian::little : std::endian::big;
  const std::uint64_t version = unsigned_in(head.substr(version_at, 2), order);
  return version == 0x100 || version == 0x200 ? std::optional(order) : std::nullopt;
}

bool recognises(const Input& input) {
  const std::string_view head = input.head();
  return marked_order(head) || is_version_4(head) || head.starts_with("MATLAB 5.0 MAT-file") ||
         head.starts_with("MATLAB 7.3 MAT-file");
}

Arrays open(const Input& input, const Purpose& /*purpose*/) {
  const std::string_view head = input.head();
  if (is_version_4(head)) return open_version_4(input);
  const auto order = marked_order(head);
  if (!order) {
    throw Error(fmt::format("{}: byte {}: the header of a MAT-file is missing or cut short",
                            input.name(), std::min(head.size(), version_at)));
  }
  if (unsigned_in(head.substr(version_at, 2), *order) == 0x100)
    return open_version_5(input, *order);
  return open_version_73(input);
}

}  // namespace

std::optional<NumberType> number_type_of(std::int64_t code, std::endian order) {
  using Kind = NumberType::Kind;
  const Kind integer = code % 2 == 1 ? Kind::signed_integer : Kind::unsigned_integer;
  if (code >= 1 && code <= 6) return NumberType{integer, 1 << (code - 1) / 2, order};
  if (code == 7 || code == 9) return NumberType{Kind::floating, code == 7 ? 4 : 8, order};
  if (code == 12) return NumberType{Kind::signed_integer, 8, order};
  if (code == 13) return NumberType{Kind::unsigned_integer, 8, order};
  return {};
}

std::optional<std::string> describe_other(int class_code, const std::vector<std::int64_t>& sizes) {
  constexpr int last_number_class = 15;
  if (class_code == cell_class) return "a cell array";
  if (class_code == struct_class) return "an array of structs";
  if (class_code == text_class) return "text";
  if (class_code < sparse_class || class_code > last_number_class) return "an object";
  if (sizes.size() < 2 || std::count(sizes.begin(), sizes.end(), 0) > 0) return "empty";
  if (std::all_of(sizes.begin() + 2, sizes.end(), [](auto size) { return size == 1; })) return {};
  return fmt::format("an array of {}", fmt::join(sizes, " x "));
}

}  // namespace matlab

extern const Format matlab_format{"matlab", "MATLAB .mat", true, matlab::recognises, matlab::open};

}  // namespace qlsbench::formats
