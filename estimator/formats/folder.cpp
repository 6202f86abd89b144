#include "formats/folder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "formats/file_names.hpp"
#include "formats/matrix_market/header.hpp"
#include "formats/pick.hpp"
#include "formats/table.hpp"

namespace qlsbench::formats {
namespace {

namespace fs = std::filesystem;

/// A file that cannot be read is `other`, and its fault is reported when it is loaded.
enum class Shape { vector, square, other };

struct Entry {
  fs::path file;
  Shape shape;
};

/// By the name without extensions.
using Entries = std::multimap<std::string, Entry>;

std::set<fs::path> files_in(const fs::path& folder) {
  std::error_code failure;
  std::set<fs::path> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, failure)) {
    const bool hidden = entry.path().filename().string().starts_with('.');
    std::error_code ignored;
    if (!hidden && !entry.is_directory(ignored)) files.insert(entry.path());
  }
  if (failure) throw Error(fmt::format("{}: cannot list: {}", folder.string(), failure.message()));
  return files;
}

Shape matrix_market_shape(const fs::path& file) try {
  if (has_archive_extension(file)) return Shape::square;
  LineReader lines(file);
  const matrix_market::Header header = matrix_market::read_header(lines);
  if (header.rows != header.columns && std::min(header.rows, header.columns) == 1) {
    return Shape::vector;
  }
  return header.rows == header.columns && header.rows > 1 ? Shape::square : Shape::other;
} catch (const Error&) {
  return Shape::other;
}

/// Nothing for a file in none of the distinctive formats.
std::optional<Shape> distinctive_shape(const fs::path& file) {
  const std::string extension = extension_of(file);
  // A file of such a name that is damaged past recognition must not vanish from a batch.
  bool is_ours = extension == ".npy" || extension == ".npz" || extension == ".mat";
  try {
    if (std::error_code ignored; !fs::is_regular_file(file, ignored)) return {};
    const Input input(file);
    const Format* const format = recognise_distinctive(input);
    if (format == nullptr) {
      const bool is_damaged = is_ours && (input.head().size() < 128 || !input.is_text());
      return is_damaged && (recognise(input) == nullptr) ? std::optional(Shape::other)
                                                         : std::nullopt;
    }
    is_ours = true;
    if (input.is_text()) return Shape::square;  // To open it would be to parse it all.
    const Arrays arrays = format->open(input, {});
    if (arrays.size() == 1 && arrays[0].rows > 1 && arrays[0].rows == arrays[0].columns) {
      return Shape::square;
    }
    const auto is_vector = [](const Array& a) { return !is_matrix(a) && a.name != "A"; };
    return !arrays.empty() && std::all_of(arrays.begin(), arrays.end(), is_vector) ? Shape::vector
                                                                                   : Shape::other;
  } catch (const Error&) {
    return is_ours ? std::optional(Shape::other) : std::nullopt;
  } catch (const std::bad_alloc&) {
    return Shape::other;
  }
}

/// The X of X + `ending`, if the name ends so.
std::optional<std::string> before(const std::string& name, std::string_view ending) {
  if (!name.ends_with(ending)) return {};
  return name.substr(0, name.size() - ending.size());
}

/// What the b of the matrix `name` could be called, the best first. `name` itself is for X.rhs.
std::vector<std::string> rhs_names(const std::string& name, bool is_matrix_market) {
  std::vector<std::string> names{name + "_b", name + "_rhs1", name + "_rhs"};
  if (name == "A") names.emplace_back("b");
  if (is_matrix_market) return names;
  names.insert(names.begin(), name);
  if (name == "A" || name == "mat" || name == "matrix") names.insert(names.end(), {"rhs", "b"});
  if (name.starts_with("A_")) names.push_back('b' + name.substr(1));
  for (const char* ending : {"_mat", "_matrix", "_A"}) {
    if (const auto stem = before(name, ending)) {
      names.insert(names.end(), {*stem + "_b", *stem + "_rhs"});
    }
  }
  return names;
}

class Pairing {
 public:
  Pairing(const Entries& entries, bool is_matrix_market, const std::optional<fs::path>& given_rhs,
          const Warn& warn)
      : entries_(entries),
        is_matrix_market_(is_matrix_market),
        given_rhs_(given_rhs),
        warn_(warn) {}

  std::vector<SystemFiles> systems() {
    std::set<fs::path> right_hand_sides;
    for (const auto& [name, entry] : entries_) {
      if (entry.shape == Shape::vector || right_hand_sides.contains(entry.file) ||
          is_given(entry)) {
        continue;
      }
      for (const fs::path& file : rhs_candidates(name)) right_hand_sides.insert(file);
    }
    for (const auto& [name, entry] : entries_) {
      if (right_hand_sides.contains(entry.file) || is_given(entry)) continue;
      if (const auto reason = why_no_system(name, entry)) {
        warn_(fmt::format("{}: left out: {}", entry.file.string(), *reason));
      } else {
        add_system(name, entry.file);
      }
    }
    return std::move(systems_);
  }

 private:
  [[nodiscard]] bool is_given(const Entry& entry) const {
    std::error_code ignored;
    return given_rhs_ && fs::equivalent(entry.file, *given_rhs_, ignored);
  }

