#include "estimate/count.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "estimate/comparison.hpp"
#include "estimate/compiled.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

void fill_gate_costs(const SystemRow& row, const CountRequest& request, RowCosts& costs) {
  const CompiledRow compiled = compile_row(row, request.solvers, costs.epsilon, request.options);
  costs.alpha = compiled.compilation.circuit.alpha;
  costs.qubits = compiled.qubits();
  costs.gates = compiled.costs;
  for (const GateCost& cost : costs.gates) costs.of_solver.push_back(cost.toffolis);
}

void fill_costs(const SystemRow& row, const CountRequest& request, RowCosts& costs) {
  const Measurement& measurement = row.measurement;
  if (measurement.status != Status::ok) return;
  if (request.in_toffolis) return fill_gate_costs(row, request, costs);
  const Problem problem =
      encode(checked(measurement.parameters()), *costs.encoding, measurement.sum_norm);
  costs.alpha = problem.encoding.alpha;
  costs.of_solver.reserve(request.solvers.size());
  for (const Solver* solver :
       std::span(request.solvers).first(request.solvers.size() - request.user_solvers.size())) {
    const Cost& cost = costs.of_solver.emplace_back(solver->cost(problem, costs.epsilon));
    if (!std::isfinite(cost.queries))
      throw Error(fmt::format("the count of {} is too large for a double", solver->name));
  }
  constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
  for (const auto& own : request.user_solvers)
    costs.of_solver.push_back(
        {unknown, unknown, unknown, unknown, own->queries(row, problem, costs)});
}

/// The built-in solvers that `options` name, and then the user's own.
void choose_solvers(const Arguments& options, bool replaces_counts, CountRequest& request) {
  SolverList built_in = request.solvers;
  built_in.resize(built_in.size() - request.user_solvers.size());
  if (const auto file = options.path("--counts")) {
    if (replaces_counts) request.user_solvers.clear();
    add_counted_solvers(request, *file);
  }
  if (options.has("--solvers")) {
    std::vector<std::string> names = options.list("--solvers");
    for (const auto& own : request.user_solvers) std::erase(names, own->name);
    built_in =
        names.empty() && !request.user_solvers.empty() ? SolverList() : select_solvers(names);
  }
  request.solvers = built_in;
  for (const auto& own : request.user_solvers) request.solvers.push_back(&own->solver);
}

}  // namespace

CountRequest count_request(const Arguments& options, CountRequest defaults) {
  CountRequest request = std::move(defaults);
  const bool had_counts = request.options.has("--counts");
  for (const auto& [name, values] : options.values) request.options.values[name] = values;
  choose_solvers(options, had_counts, request);
  if (options.has("--encoding")) request.encodings = select_encodings(options.list("--encoding"));
  if (request.options.has("--counts") && !request.counts_name_encoding &&
      request.encodings.size() > 1) {
    throw Error(*request.options.text("--counts") +
                ": to compare under several encodings, the file needs the column encoding");
  }
  request.in_toffolis = request.options.text("--unit") == "toffolis";
  if (request.in_toffolis && !request.encodings.empty())
    throw Error(fmt::format("{} counts on the compiled block encoding, so leave out {}",
                            spelled("unit", "toffolis"), spelled("encoding")));
  if (request.in_toffolis && !request.user_solvers.empty())
    throw Error("your own solvers give queries, so they cannot be ranked under " +
                spelled("unit", "toffolis"));
  std::vector<double>& epsilons = request.epsilons;
  if (options.has("--epsilon")) epsilons.clear();
  for (const std::string& text : options.all("--epsilon")) {
    const double epsilon = checked_epsilon(parse_real(text).value());
    if (std::count(epsilons.begin(), epsilons.end(), epsilon) == 0) epsilons.push_back(epsilon);
  }
  if (epsilons.empty()) throw Error(spelled("epsilon") + " needs a value");
  return request;
}

double only_epsilon(const CountRequest& request) {
  if (request.epsilons.size() > 1) throw Error("give one epsilon; estimate takes several");
  return request.epsilons.front();
}

std::vector<std::string> notes_on(const CountRequest& request) {
  if (!request.in_toffolis) return comparison_notes(request.solvers, request.encodings);
  std::vector<std::string> notes = mark_legend(request.solvers);
  notes.push_back(fmt::format("The counts are Toffoli gates. {}", gate_cost_caveat));
  return notes;
}

void count_row(const SystemRow& row, const CountRequest& request, const AddCosts& add,
               const RefuseCosts& refuse) {
  for (const double epsilon :
       row.epsilon ? std::span(&*row.epsilon, 1) : std::span(request.epsilons)) {
    for (const Encoding& encoding : or_paper(request.encodings)) {
      RowCosts costs{epsilon, &encoding};
      try {
        fill_costs(row, request, costs);
      } catch (const Error& error) {
        std::string why = error.what();
        if (!row.id.empty()) why = fmt::format("{}: {}", in_quotes(row.id), why);
        if (!row.dataset.empty()) why = fmt::format("{}: {}", printable(row.dataset), why);
        if (!refuse) throw Error(why);
        refuse(why, encoding);
        continue;
      }
      add(row, costs);
    }
  }
}

std::optional<std::size_t> cheapest(const SolverList& solvers, std::span<const Cost> costs) {
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    if (solvers[i]->is_comparable() && (!best || costs[i].queries < costs[*best].queries)) best = i;
  }
  return best;
}

}  // namespace qlsbench
