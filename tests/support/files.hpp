#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/error.hpp"

namespace qlsbench::test {

/// A fresh folder, removed afterwards.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
  /// Returns the file's path.
  std::filesystem::path write(const std::filesystem::path& name, std::string_view text) const;

 private:
  std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& file);

/// Every file below `folder`, by relative path.
std::map<std::string, std::string> read_tree(const std::filesystem::path& folder);

using Row = std::map<std::string, std::string>;
/// Plain CSV, by a parser that shares nothing with the product's.
std::vector<Row> parse_csv(const std::string& text);

/// A path in the checkout: "tests/reference/costs.csv".
std::filesystem::path source_path(const std::filesystem::path& relative);

/// $QLSBENCH_TEST_DATA/data/`name`, if it is there. Tests that need it skip otherwise.
std::optional<std::filesystem::path> public_data(const std::filesystem::path& name);

/// Matches a callable that throws `Error` with `part` in its message.
inline auto fails_with(const std::string& part) {
  return testing::ThrowsMessage<Error>(testing::HasSubstr(part));
}

}  // namespace qlsbench::test
