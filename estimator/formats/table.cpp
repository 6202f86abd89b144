#include "formats/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <optional>
#include <utility>

#include "text/line_reader.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {

extern const Format npy_format, npz_format, matlab_format, petsc_format, cavity_format,
    suitesparse_format, matrix_market_format, harwell_boeing_format, triplets_format, dense_format,
    text_format;

namespace {

using namespace std::string_view_literals;

// A strong signature goes before a weak one that its files could also show.
constexpr std::array format_table{
    &npy_format,         &npz_format,    &matlab_format,        &petsc_format,
    &suitesparse_format, &cavity_format, &matrix_market_format, &harwell_boeing_format,
    &triplets_format,    &dense_format,  &text_format,
};

/// Files that we know but do not read, by their first bytes.
constexpr std::array<std::pair<std::string_view, std::string_view>, 19> foreign_files{{
    {"\x89HDF", "HDF5 that MATLAB did not write"},
    {"PK\x03\x04", "a zip archive or a workbook (unpack it, or save the sheet as CSV)"},
    {"PK\x05\x06", "an empty zip archive"},
    {"\xd0\xcf\x11\xe0", "a workbook (save the sheet as CSV)"},
    {"\x80\x02", "a Python pickle, which is never opened"},
    {"\x80\x03", "a Python pickle, which is never opened"},
    {"\x80\x04", "a Python pickle, which is never opened"},
    {"\x80\x05", "a Python pickle, which is never opened"},
    {"Octave-1-", "Octave's own binary form (use 'save -v7')"},
    {"HDF5-based Julia", "Julia's JLD2"},
    {"RDX", "R's saved data"},
    {"X\n\0\0\0"sv, "R's saved data"},
    {"CDF\x01", "netCDF"},
    {"CDF\x02", "netCDF"},
    {"PAR1", "Parquet"},
    {"%PDF", "a PDF document"},
    {"\x89PNG", "an image"},
    {"\xff\xd8\xff", "an image"},
    {"version https://git-lfs", "a Git LFS pointer (fetch the file with 'git lfs pull')"},
}};

std::optional<std::string_view> foreign_kind(const Input& input) {
  for (const auto& [start, kind] : foreign_files) {
    if (input.head().starts_with(start)) return kind;
  }
  return {};
}

[[noreturn]] void refuse_unknown(const Input& input) {
  const std::string_view start = trim(input.head());
  if (start.empty() && input.head().size() < 4096)
    throw Error(input.name() + ": the file is empty");
  std::string_view kind = "binary data of an unknown kind, or cut short";
  if (input.is_text()) kind = "text without rows of numbers";
  if (input.is_text() && start.starts_with('<')) kind = "a web page or XML";
  if (input.is_text() && (start.starts_with('{') || start.starts_with('['))) kind = "JSON";
  std::vector<std::string_view> titles;
  for (const Format* format : format_table) {
    if (!format->title.empty()) titles.push_back(format->title);
  }
  throw Error(
      fmt::format("{}: seems to be {}. These are read: {}. In Python, scipy.io.mmwrite('A.mtx', A, "
                  "precision=17) converts a matrix",
                  input.name(), foreign_kind(input).value_or(kind), fmt::join(titles, "; ")));
}

const Format* first_to_recognise(const Input& input, bool only_distinctive) {
  for (const Format* format : format_table) {
    if (format->recognises == nullptr) continue;
    if (!format->is_distinctive && (only_distinctive || foreign_kind(input))) continue;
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
  return format->open(input, purpose);
}

}  // namespace qlsbench::formats
