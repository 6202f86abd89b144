#include "estimate/estimate_inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "dataset/user_systems.hpp"
#include "estimate/comparison.hpp"
#include "estimate/row_source.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// A table in which every row is wrong needs no message for each.
constexpr std::size_t max_bad_rows_shown = 20;

std::vector<RowSource> sources_of(const Inputs& inputs, const Reporter& reporter, Batch& batch) {
  std::vector<RowSource> sources;
  std::vector<fs::path> read = {inputs.rhs.value_or("")};
  for (const fs::path& input : inputs.paths) {
    read.insert(read.end(), {input, input / instance_table_file, input / manifest_file});
    batch.attempt(reporter, [&] {
      const auto found = find_sources(input, inputs.rhs, reporter.warning);
      sources.insert(sources.end(), found.begin(), found.end());
    });
  }
  for (const RowSource& source : sources) {
    read.insert(read.end(), {source.path, source.rhs.value_or("")});
    if (inputs.rhs && source.kind != RowSource::Kind::matrix) {
      throw Error(source.path.string() + ": --rhs goes only with matrices, and this is not one");
    }
  }
  refuse_input_as_output(read, inputs.output);
  tell_apart(sources);
  return sources;
}

}  // namespace

Batch estimate_inputs(const EstimateRequest& request, const CostSink& sink,
                      const Reporter& reporter) {
  Batch batch;
  const std::vector<RowSource> sources = sources_of(request.inputs, reporter, batch);
  sink.begin(std::any_of(sources.begin(), sources.end(), std::mem_fn(&RowSource::names_rhs)));
  std::size_t bad_rows = 0;
  double sources_done = 0;
  std::vector<Cost> costs;
  bool in_sink = false;

  RowVisitor visit = {.row = {}, .warn = reporter.warning};
  visit.bad_row = [&](const std::string& message) {
    if (++bad_rows <= max_bad_rows_shown) reporter.error(message);
  };
  visit.progress = [&](double fraction) {
    reporter.progress((sources_done + fraction) / static_cast<double>(sources.size()));
  };
  visit.row = [&](const SystemRow& row) {
    for (const double epsilon :
         row.epsilon ? std::span(&*row.epsilon, 1) : std::span(request.epsilons)) {
      try {
        cost_row(row, epsilon, request.solvers, costs);
      } catch (const Error& error) {
        return visit.bad_row(error.what());
      }
      in_sink = true;
      sink.add(row, epsilon, costs);
      in_sink = false;
      ++batch.succeeded;
    }
  };

  for (const RowSource& source : sources) {
    visit.progress(0);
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
