// The answer of `scaling`, in words and as a table.

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <set>

#include "estimate/comparison.hpp"
#include "estimate/scaling.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

std::string_view verdict_word(const SeriesFit& fit) {
  constexpr std::array words = {"already", "extrapolated", "never", "unclear"};
  return words.at(static_cast<std::size_t>(fit.verdict));
}

double first_digit_only(double value) {
  return parse_real(fmt::format("{:.0e}", value)).value();
}

/// `duration`, with the number cut to one digit.
std::string rough_duration(double seconds) {
  // Rounded first, so that 970 ms becomes 1 s and not 1e3 ms.
  const std::string full = duration(seconds < 1 ? first_digit_only(seconds) : seconds);
  std::string number = full.substr(0, full.find(' '));
  std::erase(number, ',');
  const auto value = parse_real(number);
  return value ? to_one_digit(*value) + full.substr(full.find(' ')) : full;
}

std::string measured_size(double n) {
  return format_count(static_cast<std::int64_t>(n));
}

std::string power_of_n(double exponent) {
  return fmt::format("n^{:.2f}", std::abs(exponent) < 0.005 ? 0 : exponent);
}

/// Where the cost is quoted: at the crossover, or else at the largest size.
const CostsAtSize& quoted_costs(const SeriesFit& fit) {
  return fit.crossover ? *fit.crossover : fit.measured.back();
}

std::string growth_sentence(const SeriesFit& fit) {
  const std::string largest = measured_size(fit.measured.back().n);
  if (!fit.cost_exponent)
    return fmt::format("The sizes reach n = {}, and no growth was fitted to them.", largest);
  return fmt::format(
      "Up to n = {}, κ grows as {}, the quantum cost as {} and the classical cost as {}.", largest,
      power_of_n(fit.kappa_exponent.value()), power_of_n(*fit.cost_exponent),
      power_of_n(fit.classical_exponent.value()));
}

std::string crossover_sentence(const SeriesFit& fit, const Scaling& scaling) {
  const std::string_view wins = scaling.request.in_toffolis ? "is faster" : "needs fewer queries";
  if (fit.verdict == ScalingVerdict::unclear && fit.measured.back().quantum_wins()) {
    return fmt::format(
        "The quantum solver {} at the largest size, but whether that lasts is unclear: {}.", wins,
        fit.why_unclear);
  }
  if (fit.verdict == ScalingVerdict::unclear)
    return fmt::format("Whether there is a crossover is unclear: {}.", fit.why_unclear);
  if (fit.verdict == ScalingVerdict::never)
    return "If that growth holds, the quantum solver never wins.";
  const std::string until = fit.loses_again_n
                                ? fmt::format(", but by the fit only up to about n = {}",
                                              to_one_digit(*fit.loses_again_n))
                                : "";
  const double n = fit.crossover.value().n;
  if (fit.verdict == ScalingVerdict::already) {
    return fmt::format("The quantum solver already {} at the measured sizes from n = {} on{}.",
                       wins, measured_size(n), until);
  }
  const double beyond = n / fit.measured.back().n;
  return fmt::format(
      "If that growth holds, the quantum solver {} from about n = {} on, which is {} the largest "
      "size measured{}.",
      wins, to_one_digit(n), beyond < 2 ? "under twice" : to_one_digit(beyond) + " times", until);
}

std::string time_sentence(const SeriesFit& fit, const Scaling& scaling) {
  const CostsAtSize& costs = quoted_costs(fit);
  const bool is_measured = fit.verdict != ScalingVerdict::extrapolated;
  const std::string opening = fmt::format(
      "{}, {} would", is_measured ? "At n = " + measured_size(costs.n) : std::string("There"),
      marked_name(*costs.solver));
  const std::string caveat =
      epsilon_is_small(only_epsilon(scaling.request), costs.kappa)
          ? ""
          : fmt::format("; κ is about {} there, so ε κ is not small and the count is only a guide",
                        to_one_digit(costs.kappa));
  if (scaling.request.in_toffolis) {
    return fmt::format(
        "{} run for about {}{}{}.", opening, rough_duration(costs.quantum),
        is_measured ? ", against " + rough_duration(costs.classical) + " classically" : "", caveat);
  }
  return fmt::format("{} make {}, and run for {} if a query took just one Toffoli gate{}.", opening,
                     is_measured ? fmt::format("{} queries against {} to read A",
                                               amount(costs.quantum), amount(costs.classical))
                                 : fmt::format("about {} queries", to_one_digit(costs.quantum)),
                     rough_duration(costs.quantum * scaling.toffoli_time), caveat);
}

std::array<std::string, 3> sentences_on(const SeriesFit& fit, const Scaling& scaling) {
  return {growth_sentence(fit), crossover_sentence(fit, scaling), time_sentence(fit, scaling)};
}

std::string classical_note(const Scaling& scaling) {
  if (!scaling.request.in_toffolis) {
    return "The classical cost is the 2 nnz queries that read A. Fewer queries do not mean less "
           "time; to compare times, use " +
           spelled("unit", "toffolis") + ".";
  }
  Tally times;
  for (const SeriesFit& fit : scaling.fits) times.add(fit.classical_time.value());
  return fmt::format(
      "The classical time is taken to grow with nnz, as multigrid's does, at {}{} a nonzero{}.",
      duration(times.least), times.least < times.greatest ? " to " + duration(times.greatest) : "",
      scaling.request.options.has("--classical-time")
          ? ""
          : ". That is our own solve of the largest system on one core; multigrid may be faster");
}

