#include "measure/factor/multifrontal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include "measure/factor/mumps_instance.hpp"
#include "measure/factor/pivot_pairs.hpp"
#include "os/huge_pages.hpp"
#include "os/memory.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::measuring {
namespace {

/// Small fronts are merged, with zeros, as each has a fixed cost in every solve. That cost matters
/// less where columns are long. KEEP(1) says how readily, and is 5 by default.
int front_merging(Fill fill) {
  return fill.entries > 100 * fill.order ? 7 : 12;
}

/// Past this, each merge may add a share to the flops, and a chain of fronts, as a band matrix has,
/// can grow into one dense front.
constexpr int bounded_merging = 8;

/// Whether a zero on the diagonal comes from the order of the rows. If most entries have their
/// mirror, it is a constraint's, and moving columns would spoil a pattern that orders well.
template <class Scalar>
bool is_lopsided(Pattern pattern, const Scalar* values) {
  std::size_t mirrored = 0;
  all_mirrored(pattern, values, [&](int, int, Scalar, Scalar mirror) {
    mirrored += mirror != Scalar(0) ? 1 : 0;
    return true;
  });
  return mirrored < pattern.rows.size() / 2;
}

/// OpenBLAS maps a buffer for each of two threads, and if it cannot, it tries for ever.
constexpr double blas_address_space = 350e6;

bool is_singular(int status) {
  return status == -6 || status == -10;
}

bool lacks_memory(int status) {
  return status == -5 || status == -7 || status == -13 || status == -19 || status == -51;
}

/// Pivoting has made the factors larger than the analysis foresaw.
bool lacks_workspace(int status) {
  return status == -8 || status == -9 || status == -11 || status == -14 || status == -17 ||
         status == -20;
}

void require_success(int status) {
  if (lacks_memory(status) || lacks_workspace(status)) throw std::bad_alloc();
  if (status < 0) throw Error(fmt::format("the sparse solver MUMPS failed with error {}", status));
}

}  // namespace

template <class Scalar>
struct Multifrontal<Scalar>::State {
  using Mumps = MumpsInstance<Scalar>;
  using Job = typename Mumps::Job;

  Structure structure;
  // The matrix, numbered from 1. Its first n entries are the diagonal, to which a shift is added.
  std::vector<int> rows = {};
  std::vector<int> columns = {};
  std::vector<Scalar> values = {};
  std::vector<Scalar> diagonal = {};
  /// If not empty, MUMPS has A's columns in this order.
  std::vector<int> column_order = {};
  Fill fill = {};
  std::vector<int> steps = {};  ///< at which each column is eliminated, from 1
  bool pattern_is_singular = false;
  double spare = 0.2;  ///< workspace beyond the estimate, as a share of it
  double allowed_bytes = 0;
  double outgrown_bytes = 0;  ///< an allowance that has proved too small
  std::unique_ptr<Scalar, decltype(&std::free)> workspace{nullptr, std::free};
  Mumps mumps{structure == Structure::general ? 0 : structure == Structure::definite ? 1 : 2};

  void load(Pattern pattern, const Scalar* entries) {
    const int n = pattern.order();
    const std::size_t most = n + pattern.rows.size() / (structure == Structure::general ? 1 : 2);
    for (auto* indices : {&rows, &columns}) {
      indices->clear();
      indices->reserve(most);
      for (int i = 1; i <= n; ++i) indices->push_back(i);
    }
    values.reserve(most);
    values.assign(n, 0);
    for (int j = 0; j < n; ++j) {
      const int column = column_order.empty() ? j : column_order[j];
      for (int k = pattern.starts[column]; k < pattern.starts[column + 1]; ++k) {
        const int row = pattern.rows[k];
        if (row == j) {
          values[j] = entries[k];
        } else if (row > j || structure == Structure::general) {
          rows.push_back(row + 1);
          columns.push_back(j + 1);
          values.push_back(entries[k]);
        }
      }
    }
    diagonal.assign(values.begin(), values.begin() + n);
    mumps.n = n;
    mumps.nnz = std::ssize(values);
    mumps.irn = rows.data();
    mumps.jcn = columns.data();
    mumps.a = Mumps::entries(values.data());
  }

  /// An order of elimination presumes pivots on the diagonal. This finds the order of columns that
  /// puts large entries there, which MUMPS does only when it also chooses the other.
  void match_columns() {
    mumps.control(6) = 5;
    mumps.control(7) = 6;
    const int status = mumps.run(Job::analyse);
    pattern_is_singular = is_singular(status);
    if (pattern_is_singular) return;
    require_success(status);
    if (mumps.uns_perm == nullptr) return;
    column_order.assign(mumps.uns_perm, mumps.uns_perm + mumps.n);
    for (int& column : column_order) --column;
  }

  [[nodiscard]] FactorCost cost(Fill size) const {
    return multifrontal_cost(size, structure, sizeof(Scalar) > sizeof(double));
  }

