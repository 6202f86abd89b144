#pragma once

#include <functional>
#include <memory>
#include <string>

#include "text/byte_source.hpp"

namespace qlsbench::formats {

/// A zip file in memory. Nothing is extracted, and a member expands only as far as it is read.
struct Zip {
  std::shared_ptr<const std::string> bytes;
  std::string file;

  /// `contents` is valid during the call. Throws `Error` if the file is damaged.
  void for_each_member(
      const std::function<void(const std::string& name, const ByteSource& contents)>& visit) const;

  /// The first member of that name. Reading it to its end tests its checksum.
  [[nodiscard]] ByteSource open(const std::string& name) const;
};

}  // namespace qlsbench::formats
