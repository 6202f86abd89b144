#include <fmt/format.h>

#include <algorithm>

#include "formats/matlab/elements.hpp"
#include "formats/matlab/versions.hpp"

namespace qlsbench::formats::matlab {
namespace {

/// What every array begins with.
struct Opening {
  int class_code = 0;
  bool is_complex = false;
  bool is_logical = false;
  std::vector<std::int64_t> sizes = {};
  std::string name = {};
  std::uint64_t end = 0;
};

Opening read_opening(Elements& elements) {
  constexpr int opaque_class = 17;
  const Tag tag = elements.read_tag("an array");
  if (tag.type != matrix_element)
    elements.bytes().fail("no array begins here: the file is damaged");
  Opening opening{.class_code = double_class, .end = tag.end};
  if (tag.bytes == 0) return opening;
  const Tag flags = elements.read_tag("an array's flags");
  const std::endian order = elements.number_type(flags, "an array's flags").order;
  const std::uint64_t bits = unsigned_in(elements.bytes().take(4, "an array's flags"), order);
  elements.skip_to(flags.end);
  opening.class_code = static_cast<int>(bits & 0xff);
  opening.is_complex = (bits & 0x800) != 0;
  opening.is_logical = (bits & 0x200) != 0;
  if (opening.class_code != opaque_class) {
    const std::vector<int> sizes = elements.read_integers("an array's sizes", 64);
    opening.sizes.assign(sizes.begin(), sizes.end());
    // R writes a vector with one size.
    if (sizes.size() == 1) opening.sizes.push_back(1);
  }
  opening.name = elements.read_text("an array's name");
  return opening;
}

/// Reads the values that follow an array's opening, or a sparse array's indices.
void read_parts(Elements& elements, const Opening& opening, std::size_t indices, Listing& listing) {
  std::uint64_t next = elements.bytes().offset();
  for (const Part part : {Part::real, Part::imaginary}) {
    if (part == Part::imaginary && !opening.is_complex) break;
    elements.skip_to(next);
    const Tag tag = elements.read_tag("the values");
    next = tag.end;
    NumberType type = elements.number_type(tag, "the values");
    if (opening.class_code == sparse_class) {
      // MATLAB tags the bytes of a logical sparse array as doubles.
      if (opening.is_logical && tag.bytes <= indices)
        type = {NumberType::Kind::unsigned_integer, 1};
      read_values(elements.bytes(), type, part, tag.bytes / type.bytes, listing);
    } else if (tag.bytes == std::int64_t{listing.rows} * listing.columns * type.bytes) {
      read_dense(elements.bytes(), type, part, Order::by_columns, listing);
    } else {
      elements.bytes().fail(fmt::format("there are {} values for a {} x {} matrix",
                                        tag.bytes / type.bytes, listing.rows, listing.columns));
    }
  }
}

Listing read_matrix(Elements& elements, const Opening& opening, const std::string& place) {
  Listing listing{.file = place};
  listing.set_shape(opening.sizes[0], opening.sizes[1]);
  if (opening.class_code != sparse_class) {
    read_parts(elements, opening, 0, listing);
    return listing;
  }
  const std::vector<int> rows = elements.read_integers("the row indices", max_entries);
  place_compressed(listing, Order::by_columns,
                   elements.read_integers("the column starts", listing.columns + 1), rows);
  read_parts(elements, opening, rows.size(), listing);
  match_values(listing);
  return listing;
}

/// One variable of a file.
struct VariableWalk {
  std::shared_ptr<const std::string> file;
  std::size_t offset;
  std::endian order;
  std::string file_name;

  [[nodiscard]] Elements open() const { return {file, offset, order, file_name}; }

  /// Adds the array whose opening has just been read, or its fields.
  void list(Elements& elements, const Opening& opening, const std::string& name, int depth,
            Arrays& arrays) const {
    const bool is_one_struct =
        opening.class_code == struct_class && opening.sizes == std::vector<std::int64_t>{1, 1};
    if (is_one_struct && depth < max_depth) return list_fields(elements, name, depth, arrays);
    const std::string place = place_of(file_name, name);
    if (const auto other = describe_other(opening.class_code, opening.sizes)) {
      arrays.push_back(unreadable_array(file_name, name, Array::Kind::other, *other));
    } else if (name == "Problem.A") {
      // It must be inflated to reach the next field, and is nearly always wanted.
      arrays.push_back(array_of(read_matrix(elements, opening, place), name));
    } else {
      const auto read = [*this, opening, place, depth, start = elements.bytes().offset()] {
        Elements again = open();
        again.skip_to(start);
        Listing listing = read_matrix(again, opening, place);
        if (depth == 0) again.finish(opening.end);
        return listing;
      };
      arrays.push_back({name, opening.sizes[0], opening.sizes[1], read});
    }
  }

  void list_fields(Elements& elements, const std::string& name, int depth, Arrays& arrays) const {
    constexpr std::size_t most_arrays = 100'000;
    const std::vector<int> width = elements.read_integers("the lengths of the fields' names", 1);
    const std::string names = elements.read_text("the names of the fields");
    if (width.size() != 1 || (width[0] < 1 && !names.empty()) || width[0] > 4096) {
      elements.bytes().fail("the length of a field's name is wrong");
    }
    std::uint64_t next = elements.bytes().offset();
    for (std::size_t at = 0; at < names.size(); at += width[0]) {
      if (arrays.size() > most_arrays) elements.bytes().fail("there are too many fields");
      elements.skip_to(next);
      const std::string field = names.substr(at, width[0]);
      const Opening opening = read_opening(elements);
      list(elements, opening, name.substr(0, 256) + '.' + field.substr(0, field.find('\0')),
           depth + 1, arrays);
      next = opening.end;
    }
  }
};

}  // namespace

Arrays open_version_5(const Input& input, std::endian order) {
  const auto file = input.take_all();
  Arrays arrays;
  for (std::size_t offset = 128; offset < file->size();) {
    const VariableWalk walk{file, offset, order, input.name()};
    Elements elements = walk.open();
    const Opening opening = read_opening(elements);
    // MATLAB keeps the contents of objects in an array without a name.
    if (!opening.name.empty()) walk.list(elements, opening, opening.name, 0, arrays);
    if (opening.class_code == struct_class) elements.finish(opening.end);
    offset = elements.next_variable();
  }
  return arrays;
}

}  // namespace qlsbench::formats::matlab
