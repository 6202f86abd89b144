#include "models/sample_models.hpp"

#include <gtest/gtest.h>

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

}  // namespace qlsbench::test
