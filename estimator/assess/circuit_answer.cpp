#include "assess/circuit_answer.hpp"

#include <fmt/format.h>

#include <fstream>

#include "estimate/comparison.hpp"
#include "estimate/count.hpp"
#include "os/folders.hpp"
#include "text/json.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t circuit_text_width = 100;

/// What a reader must know before quoting the totals.
std::vector<std::string> warnings_of(const CircuitAnswer& answer) {
  const auto& [compilation, costs, prepares_projection] = answer.compiled;
  const int bits = compilation.circuit.bits;
  std::vector<std::string> lines;
  if (compilation.needed_bits > bits) {
    lines.push_back(
        fmt::format("Angles of {} bits do not reach the error of {}, which needs {} bits, so these "
                    "totals are too low for it.",
                    bits, exact(answer.epsilon), *compilation.needed_bits));
  }
  if (costs.empty()) {
    lines.push_back(
        fmt::format("There is no solver's total, as the system is {}. With {}, the totals are for "
                    "the least-squares solution.",
                    answer.row.measurement.status == Status::singular ? "singular or not square"
                                                                      : "too hard to measure",
                    spelled("pseudo-inverse")));
  } else if (!epsilon_is_small(answer.epsilon, *answer.row.measurement.kappa)) {
    lines.emplace_back(
        "ε κ is not small, as the success probabilities assume, so the totals are only a guide.");
  }
  if (prepares_projection)
    lines.emplace_back(
        "The circuit for b prepares its projection on the range of A, as the totals assume.");
  return lines;
}

std::vector<std::string> notes_of(const CircuitAnswer& answer) {
  std::vector<std::string> lines = answer.caveats;
  if (const int bits = answer.compiled.compilation.circuit.bits; bits > most_checked_bits) {
    lines.push_back(
        fmt::format("The counts are for angles of {} bits. A double holds only {}, so only those "
                    "are written and checked.",
                    bits, most_checked_bits));
  }
  if (!answer.compiled.costs.empty()) lines.emplace_back(gate_cost_caveat);
  return lines;
}

TextTable parts_table(const Circuit& circuit) {
  TextTable table = {{"", "Toffolis", "Cliffords", "qubits"}};
  for (const auto& [name, count] : {std::pair("one call of the block encoding", &circuit.call),
                                    std::pair("preparing b", &circuit.preparation)}) {
    table.push_back({name, format_count(count->toffolis), format_count(count->cliffords),
                     format_count(count->qubits)});
    if (count == &circuit.preparation) break;  // its parts, one for each qubit, are in the JSON
    for (const CircuitPart& part : count->parts)
      table.push_back(
          {"  " + part.name, format_count(part.toffolis), format_count(part.cliffords), ""});
  }
  return table;
}

TextTable totals_table(const CircuitAnswer& answer) {
  std::vector<GateCost> costs = answer.compiled.costs;
  std::ranges::stable_sort(costs, {}, [](const GateCost& cost) { return cost.toffolis.queries; });
  TextTable table = {{"solver", "calls", "b prepared", "Toffolis", "time"}};
  for (const GateCost& cost : costs) {
    table.push_back({marked_name(*cost.solver), rounded(cost.calls), rounded(cost.preparations),
                     rounded(cost.toffolis.queries), duration(answer.seconds(cost))});
  }
  return table;
}

std::string check_in_words(const CircuitCheck& check) {
  return fmt::format(
      "The check {}. The gates were simulated on {}{} with angles of {} bits. The largest error is "
      "{} in an entry of A/‖A‖, and {} in an entry of b/‖b‖.",
      check.passed ? "passed" : "FAILED",
      check.columns < check.all_columns ? "a sample of " : "all ",
      count_of(check.columns, "column"), check.bits, tick_label(check.matrix_error),
      tick_label(check.rhs_error));
}

Json count_json(const GateCount& count) {
  Json parts = Json::array();
  for (const CircuitPart& part : count.parts)
    parts.push_back(
        {{"name", part.name}, {"toffolis", part.toffolis}, {"cliffords", part.cliffords}});
  return {{"toffolis", count.toffolis},
          {"qubits", count.qubits},
          {"parts", parts},
          {"cliffords", count.cliffords}};
}

}  // namespace

CircuitAnswer answer_with_circuits(const SystemRow& row, double epsilon, const Arguments& options) {
  CircuitAnswer answer = {
      row, epsilon, options.real("--toffoli-time").value_or(default_toffoli_time), {}};
  answer.compiled = compile_row(row, comparable_solvers(), epsilon, options, &answer.check);
  answer.row.system = {};
  return answer;
}

