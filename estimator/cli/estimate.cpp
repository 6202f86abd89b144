// The two commands that print a cost table.

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "estimate/comparison.hpp"
#include "estimate/cost_digest.hpp"
#include "estimate/cost_table.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr std::int64_t max_terminal_rows = 200;

/// Sends a cost table where the options say, or a digest if the table would flood a terminal.
class CostPrinter {
 public:
  CostPrinter(const CountRequest& request, bool names_rhs)
      : request_(request),
        writer_(request.options),
        table_(request, writer_, {for_people(), names_rhs}) {
    if (for_people() && !request.options.has("--output") && output_is_terminal()) {
      digest_.emplace(request);
      width_ = terminal_width();
    }
    writer_.fit(width_, {"id", "solver"});
  }

  void operator()(const SystemRow& row, const RowCosts& costs) {
    if (!digest_) return table_.add(row, costs);
    digest_->add(row, costs);
    if (++rows_ <= max_terminal_rows) held_.emplace_back(row, costs);
  }

  /// Without this call no file is written.
  void finish() {
    show_status_line("");
    if (rows_ > max_terminal_rows) {
      print_result(digest_->text());
      return print_note(
          fmt::format("this is a summary of {}; for each one add -o costs.csv, or a pipe",
                      count_of(rows_, "row")));
    }
    for (const auto& [row, costs] : held_) table_.add(row, costs);
    const std::vector<std::string> notes = notes_on(request_);
    std::string footer = notes.empty() ? "" : "\n";
    for (const std::string& note : notes)
      footer += wrapped(note, 0, 2, std::min<std::size_t>(width_, 80));
    writer_.finish(for_people() ? footer : "");
    if (!for_people()) std::for_each(notes.begin(), notes.end(), print_note);
    const auto is_first_system = [&](const auto& held) {
      const SystemRow& first = held_.front().first;
      return first.system && held.first.id == first.id && held.first.dataset == first.dataset;
    };
    if (!held_.empty() && std::all_of(held_.begin(), held_.end(), is_first_system))
      print_note("For the cheapest count on one system, use 'qlsbench assess'.");
  }

 private:
  [[nodiscard]] bool for_people() const { return writer_.format() == TableFormat::table; }

  const CountRequest& request_;
  TableWriter writer_;
  CostTable table_;
  std::size_t width_ = SIZE_MAX;
  // On a terminal, the first rows wait until it is known whether many follow.
  std::optional<CostDigest> digest_;
  std::vector<std::pair<SystemRow, RowCosts>> held_;
  std::int64_t rows_ = 0;
};

ExitStatus run_estimate(const Arguments& arguments) {
  const CountRequest request = count_request(arguments);
  InputStream stream(inputs_of(arguments), Need::parameters, terminal_reporter("estimating"));
  CostPrinter printer(request, names_rhs(stream));
  count_rows(stream, request, std::ref(printer), print_warning);
  if (batch_status(stream.batch) == ExitStatus::failed) return ExitStatus::failed;
  printer.finish();
  note_caveats(arguments);
  return batch_status(stream.batch);
}

ExitStatus run_cost(const Arguments& arguments) {
  const SystemRow row = {.dataset = {},
                         .id = {},
                         .measurement = {.sparsity = arguments.whole("--sparsity").value(),
                                         .kappa = arguments.real("--kappa"),
                                         .max_norm = arguments.real("--max-norm"),
                                         .x_norm = arguments.real("--x-norm"),
                                         .sum_norm = arguments.real("--sum-norm")}};
  const CountRequest request = count_request(arguments);
  CostPrinter printer(request, false);
  count_rows([&](const VisitRow& visit) { visit(row); }, request, std::ref(printer), print_warning);
  printer.finish();
  return ExitStatus::done;
}

}  // namespace

Command estimate_command() {
  return {.name = "estimate",
          .summary = "Count each solver's queries on datasets, matrices or tables of parameters.",
          .details =
              "The table has a row for each system and epsilon, a column for each solver, and the "
              "cheapest as best. A system that is not ok keeps its row, without costs. On a "
              "terminal, a long table is summarised.",
          .example = "qlsbench estimate A.mtx --rhs b.mtx --solvers all -o costs.csv",
          .options = joined(
              {{{"INPUT", "", "A dataset, a matrix file, a folder of them, or a CSV of parameters",
                 true, true}},
               options_of(OptionGroup::counting),
               shared({"--details"}),
               options_of(OptionGroup::table),
               shared({"--where"}),
               system_options()}),
          .run = run_estimate};
}

Command cost_command() {
  constexpr auto real = Option::Type::real;
  return {
      .name = "cost",
      .summary = "Count each solver's queries from the four parameters of a system.",
      .details = "The norms are those of the system scaled so that A and b have norm 1.",
      .example = "qlsbench cost --kappa 50 --sparsity 4 --max-norm 1 --x-norm 1",
      .options = joined(
          {{{"--kappa", "K", "Condition number in the 2-norm, at least 1", true, false, real},
            {"--sparsity", "D", "The most nonzeros in a row or a column", true, false,
             Option::Type::whole},
            {"--max-norm", "M", "Largest entry of A over its 2-norm, in (0, 1]", true, false, real},
            {"--x-norm", "X", "Norm of the solution, from 1 to kappa", true, false, real},
            {"--sum-norm", "S", "For the encoding weighted: sum_norm, as measure prints it", false,
             false, real}},
           shared({"--epsilon", "--solvers", "--encoding", "--details"}),
           options_of(OptionGroup::table)}),
      .run = run_cost};
}

}  // namespace qlsbench
