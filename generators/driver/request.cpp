#include "driver/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "dataset/instance_table.hpp"
#include "driver/input_files.hpp"
#include "driver/setting_values.hpp"
#include "os/process.hpp"
#include "text/csv_reader.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

Setting matrices_setting() {
  return {.name = "matrices",
          .help = "Store every A.mtx and b.mtx, or only the table; export rebuilds any row.",
          .kind = Choice{{"all", "none"}},
          .default_value = "all"};
}

Setting threads_setting() {
  return {.name = "threads",
          .help = "How many threads work; by default one a core. The data does not depend on it.",
          .kind = Integer{1, 4096},
          .optional = true};
}

bool names_files(const Setting& setting) {
  return std::holds_alternative<Files>(setting.kind);
}

Option flag_for(const Setting& setting) {
  if (names_files(setting)) {
    std::string name = setting.name;
    for (char& c : name) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
    return {.name = name, .value = {}, .help = setting.help, .many = setting.list};
  }
  std::string value = std::holds_alternative<Integer>(setting.kind) ? "N" : "X";
  if (const auto* choice = std::get_if<Choice>(&setting.kind)) {
    value = fmt::format("{}", fmt::join(choice->words, "|"));
  }
  std::string help = setting.help;
  if (!help.ends_with('.')) help += '.';
  if (!setting.default_value.empty()) help += fmt::format(" Default: {}.", setting.default_value);
  return {.name = "--" + setting.name,
          .value = setting.list ? value + ",.." : value,
          .help = help,
          .many = setting.list};
}

/// The map of this family's settings: a file of its own, a dataset.yaml, or part of a run's file.
Yaml read_config(const Family& family, const fs::path& file, const Arguments& arguments) {
  Yaml root = read_yaml(LineReader(file));
  if (const auto dataset = arguments.text("--dataset")) {
    root = Yaml(root.at("datasets").at(*dataset));
  } else if (const Yaml* datasets = root.find("datasets")) {
    datasets->fail("this file is for 'qlsbench run'; or pick one dataset with --dataset NAME");
  }
  const Yaml* named = root.find("family");
  if (named != nullptr && lower_case(named->as_text()) != lower_case(family.name)) {
    named->fail(
        fmt::format("these settings are for {}, not {}", in_quotes(named->text), family.name));
  }
  if (root.find("format") != nullptr && root.find("settings") != nullptr) {
    root = Yaml(root.at("settings"));
  }
  std::vector<std::string> keys;
  keys.reserve(family.settings.size());
  for (const Setting& setting : family.settings) keys.push_back(setting.name);
  keys.insert(keys.end(), {"family", "matrices", "threads"});
  root.allow_only(keys);
  return root;
}

class SettingReader {
 public:
  SettingReader(const Family& family, const Arguments& arguments, const Warn& warn)
      : arguments_(arguments), warn_(warn) {
    if (const auto file = arguments.path("--config")) {
      config_ = read_config(family, *file, arguments);
      config_folder_ = file->parent_path();
    }
  }

  [[nodiscard]] std::vector<Settings::Value> values(const Setting& setting) const {
    const std::string flag = flag_for(setting).name;
    if (arguments_.has(flag)) {
      const auto texts = names_files(setting) ? arguments_.all(flag) : arguments_.list(flag);
      return parse(setting, typed_values(flag, texts), {});
    }
    if (const Yaml* given = config_.find(setting.name))
      return parse(setting, *given, config_folder_);
    if (!setting.default_value.empty()) {
      return parse(setting, typed_values(flag, split(setting.default_value, ',')), {});
    }
    if (setting.optional) return {};
    if (config_.kind == Yaml::Kind::map)
      config_.fail(fmt::format("the key '{}' is missing", setting.name));
    throw Error(fmt::format("{} is required, here or in a --config file", flag));
  }

 private:
  [[nodiscard]] std::vector<Settings::Value> parse(const Setting& setting, const Yaml& given,
                                                   const fs::path& base) const {
    if (!names_files(setting)) return parse_values(setting, given);
    return find_input_files(setting, given,
                            {.base = base,
                             .inputs = arguments_.path("--inputs").value_or(""),
                             .accept_changed = arguments_.has("--accept-changed-inputs"),
                             .require_pinned = !arguments_.has("--rebuild")},
                            warn_);
  }

  const Arguments& arguments_;
  const Warn& warn_;
  Yaml config_;
  fs::path config_folder_;
};

}  // namespace

std::vector<Option> generator_flags(const Family& family) {
  std::vector<Option> flags;
  flags.reserve(family.settings.size());
  for (const Setting& setting : family.settings) flags.push_back(flag_for(setting));
  flags.insert(
      flags.end(),
      {{"--output", "DIR", "The dataset's folder. The same command resumes an unfinished one."},
       {"--config", "FILE", "Settings in YAML, or a dataset.yaml. Flags win."},
       {"--dataset", "NAME", "With a file for 'qlsbench run': the dataset whose settings to take."},
       flag_for(matrices_setting()),
       flag_for(threads_setting()),
       {"--shard", "I/N", "Make only share I of N, counted from 0, for 'qlsbench merge'."},
       {"--inputs", "FOLDER", "Look here first for any files that the settings name."},
       {"--accept-changed-inputs", "",
        "Go on with a file whose hash is not the one in the settings."},
       {"--dry-run", "", "Print the count and the disk space needed, and write nothing."},
       {"--force", "", "Replace what qlsbench wrote in the folder. Other files stay."},
       {"--rebuild", "ID", "For 'qlsbench export': write one instance of the --config dataset."}});
  return flags;
}

Request read_request(const Family& family, const Arguments& arguments, const Warn& warn) {
  const auto folder = arguments.path("--output");
  if (!folder && !arguments.has("--dry-run")) throw Error("--output (-o DIR) is required");
  const SettingReader reader(family, arguments, warn);

  Manifest manifest{.family = family.name};
  manifest.has_sum_norm = std::none_of(family.columns.begin(), family.columns.end(), [](auto& own) {
    return column_key(own) == column_key(sum_norm_column);
  });
  if (family.task_table) manifest.task_table = family.task_table->file;
  if (const auto shard = arguments.text("--shard")) manifest.shard = parse_shard(*shard);
  const auto threads = reader.values(threads_setting());

  Settings::Values values;
  std::vector<Setting> recorded = family.settings;
  recorded.push_back(matrices_setting());
  for (const Setting& setting : recorded) {
    const auto& given = values[setting.name] = reader.values(setting);
    if (!given.empty()) manifest.settings.items.push_back(recorded_values(setting, given));
  }
  values.erase("matrices");

  return {.settings = Settings(std::move(values)),
          .manifest = manifest,
          .folder = folder.value_or(""),
          .threads = threads.empty() ? usable_cores()
                                     : static_cast<int>(std::get<std::int64_t>(threads[0])),
          .force = arguments.has("--force")};
}

}  // namespace qlsbench
