#include "inputs/import.hpp"
#include "cli/commands.hpp"
#include "cli/file_flags.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_import(const Arguments& arguments) {
  const Inputs inputs = chosen_inputs(arguments, "INPUT");
  const Manifest manifest =
      import_systems(inputs, arguments.has("--force"), terminal_reporter("import"));
  print_result(describe_contents(*inputs.output, manifest) + '\n');
  note_scaling(inputs);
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
      .flags = with_matrix_flags(
          {{"INPUT", "", "Matrix files, folders of them, or datasets to measure anew.", true, true},
           {"--output", "DIR", "The dataset's folder.", true},
           {"--force", "", "Replace what qlsbench wrote in the folder. Other files stay."}}),
      .run = run_import};
}

}  // namespace qlsbench
