#include "terminal/command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "qlsbench/error.hpp"
#include "qlsbench/version.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr std::string_view exit_statuses =
    "Exit status: 0 done, 1 some input or check failed while the rest was done, 2 nothing could "
    "be done.";

std::string spelling(const Option& flag) {
  if (flag.is_positional()) return flag.name + (flag.many ? "..." : "");
  return (flag.name == "--output" ? "-o, " : "") + flag.name +
         (flag.value.empty() ? "" : " " + flag.value);
}

std::string usage(const std::string& invocation, const Command& command) {
  std::string line = invocation;
  bool has_options = false;
  for (const Option& flag : command.options) {
    if (flag.is_positional()) {
      line += flag.required ? " " + spelling(flag) : " [" + spelling(flag) + "]";
    } else if (flag.required) {
      line += fmt::format(" {} {}", flag.name == "--output" ? "-o" : flag.name, flag.value);
    } else {
      has_options = true;
    }
  }
  return has_options ? line + " [OPTIONS]" : line;
}

/// Continues a line that already holds `indent` characters.
std::string wrapped(std::string_view text, std::size_t indent) {
  return qlsbench::wrapped(text, indent, indent).substr(indent);
}

std::string help_entry(const std::string& term, std::string_view meaning, std::size_t indent) {
  const std::string gap = term.size() + 4 <= indent ? std::string(indent - term.size() - 2, ' ')
                                                    : '\n' + std::string(indent, ' ');
  return "  " + term + gap + wrapped(meaning, indent);
}

std::string escaped(std::string_view text, std::string_view special) {
  std::string out;
  for (const char c : text) {
    if (special.find(c) != std::string_view::npos) out += '\\';
    out += c;
  }
  return out;
}

std::string markdown(const std::string& invocation, const Command& command) {
  std::string out = fmt::format("## {}\n\n{}", invocation, wrapped(command.summary, 0));
  if (!command.details.empty()) out += '\n' + wrapped(command.details, 0);
  out += fmt::format("\n```console\n{}\n```\n\n", usage(invocation, command));
  if (!command.options.empty()) out += "| Argument | Meaning |\n|---|---|\n";
  for (const Option& flag : command.options) {
    out += fmt::format("| `{}` | {} |\n", escaped(spelling(flag), "|"), escaped(flag.help, "|"));
  }
  return out + fmt::format("\nExample: `{}`\n\n", command.example);
}

std::string roff(const std::string& invocation, const Command& command) {
  const auto line = [](std::string_view text) { return "\\&" + escaped(text, "\\-") + '\n'; };
  std::string out = ".SS\n" + line(usage(invocation, command)) + line(command.summary);
  if (!command.details.empty()) out += ".PP\n" + line(command.details);
  for (const Option& flag : command.options)
    out += ".TP\n.B " + line(spelling(flag)) + line(flag.help);
  return out + ".PP\nExample:\n.B " + line(command.example);
}

std::string flag_names(const Command& command) {
  std::string names = "--help";
  for (const Option& flag : command.options) {
    if (!flag.is_positional()) names += ' ' + flag.name;
  }
  return names;
}

std::string completion(const Command& program, const std::vector<Command>& subcommands) {
  std::string cases;
  std::string first_words = flag_names(program) + " --version";
  for (const Command& command : subcommands) {
    cases += fmt::format("    {}) words='{}' ;;\n", command.name, flag_names(command));
    first_words += ' ' + command.name;
  }
  return fmt::format(R"(_{0}() {{
  local typed=${{COMP_WORDS[COMP_CWORD]}} words='{1}'
  ((COMP_CWORD > 1)) && case ${{COMP_WORDS[1]}} in
{2}  esac
  COMPREPLY=()
  if [[ $typed == -* ]] || ((COMP_CWORD == {3})); then
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
  fi
}}
complete -o default -F _{0} {0}
)",
                     program.name, first_words, cases, subcommands.empty() ? 0 : 1);
}

}  // namespace

std::string help_text(const std::string& invocation, const Command& command,
                      const std::vector<Command>& subcommands) {
  std::string out = wrapped(command.summary, 0);
  out += fmt::format("\nUsage: {}\n\n", subcommands.empty() ? usage(invocation, command)
                                                            : invocation + " COMMAND [ARGUMENTS]");
  if (!command.details.empty()) out += wrapped(command.details, 0) + '\n';
  const std::size_t indent = subcommands.empty() ? 26 : 14;
  for (const Command& subcommand : subcommands) {
    out += help_entry(subcommand.name, subcommand.summary, indent);
  }
  for (const Option& flag : command.options) out += help_entry(spelling(flag), flag.help, indent);
  out += help_entry("-h, --help",
                    subcommands.empty() ? "Show this help." : "Show this help, or a command's.",
                    indent);
  if (invocation == command.name) out += help_entry("--version", "Show the version.", indent);
  return out + fmt::format("\nExample:\n  {}\n\n{}", command.example, wrapped(exit_statuses, 0));
}

std::string manual(std::string_view form, const Command& program,
                   const std::vector<Command>& subcommands) {
  const auto sections = [&](auto section) {
    std::string out = subcommands.empty() ? section(program.name, program) : "";
    for (const Command& command : subcommands) {
      out += section(program.name + ' ' + command.name, command);
    }
    return out;
  };
  if (form == "markdown") return sections(markdown);
  if (form == "bash") return completion(program, subcommands);
  if (form == "man") {
    return fmt::format(
        ".\\\" -*- coding: UTF-8 -*-\n.TH {0} 1 \"\" \"qlsbench {1}\"\n.SH NAME\n{0} \\- {2}\n"
        ".SH USAGE\n{3}.SH EXIT STATUS\n{4}\n",
        program.name, version(), program.summary, sections(roff), exit_statuses);
  }
  throw Error(unknown_word("form", form, {"markdown", "man", "bash"}));
}

}  // namespace qlsbench
