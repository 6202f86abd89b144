#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace qlsbench {

// The kinds of setting. Ranges include their ends.

struct Integer {
  std::int64_t min;
  std::int64_t max;
};

struct Real {
  double min;
  double max;
};

struct Choice {
  std::vector<std::string> words;
};

/// Files that the family reads, given as the command's positional arguments. The driver expands
/// folders, records each file's name and hash, and finds the files again for `export`.
struct Files {
  std::vector<std::string> extensions;  ///< those taken from a folder, compressed or not: ".mps"
  std::string how_to_get = {};          ///< advice for when a file named with its hash is missing
};

/// Something that decides the data: a flag `--NAME`, and a key in a settings file.
struct Setting {
  std::string name;  ///< "max-kappa"
  std::string help;
  std::variant<Integer, Real, Choice, Files> kind;
  std::string default_value = {};  ///< as typed after the flag; without one, the setting is needed
  bool list = false;               ///< takes several values
  bool optional = false;           ///< may stay without a value
};

struct InputFile {
  std::filesystem::path path;
  std::string id;       ///< the name without extensions, safe for ids and unique in the list
  std::string sha256;   ///< of the decompressed bytes; empty if they could not be read
  std::string problem;  ///< why they could not
};

/// Checked values, by `Setting::name`. Asking for an undeclared name or kind throws `Error`.
class Settings {
 public:
  using Value = std::variant<std::int64_t, double, std::string, InputFile>;
  using Values = std::map<std::string, std::vector<Value>, std::less<>>;
  explicit Settings(Values values) : values_(std::move(values)) {}

  [[nodiscard]] bool has(std::string_view name) const;

  [[nodiscard]] std::int64_t integer(std::string_view name) const;
  [[nodiscard]] double real(std::string_view name) const;
  [[nodiscard]] std::string choice(std::string_view name) const;
  [[nodiscard]] InputFile file(std::string_view name) const;

  [[nodiscard]] std::vector<std::int64_t> integers(std::string_view name) const;
  [[nodiscard]] std::vector<double> reals(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> choices(std::string_view name) const;
  [[nodiscard]] std::vector<InputFile> files(std::string_view name) const;

  [[nodiscard]] const Values& values() const { return values_; }

 private:
  Values values_;
};

}  // namespace qlsbench
