#include "formats/format.hpp"

#include <fmt/format.h>

#include <memory>
#include <utility>

#include "text/diagnostic.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {

Array array_of(Listing listing, std::string name) {
  auto held = std::make_shared<Listing>(std::move(listing));
  return {std::move(name), held->rows, held->columns, [held] { return std::move(*held); }};
}

Array unreadable_array(const std::string& file, std::string name, Array::Kind kind,
                       std::string description, const std::string& advice) {
  const std::string refusal = fmt::format("{}: is {}{}", place_of(file, name), description,
                                          advice.empty() ? ", not a matrix of numbers" : advice);
  return {.name = std::move(name),
          .read = [refusal]() -> Listing { throw Error(refusal); },
          .kind = kind,
          .description = std::move(description)};
}

void settle_symmetry(Listing& listing, const Purpose& purpose) {
  if (purpose.rhs_length) return;
  const bool is_square = listing.rows == listing.columns;
  if (!purpose.symmetry && is_square && listing.lists_one_triangle()) {
    listing.fail(
        fmt::format("the matrix could be triangular or half of a symmetric one; say which with {}, "
                    "symmetric or hermitian",
                    spelled("symmetry", "general")));
  }
  listing.symmetry = purpose.symmetry.value_or(Symmetry::general);
  listing.symmetry_source = spelled("symmetry");
  if (listing.symmetry != Symmetry::general && !is_square) {
    listing.fail(fmt::format("a {} x {} matrix is not square, and so has no symmetry", listing.rows,
                             listing.columns));
  }
}

std::string place_of(const std::string& file, std::string_view name) {
  return name.empty() ? file : fmt::format("{}:{}", file, printable(name));
}

}  // namespace qlsbench::formats
