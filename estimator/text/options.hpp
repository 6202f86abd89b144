#pragma once

#include <cstdint>
#include <filesystem>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace qlsbench {

/// A flag of the command line. A study file's key and a Python keyword have the same name.
struct Option {
  enum class Type { text, path, choice, real, whole };

  std::string name;   ///< "--epsilon", or "INPUT" for a positional argument; "--output" is also -o
  std::string value;  ///< "E[,E..]", or "a|b" for a choice; empty for a switch
  std::string help;
  bool required = false;
  bool many = false;  ///< a flag may be repeated; a positional argument takes all that are left
  Type type = Type::text;
  double least = -std::numeric_limits<double>::infinity();  ///< a number lies in [least, under)
  double under = std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_positional() const { return !name.starts_with('-'); }
  [[nodiscard]] bool is_switch() const { return value.empty() && !is_positional(); }
  /// `text` in its standard spelling. Throws `Error` unless it has this type and range.
  [[nodiscard]] std::string checked(std::string_view text) const;
};

/// The `least` of a number that must be above 0.
inline constexpr double positive = std::numeric_limits<double>::min();

/// The options that several commands share.
enum class OptionGroup { reading, measuring, counting, table, generating, other };

std::vector<Option> options_of(OptionGroup group);
/// The shared option of that name, or null.
const Option* find_option(std::string_view name);

/// What the user gave for each option, by `Option::name`, on any front.
struct Arguments {
  std::map<std::string, std::vector<std::string>, std::less<>> values;

  /// Replaces the option's values. Throws `Error` as `Option::checked` does.
  void set(const Option& option, const std::vector<std::string>& texts);

  [[nodiscard]] bool has(std::string_view name) const { return values.contains(name); }
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;
  [[nodiscard]] std::optional<std::filesystem::path> path(std::string_view name) const;
  [[nodiscard]] std::optional<double> real(std::string_view name) const;
  [[nodiscard]] std::optional<std::int64_t> whole(std::string_view name) const;
  /// Every value, as typed.
  [[nodiscard]] std::vector<std::string> all(std::string_view name) const;
  /// Every value, split at commas.
  [[nodiscard]] std::vector<std::string> list(std::string_view name) const;
};

}  // namespace qlsbench
