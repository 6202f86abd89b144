#include <fmt/format.h>

#include "dataset/published.hpp"
#include "estimate/comparison.hpp"
#include "estimate/tables.hpp"

namespace qlsbench {
namespace {

bool is_default(const Solver& solver) {
  return solver.from_paper && solver.is_comparable();
}

}  // namespace

void write_dataset_table(TableSink& sink, bool with_folders) {
  struct Row : PublishedDataset {
    Dataset opened;
  };
  Columns<Row> columns = {{"name", &Row::name},
                          {"systems", [](const Row& row) { return row.opened.rows; }},
                          {"contents", &Row::contents},
                          {"needs", &Row::needs}};
  if (with_folders)
    columns.emplace_back("folder", [](const Row& row) { return Cell(row.opened.folder.native()); });
  Table table(columns, sink);
  for (const PublishedDataset& dataset : published_datasets())
    table.add({dataset, open_dataset(data_folder() / "datasets" / dataset.name)});
}

void write_solver_table(TableSink& sink) {
  Table<Solver> table({{"name", &Solver::name},
                       {"source", &Solver::source},
                       {"kind", [](const Solver& solver) { return words_for(solver).identifier; }},
                       {"counts", &Solver::counts},
                       {"omits", &Solver::omits},
                       {"validity", &Solver::validity},
                       {"from_paper", &Solver::from_paper},
                       {"default", is_default},
                       {"comparable", &Solver::is_comparable}},
                      sink);
  for (const Solver& solver : all_solvers()) table.add(solver);
}

std::string describe_solvers() {
  std::string out;
  for (const Solver& solver : all_solvers()) {
    out.append(fmt::format("{}{}\n", solver.name, is_default(solver) ? " (default)" : ""));
    const auto line = [&](std::string_view label, std::string_view text) {
      out.append(fmt::format("  {:8}{}\n", label, text));
    };
    line("source", solver.source);
    line("kind", words_for(solver).meaning);
    line("counts", solver.counts);
    line("omits", solver.omits);
    line("valid", solver.validity);
    out.append("\n");
  }
  out.append(
      "The lemmas are those of Lefterovici et al., \"Beyond asymptotic scaling: Comparing\n"
      "functional quantum linear solvers\", as in the preprint arXiv:2503.21420v1.\n");
  return out;
}

}  // namespace qlsbench
