#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "text/byte_source.hpp"

namespace qlsbench::formats {

/// `contents` is valid during the call. `member` is the archive's text, not a path on this disk.
using VisitMember =
    std::function<void(const std::filesystem::path& member, const ByteSource& contents)>;

/// Visits the regular files of a tar file, extracting nothing. Throws `Error` if it is damaged.
void for_each_member(ByteSource tar, const std::string& file, const VisitMember& visit);

}  // namespace qlsbench::formats
