#include "estimate/count.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "inputs/input_stream.hpp"
#include "text/numbers.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

/// A table in which every row is wrong needs no message for each.
constexpr std::size_t max_bad_rows_shown = 20;

}  // namespace

Batch estimate_inputs(const EstimateRequest& request, const CostSink& sink,
                      const Reporter& reporter) {
  Batch batch;
  const std::vector<RowSource> sources = find_sources(request.inputs, reporter, batch);
  sink.begin(std::any_of(sources.begin(), sources.end(), std::mem_fn(&RowSource::names_rhs)));
  std::size_t bad_rows = 0;
  double sources_done = 0;
  RowCosts costs;
  bool in_sink = false;

  RowVisitor visit = {.row = {}, .warn = reporter.warning};
  visit.bad_row = [&](const std::string& message) {
    if (++bad_rows <= max_bad_rows_shown) reporter.error(message);
  };
  visit.progress = [&](double fraction) {
    reporter.progress((sources_done + fraction) / static_cast<double>(sources.size()));
  };
  const auto add_costs = [&](const SystemRow& row) {
    try {
      cost_row(row, request.solvers, costs);
    } catch (const Error& error) {
      return visit.bad_row(error.what());
    }
    in_sink = true;
    sink.add(row, costs);
    in_sink = false;
    ++batch.succeeded;
  };
  visit.row = [&](const SystemRow& row) {
    for (const double epsilon :
         row.epsilon ? std::span(&*row.epsilon, 1) : std::span(request.epsilons)) {
      for (const Encoding& encoding : or_paper(request.encodings)) {
        costs.epsilon = epsilon;
        costs.encoding = &encoding;
        add_costs(row);
      }
    }
  };

  for (const RowSource& source : sources) {
    visit.progress(0);
    if (source.kind == RowSource::Kind::dataset && source.options.scale_rows) {
      reporter.note(fmt::format("{}: {}", source.dataset, scaled_rows_note));
    }
    try {
      read_rows(source, request.tables_choose_epsilon, visit);
    } catch (const Error& error) {
      if (in_sink) throw;  // a full disk is no fault of this input, and ends the batch
      reporter.error(error.what());
      ++batch.failed;
    }
    ++sources_done;
  }
  if (bad_rows > max_bad_rows_shown) {
    reporter.error(fmt::format("{} left out in all; only the first {} are shown",
                               count_of(bad_rows, "bad row"), max_bad_rows_shown));
  }
  batch.failed += bad_rows;
  return batch;
}

}  // namespace qlsbench
