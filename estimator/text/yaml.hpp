#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/line_reader.hpp"

namespace qlsbench {

/// A YAML value that remembers where it stood. Aliases are already expanded.
struct Yaml {
  enum class Kind { empty, scalar, list, map };

  Kind kind = Kind::empty;
  std::string text = {};         ///< of a scalar
  std::vector<Yaml> items = {};  ///< of a list or a map
  std::string key = {};          ///< as typed, if this is an item of a map
  std::string place = {};        ///< "FILE:LINE"

  static Yaml scalar(std::string text, std::string key = {});

  /// The map's item with that key, in any case and with _ for -; or null.
  [[nodiscard]] const Yaml* find(std::string_view name) const;

  // These throw `Error` with the place and the key.

  [[nodiscard]] const Yaml& at(std::string_view name) const;
  /// Requires a map with no other keys.
  void allow_only(const std::vector<std::string>& names) const;
  [[nodiscard]] const std::string& as_text() const;
  [[nodiscard]] bool as_bool() const;
  /// A list's items, or the value alone; all with this value's key.
  [[nodiscard]] std::vector<Yaml> as_list() const;
  [[noreturn]] void fail(std::string_view cause) const;
};

/// Reads a file that holds one map. Throws `Error` at a syntax error, a repeated key, or past the
/// limits: 4 MiB, 32 levels, 500,000 values.
Yaml read_yaml(LineReader lines);

/// The value on one line. Equal values give equal text.
std::string flow_text(const Yaml& value);

/// A map, with a line for each key.
std::string block_text(const Yaml& map);

}  // namespace qlsbench
