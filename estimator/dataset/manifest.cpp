#include "dataset/manifest.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <set>

#include "dataset/ids.hpp"
#include "dataset/published.hpp"
#include "dataset/sha256.hpp"
#include "os/durable.hpp"
#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

std::int64_t count_in(const Yaml& value) {
  const auto count = parse_integer(value.as_text());
  if (!count || *count < 0) value.fail(in_quotes(value.text) + " is not a count");
  return *count;
}

/// These become parts of a path or of a program's name.
std::string name_in(const Yaml& value) {
  if (!is_safe_id(value.as_text())) value.fail(in_quotes(value.text) + " is not a plain name");
  return value.text;
}

std::string describe(const Yaml* found, const Yaml* wanted) {
  constexpr std::size_t short_list = 100;
  const auto text = [](const Yaml* value) { return value ? flow_text(*value) : "not set"; };
  if (found && wanted && found->kind == Yaml::Kind::list && text(found).size() > short_list) {
    for (std::size_t i = 0; i < std::min(found->items.size(), wanted->items.size()); ++i) {
      if (flow_text(found->items[i]) != flow_text(wanted->items[i])) {
        return fmt::format("has {}, not {}", text(&found->items[i]), text(&wanted->items[i]));
      }
    }
    return fmt::format("has {} values, not {}", found->items.size(), wanted->items.size());
  }
  return fmt::format("is {}, not {:.200}", text(found), text(wanted));
}

}  // namespace

Shard parse_shard(std::string_view text) {
  const auto parts = split(text, '/');
  const auto index = parse_integer(parts.front());
  const auto count = parse_integer(parts.back());
  if (parts.size() != 2 || !index || !count || *index < 0 || *index >= *count ||
      *count > max_shards) {
    throw Error(fmt::format("the shard {} is not I/N with I from 0 to N - 1, and N at most {}",
                            in_quotes(text), format_count(max_shards)));
  }
  return {.index = *index, .count = *count};
}

std::string to_string(const Shard& shard) {
  return fmt::format("{}/{}", shard.index, shard.count);
}

bool Manifest::stores_matrices() const {
  const Yaml* matrices = settings.find("matrices");
  return matrices == nullptr || matrices->text != "none";
}

bool is_dataset(const fs::path& folder) {
  std::error_code unreadable;  // opening it gives the message
  return fs::exists(folder / manifest_file, unreadable);
}

void refuse_folder_of_datasets(const fs::path& folder) {
  std::set<std::string> datasets;
  std::error_code unreadable;
  for (const auto& entry : fs::directory_iterator(folder, unreadable)) {
    if (fs::exists(entry.path() / manifest_file, unreadable)) datasets.insert(entry.path());
  }
  if (datasets.empty()) return;
  std::string message = folder.string() + ": not a dataset; name those inside it:";
  for (const std::string& dataset : datasets) message += ' ' + dataset;
  throw Error(message);
}

bool manifest_is_lost(const fs::path& folder) {
  if (!fs::is_regular_file(folder / manifest_file)) return false;
  std::ifstream file(folder / manifest_file, std::ios::binary);
  return file &&
         std::all_of(std::istreambuf_iterator<char>(file), {}, [](char c) { return c == 0; });
}

Manifest read_manifest(const fs::path& folder) {
  if (!fs::exists(folder / manifest_file)) {
    refuse_folder_of_datasets(folder);
    refuse_unknown_dataset_name(folder);
    throw Error(fmt::format("{}: not a dataset: {}", folder.string(),
                            fs::exists(folder) ? "it has no dataset.yaml" : "no such folder"));
  }
  if (manifest_is_lost(folder)) {
    throw Error((folder / manifest_file).string() +
                ": is empty, as after a power cut; make the dataset again, with " +
                spelled("force"));
  }
  const Yaml root = read_yaml(LineReader(folder / manifest_file));
  const Yaml& format = root.at("format");
  if (count_in(format) != dataset_format) {
    format.fail(fmt::format("this release reads format {}, not {}; a newer qlsbench may open it",
                            dataset_format, format.text));
  }
  // Other keys are ignored, so that a later release can add some within format 1.
  Manifest manifest{.family = name_in(root.at("family")),
                    .version = root.at("version").as_text(),
                    .settings = root.at("settings"),
                    .complete = root.at("complete").as_bool()};
  if (const Yaml* table = root.find("task-table")) manifest.task_table = name_in(*table);
  if (const Yaml* column = root.find("sum-norm")) manifest.has_sum_norm = column->as_bool();
  if (const Yaml* imported = root.find("imported")) manifest.imported = imported->as_bool();
  if (const Yaml* whole = root.find("sample-of")) manifest.sample_of = count_in(*whole);
  if (const Yaml* shard = root.find("shard")) {
    const std::string& text = shard->as_text();
    try {
      manifest.shard = parse_shard(text);
    } catch (const Error& error) {
      shard->fail(error.what());
    }
    const auto bound = [&](const char* key) {
      return static_cast<std::size_t>(count_in(root.at("shard-tasks").at(key)));
    };
    manifest.shard_tasks = {bound("first"), bound("end"), bound("total")};
  }
  if (const Yaml* count = root.find("instances")) manifest.instances = count_in(*count);
  if (const Yaml* count = root.find("failed-inputs")) manifest.failed_inputs = count_in(*count);
  return manifest;
}

