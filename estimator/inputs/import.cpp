#include "inputs/import.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "dataset/instance_table.hpp"
#include "dataset/published.hpp"
#include "dataset/sha256.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// A file that cannot be hashed is reported when it is read.
Yaml recorded(const fs::path& file) {
  try {
    return recorded_file(file, sha256_of_contents(file));
  } catch (const Error&) {
    return recorded_file(file, {});
  }
}

/// The hashes tell a rerun on changed files from one that has nothing left to do.
std::vector<Yaml> recorded_sources(const std::vector<Source>& sources, const Arguments& options) {
  const auto add_if_given = [](std::vector<Yaml>& map, const std::string& text, const char* key) {
    if (!text.empty()) map.push_back(Yaml::scalar(printable(text), key));
  };
  Yaml files{.kind = Yaml::Kind::list, .key = "files"};
  Yaml datasets{.kind = Yaml::Kind::list, .key = "datasets"};
  for (const Source& source : sources) {
    if (source.kind == Source::Kind::dataset) {
      Yaml& entry = datasets.items.emplace_back(recorded(source.path / instance_table_file));
      add_if_given(entry.items, source.dataset.name, "dataset");
      add_if_given(entry.items, source.dataset.family, "family");
      record_options(source.recorded, entry);
      continue;
    }
    Yaml& entry = files.items.emplace_back(recorded(source.files.matrix));
    add_if_given(entry.items, source.files.matrix_array, "array");
    if (!source.files.rhs) continue;
    entry.items.emplace_back(recorded(*source.files.rhs)).key = "rhs";
    add_if_given(entry.items.back().items, source.files.rhs_array, "array");
  }
  std::vector<Yaml> settings = {files, datasets};
  std::erase_if(settings, [](const Yaml& list) { return list.items.empty(); });
  for (const char* key : {"input-format", "symmetry", "where"})
    add_if_given(settings, fmt::format("{}", fmt::join(options.all(std::string("--") + key), ",")),
                 key);
  return settings;
}

bool is_least_squares_column(const std::string& name) {
  const Columns<SystemRow>& columns = least_squares_columns();
  return std::any_of(columns.begin(), columns.end(), [&](auto& one) { return one.name == name; });
}

/// The columns of any import, and those that the datasets bring along and that are still true.
std::vector<std::string> columns_for(const std::vector<Source>& sources) {
  std::vector<std::string> columns = {"file", "rhs"};
  for (const Source& source : sources) {
    for (const std::string& column : source.dataset.family_columns) {
      const bool outdated =
          column == sum_norm_column || (source.recorded.cutoff && is_least_squares_column(column));
      if (!outdated && std::count(columns.begin(), columns.end(), column) == 0)
        columns.push_back(column);
    }
  }
  return columns;
}

std::vector<std::string> with_least_squares(std::vector<std::string> columns,
                                            const MeasureOptions& options) {
  if (!options.cutoff) return columns;
  std::erase_if(columns, is_least_squares_column);
  for (const auto& column : least_squares_columns()) columns.push_back(column.name);
  return columns;
}

Manifest manifest_for(std::vector<Yaml> sources, const MeasureOptions& options,
                      const std::string& family) {
  if (!is_safe_id(family))
    throw Error(in_quotes(family) + " cannot name a family; use letters, digits, '_', '-' and '.'");
  if (is_published_family(lower_case(family)))
    throw Error("the family's name " + in_quotes(family) + " is taken by one of our generators");
  Manifest manifest{.family = family, .has_sum_norm = true, .imported = family != imported_family};
  manifest.settings.items = std::move(sources);
  record_options(options, manifest.settings);
  manifest.settings.items.push_back(Yaml::scalar("all", "matrices"));
  return manifest;
}

void require_usable(const fs::path& file, const fs::path& dataset) {
  if (fs::is_other(file)) throw Error(file.string() + ": is not a file, and must be read twice");
  const fs::path below = fs::weakly_canonical(fs::absolute(file))
                             .lexically_relative(fs::weakly_canonical(fs::absolute(dataset)));
  if (!below.empty() && *below.begin() == "instances" && fs::exists(dataset / manifest_file)) {
    throw Error(file.string() + ": lies in the dataset that would be replaced; choose another -o");
  }
}

