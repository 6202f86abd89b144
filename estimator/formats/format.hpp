#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input.hpp"
#include "formats/listing.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::formats {

/// One of the things in a file. It is read only if it is chosen, and then once.
struct Array {
  enum class Kind {
    numbers,  ///< a matrix, a vector or a scalar
    sealed,   ///< perhaps a matrix, but one that cannot be read
    other,    ///< text, a cell, three dimensions
  };

  std::string name;  ///< empty in a format that holds one array
  std::int64_t rows = 0;
  std::int64_t columns = 0;
  std::function<Listing()> read = {};
  Kind kind = Kind::numbers;
  std::string description = {};  ///< unless it is numbers: what it is, "a cell array"
  std::string own_rhs = {};      ///< the array that the format makes its b, if any
};

using Arrays = std::vector<Array>;

/// An array that has been read already.
Array array_of(Listing listing, std::string name = {});

/// An array that cannot be read. `advice` follows `description` in the refusal.
Array unreadable_array(const std::string& file, std::string name, Array::Kind kind,
                       std::string description, const std::string& advice = {});

/// "FILE:NAME" for a message, or "FILE" if the name is empty.
std::string place_of(const std::string& file, std::string_view name);

/// What a file is opened for.
struct Purpose {
  /// If the file is to give b: the rows of A, which tell labels from numbers.
  std::optional<int> rhs_length = {};
  /// Whether b comes from elsewhere, so that a fault in the file's own does not matter.
  bool has_rhs = false;
  /// The user's word, for a file that has none.
  std::optional<Symmetry> symmetry = {};
  bool rectangular = false;
  bool has_petsc_pairs = false;  ///< as A had, if the file is to give b
  Warn warn = ignore_warning;
};

/// For a file that does not state its symmetry. Throws `Error` if it lists one triangle of A, and
/// the user has not said what that means.
void settle_symmetry(Listing& listing, const Purpose& purpose);

/// A file format. To add one, define its `Format` and put that in the table in table.cpp.
struct Format {
  std::string_view name;   ///< for --input-format; empty if only its content chooses it
  std::string_view title;  ///< for messages; empty if it only guesses among other formats
  /// Whether its files can be told from any others, so that they are picked up in a folder.
  bool is_distinctive;
  /// By the first bytes or lines, which it must only peek at. Null if only its name chooses it.
  bool (*recognises)(const Input& input);
  /// Throws `Error` with the place and the cause, whatever the bytes are.
  Arrays (*open)(const Input& input, const Purpose& purpose);
};

}  // namespace qlsbench::formats