  /// This counts the zeros of merged fronts too.
  [[nodiscard]] Fill analysed_fill() const {
    const double triangles = structure == Structure::general ? 2 : 1;
    return {fill.order, mumps.rinfog[0] / triangles, mumps.size_info(3) / triangles};
  }

  void analyse(const std::vector<int>& pivots) {
    steps.resize(pivots.size());
    for (int step = 0; step < mumps.n; ++step) steps[pivots[step]] = step + 1;
    mumps.perm_in = steps.data();
    mumps.control(6) = 0;
    mumps.control(7) = 1;
    mumps.keep[0] = front_merging(fill);
    require_success(mumps.run(Job::analyse));
    const bool overgrown = analysed_fill().flops > 2 * fill.flops + 3000 * fill.order;
    if (!overgrown || front_merging(fill) <= bounded_merging) return;
    mumps.keep[0] = bounded_merging;
    require_success(mumps.run(Job::analyse));
  }

  /// With `pairs`, the pattern and the order are those of its groups.
  void choose_order(Pattern pattern, const Ordering& by_degree, const PivotPairs* pairs = nullptr) {
    const auto expanded = [&](const auto& of_groups) {
      return pairs != nullptr ? pairs->expand(of_groups) : of_groups;
    };
    fill = expanded(by_degree.fill);
    // Dissection saves about half of the time that depends on the order.
    const double saving = (cost(fill).factor_time - cost({fill.order}).factor_time) / 2;
    if (saving > nested_dissection_time(pattern)) {
      analyse(expanded(nested_dissection(pattern)));
      const Fill dissected = analysed_fill();
      if (dissected.flops < 1.2 * fill.flops) {
        fill = dissected;
        return;
      }
    }
    analyse(expanded(by_degree.pivots));
  }

  void choose_order_for_matched_columns(Pattern pattern) {
    std::vector<int> starts{0};
    std::vector<int> matched_rows;
    for (const int column : column_order) {
      matched_rows.insert(matched_rows.end(), pattern.rows.begin() + pattern.starts[column],
                          pattern.rows.begin() + pattern.starts[column + 1]);
      starts.push_back(static_cast<int>(matched_rows.size()));
    }
    choose_order({starts, matched_rows}, minimum_degree({starts, matched_rows}));
  }

  /// What MUMPS allocates itself: integers, its copy of the matrix, and vectors.
  [[nodiscard]] double other_bytes() const {
    return (1 + spare) * mumps.size_info(7) * sizeof(int) +
           static_cast<double>(values.size()) * (sizeof(Scalar) + sizeof(int)) + 200.0 * mumps.n;
  }

  /// The fronts and the factors go into an array of ours, which bounds them whatever pivoting does.
  /// Pages of it that stay unused cost nothing, so it is generous if memory allows.
  bool allocate_workspace() {
    workspace.reset();
    const double room =
        (std::min(free_memory(), free_address_space() - blas_address_space) - other_bytes()) /
        sizeof(Scalar);
    const double needed = (1 + spare) * mumps.size_info(8) + 1e4;
    if (needed > room) {
      const bool counts_buffers = free_address_space() - blas_address_space < free_memory();
      if (counts_buffers) outgrown_bytes = needed * sizeof(Scalar) + blas_address_space;
      return false;
    }
    double size = std::min(3 * needed, (needed + room) / 2);
    const bool in_millions = size > 2e9;
    size = in_millions ? 1e6 * std::floor(size / 1e6) : std::floor(size);
    const auto count = static_cast<std::size_t>(size);
    workspace.reset(static_cast<Scalar*>(std::malloc(count * sizeof(Scalar))));
    if (!workspace) return false;
    // Both ends are in use, and a huge page at each is more than small factors need.
    if (needed > 2e6) prefer_huge_pages(workspace.get(), count);
    mumps.wk_user = Mumps::entries(workspace.get());
    mumps.lwk_user = static_cast<int>(in_millions ? -size / 1e6 : size);
    mumps.control(14) = static_cast<int>(100 * spare);
    allowed_bytes = room * sizeof(Scalar) + other_bytes();
    // In megabytes: what it may allocate for fronts that overflow the array, and for the rest.
    mumps.control(23) =
        static_cast<int>(((room - size) * sizeof(Scalar) + other_bytes()) / 1e6) + 1;
    return true;
  }
};

