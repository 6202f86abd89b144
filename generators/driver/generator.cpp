#include "qlsbench/generator.hpp"

#include "dataset/instance_table.hpp"
#include "driver/generate.hpp"
#include "terminal/messages.hpp"

namespace qlsbench {
namespace {

ExitStatus run_family(const Family& family, const Arguments& arguments) {
  for (const std::string& column : family.columns) {
    if (is_shared_column(column)) throw Error("the family repeats the shared column " + column);
  }
  const Request request = read_request(family, arguments, print_warning);
  if (arguments.has("--dry-run")) {
    print_result(dry_run(family, request, print_warning) + '\n');
    return ExitStatus::done;
  }
  if (const auto id = arguments.text("--rebuild")) {
    const auto config = arguments.path("--config");
    if (!config) throw Error("--rebuild needs --config DIR/dataset.yaml");
    rebuild_instance(family, request, config->parent_path(), *id);
    return ExitStatus::done;
  }

  const Outcome outcome = generate(family, request, terminal_reporter(family.name));
  print_result(describe_contents(request.folder, outcome.manifest) + '\n');
  const auto failed = static_cast<std::size_t>(outcome.manifest.failed_inputs);
  return batch_status({outcome.tasks - failed, failed});
}

}  // namespace

int run_generator(const Family& family, int argc, const char* const* argv) {
  const Command program{
      .name = "qlsbench-" + family.name,
      .summary = family.summary,
      .details = {},
      .example = family.example,
      .options = generator_flags(family),
      .run = [&](const Arguments& arguments) { return run_family(family, arguments); }};
  return run_program(program, {}, argc, argv);
}

}  // namespace qlsbench
