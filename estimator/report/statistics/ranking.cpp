#include "report/statistics/ranking.hpp"

#include <numeric>

namespace qlsbench {
namespace {

Ranking contest(std::string_view among, const std::vector<const SolverCounts*>& entrants) {
  Ranking ranking = {.among = among, .standings = {}, .winner_of_system = {}};
  std::vector<std::vector<double>> factors(entrants.size());
  std::vector<std::vector<double>> preparing(entrants.size());
  for (std::size_t system = 0; system < entrants[0]->queries.size(); ++system) {
    std::size_t winner = 0;
    double fewest = std::numeric_limits<double>::infinity();
    double next = fewest;
    for (std::size_t i = 0; i < entrants.size(); ++i) {
      const double queries = entrants[i]->queries[system];
      next = std::min(next, std::max(fewest, queries));
      if (queries < fewest) winner = i;
      fewest = std::min(fewest, queries);
    }
    ranking.winner_of_system.push_back(winner);
    factors[winner].push_back(next / fewest);
    if (const Solver& solver = *entrants[winner]->solver; solver.prepares_b_every_call) {
      preparing[winner].push_back(preparations(solver, {.queries = fewest}));
    }
  }
  for (std::size_t i = 0; i < entrants.size(); ++i) {
    Standing standing = {.solver = entrants[i]->solver, .wins = std::ssize(factors[i])};
    if (standing.wins > 0 && entrants.size() > 1) {
      standing.median_factor = median(std::move(factors[i]));
    }
    if (!preparing[i].empty()) standing.median_preparations = median(std::move(preparing[i]));
    ranking.standings.push_back(standing);
  }
  return ranking;
}

}  // namespace

double median(std::vector<double> values) {
  const auto upper = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), upper, values.end());
  if (values.size() % 2 == 1) return *upper;
  return std::midpoint(*std::max_element(values.begin(), upper), *upper);
}

std::vector<Ranking> rank(const std::vector<SolverCounts>& counts) {
  std::vector<const SolverCounts*> paper;
  std::vector<const SolverCounts*> all;
  for (const SolverCounts& entry : counts) {
    if (!entry.solver->is_comparable()) continue;
    if (entry.solver->from_paper) paper.push_back(&entry);
    all.push_back(&entry);
  }
  std::vector<Ranking> rankings;
  if (!paper.empty()) rankings.push_back(contest("paper", paper));
  if (all.size() > paper.size()) rankings.push_back(contest("all", all));
  return rankings;
}

}  // namespace qlsbench
