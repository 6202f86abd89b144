#pragma once

#include "inputs/input_stream.hpp"
#include "terminal/command.hpp"
#include "terminal/messages.hpp"

// The subcommands, and what they share.
namespace qlsbench {

Command assess_command();
Command circuit_command();
Command datasets_command();
Command run_command();
Command estimate_command();
Command cost_command();
Command measure_command();
Command import_command();
Command export_command();
Command check_command();
Command merge_command();
Command report_command();
Command scaling_command();
Command verify_command();
Command solvers_command();

/// The lists one after another.
std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists);
/// The shared options of those names.
std::vector<Option> shared(std::initializer_list<std::string_view> names);

/// INPUT, --id, --epsilon and --format, for a command that answers for one system.
std::vector<Option> one_system_options();

/// The positional argument INPUT, with all options.
Inputs inputs_of(const Arguments& arguments);
/// Says what the transforms that were asked for demand of the oracle.
void note_caveats(const Arguments& arguments);

}  // namespace qlsbench
