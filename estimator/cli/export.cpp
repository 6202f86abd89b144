#include "cli/commands.hpp"
#include "dataset/instance_files.hpp"
#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

ExitStatus run_export(const Arguments& arguments) {
  const Dataset dataset = open_dataset(*arguments.path("DIR"));
  const Instance instance = find_instance(dataset.folder, *arguments.text("ID"));
  const std::filesystem::path folder = *arguments.path("--output");
  for (const char* name : {"A.mtx", "b.mtx"}) {
    if (std::filesystem::exists(folder / name) && !arguments.has("--force")) {
      throw Error((folder / name).string() + ": exists; choose another folder, or use --force");
    }
  }
  export_instance(dataset, instance.id, folder, arguments.path("--inputs").value_or(""));
  print_result(printable((folder / "A.mtx").string()) + '\n' +
               printable((folder / "b.mtx").string()) + '\n');
  return ExitStatus::done;
}

}  // namespace

Command export_command() {
  return {.name = "export",
          .summary = "Write the matrix and right-hand side of any row of a dataset.",
          .details =
              "A system that is not stored is rebuilt by its generator, and must have the "
              "parameters that the row records.",
          .example = "qlsbench export results/random n64-d4-k10-s1-r0 -o system",
          .options = {{"DIR", "", "The dataset.", true},
                      {"ID", "", "The row's id in instances.csv.", true},
                      {"--output", "OUT", "The folder for A.mtx and b.mtx.", true},
                      {"--inputs", "FOLDER", "Where the models are, if the dataset has no copy."},
                      {"--force", "", "Replace an A.mtx and b.mtx in OUT."}},
          .run = run_export};
}

}  // namespace qlsbench
