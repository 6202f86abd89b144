#include "text/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using enum OptionGroup;
using Type = Option::Type;
using Words = std::vector<std::string>;

/// In the order of --help. Each transform has its option in its own file.
const std::vector<std::pair<OptionGroup, Option>>& shared_options() {
  // clang-format off
  static const std::vector<std::pair<OptionGroup, Option>> options = {
      {reading, {.name = "--rhs", .value = "FILE",
                 .help = "b, or several as columns. Default: the matrix file's own, or all ones. "
                         "When INPUT is a folder, each matrix is paired with the b named after it",
                 .type = Type::path}},
      {reading, {"--input-format", "NAME",
                 "The matrix file's format, such as dense or triplets. Default: found from its content"}},
      {reading, {.name = "--symmetry", .value = "general|symmetric|hermitian",
                 .help = "For a file that lists one triangle and does not say why", .type = Type::choice}},
      {reading, {.name = "--inputs", .value = "FOLDER",
                 .help = "Where the models are, for a dataset's rows that must be rebuilt from them",
                 .type = Type::path}},
      {measuring, {"--pseudo-inverse", "",
                   "Take x as the pseudo-inverse times b: for singular or rectangular A"}},
      // Below 1e-14, a singular value cannot be told from round-off.
      {measuring, {.name = "--cutoff", .value = "C",
                   .help = "For the pseudo-inverse, singular values up to C times the largest count as zero (default: 1e-12)",
                   .type = Type::real, .least = 1e-14, .under = 1}},
      {counting, {.name = "--epsilon", .value = "E[,E..]",
                  .help = "Accuracy of the solution state, from 1e-15 to 0.1 (default: 1e-8)",
                  .many = true, .type = Type::real}},
      {counting, {.name = "--counts", .value = "FILE",
                  .help = "Your own solvers: a CSV with the columns dataset, id and epsilon, and one of queries for each",
                  .type = Type::path}},
      {counting, {.name = "--solvers", .value = "NAME[,NAME..]",
                  .help = "Solvers to count, or all (default: hhl, fourier, chebyshev, qsvt); see qlsbench solvers",
                  .many = true}},
      {counting, {.name = "--encoding", .value = "NAME[,NAME..]",
                  .help = "The block encoding: paper (the default), sparse, weighted, ideal, or your own alpha",
                  .many = true}},
      {counting, {.name = "--unit", .value = "queries|toffolis",
                  .help = "What to count (default: queries). For toffolis, each system is compiled to circuits",
                  .type = Type::choice}},
      {counting, {.name = "--max-qubits", .value = "Q", .help = "The most qubits that a circuit may use (default: 4096)",
                  .type = Type::whole, .least = 0}},
      {table, {.name = "--format", .value = "table|csv|json|latex",
               .help = "Default: by the extension of --output, else table", .type = Type::choice}},
      {table, {.name = "--output", .value = "FILE",
               .help = "Write the table here instead of to standard output", .type = Type::path}},
      {generating, {"--threads", "N", "How many threads a generator uses; by default one a core"}},
      {generating, {"--matrices", "all|none", "Whether the datasets store their matrices"}},
      {generating, {.name = "--inputs", .value = "FOLDER",
                    .help = "Look here first for the models that the settings name", .type = Type::path}},
      {generating, {"--accept-changed-inputs", "", "Go on with a model whose hash is not the one in the settings"}},
      {other, {.name = "--id", .value = "ID[,ID..]", .help = "Only these rows of a dataset", .many = true}},
      {other, {.name = "--where", .value = "TEST[,TEST..]",
               .help = "Only the rows that meet every comparison, as in \"n<=64,problem=step4\"", .many = true}},
      {other, {"--details", "",
               "A row for each solver: queries a run, success probability, runs, preparations of b"}},
      {other, {"--beside-paper", "", "Compare our ranges with those in the preprint of Lefterovici et al."}},
      {other, {.name = "--max-work", .value = "W",
               .help = "Most operations for one check, at about 1e9 a second (default: 1e10)",
               .type = Type::real, .least = positive}},
      {other, {.name = "--bits", .value = "B", .help = "The bits of each angle (default: as many as epsilon needs)",
               .type = Type::whole, .least = 3, .under = 201}},
      {other, {.name = "--toffoli-time", .value = "S", .help = "The seconds of one Toffoli gate (default: 25e-6)",
               .type = Type::real, .least = positive, .under = 1e9}},
      {other, {"--along", "COLUMN",
               "A series is the rows that differ only in this column. Default: all rows are one series"}},
      {other, {.name = "--readout", .value = "DELTA",
               .help = "Also estimate one amplitude of x to within DELTA, which takes 6/DELTA runs",
               .type = Type::real, .least = 1e-15, .under = 1}},
      {other, {.name = "--classical-time", .value = "S",
               .help = "A classical solver's seconds for each nonzero (default: ours, on the largest system)",
               .type = Type::real, .least = positive, .under = 1e9}},
      {other, {"--check", "", "Simulate the gates, and compare what they give with A and b"}},
      {other, {"--force", "", "Replace what qlsbench wrote in the folder. Other files stay"}},
  };
  // clang-format on
  return options;
}

}  // namespace