CircuitAnswer compile_input(const Inputs& inputs, const Reporter& reporter) {
  const double epsilon = only_epsilon(count_request(inputs.options));
  InputStream stream(inputs, Need::systems_of_any_shape, throwing_errors(reporter));
  InputSystem input = stream.only_system();
  input.any_shape = true;
  const Source& source = stream.sources().front();
  std::optional<CircuitAnswer> answer;
  input.measure("", stream.measuring(source), throwing_errors(reporter), [&](const SystemRow& row) {
    try {
      if (!answer) answer = answer_with_circuits(row, epsilon, inputs.options);
    } catch (const Error& error) {
      throw Error(input.place + ": " + error.what());
    }
    if (row.id == input.name + "-b2")
      reporter.warning(input.place + ": only the first right-hand side is compiled");
  });
  answer.value().caveats = caveats_of(stream.applied(source));
  return std::move(*answer);
}

std::string circuit_text(const CircuitAnswer& answer) {
  const Circuit& circuit = answer.compiled.compilation.circuit;
  std::string text;
  const auto say = [&](const std::string& paragraph) {
    text += wrapped(paragraph, 0, 0, circuit_text_width);
  };
  if (const GateCost* best = answer.compiled.best()) {
    say(fmt::format(
        "The cheapest solver, {}, needs {}{} Toffoli gates on about {} qubits, for an error of {}. "
        "At {} a gate that takes {}.",
        best->solver->name, best->solver->kind == CountKind::upper_bound ? "at most " : "",
        amount(best->toffolis.queries), format_count(answer.compiled.qubits()),
        exact(answer.epsilon), duration(answer.toffoli_time), duration(answer.seconds(*best))));
  }
  std::ranges::for_each(warnings_of(answer), say);
  text += '\n';
  say(fmt::format(
      "The block encoding holds A/(α ‖A‖), with α = {} and ‖A‖ = {}. Its angles have {} bits.",
      rounded(circuit.alpha), rounded(circuit.norm), circuit.bits));
  text += aligned(parts_table(circuit), 2) + '\n';
  if (answer.compiled.best()) text += aligned(totals_table(answer), 2) + "  † An upper bound.\n\n";
  if (answer.check) say(check_in_words(*answer.check));
  std::ranges::for_each(notes_of(answer), say);
  return text.substr(0, text.find_last_not_of('\n') + 1) + '\n';
}

std::string circuit_json(const CircuitAnswer& answer) {
  const Compilation& compilation = answer.compiled.compilation;
  const Circuit& circuit = compilation.circuit;
  const auto cost_json = [&](const GateCost& cost) -> Json {
    return {{"solver", cost.solver->name},
            {"calls", json_of(cost.calls)},
            {"preparations", json_of(cost.preparations)},
            {"toffolis", json_of(cost.toffolis.queries)},
            {"qubits", answer.compiled.qubits()},
            {"seconds", answer.seconds(cost)}};
  };
  Json costs = Json::array();
  for (const GateCost& cost : answer.compiled.costs) costs.push_back(cost_json(cost));
  Json notes = warnings_of(answer);
  for (const std::string& note : notes_of(answer)) notes.push_back(note);
  Json json = {{"alpha", circuit.alpha},
               {"norm", circuit.norm},
               {"bits", circuit.bits},
               {"call", count_json(circuit.call)},
               {"preparation", count_json(circuit.preparation)},
               {"costs", costs},
               {"best", answer.compiled.best() ? cost_json(*answer.compiled.best()) : Json()},
               {"epsilon", answer.epsilon},
               {"needed_bits", compilation.needed_bits ? Json(*compilation.needed_bits) : Json()},
               {"notes", notes}};
  if (const auto& check = answer.check) {
    json["check"] = {{"passed", check->passed},
                     {"columns", check->columns},
                     {"bits", check->bits},
                     {"matrix_error", check->matrix_error},
                     {"rhs_error", check->rhs_error}};
  }
  return json.dump(2) + '\n';
}

std::map<std::string, std::string> circuit_files(const CircuitAnswer& answer) {
  const TemporaryFolder scratch;
  write_circuit_files(answer.compiled.compilation, scratch.path());
  std::map<std::string, std::string> files = {{"circuit.json", circuit_json(answer)}};
  for (const std::string_view name : circuit_file_names) {
    std::string& text = files[std::string(name)];
    text.resize(std::filesystem::file_size(scratch.path() / name));
    if (!std::ifstream(scratch.path() / name).read(text.data(), std::ssize(text)))
      throw Error((scratch.path() / name).string() + ": cannot be read back");
  }
  return files;
}

}  // namespace qlsbench
