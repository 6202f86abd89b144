#include "inputs/input_stream.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "dataset/recorded_options.hpp"
#include "inputs/parameter_table.hpp"
#include "text/words.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

fs::path folder_of(const fs::path& file) {
  return file.has_parent_path() ? file.parent_path() : ".";
}

std::string folder_name(const fs::path& file) {
  return fs::absolute(file).lexically_normal().parent_path().filename().string();
}

bool is_parameter_table(const fs::path& file, const ReadOptions& options) {
  const std::string extension = lower_case(uncompressed_name(file).extension().string());
  const auto is_any = [&](const std::set<std::string>& known) { return known.contains(extension); };
  if (!options.format.empty() || is_any({".mtx", ".mm", ".tar", ".tgz"})) return false;
  if (is_any({".xlsx", ".xls", ".ods"})) {
    throw Error(file.string() + ": a workbook cannot be read; save the sheet as CSV");
  }
  // A look at a pipe would use it up.
  if (fs::exists(file) && !fs::is_regular_file(file)) return true;
  return has_parameter_header(file) || !holds_matrix(file, options);
}

std::optional<std::size_t> rhs_column(const Dataset& dataset) {
  const auto& columns = dataset.family_columns;
  const auto found = std::find(columns.begin(), columns.end(), "rhs");
  if (found == columns.end()) return {};
  return found - columns.begin();
}

void read_matrix(const RowSource& source, const RowVisitor& visit) {
  const MeasuredSystem measured =
      measure_files(source.files, source.options, visit.warn, source.given);
  for (std::size_t side = 0; side < measured.findings.size(); ++side) {
    SystemRow row = {.dataset = source.dataset,
                     .id = source.files.name + measured.id_suffix(side),
                     .least_squares = measured.findings[side].least_squares,
                     .rhs = measured.loaded.rhs_name};
    row.set(measured.findings[side].measurement);
    visit.row(row);
  }
}

void read_table(const RowSource& source, bool use_epsilons, const RowVisitor& visit) {
  std::error_code unknown;  // a pipe has no size, and its progress stays at 0
  const auto size = static_cast<double>(fs::file_size(source.path, unknown));
  const ByteSource bytes = open_bytes(source.path);
  double read = 0;
  const auto watched = [&](std::span<char> buffer) {
    visit.progress(read < size ? read / size : 1);
    const std::size_t count = bytes(buffer);
    read += static_cast<double>(count);
    return count;
  };
  read_parameter_table({watched, source.path.string()}, source.dataset, use_epsilons, visit);
}

std::vector<RowSource> sources_in(const fs::path& input, const Inputs& inputs, const Warn& warn) {
  if (is_dataset(input)) {
    const Dataset dataset = open_dataset(input);
    return {{.kind = RowSource::Kind::dataset,
             .dataset = dataset.name,
             .path = input,
             .options = recorded_options(read_manifest(input)),
             .names_rhs = rhs_column(dataset).has_value()}};
  }
  std::error_code unreadable;  // opening it gives the message
  const bool is_folder = fs::is_directory(input, unreadable);
  if (!is_folder && is_parameter_table(input, inputs.reading)) {
    const std::string stem = uncompressed_name(input).stem().string();
    return {{.kind = RowSource::Kind::parameter_table,
             .dataset = stem == "instances" ? folder_name(input) : stem,
             .path = input}};
  }
  std::vector<RowSource> sources;
  for (const SystemFiles& files : find_user_systems(input, inputs, warn)) {
    sources.push_back({.kind = RowSource::Kind::matrix,
                       .dataset = folder_name(files.matrix),
                       .path = files.matrix,
                       .files = files,
                       .options = inputs.measuring,
                       .names_rhs = true});
  }
  return sources;
}

void tell_apart(std::vector<RowSource>& sources) {
  const auto place = [](const RowSource& source) {
    const bool is_matrix = source.kind == RowSource::Kind::matrix;
    return (is_matrix ? folder_of(source.path) : source.path).lexically_normal().string();
  };
  std::map<std::string, std::set<std::string>> places;
  for (const RowSource& source : sources) places[source.dataset].insert(place(source));
  for (RowSource& source : sources) {
    if (places[source.dataset].size() > 1) source.dataset = place(source);
  }
}

}  // namespace

std::vector<RowSource> find_sources(const Inputs& inputs, const Reporter& reporter, Batch& batch) {
  if (inputs.given) {
    return {{RowSource::Kind::matrix, {}, {}, given_name, inputs.measuring, inputs.given, true}};
  }
  std::vector<RowSource> sources;
  for (const fs::path& input : inputs.paths) {
    inputs.refuse_as_output({input, input / instance_table_file, input / manifest_file});
    batch.attempt(reporter, [&] {
      const auto found = sources_in(input, inputs, reporter.warning);
      sources.insert(sources.end(), found.begin(), found.end());
    });
  }
  for (const RowSource& source : sources) {
    inputs.refuse_as_output({source.path, source.files.rhs.value_or("")});
    if (source.kind != RowSource::Kind::matrix)
      inputs.refuse_matrix_options(source.path, "not one");
  }
  tell_apart(sources);
  return sources;
}

void read_rows(const RowSource& source, bool use_epsilons, const RowVisitor& visit) {
  switch (source.kind) {
    case RowSource::Kind::dataset:
      return read_rows(open_dataset(source.path), source.dataset, visit);
    case RowSource::Kind::matrix:
      return read_matrix(source, visit);
    case RowSource::Kind::parameter_table:
      return read_table(source, use_epsilons, visit);
  }
}

void read_rows(const Dataset& dataset, const std::string& name, const RowVisitor& visit) {
  constexpr std::int64_t rows_between_updates = 1024;
  const auto rhs = rhs_column(dataset);
  SystemRow row = {.dataset = name, .id = {}};
  std::int64_t count = 0;
  for_each_instance(dataset, [&](const Instance& instance) {
    row.id = instance.id;
    row.set(instance.measurement);
    if (rhs) row.rhs = instance.values[*rhs];
    visit.row(row);
    if (++count % rows_between_updates == 0) {
      visit.progress(static_cast<double>(count) / static_cast<double>(dataset.rows));
    }
  });
}

}  // namespace qlsbench
