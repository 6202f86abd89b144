#include "cli/cost_flags.hpp"

#include <algorithm>

#include "qlsbench/error.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {

Flag epsilon_flag() {
  return {.name = "--epsilon",
          .value = "E[,E..]",
          .help = "Accuracy of the solution state, from 1e-15 to 0.1 (default: 1e-8)",
          .many = true};
}

Flag solvers_flag() {
  return {.name = "--solvers",
          .value = "NAME[,NAME..]",
          .help = "Solvers to count, or all (default: the paper's four); see qlsbench solvers",
          .many = true};
}

Flag encoding_flag() {
  return {
      .name = "--encoding",
      .value = "NAME[,NAME..]",
      .help = "The block encoding: paper (the default), sparse, weighted, ideal, or your own alpha",
      .many = true};
}

EncodingList chosen_encodings(const Arguments& arguments) {
  return select_encodings(arguments.list("--encoding"));
}

std::vector<double> chosen_epsilons(const Arguments& arguments) {
  if (!arguments.has("--epsilon")) return {1e-8};
  std::vector<double> epsilons;
  for (const std::string& text : arguments.list("--epsilon")) {
    const auto value = parse_real(text);
    if (!value) throw Error("--epsilon: " + in_quotes(text) + " is not a number");
    const double epsilon = checked_epsilon(*value);
    if (std::count(epsilons.begin(), epsilons.end(), epsilon) == 0) epsilons.push_back(epsilon);
  }
  if (epsilons.empty()) throw Error("--epsilon needs a value");
  return epsilons;
}

SolverList chosen_solvers(const Arguments& arguments) {
  if (!arguments.has("--solvers")) return default_solvers();
  return select_solvers(arguments.list("--solvers"));
}

}  // namespace qlsbench
