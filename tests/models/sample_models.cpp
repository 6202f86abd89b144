#include "models/sample_models.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "models/read_model.hpp"

namespace qlsbench::test {

using models::infinity;
using models::Interval;

std::filesystem::path sample_file(const std::string& name) {
  const std::filesystem::path folder = "/usr/share/coin/Data/Sample";
  if (std::filesystem::exists(folder)) return folder / (name + ".mps");
  [&] { GTEST_SKIP() << folder << " is not there"; }();
  // GoogleTest takes this exception for a result that it has already.
  throw testing::AssertionException({testing::TestPartResult::kSkip, __FILE__, __LINE__, ""});
}

models::Model sample_model(const std::string& name) {
  return models::read_model(sample_file(name), ignore_warning);
}

models::Model random_model(unsigned seed) {
  std::mt19937 engine(seed);
  const auto below = [&](int limit) { return static_cast<int>(engine() % limit); };
  const auto nonzero = [&] {
    const double size = (1 + below(12)) / 4.0;
    return below(2) == 0 ? size : -size;
  };
  const auto around = [&](double value) {
    const Interval both{value - below(4), value + below(4)};
    const int kind = below(8);
    return Interval{kind == 0 ? -infinity : both.lower, kind == 1 ? infinity : both.upper};
  };

  models::Model model;
  model.maximise = below(2) == 0;
  model.constant = nonzero();
  const int rows = 2 + below(24);
  std::vector<double> activity(rows);
  for (int column = 0; column < 2 * rows; ++column) {
    const double value = nonzero();
    model.costs.push_back(nonzero());
    model.column_bounds.push_back(below(20) == 0 ? Interval{} : around(value));
    for (int row = 0; row < rows; ++row) {
      if (row != column % rows && below(rows) >= 2) continue;
      model.entries.push_back({row, nonzero()});
      activity[row] += model.entries.back().value * value;
    }
    model.column_starts.push_back(static_cast<int>(model.entries.size()));
  }
  for (const double value : activity) model.row_bounds.push_back(around(value));
  return model;
}

KnownModel model_in_mixed_units(unsigned seed, int decades) {
  std::mt19937 engine(seed);
  const auto between = [&](int low, int high) -> double {
    return low + static_cast<int>(engine() % (high - low + 1));
  };
  const auto unit = [&] { return std::pow(10, between(-decades, decades)); };
  // A point is a minimum if each variable with a reduced cost is at the bound that stops it.
  const auto bounds_at = [&](double value, double reduced_cost) {
    const auto slack = [&] { return between(0, 1) == 0 ? infinity : between(0, 5); };
    return Interval{reduced_cost > 0 ? value : value - slack(),
                    reduced_cost < 0 ? value : value + slack()};
  };

  const auto m = static_cast<std::size_t>(between(2, 15));
  std::vector<double> duals(m), activities(m), costs;
  for (double& dual : duals) dual = between(-2, 2);
  std::vector<std::vector<double>> columns(static_cast<std::size_t>(between(2, 20)));
  std::vector<Interval> column_bounds, row_bounds;
  double minimum = 0;
  for (std::vector<double>& column : columns) {
    const double value = between(-3, 9);
    double cost = between(0, 1) * between(-3, 3);
    column_bounds.push_back(bounds_at(value, cost));
    for (std::size_t i = 0; i < m; ++i) {
      column.push_back(between(0, 1) * between(-9, 9));
      activities[i] += column[i] * value;
      cost += column[i] * duals[i];
    }
    costs.push_back(cost);
    minimum += cost * value;
  }
  for (std::size_t i = 0; i < m; ++i) row_bounds.push_back(bounds_at(activities[i], duals[i]));

  KnownModel known{{}, "optimal", 0, unit()};
  if (seed % 4 == 2) {
    known.status = "infeasible";  // A new row asks for less than the minimum.
    for (std::size_t j = 0; j < columns.size(); ++j) columns[j].push_back(costs[j]);
    row_bounds.push_back({-infinity, minimum - 1});
  } else if (seed % 4 == 3) {
    known.status = "unbounded";  // Two new columns cancel, and together they gain.
    std::vector<double> column = columns[0];
    for (const double cost : {2, -3}) {
      for (double& entry : column) entry = -entry;
      columns.push_back(column);
      costs.push_back(cost);
      column_bounds.push_back({0, infinity});
    }
  }

  models::Model& model = known.model;
  model.maximise = between(0, 1) == 0;
  const double cost_unit = model.maximise ? -known.unit : known.unit;
  known.objective = minimum * cost_unit;
  std::vector<double> row_units;
  for (const Interval& bounds : row_bounds) {
    const double u = row_units.emplace_back(unit());
    model.row_bounds.push_back({bounds.lower * u, bounds.upper * u});
  }
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const double u = unit();
    model.column_bounds.push_back({column_bounds[j].lower / u, column_bounds[j].upper / u});
    model.costs.push_back(costs[j] * u * cost_unit);
    for (int i = 0; i < model.rows(); ++i) {
      if (columns[j][i] != 0) model.entries.push_back({i, columns[j][i] * u * row_units[i]});
    }
    model.column_starts.push_back(static_cast<int>(model.entries.size()));
  }
  return known;
}

}  // namespace qlsbench::test
