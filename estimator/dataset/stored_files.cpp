#include "dataset/dataset_folder.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <iterator>
#include <optional>
#include <sstream>

#include "dataset/sha256.hpp"
#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// Reads up to the first entry. Gives 0 for a form that we do not write, which a family may.
std::optional<double> announced_lines(std::istream& file) {
  std::string banner;
  if (!std::getline(file, banner) || file.eof() || banner.find('\0') != std::string::npos)
    return {};
  if (!banner.starts_with("%%MatrixMarket")) return 0;
  std::string line;
  while (std::getline(file, line) && (line.empty() || line[0] == '%')) continue;
  if (!file || file.eof()) return {};
  double rows = 0;
  double columns = 0;
  double entries = 0;
  if (std::istringstream(line) >> rows >> columns >> entries) return entries;
  return columns == 1 ? rows : 0;
}

}  // namespace

bool is_whole_matrix(const fs::path& file) {
  std::ifstream text(file, std::ios::binary);
  const auto announced = announced_lines(text);
  if (!announced) return false;
  std::array<char, 1 << 16> buffer;
  double lines = 0;
  bool ends_a_line = true;
  while (text.read(buffer.data(), buffer.size()).gcount() > 0) {
    const std::string_view block(buffer.data(), text.gcount());
    if (block.find('\0') != std::string_view::npos) return false;
    lines += static_cast<double>(std::count(block.begin(), block.end(), '\n'));
    ends_a_line = block.ends_with('\n');
  }
  return ends_a_line && lines >= *announced;
}

bool seems_whole_matrix(const fs::path& file) {
  return std::ifstream(file, std::ios::binary).seekg(-1, std::ios::end).get() == '\n';
}

bool is_whole_input(const KeptInput& input) {
  try {
    return sha256_of_contents(input.copy) == input.sha256;
  } catch (const Error&) {
    return false;
  }
}

bool is_remnant_of(const fs::path& remnant, const fs::path& whole) {
  if (!fs::is_regular_file(fs::symlink_status(remnant))) return false;
  std::ifstream left(remnant, std::ios::binary);
  std::ifstream all(whole, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  const auto survives = [](char kept, char written) { return kept == written || kept == '\0'; };
  return left &&
         std::mismatch(Bytes(left), Bytes(), Bytes(all), Bytes(), survives).first == Bytes();
}

void refuse_damaged(const fs::path& file) {
  throw Error(file.string() + (fs::exists(file) ? ": is cut short" : ": is missing") +
              "; make its dataset or shard again, with " + spelled("force"));
}

}  // namespace qlsbench
