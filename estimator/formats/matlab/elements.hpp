#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "formats/binary/blocks.hpp"

// From version 5 on, a MAT-file is made of elements: a tag with a type and a size, and then data.
namespace qlsbench::formats::matlab {

inline constexpr std::uint32_t matrix_element = 14;
inline constexpr std::uint32_t compressed_element = 15;

struct Tag {
  std::uint32_t type;
  std::uint32_t bytes;
  std::uint64_t end;  ///< the offset of the next element
};

/// Reads the elements of one variable.
class Elements {
 public:
  /// For the variable at `offset`, which is inflated as it is read if it is compressed.
  /// Throws `Error` if it does not end within the file.
  Elements(std::shared_ptr<const std::string> file, std::size_t offset, std::endian order,
           const std::string& name);

  /// Where the file's next variable begins.
  [[nodiscard]] std::size_t next_variable() const { return next_variable_; }
  ByteReader& bytes() { return bytes_; }

  Tag read_tag(std::string_view what);
  void skip_to(std::uint64_t offset);
  /// The type of an element of numbers. Throws `Error` for any other.
  [[nodiscard]] NumberType number_type(const Tag& tag, std::string_view what) const;

  // These read one whole element.
  std::vector<int> read_integers(std::string_view what, std::int64_t most);
  std::string read_text(std::string_view what);

  /// Passes over the rest of a variable that ends at `end`, to test its checksum.
  void finish(std::uint64_t end);

 private:
  std::shared_ptr<const std::string> file_;
  std::endian order_;
  bool is_compressed_ = false;
  std::size_t next_variable_ = 0;
  ByteReader bytes_;
};

}  // namespace qlsbench::formats::matlab
