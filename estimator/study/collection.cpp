#include "study/collection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "dataset/dataset_writer.hpp"
#include "dataset/instance_files.hpp"
#include "qlsbench/measure.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

struct CollectedRow {
  const Dataset* source;
  Instance instance;
};

const StudyDataset* dataset_named(const std::vector<StudyDataset>& datasets,
                                  const std::string& name) {
  const auto found = std::find_if(datasets.begin(), datasets.end(), [&](const StudyDataset& each) {
    return lower_case(each.name) == lower_case(name);
  });
  return found == datasets.end() ? nullptr : &*found;
}

/// Two families may use the same id, as simplex and interior-point do.
std::string collected_id(const std::string& family, const std::string& id) {
  return family + '-' + id;
}

/// In the order of `ids`. Throws `Error` at an id that the dataset lacks.
void append_chosen_rows(const Dataset& source, const std::vector<Yaml>& ids,
                        std::vector<CollectedRow>& rows) {
  std::map<std::string, std::optional<Instance>> found;
  for (const Yaml& id : ids) found[id.text] = {};
  for_each_instance(source, [&](const Instance& instance) {
    if (found.contains(instance.id)) found[instance.id] = instance;
  });
  for (const Yaml& id : ids) {
    const std::optional<Instance>& instance = found[id.text];
    if (!instance) id.fail("this dataset has no instance " + in_quotes(id.text));
    rows.push_back({&source, *instance});
  }
}

/// All that decides the rows from `source`, so that a collection is never taken for another.
Yaml recorded_part(const Dataset& source, const std::vector<Yaml>& ids) {
  Yaml part = read_manifest(source.folder).settings;
  part.key = {};
  std::erase_if(part.items, [](const Yaml& setting) { return setting.key == "matrices"; });
  part.items.insert(part.items.begin(), Yaml::scalar(source.family, "family"));
  part.items.push_back({.kind = Yaml::Kind::list, .items = ids, .key = "collected-ids"});
  return part;
}

void store_row(const CollectedRow& chosen, DatasetWriter& writer) {
  const auto& [source, instance] = chosen;
  Instance row{collected_id(source->family, instance.id), instance.measurement, {source->family}};
  // The random family never forms its matrices, so it leaves this column empty.
  if (row.measurement.norm && !row.measurement.sum_norm) {
    row.measurement.sum_norm = measure(load_instance(*source, instance)).sum_norm;
  }
  export_instance(*source, instance,
                  instance_folder(writer.staging_folder(writer.tasks_done()), row.id));
  TaskResult result{.instance_rows = {}, .task_rows = {}, .has_files = true};
  result.add(row, writer.manifest());
  writer.append(result);
}

void make_collection(const StudyRun& run, const Collection& collection,
                     const std::vector<StudyDataset>& finished) {
  std::map<std::string, Dataset> sources;
  std::vector<CollectedRow> rows;
  Yaml parts{.kind = Yaml::Kind::list, .key = "collected"};
  for (const auto& [name, ids] : collection.parts) {
    const StudyDataset* dataset = dataset_named(finished, name);
    if (dataset == nullptr) {
      throw Error(fmt::format("{}: needs the dataset {}, which failed", collection.name, name));
    }
    const Dataset& source = sources[name] = open_dataset(run.folder_of(*dataset));
    append_chosen_rows(source, ids, rows);
    parts.items.push_back(recorded_part(source, ids));
  }

  Manifest manifest{.family = std::string(imported_family), .has_sum_norm = true};
  manifest.settings.items = {parts, Yaml::scalar("all", "matrices")};
  const std::filesystem::path folder = run.folder / collection.name;
  DatasetWriter writer(folder, {manifest, {"source"}}, run.force);
  if (!writer.manifest().complete) {
    while (writer.tasks_done() < rows.size()) store_row(rows[writer.tasks_done()], writer);
    writer.finish();
  }
  run.reporter.note(describe_contents(folder, writer.manifest()));
}

}  // namespace

Collection read_collection(const Yaml& entry, const std::vector<StudyDataset>& datasets) {
  if (dataset_named(datasets, entry.key) != nullptr) entry.fail("a dataset has this name already");
  if (entry.kind != Yaml::Kind::map || entry.items.empty()) {
    entry.fail("expected a line 'DATASET: [ID, ...]' for each dataset that gives rows");
  }
  Collection collection{.name = entry.key};
  std::set<std::string> taken;
  for (const Yaml& part : entry.items) {
    const StudyDataset* dataset = dataset_named(datasets, part.key);
    if (dataset == nullptr) part.fail("the study has no dataset of this name");
    const std::vector<Yaml> ids = part.as_list();
    for (const Yaml& id : ids) {
      const std::string new_id = collected_id(dataset->family, id.as_text());
      if (!taken.insert(lower_case(new_id)).second) {
        id.fail("two rows would have the id " + in_quotes(new_id));
      }
    }
    collection.parts.push_back({dataset->name, ids});
  }
  return collection;
}

void make_collections(const StudyRun& run, std::vector<StudyDataset>& finished, Batch& batch) {
  for (const Collection& collection : run.study.collections) {
    batch.attempt(run.reporter, [&] {
      make_collection(run, collection, finished);
      finished.push_back({collection.name, std::string(imported_family), {}, {}});
      ++batch.succeeded;
    });
  }
}

}  // namespace qlsbench