/// Has numbers if all of the column's values are numbers.
Column<SeriesFit> series_column(const std::string& name, const std::vector<SeriesFit>& fits) {
  const auto text = [name](const SeriesFit& fit) {
    const auto found = fit.series.values.find(name);
    return found == fit.series.values.end() ? std::string_view() : found->second;
  };
  const auto all_are = [&](auto parse) {
    return std::ranges::all_of(
        fits, [&](const SeriesFit& fit) { return text(fit).empty() || parse(text(fit)); });
  };
  if (all_are(parse_integer))
    return {name, [text](const SeriesFit& fit) { return parse_integer(text(fit)); }};
  if (all_are(parse_real))
    return {name, [text](const SeriesFit& fit) { return parse_real(text(fit)); }};
  return {name, [text](const SeriesFit& fit) { return text_cell(text(fit)); }};
}

Columns<SeriesFit> scaling_columns(const Scaling& scaling) {
  using Fit = const SeriesFit&;
  const auto at_crossover = [](double CostsAtSize::*member) {
    return [member](Fit fit) { return fit.crossover ? Cell((*fit.crossover).*member) : Cell(); };
  };
  const std::string_view unit = scaling.request.in_toffolis ? "seconds" : "queries";
  Columns<SeriesFit> columns = {
      {"series", [](Fit fit) { return text_cell(fit.series.name); }},
      {"largest_n", [](Fit fit) { return static_cast<std::int64_t>(fit.measured.back().n); }},
      {"kappa_exponent", &SeriesFit::kappa_exponent},
      {"cost_exponent", &SeriesFit::cost_exponent},
      {"holdout_error", &SeriesFit::holdout_error},
      {"verdict", verdict_word},
      {"crossover_n", at_crossover(&CostsAtSize::n)},
      {"crossover_cost", at_crossover(&CostsAtSize::quantum)},
      {"cost_unit", [unit](Fit /*fit*/) { return unit; }},
      {"holdout_crossover_n", &SeriesFit::holdout_crossover_n},
      {"classical_exponent", &SeriesFit::classical_exponent},
      {"classical_time", &SeriesFit::classical_time},
      {"solver", [](Fit fit) { return quoted_costs(fit).solver->name; }},
      {"encoding", [](Fit fit) { return text_cell(fit.series.encoding); }},
      {"summary", [&scaling, text = std::make_shared<std::string>()](Fit fit) {
         const auto [growth, crossover, time] = sentences_on(fit, scaling);
         return text_cell(*text = fmt::format("{} {} {}", growth, crossover, time));
       }}};
  std::set<std::string> names;
  for (const SeriesFit& fit : scaling.fits) {
    for (const auto& [name, value] : fit.series.values) names.insert(name);
  }
  for (const Column<SeriesFit>& column : columns) names.erase(column.name);
  for (const std::string& name : names) columns.push_back(series_column(name, scaling.fits));
  return columns;
}

}  // namespace

std::string to_one_digit(double value) {
  return tick_label(first_digit_only(value));
}

std::string brief_verdict(const SeriesFit& fit) {
  if (fit.verdict != ScalingVerdict::extrapolated) return std::string(verdict_word(fit));
  return "n ≈ " + to_one_digit(fit.crossover.value().n);
}

std::vector<std::string> scaling_notes(const Scaling& scaling) {
  const CountRequest& request = scaling.request;
  std::string encoding = request.in_toffolis ? "on compiled circuits" : "under each encoding";
  if (request.encodings.size() == 1) encoding = "under the encoding " + request.encodings[0].name;
  std::vector<std::string> notes = {
      fmt::format("The quantum cost is that of {} at ε = {}, {}, and a Toffoli gate takes {}. {}",
                  request.solvers.size() > 1 ? "the cheapest solver" : request.solvers[0]->name,
                  exact(only_epsilon(request)), encoding, duration(scaling.toffoli_time),
                  request.options.has("--readout")
                      ? fmt::format("It includes {} runs to read out one amplitude of x to ±{}, "
                                    "which is a guide. The classical solver gives all of x.",
                                    amount(scaling.readout_runs),
                                    exact(request.options.real("--readout").value()))
                      : "That prepares one copy of the quantum state of x, but reads no number "
                        "from it; see " +
                            spelled("readout") + "."),
      classical_note(scaling),
      request.in_toffolis ? std::string(gate_cost_caveat) : "The queries leave out preparing b."};
  std::ranges::copy(oracle_notes(request.encodings), std::back_inserter(notes));
  SolverList quoted;
  for (const SeriesFit& fit : scaling.fits) quoted.push_back(quoted_costs(fit).solver);
  std::ranges::copy(mark_legend(quoted), std::back_inserter(notes));
  return notes;
}

std::string scaling_text(const Scaling& scaling) {
  std::string text;
  for (const SeriesFit& fit : scaling.fits) {
    text += fmt::format("{}: {}\n", fit.series.name, verdict_word(fit));
    for (const std::string& sentence : sentences_on(fit, scaling)) text += wrapped(sentence, 2, 4);
    text += '\n';
  }
  for (const std::string& note : scaling_notes(scaling)) text += wrapped(note, 0, 2);
  return text;
}

void write_scaling_table(const Scaling& scaling, TableSink& sink) {
  Table<SeriesFit> table(scaling_columns(scaling), sink);
  for (const SeriesFit& fit : scaling.fits) table.add(fit);
}

}  // namespace qlsbench
