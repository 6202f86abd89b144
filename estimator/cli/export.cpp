#include "cli/commands.hpp"
#include "inputs/import.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

ExitStatus run_export(const Arguments& arguments) {
  Inputs inputs = inputs_of(arguments);
  if (arguments.has("ID")) inputs.options.values["--id"] = arguments.list("ID");
  const auto print_files = [](const std::filesystem::path& folder) {
    print_result(printable((folder / "A.mtx").string()) + '\n' +
                 printable((folder / "b.mtx").string()) + '\n');
  };
  return batch_status(export_systems(inputs, print_files, terminal_reporter("export")));
}

}  // namespace

Command export_command() {
  return {
      .name = "export",
      .summary = "Write the matrices and right-hand sides of a dataset's rows.",
      .details =
          "One ID gives OUT/A.mtx and OUT/b.mtx. With several, with none, or with --where, each "
          "row gets a folder OUT/ID. A system that is not stored is rebuilt by its generator, "
          "and must have the parameters that the row records.",
      .example = "qlsbench export core --where \"n<=16\" --standard-form -o small",
      .options = joined({{{"INPUT", "", "A dataset, a matrix file, or a folder of them", true},
                          {"ID", "", "The rows' ids (default: all)", false, true},
                          {"--output", "OUT", "The folder for the files", true},
                          {"--standard-form", "",
                           "Make A Hermitian, give A and b the norm 1, and pad A with the identity "
                           "to a power of two"},
                          {"--force", "", "Replace an A.mtx and b.mtx that are there"}},
                         shared({"--where"}),
                         system_options()}),
      .run = run_export};
}

}  // namespace qlsbench