template <class Scalar>
Multifrontal<Scalar>::Multifrontal(Pattern pattern, const Scalar* values,
                                   const MultifrontalOptions& options)
    : state_(new State{options.structure}) {
  State& state = *state_;
  require_memory(200.0 * pattern.order() +
                 (24.0 + sizeof(Scalar)) * static_cast<double>(pattern.rows.size()));
  if (options.structure != Structure::definite) {
    state.mumps.real_control(1) = options.pivot_threshold;
  }
  state.mumps.control(12) = 1;  // Order the graph as it is.
  state.mumps.control(14) = 0;  // Estimate the workspace without a margin.
  if (options.null_pivot > 0) {
    state.mumps.control(8) = 0;
    state.mumps.control(24) = 1;
    state.mumps.real_control(3) = options.null_pivot;
  }
  state.load(pattern, values);
  if (options.structure == Structure::general && options.ordering == nullptr &&
      std::ranges::count(state.diagonal, Scalar(0)) > 0 && is_lopsided(pattern, values)) {
    state.match_columns();
    if (options.null_pivot > 0) state.pattern_is_singular = false;
  }
  if (state.pattern_is_singular) return;
  if (!state.column_order.empty()) {
    state.load(pattern, values);
    state.choose_order_for_matched_columns(pattern);
  } else if (const auto pairs = options.structure == Structure::definite
                                    ? std::nullopt
                                    : pair_small_pivots(pattern, values)) {
    state.choose_order(pairs->pattern(), minimum_degree(pairs->pattern()), &*pairs);
  } else {
    state.choose_order(pattern, options.ordering ? *options.ordering : minimum_degree(pattern));
  }
}

template <class Scalar>
Multifrontal<Scalar>::Multifrontal(const Eigen::SparseMatrix<Scalar>& matrix,
                                   const MultifrontalOptions& options)
    : Multifrontal(pattern_of(matrix), matrix.valuePtr(), options) {}

template <class Scalar>
Multifrontal<Scalar>::~Multifrontal() = default;

template <class Scalar>
FactorCost Multifrontal<Scalar>::cost() const {
  if (state_->pattern_is_singular) return {};
  FactorCost cost = state_->cost(state_->fill);
  cost.bytes =
      (1 + state_->spare) * state_->mumps.size_info(8) * sizeof(Scalar) + state_->other_bytes();
  cost.bytes = std::max(cost.bytes, state_->outgrown_bytes);
  return cost;
}

template <class Scalar>
Factored Multifrontal<Scalar>::factor(double shift) {
  State& state = *state_;
  if (state.pattern_is_singular) return Factored::singular;
  std::ranges::transform(state.diagonal, state.values.begin(),
                         [shift](Scalar entry) { return entry + shift; });
  // Held from the look at the free memory on, so that two threads do not both count on it.
  const MumpsTurn turn;
  for (;; state.spare = 2 * state.spare + 1) {
    if (!state.allocate_workspace()) return Factored::out_of_memory;
    // The factors fill the workspace from its start.
    const Prefault pages(state.workspace.get(),
                         static_cast<std::size_t>(state.mumps.size_info(3)) * sizeof(Scalar));
    const int status = state.mumps.run(State::Job::factor);
    if (lacks_workspace(status)) continue;
    if (lacks_memory(status)) {
      state.outgrown_bytes = state.allowed_bytes;
      return Factored::out_of_memory;
    }
    if (is_singular(status)) {
      return state.structure == Structure::definite ? Factored::unsuitable : Factored::singular;
    }
    require_success(status);
    return Factored::factored;
  }
}

template <class Scalar>
int Multifrontal<Scalar>::null_pivots() const {
  return state_->mumps.global_info(28);
}

template <class Scalar>
int Multifrontal<Scalar>::negative_pivots() const {
  return state_->mumps.global_info(12);
}

template <class Scalar>
void Multifrontal<Scalar>::solve(Side side, Eigen::Ref<Eigen::MatrixX<Scalar>> columns) {
  if (columns.cols() == 0) return;
  auto& mumps = state_->mumps;
  const std::vector<int>& order = state_->column_order;
  const bool adjoint = side == Side::adjoint;
  if (adjoint && !order.empty()) columns = columns(order, Eigen::indexing::all).eval();
  // MUMPS solves with the transpose, and A⁻ᴴb = conj(A⁻ᵀ conj(b)).
  if (adjoint) columns = columns.conjugate();
  mumps.control(9) = adjoint ? 0 : 1;
  mumps.rhs = State::Mumps::entries(columns.data());
  mumps.nrhs = static_cast<int>(columns.cols());
  mumps.lrhs = static_cast<int>(columns.outerStride());
  require_success(mumps.run(State::Job::solve));
  if (adjoint) columns = columns.conjugate();
  if (!adjoint && !order.empty())
    columns(order, Eigen::indexing::all) = Eigen::MatrixX<Scalar>(columns);
}

FactorCost multifrontal_cost(Fill fill, Structure structure, bool is_complex) {
  const double width = is_complex ? 2 : 1;
  const double triangles = structure == Structure::general ? 2 : 1;
  const double doubles = width * triangles * fill.entries;
  return {
      .factor_time = 2000 * fill.order + 8 * doubles + width * width * triangles * fill.flops / 40,
      // A solve reads one triangle twice, or two once.
      .solve_time = 120 * fill.order + 1.2 * width * fill.entries,
      .bytes = 200 * fill.order + 12 * doubles};
}

bool prefers_multifrontal(const FactorCost& cost, double other_time) {
  constexpr double near_tie = 3e6;
  return cost.time() + near_tie < other_time && free_address_space() > blas_address_space;
}

template class Multifrontal<double>;
template class Multifrontal<std::complex<double>>;

}  // namespace qlsbench::measuring
