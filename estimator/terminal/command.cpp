#include "terminal/command.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <csignal>

#include "os/memory.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/version.hpp"
#include "terminal/measuring_line.hpp"
#include "terminal/messages.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using Words = std::vector<std::string>;

ExitStatus print(const std::string& text) {
  print_result(text);
  return ExitStatus::done;
}

CLI::Option* declare(CLI::App& parser, const Option& flag) {
  const std::string names = flag.name == "--output" ? "-o,--output" : flag.name;
  // CLI11 takes only letters, digits and a few signs in the name of a positional argument.
  if (flag.is_positional()) {
    CLI::Option* option = parser.add_option(fmt::format("p{}", parser.get_options().size()));
    return flag.many ? option->expected(0, -1)->allow_extra_args() : option;
  }
  if (flag.value.empty()) return parser.add_flag(names)->disable_flag_override();
  return parser.add_option(names)->expected(1)->take_all();
}

Arguments parse(const std::string& invocation, const Command& command, const Words& words) {
  const auto refuse = [&](const std::string& cause) {
    throw Error(fmt::format("{}\nSee '{} --help'.", cause, invocation));
  };
  CLI::App parser;
  parser.set_help_flag();
  parser.allow_extras();
  std::vector<CLI::Option*> options;
  Words known;
  for (const Option& flag : command.options) {
    options.push_back(declare(parser, flag));
    if (!flag.is_positional()) known.push_back(flag.name);
  }
  try {
    parser.parse(Words(words.rbegin(), words.rend()));
  } catch (const CLI::ParseError& error) {
    refuse(error.what());
  }
  for (const std::string& extra : parser.remaining()) {
    if (extra == "--") continue;
    refuse(extra.starts_with('-') ? unknown_word("flag", extra, known)
                                  : "unexpected argument " + in_quotes(extra));
  }

  Arguments arguments;
  for (std::size_t i = 0; i < options.size(); ++i) {
    const Option& flag = command.options[i];
    const Words& given = options[i]->results();
    if (given.empty() && flag.required) refuse(flag.name + " is required");
    if (given.size() > 1 && !flag.many && !flag.value.empty()) {
      refuse(flag.name + " is given more than once");
    }
    if (std::count(given.begin(), given.end(), "") > 0) refuse(flag.name + " is empty");
    if (!given.empty()) arguments.set(flag, given);
  }
  return arguments;
}

ExitStatus parse_and_run(const std::string& invocation, const Command& command,
                         const Words& words) {
  const auto end = std::find(words.begin(), words.end(), "--");
  if (std::any_of(words.begin(), end, [](const auto& w) { return w == "--help" || w == "-h"; })) {
    return print(help_text(invocation, command, {}));
  }
  return command.run(parse(invocation, command, words));
}

ExitStatus dispatch(const Command& program, const std::vector<Command>& subcommands,
                    const Words& words) {
  if (words.empty()) {
    print_note(help_text(program.name, program, subcommands));
    return ExitStatus::failed;
  }
  if (words[0] == "--version") return print(fmt::format("{} {}\n", program.name, version()));
  if (words[0] == "--manual" && words.size() == 2) {
    return print(manual(words[1], program, subcommands));
  }
  if (subcommands.empty()) return parse_and_run(program.name, program, words);
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    if (words.size() == 2) return dispatch(program, subcommands, {words[1], "--help"});
    return print(help_text(program.name, program, subcommands));
  }
  Words names;
  for (const Command& command : subcommands) {
    if (command.name == words[0]) {
      return parse_and_run(program.name + ' ' + command.name, command,
                           Words(words.begin() + 1, words.end()));
    }
    names.push_back(command.name);
  }
  throw Error(unknown_word("command", words[0], names));
}

}  // namespace

ExitStatus batch_status(const Batch& batch) {
  if (batch.failed == 0) return ExitStatus::done;
  return batch.succeeded > 0 ? ExitStatus::partly_failed : ExitStatus::failed;
}

int run_program(const Command& program, const std::vector<Command>& subcommands, int argc,
                const char* const* argv) {
  // Past `ulimit -f`, a write should fail with a message rather than kill us.
  std::signal(SIGXFSZ, SIG_IGN);
  keep_freed_memory();
  try {
    const MeasuringLine measuring_line;
    const ExitStatus status = dispatch(program, subcommands, Words(argv + 1, argv + argc));
    show_status_line("");
    return static_cast<int>(status);
  } catch (const std::bad_alloc&) {
    print_error("out of memory");
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return static_cast<int>(ExitStatus::failed);
}

}  // namespace qlsbench
