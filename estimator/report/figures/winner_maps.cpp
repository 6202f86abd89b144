#include <fmt/format.h>

#include <numeric>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "report/figures/map_layout.hpp"
#include "report/statistics/answer.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

/// One of the solvers that win some of a cell's systems.
struct CellWinner {
  std::size_t cell;
  const Solver* solver;
  std::int64_t wins;
  std::int64_t wins_of_earlier_solvers;
  std::int64_t systems;
};

using WinnerMap = std::vector<CellWinner>;

WinnerMap find_winners(const Grid& grid, const Ranking& ranking) {
  std::vector wins(grid.cells(), std::vector<std::int64_t>(ranking.standings.size()));
  for (std::size_t system = 0; system < grid.cell_of_system.size(); ++system) {
    ++wins[grid.cell_of_system[system]][ranking.winner_of_system[system]];
  }
  WinnerMap map;
  for (std::size_t cell = 0; cell < wins.size(); ++cell) {
    const std::int64_t systems = std::reduce(wins[cell].begin(), wins[cell].end());
    std::int64_t earlier = 0;
    for (std::size_t i = 0; i < wins[cell].size(); ++i) {
      if (wins[cell][i] == 0) continue;
      map.push_back({cell, ranking.standings[i].solver, wins[cell][i], earlier, systems});
      earlier += wins[cell][i];
    }
  }
  return map;
}

double colour_number(const Solver& solver, const SolverList& all) {
  return std::stoi(std::string(colour_of(solver, all).substr(1)), nullptr, 16);
}

/// Returns where the key ends.
double draw_winner_key(Plot& plot, const Box& maps, const SolverList& solvers,
                       const SolverList& all) {
  double x = maps.left;
  double y = maps.bottom() + 8;
  for (const Solver* solver : solvers) {
    const std::string name = short_name(*solver);
    if (x > maps.left && x + 14 + text_width(name) > maps.right()) {
      x = maps.left;
      y += Plot::line_height + 2;
    }
    plot.key_block(x, y, colour_of(*solver, all), name);
    x += 26 + text_width(name);
  }
  return y + Plot::line_height;
}

Plot draw_winners(Sheet sheet, const DatasetSummary& summary, const std::vector<WinnerMap>& maps) {
  const Estimate& estimate = summary.estimates.front();
  Plot plot(sheet, summary.title(), summary.unit() + " at ε = " + exact(estimate.epsilon));
  const MapLayout layout(plot, summary.grid, maps.size());
  const SolverList all = solvers_of(estimate);
  SolverList winners;
  bool any_shared = false;
  for (std::size_t i = 0; i < maps.size(); ++i) {
    std::string cells;
    for (const CellWinner& winner : maps[i]) {
      const auto share = [&](std::int64_t wins) {
        return static_cast<double>(wins) / static_cast<double>(winner.systems);
      };
      const double from = share(winner.wins_of_earlier_solvers);
      cells += layout.cell_line(winner.cell, colour_number(*winner.solver, all), from,
                                from + share(winner.wins));
      any_shared |= winner.wins < winner.systems;
      if (std::count(winners.begin(), winners.end(), winner.solver) == 0) {
        winners.push_back(winner.solver);
      }
    }
    Panel panel = layout.panel(plot, i, contest_title(estimate.rankings[i]));
    panel.plots = {fmt::format("{} {} lc rgb variable", plot.data(cells), filled_cells)};
    plot.add(panel);
  }
  std::vector<std::string> notes = footnotes({&summary}, winners);
  if (any_shared) notes.emplace_back("Solvers share a cell in proportion to their wins");
  plot.finish(draw_winner_key(plot, layout.extent(), winners, all), notes);
  return plot;
}

}  // namespace

Figure winner_maps(const DatasetSummary& summary) {
  const Estimate& estimate = summary.estimates.front();
  std::vector<WinnerMap> maps;
  std::vector<SummaryRow> rows;
  for (const Ranking& ranking : estimate.rankings) {
    for (const CellWinner& winner : maps.emplace_back(find_winners(summary.grid, ranking)))
      rows.push_back({&summary, &estimate, winner.solver, nullptr, winner.cell, &ranking});
  }
  const auto of_winner = [&](std::int64_t CellWinner::*member) {
    return [&, member](const SummaryRow& row) {
      const WinnerMap& map = maps[row.ranking - estimate.rankings.data()];
      return (*std::ranges::find_if(map,
                                    [&](const CellWinner& winner) {
                                      return winner.cell == row.index &&
                                             winner.solver == row.solver;
                                    })).*
             member;
    };
  };
  return {.path = figure_path(summary, "winners"),
          .title = "Which solver wins where",
          .caption = describe_cells(summary.grid),
          .csv = csv_of(
              rows, &summary,
              "epsilon,among,kappa_low,kappa_high,sparsity_low,sparsity_high,count,solver,wins",
              {{"count", of_winner(&CellWinner::systems)}, {"wins", of_winner(&CellWinner::wins)}}),
          .wide = draw_winners(Sheet::wide, summary, maps),
          .narrow = draw_winners(Sheet::narrow, summary, maps),
          .has_many_shapes = true};
}

}  // namespace qlsbench
