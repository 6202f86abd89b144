#include "dataset/import.hpp"
#include "cli/commands.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_import(const Arguments& arguments) {
  const auto inputs = arguments.all("MATRIX");
  const std::filesystem::path folder = *arguments.path("--output");
  const Manifest manifest = import_systems({.inputs = {inputs.begin(), inputs.end()},
                                            .rhs = arguments.path("--rhs"),
                                            .folder = folder,
                                            .force = arguments.has("--force")},
                                           terminal_reporter("import"));
  print_result(describe_contents(folder, manifest) + '\n');
  return batch_status({static_cast<std::size_t>(manifest.instances.value_or(0)),
                       static_cast<std::size_t>(manifest.failed_inputs)});
}

}  // namespace

Command import_command() {
  return {
      .name = "import",
      .summary = "Make a dataset from your own matrices.",
      .details =
          "X.mtx in a folder is paired with X_b.mtx or X_rhs1.mtx. Without a right-hand "
          "side, b is all ones, and the column rhs says so.",
      .example = "qlsbench import matrices/ -o mine",
      .flags = {{"MATRIX", "", "Matrix Market files, or folders of them.", true, true},
                {"--output", "DIR", "The dataset's folder.", true},
                {"--rhs", "FILE", "The right-hand side of every matrix."},
                {"--force", "", "Replace what qlsbench wrote in the folder. Other files stay."}},
      .run = run_import};
}

}  // namespace qlsbench
