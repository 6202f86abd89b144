#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "formats/binary/blocks.hpp"
#include "formats/format.hpp"

namespace qlsbench::formats::npy {

/// What stands before the data of a .npy file: see `numpy.lib.format`.
struct Header {
  std::string descr;  ///< the type: "<f8", or the list of a record's fields
  Order order = Order::by_rows;
  std::vector<std::int64_t> shape = {};

  /// The type of a number, or of each part of a complex one. Nothing for any other type.
  [[nodiscard]] std::optional<NumberType> number_type() const;
  [[nodiscard]] Part part() const;
  /// The product of the shape, or one more than the limit on entries if it passes that.
  [[nodiscard]] std::int64_t count() const;
};

Header read_header(ByteReader& bytes);

/// The array with that header. `open_data` gives a reader that stands at its data.
Array dense_array(const Header& header, const std::string& file, const std::string& name,
                  std::function<ByteReader()> open_data);

}  // namespace qlsbench::formats::npy