/// A typing mistake must not cost the dataset that --force would replace.
void require_one_readable(const std::vector<Source>& sources, const Reporter& reporter) {
  if (sources.back().kind == Source::Kind::dataset) return;
  std::vector<std::string> failures;
  for (const Source& source : sources) {
    try {
      load_system(source.files, ignore_warning);
      return;
    } catch (const Error& error) {
      failures.emplace_back(error.what());
    }
  }
  std::for_each(failures.begin(), failures.end(), reporter.error);
  throw Error("there is no matrix to import");
}

}  // namespace

const Columns<SystemRow>& least_squares_columns() {
  const auto of = [](auto member) {
    return [member](const SystemRow& row) {
      return row.least_squares ? cell_of((*row.least_squares).*member) : Cell();
    };
  };
  static const Columns<SystemRow> columns = {{"rows", of(&LeastSquares::rows)},
                                             {"rank", of(&LeastSquares::rank)},
                                             {"residual", of(&LeastSquares::residual)}};
  return columns;
}

Importer::Importer(const fs::path& folder, std::vector<Yaml> sources,
                   std::vector<std::string> columns, const MeasureOptions& options, bool force,
                   const std::string& family)
    : columns_(with_least_squares(std::move(columns), options)),
      options_(options),
      writer_(folder, {manifest_for(std::move(sources), options, family), columns_}, force) {}

void Importer::add(InputSystem system, const Reporter& reporter) {
  system.name = ids_.make(system.name);
  const std::uint64_t task = added_++;
  if (manifest().complete || task < writer_.tasks_done()) return;
  TaskResult result;
  result.has_files = system.measure("", options_, reporter, [&](const SystemRow& row) {
    system.values["rhs"] = row.rhs;
    for (const auto& column : least_squares_columns()) {
      if (row.least_squares) system.values[column.name] = text_of(column.value(row));
    }
    Instance instance{row.id, row.measurement};
    for (const std::string& column : columns_)
      instance.values.push_back(printable(system.values[column]));
    result.add(instance, manifest());
    write_system(row.system(), instance_folder(writer_.staging_folder(task), row.id));
  });
  result.failures = result.has_files ? 0 : 1;
  writer_.append(result);
}

Manifest import_systems(Inputs inputs, const Reporter& reporter) {
  const fs::path folder = inputs.options.path("--output").value();
  // Matrix files are imported before datasets. Resuming depends on that order.
  std::stable_partition(inputs.paths.begin(), inputs.paths.end(),
                        [](const fs::path& input) { return !is_dataset(find_dataset(input)); });
  InputStream stream(inputs, Need::systems, throwing_errors(reporter));
  const std::vector<Source>& sources = stream.sources();
  for (const Source& source : sources) {
    if (source.kind == Source::Kind::matrix) require_usable(source.files.matrix, folder);
    if (source.files.rhs) require_usable(*source.files.rhs, folder);
  }
  require_one_readable(sources, reporter);
  // A filter that keeps nothing must be noticed before --force has replaced anything.
  for (const Source& source : sources) {
    if (source.where.empty()) continue;
    if (source.kind != Source::Kind::dataset)
      throw Error(source.path.string() + ": import takes " + spelled("where") +
                  " only with datasets");
    stream.for_each_chosen(source, [](const Instance& /*row*/) {});
  }
  stream.finish();

  Importer importer(folder, recorded_sources(sources, inputs.options), columns_for(sources),
                    stream.measuring(), inputs.options.has("--force"));
  if (importer.manifest().complete) reporter.note(folder.string() + ": is already complete");
  for (const Source& source : sources)
    stream.for_each_system(source,
                           [&](InputSystem one) { importer.add(std::move(one), reporter); });
  importer.finish();
  return importer.manifest();
}

}  // namespace qlsbench
