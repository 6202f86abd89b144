// Gets the files of a row that is not stored from its family's generator.

#include <fmt/format.h>

#include <atomic>
#include <memory>

#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "dataset/published.hpp"
#include "os/process.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

/// A generator that has made a larger system holds on to much memory.
constexpr std::int64_t most_nonzeros_kept_running = 100'000;

/// A generator that rebuilds one row after another. Starting one and reading its settings takes far
/// longer than making a small system.
struct Rebuilder {
  Words arguments;
  std::string settings;
  Coprocess process;
};

/// The one that was used last, unless a thread is using it.
std::atomic<Rebuilder*> idle_rebuilder = nullptr;

Words generator_arguments(const Dataset& dataset, const std::string& id, const fs::path& folder,
                          const fs::path& inputs) {
  Words arguments = {"--config",  fs::absolute(dataset.folder / manifest_file),
                     "--rebuild", id,
                     "--output",  fs::absolute(folder)};
  if (!inputs.empty()) arguments.insert(arguments.end(), {"--inputs", fs::absolute(inputs)});
  return arguments;
}

fs::path generator_of(const Dataset& dataset) {
  return find_generator(dataset.family, dataset.folder / manifest_file);
}

/// False after any failure, and with a generator that was built against release 1.0 or 1.1.
bool rebuild_in_turn(const Dataset& dataset, const Instance& row, const fs::path& folder,
                     const fs::path& inputs) {
  const Words arguments =
      generator_arguments(dataset, std::string(rebuild_on_request), "/", inputs);
  std::unique_ptr<Rebuilder> rebuilder(idle_rebuilder.exchange(nullptr));
  if (!rebuilder || rebuilder->arguments != arguments || rebuilder->settings != dataset.settings) {
    // NOLINTNEXTLINE(modernize-make-unique): a process cannot be moved
    rebuilder.reset(new Rebuilder{arguments, dataset.settings, {generator_of(dataset), arguments}});
  }
  std::string table;
  append_csv_row(table, instance_columns({}, true));
  append_csv_row(table, instance_cells({row.id, row.measurement}, true));
  write_file(folder / instance_table_file, table);
  if (!rebuilder->process.ask(fs::absolute(folder).native())) return false;
  if (row.measurement.nnz <= most_nonzeros_kept_running)
    delete idle_rebuilder.exchange(rebuilder.release());
  return true;
}

}  // namespace

fs::path find_generator(const std::string& family, const std::string& place) {
  if (const auto program = find_program("qlsbench-" + family)) return *program;
  if (is_published_family(family)) {
    throw Error(fmt::format(
        "{0}: needs the generator qlsbench-{1}, which is neither beside qlsbench nor on PATH. The "
        "generators are installed apart: install the Debian package qlsbench-{1}, or run "
        "scripts/demo in a checkout and put its build/bin on PATH",
        place, family));
  }
  throw Error(
      fmt::format("{}: unknown family {}: there is no qlsbench-{} beside qlsbench or on PATH",
                  place, in_quotes(family), printable(family)));
}

void rebuild(const Dataset& dataset, const Instance& row, const fs::path& folder,
             const fs::path& inputs) {
  if (rebuild_in_turn(dataset, row, folder, inputs)) return;
  // A run for this row alone also gives the cause of a failure.
  const ProcessResult result =
      run_process(generator_of(dataset), generator_arguments(dataset, row.id, folder, inputs),
                  {.capture_errors = true});
  if (result.status != 0) {
    throw Error(fmt::format("{}: qlsbench-{} could not rebuild {} (status {}):\n{}",
                            dataset.folder.string(), dataset.family, row.id, result.status,
                            trim(result.errors)));
  }
}

}  // namespace qlsbench
