#pragma once

#include <map>

#include "circuit/compile.hpp"
#include "estimate/count.hpp"
#include "inputs/input_stream.hpp"
#include "text/columns.hpp"

// At what size would a quantum solver win? docs/scaling.md has the method and its limits.
namespace qlsbench {

/// One system of a series, under one encoding.
struct SeriesPoint {
  std::string id;
  double n = 0;
  double nnz = 0;
  double sparsity = 0;
  Problem problem = {};
  const Solver* solver = nullptr;  ///< the cheapest
  double count = 0;                ///< its queries or Toffolis
  // With --unit toffolis:
  std::optional<Compilation> compilation = {};
  std::optional<double> solve_seconds = {};  ///< of our own solver, if it was timed
};

/// Systems that differ only in their size.
struct Series {
  std::string name;
  std::map<std::string, std::string> values;  ///< of the columns in which its rows agree
  std::string encoding;                       ///< empty with --unit toffolis
  std::vector<SeriesPoint> points = {};       ///< by rising n
};

/// Both sides at one size: in queries or, with --unit toffolis, in seconds.
struct CostsAtSize {
  double n;
  double quantum;
  double classical;
  double kappa;
  const Solver* solver;

  [[nodiscard]] bool quantum_wins() const { return quantum <= classical; }
};

enum class ScalingVerdict { already, extrapolated, never, unclear };

/// What the fit says of one series.
struct SeriesFit {
  Series series;
  std::optional<double> classical_time = {};  ///< seconds for each nonzero
  std::vector<CostsAtSize> measured = {};
  std::vector<CostsAtSize> extrapolated = {};  ///< from the largest size on, if there is a fit
  std::optional<double> kappa_exponent = {};
  std::optional<double> cost_exponent = {};
  std::optional<double> classical_exponent = {};
  std::optional<double> holdout_error = {};
  ScalingVerdict verdict = ScalingVerdict::unclear;
  std::string why_unclear = {};
  std::optional<CostsAtSize> crossover = {};
  std::optional<double> holdout_crossover_n = {};  ///< by the fit without the largest size
  std::optional<double> loses_again_n = {};
};

struct Scaling {
  CountRequest request;
  double readout_runs = 1;
  double toffoli_time = default_toffoli_time;
  std::vector<SeriesFit> fits = {};
  Batch batch = {};
};

/// A fit takes three sizes, and one more to judge it.
inline constexpr std::size_t least_series_sizes = 4;

/// Reads the inputs, and fits each series. Throws `Error` if they hold none.
Scaling find_scaling(const Inputs& inputs, const Reporter& reporter);

/// Counts the stream's rows that are `ok`, and groups them as --along says.
std::vector<Series> read_series(InputStream& stream, const CountRequest& request,
                                const Reporter& reporter);

/// Three sentences for each series, and then what a reader must be told of them.
std::string scaling_text(const Scaling& scaling);
/// What the two sides stand for, a paragraph each.
std::vector<std::string> scaling_notes(const Scaling& scaling);
/// The verdict, with the crossover to one digit if there is one.
std::string brief_verdict(const SeriesFit& fit);
/// "9e8".
std::string to_one_digit(double value);

/// A row for each series.
void write_scaling_table(const Scaling& scaling, TableSink& sink);

}  // namespace qlsbench
