#include "solvers/table.hpp"

#include <algorithm>

#include "qlsbench/error.hpp"
#include "solvers/encoding.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

const Solver& find_solver(std::string_view name) {
  for (const Solver& solver : all_solvers()) {
    if (solver.name == name) return solver;
  }
  const std::vector<std::string_view> names = solver_names();
  throw Error(unknown_word("solver", name, {names.begin(), names.end()}));
}

}  // namespace

std::span<const Solver> all_solvers() {
  static const auto entries = [] {
    std::array<Solver, solvers::table.size()> copies{};
    std::transform(solvers::table.begin(), solvers::table.end(), copies.begin(),
                   [](const Solver* solver) { return *solver; });
    return copies;
  }();
  return entries;
}

SolverList comparable_solvers() {
  SolverList chosen = select_solvers({"all"});
  std::erase_if(chosen, [](const Solver* solver) { return !solver->is_comparable(); });
  return chosen;
}

SolverList default_solvers() {
  SolverList chosen = comparable_solvers();
  std::erase_if(chosen, [](const Solver* solver) { return !solver->from_paper; });
  return chosen;
}

SolverList select_solvers(const std::vector<std::string>& names) {
  if (names.empty()) throw Error("no solver is named");
  SolverList chosen;
  const auto choose = [&](const Solver& solver) {
    if (std::find(chosen.begin(), chosen.end(), &solver) == chosen.end()) chosen.push_back(&solver);
  };
  for (const std::string& name : names) {
    if (name == "all") {
      for (const Solver& solver : all_solvers()) choose(solver);
    } else {
      choose(find_solver(name));
    }
  }
  return chosen;
}

std::vector<std::string_view> solver_names() {
  std::vector<std::string_view> names;
  for (const Solver& solver : all_solvers()) names.push_back(solver.name);
  return names;
}

Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon) {
  return find_solver(solver).cost(encode(checked(parameters), {}), checked_epsilon(epsilon));
}

Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon, double alpha) {
  const Problem problem = encode(checked(parameters), parse_encoding(format_real(alpha)));
  return find_solver(solver).cost(problem, checked_epsilon(epsilon));
}

Cost estimate(std::string_view solver, const Measurement& measurement, double epsilon,
              std::string_view encoding) {
  const Problem problem =
      encode(checked(measurement.parameters()), parse_encoding(encoding), measurement.sum_norm);
  return find_solver(solver).cost(problem, checked_epsilon(epsilon));
}

CountKind solver_kind(std::string_view solver) {
  return find_solver(solver).kind;
}

}  // namespace qlsbench
