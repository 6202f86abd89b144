#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "dataset/dataset_folder.hpp"
#include "dataset/dataset_writer.hpp"
#include "dataset/instance_table.hpp"
#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

struct ShardFolder {
  fs::path folder;
  Manifest manifest;
};

void require_same_dataset(const ShardFolder& shard, const ShardFolder& first) {
  auto difference = first_difference(shard.manifest, first.manifest);
  if (!difference && shard.manifest.shard->count != first.manifest.shard->count) {
    difference = fmt::format("it is one of {} shards, not of {}", shard.manifest.shard->count,
                             first.manifest.shard->count);
  }
  if (!difference && shard.manifest.version != first.manifest.version) {
    difference =
        fmt::format("the version is {}, not {}", shard.manifest.version, first.manifest.version);
  }
  if (!difference && shard.manifest.has_sum_norm != first.manifest.has_sum_norm) {
    difference = "another release made it, with other columns";
  }
  if (difference) {
    throw Error(fmt::format("{}: is a foreign shard, of another dataset than {}: {}",
                            shard.folder.string(), first.folder.string(), *difference));
  }
}

/// A family may weigh its tasks by the size of their files, which need not be equal everywhere.
void require_no_gap_or_overlap(const std::map<std::int64_t, ShardFolder>& shards) {
  std::size_t next = 0;
  for (const auto& [index, shard] : shards) {
    const TaskRange& tasks = shard.manifest.shard_tasks;
    const bool is_last = index + 1 == shard.manifest.shard->count;
    if (tasks.first != next || (is_last && tasks.end != tasks.total)) {
      throw Error(shard.folder.string() +
                  ": is a foreign shard: it divides the work differently from the others. Make "
                  "all shards from the same copies of the input files.");
    }
    next = tasks.end;
  }
}

/// By index.
std::map<std::int64_t, ShardFolder> read_full_set(const std::vector<fs::path>& folders) {
  std::map<std::int64_t, ShardFolder> shards;
  for (const fs::path& folder : folders) {
    const ShardFolder shard{folder, read_finished_manifest(folder)};
    if (!shard.manifest.shard) throw Error(folder.string() + ": is a whole dataset, not a shard");
    if (!shards.empty()) require_same_dataset(shard, shards.begin()->second);
    const auto [place, is_new] = shards.emplace(shard.manifest.shard->index, shard);
    if (!is_new) {
      throw Error(fmt::format("shard {} is repeated: {} and {}", to_string(*shard.manifest.shard),
                              place->second.folder.string(), folder.string()));
    }
  }
  if (shards.empty()) throw Error("there are no shards to merge");
  const std::int64_t count = shards.begin()->second.manifest.shard->count;
  std::vector<std::string> missing;
  for (std::int64_t i = 0; i < count; ++i) {
    if (!shards.contains(i)) missing.push_back(to_string(Shard{i, count}));
  }
  if (!missing.empty()) throw Error(fmt::format("missing shard {}", fmt::join(missing, ", ")));
  require_no_gap_or_overlap(shards);
  return shards;
}

struct TaskTableText {
  std::string header;
  std::string rows;
};

TaskTableText read_task_table(const ShardFolder& shard) {
  if (shard.manifest.task_table.empty()) return {};
  LineReader lines(shard.folder / shard.manifest.task_table);
  TaskTableText table{.header = std::string(lines.next().value_or("")), .rows = {}};
  while (const auto line = lines.next()) table.rows.append(*line).append("\n");
  if (table.header.empty()) refuse_damaged(lines.name());
  if (!lines.line_was_ended()) lines.fail("the file is cut short");
  return table;
}

void require_whole_shard(const ShardFolder& shard) {
  read_task_table(shard);
  read_instances(shard.folder / instance_table_file, shard.manifest.instances,
                 [&](const Instance& instance) {
                   if (!shard.manifest.stores_matrices()) return;
                   for (const char* name : {"A.mtx", "b.mtx"}) {
                     const fs::path file = instance_folder(shard.folder, instance.id) / name;
                     if (!is_whole_matrix(file)) refuse_damaged(file);
                   }
                 });
  for (const KeptInput& input : kept_inputs(shard.folder, shard.manifest.settings)) {
    if (!is_whole_input(input)) refuse_damaged(input.copy);
  }
}

void stage(const fs::path& shard, const fs::path& file, const fs::path& staging) {
  const fs::path target = staging / file.lexically_relative(shard);
  fs::create_directories(target.parent_path());
  std::error_code no_link;  // a link costs no space, but works only within one file system
  fs::create_hard_link(file, target, no_link);
  if (no_link) fs::copy_file(file, target);
}

TaskResult take_shard(const ShardFolder& shard, const fs::path& staging) {
  TaskResult result;
  result.task_rows = read_task_table(shard).rows;
  result.failures = shard.manifest.failed_inputs;
  read_instances(
      shard.folder / instance_table_file, shard.manifest.instances,
      [&](const Instance& instance) {
        result.add(instance, shard.manifest);
        if (!shard.manifest.stores_matrices()) return;
        for (const char* name : {"A.mtx", "b.mtx"}) {
          stage(shard.folder, instance_folder(shard.folder, instance.id) / name, staging);
        }
      },
      shard.manifest.has_sum_norm);
  if (fs::exists(shard.folder / "inputs")) {
    for (const auto& entry : fs::recursive_directory_iterator(shard.folder / "inputs")) {
      if (entry.is_regular_file()) stage(shard.folder, entry, staging);
    }
  }
  result.has_files = fs::exists(staging);
  return result;
}

}  // namespace

Manifest merge_shards(const std::vector<fs::path>& shards, const fs::path& folder, bool force) {
  const auto by_index = read_full_set(shards);
  for (const fs::path& shard : shards) {
    if (fs::exists(folder) && fs::equivalent(shard, folder)) {
      throw Error(folder.string() + ": is one of the shards; merge into another folder");
    }
  }
  for (const auto& [index, shard] : by_index) require_whole_shard(shard);
  const ShardFolder& first = by_index.at(0);
  const DatasetPlan plan{.manifest = {.family = first.manifest.family,
                                      .version = first.manifest.version,
                                      .settings = first.manifest.settings,
                                      .task_table = first.manifest.task_table,
                                      .has_sum_norm = first.manifest.has_sum_norm},
                         .family_columns = read_family_columns(first.folder / instance_table_file,
                                                               first.manifest.has_sum_norm),
                         .task_columns = split(read_task_table(first).header, ','),
                         .schedule = fmt::format("merge-{}", by_index.size())};
  DatasetWriter writer(folder, plan, force);
  while (!writer.manifest().complete && writer.tasks_done() < by_index.size()) {
    const std::uint64_t index = writer.tasks_done();
    writer.append(take_shard(by_index.at(index), writer.staging_folder(index)));
  }
  writer.finish();
  return writer.manifest();
}

}  // namespace qlsbench
