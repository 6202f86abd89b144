#pragma once

#include <filesystem>
#include <functional>

#include "text/byte_source.hpp"

namespace qlsbench::matrix_market {

/// Whether the name is that of a tar file, compressed or not.
bool is_archive(const std::filesystem::path& file);

/// `contents` is valid during the call. `member` is the archive's text, not a path on this disk.
using VisitMember =
    std::function<void(const std::filesystem::path& member, const ByteSource& contents)>;

/// Visits the regular files of a tar file, extracting nothing. Throws `Error` if it is damaged.
void for_each_member(const std::filesystem::path& file, const VisitMember& visit);

}  // namespace qlsbench::matrix_market
