#include "inputs/import.hpp"
#include "cli/commands.hpp"

namespace qlsbench {
namespace {

ExitStatus run_import(const Arguments& arguments) {
  const Manifest manifest = import_systems(inputs_of(arguments), terminal_reporter("import"));
  print_result(describe_contents(*arguments.path("--output"), manifest) + '\n');
  note_caveats(arguments);
  return batch_status({static_cast<std::size_t>(manifest.instances.value_or(0)),
                       static_cast<std::size_t>(manifest.failed_inputs)});
}

}  // namespace

Command import_command() {
  return {.name = "import",
          .summary = "Make a dataset from your own matrices.",
          .details =
              "X.mtx in a folder is paired with X_b.mtx or X_rhs1.mtx. Without a right-hand "
              "side, b is all ones, and the column rhs says so.",
          .example = "qlsbench import matrices/ -o mine",
          .options =
              joined({{{"INPUT", "", "Matrix files, folders of them, or datasets to measure anew.",
                        true, true},
                       {"--output", "DIR", "The dataset's folder.", true}},
                      shared({"--force"}),
                      shared({"--where"}),
                      system_options()}),
          .run = run_import};
}

}  // namespace qlsbench
