#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <algorithm>
#include <limits>
#include "solvers/encoding.hpp"

// Setting solvers side by side, and what a reader must then be told.
namespace qlsbench {

/// The queries that read all of A through the same two oracles, after which a classical solver
/// needs none: one for each entry's place, and one for its value.
inline double reading_queries(std::int64_t nnz) {
  return 2 * static_cast<double>(nnz);
}

struct KindWords {
  std::string_view identifier;  ///< "upper_bound", in the table of `solvers`
  std::string_view name;        ///< "upper bound", in every other table
  std::string_view mark;
  std::string_view meaning;
};

const KindWords& words_for(const Solver& solver);

/// The name, with * if the solver is not comparable and † if its count is an upper bound.
std::string marked_name(const Solver& solver);

/// What the marks of these solvers mean, in a few words each, for under a figure.
std::vector<std::string> mark_legend(const SolverList& solvers);

/// What kind of number each solver gives and what it leaves out, a paragraph each. Nothing if all
/// are expectations. Then which encodings need a stronger oracle.
std::vector<std::string> comparison_notes(const SolverList& solvers, const EncodingList& encodings);

/// For counts that were taken where `epsilon_is_small` fails.
std::string loose_epsilon_warning(std::int64_t rows);

/// The count, least, mean and greatest of positive numbers, in constant memory.
struct Tally {
  std::int64_t count = 0;
  double least = std::numeric_limits<double>::infinity();
  double greatest = 0;
  double sum = 0;

  void add(double value) {
    ++count;
    least = std::min(least, value);
    greatest = std::max(greatest, value);
    sum += value;
  }

  /// Round-off in the sum never takes it outside the values.
  [[nodiscard]] double mean() const {
    return std::clamp(sum / static_cast<double>(count), least, greatest);
  }
};

}  // namespace qlsbench
