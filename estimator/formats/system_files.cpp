#include "formats/system_files.hpp"

#include <algorithm>

#include "formats/file_names.hpp"
#include "formats/folder.hpp"
#include "formats/other_writers.hpp"
#include "formats/plain_text/layout.hpp"
#include "formats/table.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// A text file keeps an extension such as .dat or .mat in its name. A pipe is not looked at.
bool is_in_distinctive_format(const fs::path& file) try {
  std::error_code ignored;
  return fs::is_regular_file(file, ignored) &&
         formats::recognise_distinctive(formats::Input(file)) != nullptr;
} catch (const Error&) {
  return false;
}

/// Whether plain text is more like a matrix than like a parameter table with a faulty header.
bool is_plausible_matrix(const formats::Input& input, bool rectangular) {
  const auto layout = formats::plain_text::find_layout({input.peek(), input.name()});
  if (!layout) return false;
  const auto names_parameter = [](const std::vector<std::string>& keys) {
    return std::any_of(keys.begin(), keys.end(), [](std::string_view key) {
      const auto parts = {"kappa", "κ", "cond", "sparsity", "norm"};
      return std::any_of(parts.begin(), parts.end(),
                         [&](const char* part) { return key.find(part) != std::string::npos; });
    });
  };
  if (names_parameter(layout->header)) return false;
  if (layout->comment.size() > 2 && layout->separator != formats::plain_text::blanks &&
      names_parameter(layout->comment)) {
    return false;
  }
  try {
    const formats::Purpose purpose{.symmetry = formats::Symmetry::general};
    const formats::Listing listing = formats::open_arrays(input, "", purpose)[0].read();
    // A few rows of parameters can pass for the triplets of a large and nearly empty matrix.
    const bool is_filled =
        listing.size_line > 0 ||
        std::max(listing.rows, listing.columns) <= 2 * std::ssize(listing.real) + listing.zeros;
    const bool is_like_triplets =
        listing.columns >= 3 && listing.columns <= 4 && listing.rows > listing.columns;
    const bool is_narrow_table = listing.runs.empty() && listing.rows != listing.columns &&
                                 listing.columns > 1 && listing.columns <= 8 && !is_like_triplets;
    return is_filled && (rectangular || !is_narrow_table) &&
           (rectangular || layout->header.empty() || listing.rows == listing.columns ||
            !listing.runs.empty());
  } catch (const Error&) {
    return true;  // Its own message says more than one about a missing header would.
  }
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const formats::Format* format : formats::all_formats()) {
    if (!format->name.empty()) names.emplace_back(format->name);
  }
  std::sort(names.begin(), names.end());
  return names;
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

bool holds_matrix(const fs::path& file, const ReadOptions& options) try {
  if (!options.format.empty() || formats::has_matrix_market_extension(file) ||
      !formats::split_array_name(file).array.empty()) {
    return true;
  }
  if (std::error_code ignored; !fs::is_regular_file(file, ignored)) {
    return formats::has_binary_extension(file);
  }
  const formats::Input input(file);
  const formats::Format* const format = formats::recognise(input);
  if (format == nullptr) {
    return !input.is_text() || formats::has_binary_extension(file) || formats::other_writer(input);
  }
  return !format->title.empty() || is_plausible_matrix(input, options.rectangular);
} catch (const Error&) {
  return formats::has_binary_extension(file);
} catch (const std::bad_alloc&) {
  return true;
}

std::string system_name(const fs::path& file) {
  return formats::has_binary_extension(file) && is_in_distinctive_format(file)
             ? formats::any_stem(file)
             : formats::matrix_market_stem(file);
}

std::vector<SystemFiles> find_systems(const fs::path& file_or_folder,
                                      const std::optional<fs::path>& rhs,
                                      const ReadOptions& options, const Warn& warn) {
  const formats::FileAndArray given =
      rhs ? formats::split_array_name(*rhs) : formats::FileAndArray{};
  std::vector<SystemFiles> systems;
  if (std::error_code ignored; fs::is_directory(file_or_folder, ignored)) {
    const bool is_whole_file = rhs && given.array.empty();
    systems = formats::systems_in_folder(
        file_or_folder, rhs ? std::optional(is_whole_file ? given.file : "") : std::nullopt, warn);
  } else {
    const auto [file, array] = formats::split_array_name(file_or_folder);
    systems.push_back({system_name(file) + (array.empty() ? "" : '-' + array), file, {}, array});
    systems.back().is_named = true;
  }
  for (SystemFiles& system : systems) {
    system.options = options;
    if (!rhs) continue;
    system.rhs = given.file;
    system.rhs_array = given.array;
  }
  return systems;
}

}  // namespace qlsbench
