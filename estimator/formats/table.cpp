#include "formats/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "formats/other_writers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {

extern const Format npy_format, npz_format, matlab_format, petsc_format, cavity_format,
    suitesparse_format, matrix_market_format, harwell_boeing_format, triplets_format, dense_format,
    octave_format, petsc_text_format, armadillo_format, text_format;

namespace {

// A strong signature goes before a weak one that its files could also show.
constexpr std::array format_table{
    &npy_format,         &npz_format,    &matlab_format,        &petsc_format,
    &suitesparse_format, &cavity_format, &matrix_market_format, &harwell_boeing_format,
    &triplets_format,    &dense_format,  &octave_format,        &petsc_text_format,
    &armadillo_format,   &text_format,
};

[[noreturn]] void refuse_unknown(const Input& input) {
  const std::string_view start = trim(input.head());
  if (start.empty() && input.head().size() < 4096)
    throw Error(input.name() + ": the file is empty");
  constexpr std::string_view converting =
      "In Python, scipy.io.mmwrite('A.mtx', A, precision=17) converts a matrix";
  if (const auto writer = other_writer(input)) {
    throw Error(fmt::format("{}: seems to be {}. {}", input.name(), *writer, converting));
  }
  std::string_view kind = "binary data of an unknown kind, or cut short";
  if (input.is_text()) kind = "text without rows of numbers";
  if (input.is_text() && start.starts_with('<')) kind = "a web page or XML";
  if (input.is_text() && (start.starts_with('{') || start.starts_with('['))) kind = "JSON";
  std::vector<std::string_view> titles;
  for (const Format* format : format_table) {
    if (!format->title.empty()) titles.push_back(format->title);
  }
  throw Error(fmt::format("{}: seems to be {}. These are read: {}. {}", input.name(), kind,
                          fmt::join(titles, "; "), converting));
}

const Format* first_to_recognise(const Input& input, bool only_distinctive) {
  const bool is_foreign = !only_distinctive && other_writer(input);
  for (const Format* format : format_table) {
    if (format->recognises == nullptr) continue;
    // A writer that extends Matrix Market also writes the plain format.
    const bool is_ruled_out = is_foreign && format != &matrix_market_format;
    if (!format->is_distinctive && (only_distinctive || is_ruled_out)) continue;
    if (format->recognises(input)) return format;
  }
  return nullptr;
}

}  // namespace

std::span<const Format* const> all_formats() {
  return format_table;
}

const Format* recognise(const Input& input) {
  return first_to_recognise(input, false);
}

const Format* recognise_distinctive(const Input& input) {
  return first_to_recognise(input, true);
}

Arrays open_arrays(const Input& input, std::string_view name, const Purpose& purpose) {
  for (const Format* format : format_table) {
    if (!name.empty() && format->name == name) return format->open(input, purpose);
  }
  const Format* const format = recognise(input);
  if (format == nullptr) refuse_unknown(input);
  try {
    return format->open(input, purpose);
  } catch (const Error& error) {
    const auto writer = format == &matrix_market_format ? other_writer(input) : std::nullopt;
    if (!writer) throw;
    throw Error(fmt::format("{}; it seems to be {}", error.what(), *writer));
  }
}

}  // namespace qlsbench::formats