  /// The matrix X beside the file X + `ending`.
  [[nodiscard]] std::optional<std::string> owner(const std::string& name,
                                                 std::string_view ending) const {
    const auto stem = before(name, ending);
    const auto [first, last] = entries_.equal_range(stem.value_or(""));
    const auto found = std::find_if(
        first, last, [](const auto& named) { return named.second.shape != Shape::vector; });
    if (!stem || found == last) return {};
    return found->second.file.filename().string();
  }

  [[nodiscard]] std::optional<std::string> why_no_system(const std::string& name,
                                                         const Entry& entry) const {
    // The collection's names for what comes with a matrix.
    for (const auto& [ending, content] :
         {std::pair{"_coord", "coordinates"}, {"_x", "solution"}, {"_b", "right-hand sides"}}) {
      const auto matrix = has_archive_extension(entry.file) ? std::nullopt : owner(name, ending);
      if (!matrix) continue;
      return fmt::format("by its name it holds the {} of {}{}", content, *matrix,
                         entry.shape == Shape::vector ? "" : "; name the file itself to read it");
    }
    if (entry.shape != Shape::vector) return {};
    if (extension_of(entry.file) == ".sol" || name.ends_with("_sol")) return "it is a solution";
    return "a vector that is not named after a matrix, as X_b.mtx is";
  }

  /// The files that could be the b of the matrix `name`, the best first.
  [[nodiscard]] std::vector<fs::path> rhs_candidates(const std::string& name) const {
    std::vector<fs::path> candidates;
    for (const std::string& rhs_name : rhs_names(name, is_matrix_market_)) {
      const auto [first, last] = entries_.equal_range(rhs_name);
      for (auto it = first; it != last; ++it) {
        const Entry& entry = it->second;
        const bool fits =
            rhs_name == name ? extension_of(entry.file) == ".rhs" : entry.shape != Shape::square;
        if (fits && std::count(candidates.begin(), candidates.end(), entry.file) == 0) {
          candidates.push_back(entry.file);
        }
      }
    }
    return candidates;
  }

  void add_system(const std::string& name, const fs::path& file) {
    if (const auto matrix = owner(name, "_M")) {
      warn_(
          fmt::format("{}: by its name it is the second matrix of {}, as a mass matrix is; it is "
                      "read as a system of its own",
                      file.string(), *matrix));
    }
    systems_.push_back({name, file, {}});
    const std::vector<fs::path> candidates = rhs_candidates(name);
    if (given_rhs_ || candidates.empty()) return;
    systems_.back().rhs = candidates[0];
    systems_.back().rhs_is_paired = true;
    if (candidates.size() > 1) {
      warn_(fmt::format("{}: taking {} as b, not {}", file.string(),
                        candidates[0].filename().string(), candidates[1].filename().string()));
    }
  }

  const Entries& entries_;
  bool is_matrix_market_;
  const std::optional<fs::path>& given_rhs_;
  const Warn& warn_;
  std::vector<SystemFiles> systems_;
};

}  // namespace

std::vector<SystemFiles> systems_in_folder(const fs::path& folder,
                                           const std::optional<fs::path>& given_rhs,
                                           const Warn& warn) {
  Entries matrix_market_files;
  Entries others;
  for (const fs::path& file : files_in(folder)) {
    if (has_matrix_market_extension(file)) {
      matrix_market_files.emplace(matrix_market_stem(file), Entry{file, matrix_market_shape(file)});
    } else if (const auto shape = distinctive_shape(file)) {
      others.emplace(any_stem(file), Entry{file, *shape});
    }
  }
  // Matrix Market files that are only right-hand sides leave the folder to the other formats.
  const bool has_system =
      std::any_of(matrix_market_files.begin(), matrix_market_files.end(), [&](const auto& named) {
        const auto stem = before(named.first, "_b");
        return named.second.shape != Shape::vector && !(stem && others.contains(*stem));
      });
  if (!has_system) {
    others.merge(matrix_market_files);
    return Pairing(others, false, given_rhs, warn).systems();
  }
  std::vector<std::string> passed_over;
  for (const auto& [name, entry] : others) {
    if (entry.shape != Shape::vector) passed_over.push_back(entry.file.filename().string());
  }
  if (!passed_over.empty()) {
    warn(fmt::format("{}: only its Matrix Market files are read; name these to read them too: {}",
                     folder.string(), fmt::join(passed_over, ", ")));
  }
  return Pairing(matrix_market_files, true, given_rhs, warn).systems();
}

// Names are tried, as listing the folder for each file of a large batch would take too long.
std::optional<fs::path> rhs_beside(const fs::path& matrix) {
  const fs::path plain = uncompressed_name(matrix);
  const std::string name = plain.stem().string();
  const std::string own_ending = matrix.filename().string().substr(name.size());
  const std::vector<std::string> endings{
      own_ending, plain.extension(), ".mtx", ".mtx.gz", ".mm", ".npy", ".bin", ".dat", ".rhs"};
  for (const std::string& rhs_name : rhs_names(name, false)) {
    for (const std::string& ending : endings) {
      fs::path file = matrix.parent_path() / (rhs_name + ending);
      std::error_code ignored;
      if ((rhs_name == name && ending != ".rhs") || !fs::is_regular_file(file, ignored)) continue;
      const auto shape =
          has_matrix_market_extension(file) ? matrix_market_shape(file) : distinctive_shape(file);
      if (shape != Shape::square && file != matrix) return file;
    }
  }
  return {};
}

}  // namespace qlsbench::formats
