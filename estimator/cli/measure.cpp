#include "qlsbench/measure.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "dataset/ids.hpp"
#include "dataset/instance_table.hpp"
#include "matrix_market/system_files.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

Instance measure_files(const SystemFiles& files, IdMaker& ids) {
  const LoadedSystem loaded = load_system(files, print_warning);
  try {
    return {ids.make(files.name), measure(loaded.system), {loaded.rhs_name}};
  } catch (const Error& error) {
    throw Error(files.matrix.string() + ": " + error.what());
  }
}

void refuse_to_overwrite(const std::vector<SystemFiles>& systems, const fs::path& output) {
  std::error_code ignored;
  for (const SystemFiles& files : systems) {
    if (fs::equivalent(files.matrix, output, ignored) ||
        (files.rhs && fs::equivalent(*files.rhs, output, ignored))) {
      throw Error(output.string() + ": the output would overwrite an input");
    }
  }
}

ExitStatus run_measure(const Arguments& arguments) {
  const auto output = arguments.path("--output");
  const TableFormat format = parse_table_format(arguments.text("--format").value_or("table"));
  std::size_t failed = 0;
  const auto attempt = [&](const auto& step) {
    try {
      step();
    } catch (const Error& error) {
      print_error(error.what());
      ++failed;
    }
  };

  std::vector<SystemFiles> systems;
  for (const std::string& input : arguments.all("MATRIX")) {
    attempt([&] {
      const auto found = find_systems(input, arguments.path("--rhs"), print_warning);
      systems.insert(systems.end(), found.begin(), found.end());
    });
  }
  if (output) refuse_to_overwrite(systems, *output);
  OutputFile out = output ? OutputFile(*output) : OutputFile::standard_output();

  std::vector<Instance> instances;
  {
    ProgressBar bar("measure");
    IdMaker ids;
    for (std::size_t i = 0; i < systems.size(); ++i) {
      bar.update(static_cast<double>(i) / static_cast<double>(systems.size()));
      attempt([&] { instances.push_back(measure_files(systems[i], ids)); });
    }
  }
  if (instances.empty()) return ExitStatus::failed;

  TableWriter table(out, format, instance_columns({"rhs"}));
  for (const Instance& instance : instances) table.add_row(instance_cells(instance));
  table.finish();
  out.commit();
  return batch_status(instances.size(), failed);
}

}  // namespace

Command measure_command() {
  return {.name = "measure",
          .summary = "Measure the parameters of your own linear systems.",
          .details =
              "Prints the columns of instances.csv, and where b came from. In a folder, X.mtx is "
              "paired with X_b.mtx or X_rhs1.mtx. Without a right-hand side, b is all ones.",
          .example = "qlsbench measure A.mtx --rhs b.mtx --format csv",
          .flags = {{.name = "MATRIX",
                     .value = {},
                     .help = "A Matrix Market file, a SuiteSparse NAME.tar.gz, or a folder of them",
                     .required = true,
                     .many = true},
                    {.name = "--rhs", .value = "FILE", .help = "The right-hand side b"},
                    {.name = "--format", .value = "FORMAT", .help = "table, csv or json"},
                    {.name = "--output", .value = "FILE", .help = "Write the table to this file"}},
          .run = run_measure};
}

}  // namespace qlsbench
