#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>

namespace qlsbench {

/// Fills the buffer with the next bytes, perhaps partly, and returns how many: 0 at the end.
using ByteSource = std::function<std::size_t(std::span<char> buffer)>;

/// No compressed file may expand past this.
inline constexpr std::uint64_t max_decompressed_bytes = std::uint64_t{64} << 30;

/// The contents of a file or pipe, decompressed if they are gzip, bzip2, xz or zstd.
/// Opening and reading throw `Error` naming the file, also for a damaged or truncated stream.
ByteSource open_bytes(const std::filesystem::path& file);

/// The same, but a zip file is given as it is, and not refused.
ByteSource open_bytes_or_zip(const std::filesystem::path& file);

ByteSource bytes_of(std::string text);

/// The file's name without a final .gz, .bz2, .xz or .zst.
std::filesystem::path uncompressed_name(const std::filesystem::path& file);

}  // namespace qlsbench
