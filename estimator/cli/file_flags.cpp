#include "cli/file_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "terminal/messages.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"
#include "transform/transform.hpp"

namespace qlsbench {

std::vector<Flag> with_matrix_flags(std::vector<Flag> own) {
  own.insert(
      own.end(),
      {{"--rhs", "FILE",
        "b, or several as columns (default: the matrix file's own, one named after it in its "
        "folder, or ones)"},
       {"--input-format", "NAME",
        fmt::format("Instead of going by the content: {}", fmt::join(format_names(), ", "))},
       {"--symmetry", "KIND",
        "For triplets that list one triangle: general, symmetric or hermitian"},
       {"--drop", "T", "Leave out entries up to T times both their row's and column's largest"},
       {"--scale", "rows", "Divide each row of A, and that entry of b, by the row's 2-norm"},
       {"--pseudo-inverse", "",
        "Take x as the pseudo-inverse times b: for singular or rectangular A"},
       {"--cutoff", "C",
        "With it: singular values up to C times the largest are zero (default: 1e-12)"}});
  return own;
}

Inputs chosen_inputs(const Arguments& arguments, std::string_view name) {
  const std::vector<std::string> paths = arguments.all(name);
  Inputs inputs{.paths = {paths.begin(), paths.end()},
                .rhs = arguments.path("--rhs"),
                .output = arguments.path("--output"),
                .reading = {.symmetry = arguments.text("--symmetry").value_or(""),
                            .format = arguments.text("--input-format").value_or("")},
                .measuring = measure_options(
                    real_flag(arguments, "--drop"), arguments.text("--scale"),
                    arguments.has("--pseudo-inverse"), real_flag(arguments, "--cutoff"))};
  check_read_options(inputs.reading);
  return inputs;
}

OutputFile open_output(const Arguments& arguments) {
  if (const auto file = arguments.path("--output")) return OutputFile(*file);
  return OutputFile::standard_output();
}

std::optional<double> real_flag(const Arguments& arguments, const std::string& name) {
  const auto text = arguments.text(name);
  if (!text) return {};
  if (const auto value = parse_real(*text)) return value;
  throw Error(name + ": " + in_quotes(*text) + " is not a number");
}

void note_scaling(const Inputs& inputs) {
  if (inputs.measuring.scale_rows) print_note(std::string(scaled_rows_note));
}

}  // namespace qlsbench
