// Version 4: for each variable five integers, its name, and its numbers by columns.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/binary/blocks.hpp"
#include "formats/matlab/versions.hpp"

namespace qlsbench::formats::matlab {
namespace {

struct Variable {
  enum class Storage { dense, text, sparse };

  std::string name;
  Storage storage;
  NumberType type;
  std::int64_t rows;
  std::int64_t columns;
  bool is_complex;
  std::size_t header_bytes;
};

/// The first integer's decimal digits give the byte order, 0, the number type and the storage.
std::optional<Variable> variable_at(std::string_view bytes) {
  using Kind = NumberType::Kind;
  constexpr std::size_t name_at = 20;
  if (bytes.size() < name_at) return {};
  const bool is_little = unsigned_in(bytes.substr(0, 4), std::endian::little) < 1000;
  const auto order = is_little ? std::endian::little : std::endian::big;
  const auto word = [&](std::size_t k) { return signed_in(bytes.substr(4 * k, 4), order); };
  const std::int64_t digits = word(0) - (is_little ? 0 : 1000);
  if (digits < 0 || digits / 10 > 5 || digits % 10 > 2 || word(1) < 0 || word(2) < 0 ||
      word(3) >> 1 != 0 || word(4) < 2 || word(4) > std::ssize(bytes) - 20) {
    return {};
  }
  const std::string_view name = bytes.substr(name_at, word(4));
  if (name.back() != 0 || name[0] < 'A') return {};
  const std::array<NumberType, 6> types{{{Kind::floating, 8, order},
                                         {Kind::floating, 4, order},
                                         {Kind::signed_integer, 4, order},
                                         {Kind::signed_integer, 2, order},
                                         {Kind::unsigned_integer, 2, order},
                                         {Kind::unsigned_integer, 1, order}}};
  return Variable{std::string(name.substr(0, name.find('\0'))),
                  static_cast<Variable::Storage>(digits % 10),
                  types[digits / 10],
                  word(1),
                  word(2),
                  word(3) == 1,
                  name_at + name.size()};
}

/// A table of rows, columns, real and perhaps imaginary parts, whose last line is the shape.
void read_sparse_table(ByteReader& bytes, const Variable& variable, Listing& listing) {
  const auto rows = read_indices(bytes, variable.type, variable.rows, "the row indices");
  const auto columns = read_indices(bytes, variable.type, variable.rows, "the column indices");
  listing.positions.reserve(rows.size());
  for (std::size_t k = 0; k + 1 < rows.size(); ++k) {
    if (rows[k] < 1 || rows[k] > listing.rows || columns[k] < 1 || columns[k] > listing.columns) {
      listing.fail(fmt::format("entry {}: the indices ({}, {}) are out of range for {} x {}", k + 1,
                               rows[k], columns[k], listing.rows, listing.columns));
    }
    listing.positions.push_back({rows[k] - 1, columns[k] - 1});
  }
  read_values(bytes, variable.type, Part::real, variable.rows, listing);
  if (variable.columns == 4) {
    read_values(bytes, variable.type, Part::imaginary, variable.rows, listing);
  }
  match_values(listing);
}

Array array_at(const std::shared_ptr<const std::string>& file, std::size_t data,
               const Variable& variable, const std::string& file_name) {
  const std::string place = place_of(file_name, variable.name);
  const bool is_sparse = variable.storage == Variable::Storage::sparse;
  std::vector<std::int64_t> shape{variable.rows, variable.columns};
  if (is_sparse) {
    if (variable.rows < 1 || variable.columns < 3 || variable.columns > 4 || variable.is_complex) {
      throw Error(
          fmt::format("{}: byte {}: a sparse matrix is not stored as 3 or 4 columns", place, data));
    }
    for (const int k : {0, 1}) {
      const std::size_t last = data + ((k + 1) * variable.rows - 1) * variable.type.bytes;
      ByteReader bytes(view_of(std::string_view(*file).substr(last)), place, last);
      shape[k] = read_indices(bytes, variable.type, 1, "the sizes")[0];
    }
  }
  const bool is_text = variable.storage == Variable::Storage::text;
  if (const auto other = is_text ? "text" : describe_other(sparse_class, shape)) {
    return unreadable_array(file_name, variable.name, Array::Kind::other, *other);
  }
  return {variable.name, shape[0], shape[1], [=] {
            Listing listing{.file = place};
            listing.set_shape(shape[0], shape[1]);
            ByteReader bytes(view_of(std::string_view(*file).substr(data)), place, data);
            if (is_sparse) {
              read_sparse_table(bytes, variable, listing);
              return listing;
            }
            read_dense(bytes, variable.type, Part::real, Order::by_columns, listing);
            if (variable.is_complex) {
              read_dense(bytes, variable.type, Part::imaginary, Order::by_columns, listing);
            }
            return listing;
          }};
}

}  // namespace

bool is_version_4(std::string_view head) {
  return variable_at(head).has_value();
}

Arrays open_version_4(const Input& input) {
  const auto file = input.take_all();
  Arrays arrays;
  for (std::size_t offset = 0; offset < file->size();) {
    const auto variable = variable_at(std::string_view(*file).substr(offset));
    if (!variable) {
      throw Error(
          fmt::format("{}: byte {}: no variable begins here: the file is cut short, or a "
                      "size is wrong",
                      input.name(), offset));
    }
    offset += variable->header_bytes;
    const std::size_t value_bytes = variable->type.bytes * (variable->is_complex ? 2 : 1);
    const auto count = static_cast<std::size_t>(variable->rows * variable->columns);
    if (count > (file->size() - offset) / value_bytes) {
      throw Error(fmt::format(
          "{}: byte {}: the data ends inside its {} x {} numbers: the file is "
          "cut short, or a size is wrong",
          place_of(input.name(), variable->name), file->size(), variable->rows, variable->columns));
    }
    arrays.push_back(array_at(file, offset, *variable, input.name()));
    offset += count * value_bytes;
  }
  return arrays;
}

}  // namespace qlsbench::formats::matlab
