#include "formats/system_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "formats/archive.hpp"
#include "formats/matrix_market/header.hpp"
#include "text/byte_source.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// Files by their `system_name`.
using Folder = std::multimap<std::string, fs::path>;

bool has_matrix_extension(const fs::path& file) {
  const std::string extension = lower_case(uncompressed_name(file).extension().string());
  return extension == ".mtx" || extension == ".mm" || matrix_market::is_archive(file);
}

Folder list_folder(const fs::path& folder) {
  std::error_code failure;
  std::set<fs::path> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, failure)) {
    const bool hidden = entry.path().filename().string().starts_with('.');
    std::error_code ignored;
    if (!hidden && has_matrix_extension(entry.path()) && !entry.is_directory(ignored)) {
      files.insert(entry.path());
    }
  }
  if (failure) throw Error(fmt::format("{}: cannot list: {}", folder.string(), failure.message()));
  Folder named;
  for (const fs::path& file : files) named.emplace(system_name(file), file);
  return named;
}

enum class Shape { vector, square, other };

Shape shape_of(const fs::path& file) {
  if (matrix_market::is_archive(file)) return Shape::square;
  try {
    LineReader lines(file);
    const matrix_market::Header header = matrix_market::read_header(lines);
    if (header.rows != header.columns && std::min(header.rows, header.columns) == 1) {
      return Shape::vector;
    }
    return header.rows == header.columns && header.rows > 1 ? Shape::square : Shape::other;
  } catch (const Error&) {
    return Shape::other;  // The fault is reported when the file is loaded.
  }
}

/// The files that could be the b of the matrix `name`, the best first.
std::vector<fs::path> rhs_candidates(const std::string& name, const Folder& folder) {
  std::vector<std::string> names{name + "_b", name + "_rhs1", name + "_rhs"};
  if (name == "A") names.emplace_back("b");
  std::vector<fs::path> candidates;
  for (const std::string& rhs_name : names) {
    const auto [first, last] = folder.equal_range(rhs_name);
    for (auto it = first; it != last; ++it) {
      if (shape_of(it->second) != Shape::square) candidates.push_back(it->second);
    }
  }
  return candidates;
}

}  // namespace

std::vector<std::string> format_names() {
  return {"matrix-market"};
}

void check_read_options(const ReadOptions& options) {
  const auto check = [](std::string_view kind, const std::string& word,
                        const std::vector<std::string>& known) {
    if (word.empty() || std::find(known.begin(), known.end(), word) != known.end()) return;
    throw Error(unknown_word(kind, word, known));
  };
  check("symmetry", options.symmetry, {"general", "symmetric", "hermitian"});
  check("input format", options.format, format_names());
}

bool holds_matrix(const fs::path& file, const ReadOptions& options) {
  std::error_code ignored;
  return !options.format.empty() || has_matrix_extension(file) ||
         (fs::is_regular_file(file, ignored) && shape_of(file) != Shape::other);
}

std::string system_name(const fs::path& file) {
  const fs::path name = uncompressed_name(file).filename();
  return (has_matrix_extension(file) ? name.stem() : name).string();
}

std::vector<SystemFiles> find_systems(const fs::path& file_or_folder,
                                      const std::optional<fs::path>& rhs,
                                      const ReadOptions& options, const Warn& warn) {
  std::error_code ignored;
  if (!fs::is_directory(file_or_folder, ignored)) {
    return {{system_name(file_or_folder), file_or_folder, rhs, {}, {}, options}};
  }
  const Folder folder = list_folder(file_or_folder);
  std::vector<SystemFiles> systems;
  // A right-hand side's name sorts after its matrix's.
  std::set<fs::path> right_hand_sides;
  for (const auto& [name, file] : folder) {
    if (right_hand_sides.contains(file) || (rhs && fs::equivalent(file, *rhs, ignored))) continue;
    if (shape_of(file) == Shape::vector) {
      warn(file.string() + ": left out: a vector that is not named after a matrix, as X_b.mtx is");
      continue;
    }
    const std::vector<fs::path> candidates = rhs_candidates(name, folder);
    right_hand_sides.insert(candidates.begin(), candidates.end());
    systems.push_back({name, file, rhs, {}, {}, options});
    if (rhs || candidates.empty()) continue;
    systems.back().rhs = candidates[0];
    if (candidates.size() > 1) {
      warn(fmt::format("{}: taking {} as b, not {}", file.string(),
                       candidates[0].filename().string(), candidates[1].filename().string()));
    }
  }
  return systems;
}

}  // namespace qlsbench
