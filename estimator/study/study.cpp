#include "study/study.hpp"

#include <algorithm>

#include "dataset/ids.hpp"
#include "dataset/published.hpp"
#include "qlsbench/error.hpp"
#include "study/collection.hpp"
#include "text/words.hpp"
#include "text/yaml.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

fs::path find_config(const fs::path& config) {
  if (fs::is_regular_file(config) || config.has_parent_path()) return config;
  const fs::path shipped = data_folder() / "configs" /
                           (config.has_extension() ? config.string() : config.string() + ".yaml");
  return fs::exists(shipped) ? fs::canonical(shipped) : config;
}

/// Gives an error from `step` the place of `value`.
template <class Step>
auto at_place_of(const Yaml& value, const Step& step) {
  try {
    return step();
  } catch (const Error& error) {
    value.fail(error.what());
  }
}

/// Adds the option, if the study has its key.
void read_option(const Yaml& root, const Option& option, Study& study) {
  CountRequest& request = study.request;
  const Yaml* given = root.find(option.name.substr(2));
  if (given == nullptr || (option.is_switch() && !given->as_bool())) return;
  std::vector<std::string> texts;
  const auto with_texts = [&](const std::vector<std::string>& values) {
    Arguments arguments;
    arguments.set(option, values);
    return count_request(arguments, request);
  };
  // Each item is tried alone first, so that an error names its line.
  for (const Yaml& item : option.many ? given->as_list() : std::vector{*given}) {
    std::string& text = texts.emplace_back(trim(item.as_text()));
    if (option.type == Option::Type::path) text = study.file.parent_path() / text;
    at_place_of(item, [&] { return with_texts({text}); });
  }
  request = at_place_of(*given, [&] { return with_texts(texts); });
}

/// The dataset `name`, of the family that its settings state or else of the family `name`.
StudyDataset with_family(const Yaml& settings, const std::string& name,
                         std::vector<std::string> settings_flags) {
  const Yaml* stated = settings.find("family");
  const std::string family = lower_case(stated != nullptr ? stated->as_text() : name);
  if (!is_safe_id(family)) settings.fail(in_quotes(family) + " is not the name of a family");
  return {.name = name,
          .family = family,
          .family_place = stated != nullptr
                              ? stated->place
                              : settings.place + ": no 'family:' is given for " + name,
          .settings_flags = std::move(settings_flags)};
}

void check_folder_name(const Yaml& entry) {
  const std::string name = lower_case(entry.key);
  if (!is_safe_id(entry.key)) {
    entry.fail("a dataset's name becomes a folder: use letters, digits, '_', '-' and '.'");
  }
  if (name == "report" || name == "costs.csv" || name == "shards" || name == "slurm") {
    entry.fail("the run itself uses this name; give the dataset another");
  }
}

StudyDataset read_dataset(const Yaml& entry, const fs::path& study_file) {
  check_folder_name(entry);
  if (entry.kind == Yaml::Kind::map) {
    return with_family(entry, entry.key, {"--config", study_file, "--dataset", entry.key});
  }
  std::string typed = entry.as_text();
  std::replace(typed.begin(), typed.end(), '\\', '/');
  const fs::path file = study_file.parent_path() / typed;
  const Yaml settings = at_place_of(entry, [&] { return read_yaml(LineReader(file)); });
  return with_family(settings, entry.key, {"--config", file});
}

}  // namespace

Study read_study(const fs::path& config) {
  Study study{.file = find_config(config), .datasets = {}};
  const Yaml root = read_yaml(LineReader(study.file));
  if (root.find("family") != nullptr && root.find("datasets") == nullptr) {
    // A family's own file is a study of one dataset.
    const std::string name = lower_case(root.at("family").as_text());
    study.datasets.push_back(with_family(root, name, {"--config", study.file}));
    return study;
  }

  std::vector<Option> options = options_of(OptionGroup::counting);
  options.push_back(*find_option("--beside-paper"));
  std::vector<std::string> keys = {"datasets", "collections"};
  for (const Option& option : options) keys.push_back(option.name.substr(2));
  root.allow_only(keys);
  for (const Option& option : options) read_option(root, option, study);
  const Yaml& datasets = root.at("datasets");
  if (datasets.kind != Yaml::Kind::map || datasets.items.empty()) {
    datasets.fail("expected a line 'NAME:' for each dataset, with its settings or their file");
  }
  for (const Yaml& entry : datasets.items) {
    study.datasets.push_back(read_dataset(entry, study.file));
  }
  if (const Yaml* given = root.find("collections")) {
    if (given->kind != Yaml::Kind::map) given->fail("expected a line 'NAME:' for each collection");
    for (const Yaml& entry : given->items) {
      check_folder_name(entry);
      study.collections.push_back(read_collection(entry, study.datasets));
    }
  }
  return study;
}

}  // namespace qlsbench
