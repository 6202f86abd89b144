#include "formats/pick.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "text/diagnostic.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace {

using Choice = std::vector<const Array*>;

template <class Test>
Choice those(const Arrays& arrays, const Test& test) {
  Choice chosen;
  for (const Array& array : arrays) {
    if (test(array)) chosen.push_back(&array);
  }
  return chosen;
}

/// The A of Problem.A, and the "Problem." before it.
std::string_view field_of(const Array& array) {
  return std::string_view(array.name).substr(array.name.rfind('.') + 1);
}

std::string_view parent_of(const Array& array) {
  return std::string_view(array.name).substr(0, array.name.rfind('.') + 1);
}

bool is_called_rhs(const Array& array) {
  const std::string_view field = field_of(array);
  return field == "b" || field == "rhs" || field == "f";
}

/// As PyAMG's files call it. It has the shape of a right-hand side.
bool is_null_space(const Array& array) {
  return array.name == "B";
}

bool fits_rows(const Array& array, std::int64_t rows) {
  return array.kind == Array::Kind::numbers &&
         (array.rows == rows || (array.rows == 1 && array.columns == rows));
}

std::string names_and_shapes(const Choice& arrays) {
  constexpr std::size_t most = 30;
  std::vector<std::string> parts;
  for (const Array* array : arrays) {
    if (parts.size() == most) {
      parts.push_back(fmt::format("and {} more", arrays.size() - most));
      break;
    }
    parts.push_back(fmt::format("{} ({})", printable(array->name),
                                array->kind == Array::Kind::numbers
                                    ? fmt::format("{} x {}", array->rows, array->columns)
                                    : array->description));
  }
  return parts.empty() ? "nothing" : fmt::format("{}", fmt::join(parts, ", "));
}

[[noreturn]] void refuse_choice(const Arrays& arrays, const std::string& file,
                                std::string_view cause) {
  throw Error(fmt::format("{}: {}. It holds {}", file, cause,
                          names_and_shapes(those(arrays, [](const Array&) { return true; }))));
}

[[noreturn]] void refuse_choice_of_rhs(const Arrays& arrays, const std::string& file) {
  refuse_choice(arrays, file,
                "it is unclear which array is b; name one, as in " + spelled("rhs", "FILE:NAME"));
}

const Array& pick_named(const Arrays& arrays, const std::string& name, const std::string& file) {
  if (arrays.size() == 1 && arrays[0].name.empty()) {
    throw Error(fmt::format("{}: holds one array, which has no name; leave out {}", file,
                            in_quotes(':' + name)));
  }
  Choice found = those(arrays, [&](const Array& array) { return array.name == name; });
  if (found.empty()) found = those(arrays, [&](const Array& a) { return field_of(a) == name; });
  if (found.empty()) found = those(arrays, [&](const Array& a) { return a.name == name + ".A"; });
  if (found.size() == 1) return *found[0];
  refuse_choice(
      arrays, file,
      (found.empty() ? "no array is called " : "several arrays are called ") + in_quotes(name));
}

}  // namespace

bool is_matrix(const Array& array) {
  return array.kind == Array::Kind::sealed || std::min(array.rows, array.columns) > 1;
}

const Array& pick_matrix(const Arrays& arrays, const std::string& name, const std::string& file) {
  if (!name.empty()) return pick_named(arrays, name, file);
  if (arrays.size() == 1) return arrays[0];
  Choice found = those(arrays, [](const Array& array) { return array.name == "A"; });
  if (found.empty()) found = those(arrays, [](const Array& a) { return field_of(a) == "A"; });
  if (found.empty()) {
    found = those(arrays, [](const Array& a) { return is_matrix(a) && !is_called_rhs(a); });
  }
  if (found.size() == 1) return *found[0];
  if (found.empty()) refuse_choice(arrays, file, "there is no matrix");
  refuse_choice(arrays, file,
                fmt::format("it is unclear which array is A; name one, as in {}",
                            place_of(file, found[0]->name)));
}

const Array& pick_rhs(const Arrays& arrays, const std::string& name, const std::string& file,
                      int length) {
  if (!name.empty()) return pick_named(arrays, name, file);
  if (arrays.size() == 1) return arrays[0];
  Choice found = those(arrays, [&](const Array& array) {
    return is_called_rhs(array) && (field_of(array) != "f" || fits_rows(array, length));
  });
  if (found.empty()) {
    found = those(arrays, [&](const Array& array) {
      return !is_matrix(array) && fits_rows(array, length) && !is_null_space(array);
    });
  }
  if (found.size() == 1) return *found[0];
  refuse_choice_of_rhs(arrays, file);
}

const Array* pick_own_rhs(const Arrays& arrays, const Array& matrix, const std::string& file,
                          const Warn& warn) {
  const Choice named = those(arrays, [&](const Array& array) {
    if (!matrix.own_rhs.empty()) return array.name == matrix.own_rhs;
    return &array != &matrix && is_called_rhs(array) && parent_of(array) == parent_of(matrix);
  });
  Choice fitting = named;
  std::erase_if(fitting, [&](const Array* array) { return !fits_rows(*array, matrix.rows); });
  if (fitting.size() == 1) return fitting[0];
  if (fitting.size() > 1) refuse_choice_of_rhs(arrays, file);
  for (const Array* array : named) {
    // A b that is wrong for A is a fault. But f may be a frequency, and b may go with another
    // matrix.
    const bool is_meant = array->kind == Array::Kind::sealed ||
                          (array->kind == Array::Kind::numbers && field_of(*array) != "f" &&
                           (field_of(matrix) == "A" || those(arrays, is_matrix).size() == 1));
    if (is_meant) return array;
    warn(fmt::format("{}: {} does not fit the matrix, and is not taken as b", file,
                     names_and_shapes({array})));
  }
  const Choice vectors = those(arrays, [&](const Array& array) {
    return &array != &matrix && !is_matrix(array) && fits_rows(array, matrix.rows) &&
           !is_null_space(array);
  });
  if (!vectors.empty()) {
    warn(fmt::format("{}: no vector is called b, rhs or f; {} would take one of {}", file,
                     spelled("rhs", "FILE:NAME"), names_and_shapes(vectors)));
  }
  return nullptr;
}

}  // namespace qlsbench::formats