Manifest read_finished_manifest(const fs::path& folder) {
  Manifest manifest = read_manifest(folder);
  if (!manifest.complete) {
    throw Error(folder.string() +
                ": is unfinished (complete: false); run the command that made it again to resume");
  }
  return manifest;
}

std::string manifest_text(const fs::path& folder, const Manifest& manifest) {
  Yaml root{.kind = Yaml::Kind::map};
  const auto add = [&](const char* key, const std::string& text) {
    root.items.push_back(Yaml::scalar(text, key));
  };
  add("format", std::to_string(dataset_format));
  add("family", manifest.family);
  if (manifest.imported) add("imported", "true");
  add("version", manifest.version);
  root.items.emplace_back(manifest.settings).key = "settings";
  if (!manifest.task_table.empty()) add("task-table", manifest.task_table);
  if (manifest.has_sum_norm) add("sum-norm", "true");
  if (manifest.shard) {
    add("shard", to_string(*manifest.shard));
    const TaskRange& tasks = manifest.shard_tasks;
    root.items.push_back({.kind = Yaml::Kind::map,
                          .items = {Yaml::scalar(std::to_string(tasks.first), "first"),
                                    Yaml::scalar(std::to_string(tasks.end), "end"),
                                    Yaml::scalar(std::to_string(tasks.total), "total")},
                          .key = "shard-tasks"});
  }
  if (manifest.instances) add("instances", std::to_string(*manifest.instances));
  if (manifest.failed_inputs > 0) add("failed-inputs", std::to_string(manifest.failed_inputs));
  add("complete", manifest.complete ? "true" : "false");

  std::string text = block_text(root);
  // Settings past the reader's limits must be refused now, not after the run.
  read_yaml(LineReader(bytes_of(text), (folder / manifest_file).string()));
  return text;
}

void write_manifest(const fs::path& folder, const Manifest& manifest) {
  write_file_durably(folder / manifest_file, manifest_text(folder, manifest));
}

Yaml recorded_file(const fs::path& file, const std::string& sha256) {
  Yaml entry{.kind = Yaml::Kind::map,
             .items = {Yaml::scalar(printable(file.filename().string()), "file")}};
  if (!sha256.empty()) entry.items.push_back(Yaml::scalar(sha256, "sha256"));
  return entry;
}

std::string describe_contents(const fs::path& folder, const Manifest& manifest) {
  std::string text = fmt::format("{}: {}", printable(folder.string()),
                                 count_of(manifest.instances.value_or(0), "instance"));
  if (manifest.shard) text += " in shard " + to_string(*manifest.shard);
  if (manifest.failed_inputs > 0)
    text += "; " + count_of(manifest.failed_inputs, "input") + " failed";
  return text;
}

std::optional<std::string> first_difference(const Manifest& found, const Manifest& wanted) {
  if (found.family != wanted.family) {
    return fmt::format("the family is {}, not {}", found.family, wanted.family);
  }
  for (const Manifest* side : {&wanted, &found}) {
    for (const Yaml& setting : side->settings.items) {
      const Yaml* old_value = found.settings.find(setting.key);
      const Yaml* new_value = wanted.settings.find(setting.key);
      if (!old_value || !new_value || flow_text(*old_value) != flow_text(*new_value)) {
        return setting.key + ' ' + describe(old_value, new_value);
      }
    }
  }
  return {};
}

void record_options(const MeasureOptions& options, Yaml& settings) {
  const auto add = [&](const std::string& key, const std::string& text) {
    settings.items.push_back(Yaml::scalar(printable(text), key));
  };
  for (const Transform* transform : transforms_in(options)) {
    std::string value = options.transforms.at(transform->name());
    // A file stands by its name and hash, never by its path.
    if (transform->option.type == Option::Type::path && fs::is_regular_file(value))
      value = fs::path(value).filename().string() + " sha256 " + sha256_of_contents(value);
    add(transform->name(), value);
  }
  if (!options.cutoff) return;
  add("pseudo-inverse", "true");
  add("cutoff", format_real(*options.cutoff));
}

MeasureOptions recorded_options(const Manifest& manifest) {
  if (!manifest.is_imported()) return {};
  MeasureOptions options;
  const Yaml* datasets = manifest.settings.find("datasets");
  for (const Transform* transform : all_transforms()) {
    const Yaml* value = manifest.settings.find(transform->name());
    // A caveat holds for every dataset that is imported from a transformed one.
    if (datasets != nullptr && !transform->caveat.empty()) {
      for (const Yaml& source : datasets->items)
        value = value ? value : source.find(transform->name());
    }
    if (value != nullptr) options.transforms[transform->name()] = value->as_text();
  }
  if (const Yaml* cutoff = manifest.settings.find("cutoff")) {
    options.cutoff = parse_real(cutoff->as_text());
    if (!options.cutoff) cutoff->fail(in_quotes(cutoff->text) + " is not a number");
  }
  return checked(options);
}

}  // namespace qlsbench
