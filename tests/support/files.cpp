#include "support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace qlsbench::test {

namespace fs = std::filesystem;

Scratch::Scratch() {
  std::string name = fs::temp_directory_path() / "qlsbench-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path Scratch::write(const fs::path& name, std::string_view text) const {
  fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  std::ofstream(file, std::ios::binary) << text;
  return file;
}

std::string read_file(const fs::path& file) {
  std::ifstream in(file, std::ios::binary);
  if (!in) throw std::runtime_error("cannot open " + file.string());
  std::ostringstream text;
  text << in.rdbuf();
  return text.str();
}

std::map<std::string, std::string> read_tree(const fs::path& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.is_regular_file()) files[entry.path().lexically_relative(folder)] = read_file(entry);
  }
  return files;
}

std::vector<Row> parse_csv(const std::string& text) {
  std::vector<std::string> header;
  std::vector<Row> rows;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    char previous = 0;
    for (const char c : line) {
      if (c == '"') {
        if (!quoted && previous == '"') cells.back() += '"';
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        cells.emplace_back();
      } else if (c != '\r') {
        cells.back() += c;
      }
      previous = c;
    }
    if (header.empty()) {
      header = cells;
      continue;
    }
    Row& row = rows.emplace_back();
    for (std::size_t i = 0; i < header.size(); ++i) row[header[i]] = cells.at(i);
  }
  return rows;
}

fs::path source_path(const fs::path& relative) {
  return QLSBENCH_SOURCE_DIR / relative;
}

std::optional<fs::path> public_data(const fs::path& name) {
  const char* root = std::getenv("QLSBENCH_TEST_DATA");
  if (root == nullptr || !fs::exists(root / ("data" / name))) return {};
  return root / ("data" / name);
}

}  // namespace qlsbench::test
