#include "inputs/import.hpp"

#include <algorithm>

#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
#include "dataset/recorded_options.hpp"
#include "dataset/sha256.hpp"
#include "inputs/importer.hpp"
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
std::vector<Yaml> recorded_sources(const std::vector<SystemFiles>& systems,
                                   const std::vector<Dataset>& datasets,
                                   const ReadOptions& reading) {
  const auto add_if_given = [](std::vector<Yaml>& map, const std::string& text, const char* key) {
    if (!text.empty()) map.push_back(Yaml::scalar(printable(text), key));
  };
  Yaml files{.kind = Yaml::Kind::list, .key = "files"};
  for (const SystemFiles& system : systems) {
    Yaml& entry = files.items.emplace_back(recorded(system.matrix));
    add_if_given(entry.items, system.matrix_array, "array");
    if (!system.rhs) continue;
    entry.items.emplace_back(recorded(*system.rhs)).key = "rhs";
    add_if_given(entry.items.back().items, system.rhs_array, "array");
  }
  Yaml tables{.kind = Yaml::Kind::list, .key = "datasets"};
  for (const Dataset& dataset : datasets) {
    Yaml& entry = tables.items.emplace_back(recorded(dataset.folder / instance_table_file));
    add_if_given(entry.items, dataset.name, "dataset");
    add_if_given(entry.items, dataset.family, "family");
    record_options(recorded_options(read_manifest(dataset.folder)), entry);
  }
  std::vector<Yaml> sources = {files, tables};
  std::erase_if(sources, [](const Yaml& list) { return list.items.empty(); });
  add_if_given(sources, reading.format, "input-format");
  add_if_given(sources, reading.symmetry, "symmetry");
  return sources;
}

/// Those of any import, and those that the datasets bring along.
std::vector<std::string> columns_for(const std::vector<Dataset>& datasets) {
  std::vector<std::string> columns = {"file", "rhs"};
  for (const Dataset& dataset : datasets) {
    std::vector<std::string> outdated = {std::string(sum_norm_column)};
    if (recorded_options(read_manifest(dataset.folder)).cutoff) {
      outdated.insert(outdated.end(), least_squares_columns.begin(), least_squares_columns.end());
    }
    for (const std::string& column : dataset.family_columns) {
      const auto is_in = [&](const auto& names) {
        return std::count(names.begin(), names.end(), column) > 0;
      };
      if (!is_in(columns) && !is_in(outdated)) columns.push_back(column);
    }
  }
  return columns;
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
void require_one_readable(const std::vector<SystemFiles>& systems, const Reporter& reporter) {
  std::vector<std::string> failures;
  for (const SystemFiles& files : systems) {
    try {
      load_system(files, ignore_warning);
      return;
    } catch (const Error& error) {
      failures.emplace_back(error.what());
    }
  }
  std::for_each(failures.begin(), failures.end(), reporter.error);
  throw Error("there is no matrix to import");
}

ImportedSystem system_of_row(const Dataset& dataset, const Instance& row) {
  const auto load = [&] {
    return LoadedSystem{load_instance(dataset, row),
                        std::string(family_value(dataset, row, "rhs").value_or("b.mtx"))};
  };
  ImportedSystem system{row.id, dataset.folder / row.id, load, {{"file", dataset.name}}};
  for (std::size_t i = 0; i < row.values.size(); ++i)
    system.values[dataset.family_columns[i]] = row.values[i];
  return system;
}

}  // namespace

Manifest import_systems(const Inputs& inputs, bool force, const Reporter& reporter) {
  const fs::path& folder = inputs.output.value();
  std::vector<SystemFiles> systems;
  std::vector<Dataset> datasets;
  for (const fs::path& input : inputs.paths) {
    if (is_dataset(input)) {
      if (inputs.rhs) inputs.refuse_matrix_options(input, "a dataset");
      inputs.refuse_as_output({input});
      datasets.push_back(open_dataset(input));
    } else {
      const auto found = find_user_systems(input, inputs, reporter.warning);
      systems.insert(systems.end(), found.begin(), found.end());
    }
  }
  for (const SystemFiles& files : systems) {
    require_usable(files.matrix, folder);
    if (files.rhs) require_usable(*files.rhs, folder);
  }
  if (datasets.empty()) require_one_readable(systems, reporter);

  Importer importer(folder, recorded_sources(systems, datasets, inputs.reading),
                    columns_for(datasets), inputs.measuring, force);
  if (importer.manifest().complete) reporter.note(folder.string() + ": is already complete");
  auto total = static_cast<double>(systems.size());
  for (const Dataset& dataset : datasets) total += static_cast<double>(dataset.rows);
  double done = 0;
  const auto add = [&](ImportedSystem system) {
    reporter.progress(done++ / total);
    importer.add(std::move(system), reporter);
  };
  for (const SystemFiles& files : systems) {
    const auto load = [&] { return load_system(files, reporter.warning); };
    add({files.name, files.matrix, load, {{"file", files.matrix.filename()}}});
  }
  for (const Dataset& dataset : datasets) {
    for_each_instance(dataset, [&](const Instance& row) { add(system_of_row(dataset, row)); });
  }
  importer.finish();
  return importer.manifest();
}

}  // namespace qlsbench
