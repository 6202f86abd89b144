#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// None of these depends on the locale.
namespace qlsbench {

/// The whole of `text` as a number: 1.5, +2, .5, 1e-3, Fortran's 1.0D3 and 1.0+100.
/// `inf`, `nan` and overflow come back as such, for the caller to refuse.
std::optional<double> parse_real(std::string_view text);

/// The whole of `text` as decimal digits with an optional sign.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// As `parse_integer`, but also 4.0 and 1e6.
std::optional<std::int64_t> parse_whole_number(std::string_view text);

/// The shortest text that reads back to the same double.
void append_real(std::string& out, double value);
std::string format_real(double value);

/// "1,056,000".
std::string format_count(std::int64_t count);
/// "1 row", "1,000 rows".
std::string count_of(std::int64_t count, std::string_view noun);
/// "1.5 GB".
std::string format_bytes(double bytes);

}  // namespace qlsbench
