#include "report/statistics/grid.hpp"

#include <cmath>
#include <optional>
#include <set>

namespace qlsbench {
namespace {

constexpr std::size_t max_exact_kappas = 64;
constexpr std::size_t max_exact_sparsities = 16;
constexpr double max_kappa_bins = 24;

/// A bin for each distinct value, unless there are more than `limit`.
std::optional<std::vector<Bin>> exact_bins(std::span<const double> values, std::size_t limit) {
  std::set<double> distinct;
  for (const double value : values) {
    distinct.insert(value);
    if (distinct.size() > limit) return {};
  }
  std::vector<Bin> bins;
  bins.reserve(distinct.size());
  for (const double value : distinct) bins.push_back({value, value});
  return bins;
}

std::vector<Bin> doubling_bins(std::span<const double> values) {
  const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
  std::vector<Bin> bins;
  for (Bin bin = {1, 1}; bin.low <= *greatest; bin = {bin.high + 1, 2 * bin.high}) {
    if (bin.high >= *least) bins.push_back(bin);
  }
  return bins;
}

std::vector<Bin> decade_bins(std::span<const double> values) {
  const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
  // Few systems would leave most of a fine grid empty.
  const double wanted = std::clamp(2 * std::sqrt(values.size()), 8.0, max_kappa_bins);
  double per_decade = 1;
  for (const double finer : {2, 3, 4, 5, 10, 20}) {
    if (finer * std::log10(*greatest / *least) <= wanted) per_decade = finer;
  }
  const auto edge = [&](int step) { return std::pow(10.0, step / per_decade); };
  std::vector<Bin> bins;
  for (int step = 0; edge(step) <= *greatest; ++step) {
    if (edge(step + 1) > *least) bins.push_back({edge(step), edge(step + 1)});
  }
  return bins;
}

std::size_t bin_of(const std::vector<Bin>& bins, double value) {
  const auto below = [](double sought, const Bin& bin) { return sought < bin.low; };
  return std::upper_bound(bins.begin(), bins.end(), value, below) - bins.begin() - 1;
}

Grid fill(Grid grid, std::span<const double> kappas, std::span<const double> sparsities) {
  grid.cell_of_system.reserve(kappas.size());
  for (std::size_t i = 0; i < kappas.size(); ++i) {
    grid.cell_of_system.push_back(bin_of(grid.kappas, kappas[i]) * grid.rows() +
                                  bin_of(grid.sparsities, sparsities[i]));
  }
  return grid;
}

/// Most cells hold a system, and no column is too thin to see.
bool is_regular(const Grid& grid) {
  const double span = std::log(grid.kappas.back().low / grid.kappas.front().low);
  for (std::size_t i = 1; i < grid.kappas.size(); ++i) {
    const double gap = std::log(grid.kappas[i].low / grid.kappas[i - 1].low);
    if (gap < std::max(span / (2 * max_exact_kappas), 1e-6)) return false;
  }
  const std::set<std::uint32_t> used(grid.cell_of_system.begin(), grid.cell_of_system.end());
  return 2 * used.size() > grid.cells();
}

}  // namespace

Grid make_grid(std::span<const double> kappas, std::span<const double> sparsities) {
  if (kappas.empty()) return {};
  const auto rows =
      exact_bins(sparsities, max_exact_sparsities).value_or(doubling_bins(sparsities));
  if (const auto columns = exact_bins(kappas, max_exact_kappas)) {
    Grid grid = fill({*columns, rows, {}}, kappas, sparsities);
    if (is_regular(grid)) return grid;
  }
  return fill({decade_bins(kappas), rows, {}}, kappas, sparsities);
}

std::vector<Tally> tally_cells(const Grid& grid, std::span<const double> values) {
  std::vector<Tally> cells(grid.cells());
  for (std::size_t i = 0; i < values.size(); ++i) cells[grid.cell_of_system[i]].add(values[i]);
  return cells;
}

}  // namespace qlsbench
