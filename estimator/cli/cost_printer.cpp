#include "cli/cost_printer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/cost_flags.hpp"
#include "cli/file_flags.hpp"
#include "estimate/comparison.hpp"
#include "terminal/messages.hpp"
#include "terminal/width.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr std::int64_t max_terminal_rows = 200;

TableFormat chosen_format(const Arguments& arguments) {
  if (const auto word = arguments.text("--format")) return parse_table_format(*word);
  const auto file = arguments.path("--output");
  const std::string extension = file ? lower_case(file->extension().string()) : "";
  if (extension == ".csv") return TableFormat::csv;
  return extension == ".json" ? TableFormat::json : TableFormat::table;
}

}  // namespace

std::vector<Flag> with_cost_table_flags(std::vector<Flag> own) {
  own.insert(
      own.end(),
      {epsilon_flag(),
       solvers_flag(),
       encoding_flag(),
       {"--details", "",
        "A row for each solver: queries a run, success probability, runs, preparations of b"},
       {"--format", "table|csv|json", "Default: by the extension of --output, else table"},
       {"--output", "FILE", "Write the table here instead of to standard output"}});
  return own;
}

CostPrinter::CostPrinter(const Arguments& arguments, bool rhs_column)
    : layout_{.solvers = chosen_solvers(arguments),
              .format = chosen_format(arguments),
              .details = arguments.has("--details"),
              .rhs = rhs_column,
              .least_squares = arguments.has("--pseudo-inverse"),
              .encodings = chosen_encodings(arguments)},
      out_(open_output(arguments)) {
  if (layout_.format == TableFormat::table && !arguments.has("--output") && output_is_terminal()) {
    digest_.emplace(layout_.solvers, layout_.encodings);
    layout_.width = terminal_width();
  }
}

CostTable& CostPrinter::table() {
  // Begun late, so that a run that fails outright prints no header.
  if (!table_) table_.emplace(out_, layout_);
  return *table_;
}

void CostPrinter::add(const SystemRow& row, const RowCosts& costs) {
  ++rows_;
  if (costs.alpha && !epsilon_is_small(costs.epsilon, *row.kappa)) ++loose_rows_;
  if (!digest_) return table().add(row, costs);
  digest_->add(row, costs);
  if (rows_ <= max_terminal_rows) held_.emplace_back(row, costs);
}

bool CostPrinter::shows_one_system() const {
  const auto is_first = [&](const auto& held) {
    const SystemRow& first = held_.front().first;
    return first.n > 0 && held.first.id == first.id && held.first.dataset == first.dataset;
  };
  return !held_.empty() && std::all_of(held_.begin(), held_.end(), is_first);
}

void CostPrinter::finish() {
  show_status_line("");
  const bool in_brief = digest_ && rows_ > max_terminal_rows;
  if (in_brief) {
    out_.write(digest_->text());
  } else {
    for (const auto& [row, costs] : held_) table().add(row, costs);
    table().finish();
  }
  out_.commit();

  if (in_brief) {
    print_note(fmt::format("this is a summary of {}; for each one add -o costs.csv, or a pipe",
                           count_of(rows_, "row")));
  }
  if (layout_.format != TableFormat::table) {
    for (const std::string& note : comparison_notes(layout_.solvers, layout_.encodings))
      print_note(note);
  }
  if (loose_rows_ > 0) print_warning(loose_epsilon_warning(loose_rows_));
}

}  // namespace qlsbench
