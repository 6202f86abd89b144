#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace qlsbench {

/// Of the file's decompressed bytes, in hexadecimal.
std::string sha256_of_contents(const std::filesystem::path& file);

/// As four big-endian words, to make seeds from.
std::array<std::uint64_t, 4> sha256_words(std::string_view text);

}  // namespace qlsbench