std::string Option::checked(std::string_view text) const {
  const auto refuse = [&](std::string_view cause) {
    throw Error(fmt::format("{}{}", spelled(name.substr(2)), cause));
  };
  if (type == Type::text || type == Type::path) return std::string(text);
  if (type == Type::choice) {
    const Words known = split(value, '|');
    if (std::count(known.begin(), known.end(), lower_case(text)) == 0)
      refuse(": " + unknown_word(name.substr(2), text, known));
    return lower_case(text);
  }
  const auto number = parse_real(text);
  if (type == Type::whole && !parse_whole_number(text))
    refuse(": " + in_quotes(text) + " is not a whole number");
  if (!number) refuse(": " + in_quotes(text) + " is not a number such as 0.001 or 1e-8");
  if (least == positive && !(*number > 0))
    refuse(": " + in_quotes(text) + " is not a positive number");
  if (std::isfinite(least) && !(*number >= least && (*number < under || std::isinf(under)))) {
    refuse(fmt::format(" must be {}{}, not {}",
                       least == positive ? "above 0" : fmt::format("at least {}", least),
                       std::isinf(under) ? "" : fmt::format(" and under {}", under), *number));
  }
  return type == Type::whole ? std::to_string(*parse_whole_number(text)) : format_real(*number);
}

std::vector<Option> options_of(OptionGroup group) {
  std::vector<Option> options;
  for (const auto& [its_group, option] : shared_options()) {
    if (its_group == group) options.push_back(option);
  }
  return options;
}

const Option* find_option(std::string_view name) {
  for (const auto& [group, option] : shared_options()) {
    if (option.name == name) return &option;
  }
  return nullptr;
}

void Arguments::set(const Option& option, const Words& texts) {
  Words checked;
  for (const std::string& text : texts) {
    const bool is_list = option.many && option.type == Type::real;
    for (const std::string& item : is_list ? split(text, ',') : Words{text})
      checked.push_back(option.checked(item));
  }
  values[option.name] = checked;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
  const Words given = all(name);
  return given.empty() ? std::nullopt : std::optional(given.back());
}

std::optional<std::filesystem::path> Arguments::path(std::string_view name) const {
  return text(name);
}

std::optional<double> Arguments::real(std::string_view name) const {
  return parse_real(text(name).value_or(""));
}

std::optional<std::int64_t> Arguments::whole(std::string_view name) const {
  return parse_integer(text(name).value_or(""));
}

Words Arguments::all(std::string_view name) const {
  return has(name) ? values.find(name)->second : Words();
}

Words Arguments::list(std::string_view name) const {
  Words items;
  for (const std::string& value : all(name)) {
    for (std::string& item : split(value, ',')) items.push_back(std::move(item));
  }
  return items;
}

}  // namespace qlsbench
