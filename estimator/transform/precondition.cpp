// Left preconditioning: PA and Pb are formed classically, so x stays. Encoding P and A apart cannot
// lower α κ, so that is not offered.
//
// For spai:L, let J be the unknowns within L steps of i along A's nonzeros. Row i of P is the
// least-norm least-squares solution p of A[J, J]ᵀ p = eᵢ. jacobi is the case J = {i}.

#include <fmt/format.h>

#include <Eigen/LU>
#include <Eigen/QR>
#include <atomic>
#include <future>
#include <numeric>

#include "formats/system_files.hpp"
#include "measure/progress.hpp"
#include "os/interruption.hpp"
#include "os/memory.hpp"
#include "os/process.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"
#include "transform/table.hpp"

namespace qlsbench::transforms {
namespace {

using Complex = std::complex<double>;
template <class Scalar>
using ByRows = Eigen::SparseMatrix<Scalar, Eigen::RowMajor>;

constexpr int rows_per_chunk = 512;
constexpr int largest_local_system = 2000;
/// Of all local systems together: some minutes of one core.
constexpr double most_operations = 2e12;

/// Calls `work(chunk)` on every core, where each thread has its own `work` from `make_work`. A
/// chunk's result must not depend on the chunks before it, so that the threads change no bit.
template <class MakeWork>
void for_each_chunk(int chunks, const MakeWork& make_work) {
  std::atomic<int> next = 0;
  const auto take_chunks = [&] {
    try {
      auto work = make_work();
      for (int chunk = 0; (chunk = next++) < chunks; stop_if_interrupted()) work(chunk);
    } catch (...) {
      next = chunks;
      throw;
    }
  };
  std::vector<std::future<void>> helpers;
  for (int i = 1; i < std::min(usable_cores(), chunks); ++i)
    helpers.push_back(std::async(take_chunks));
  take_chunks();
  for (std::future<void>& helper : helpers) helper.get();
}

/// The unknowns near one row's: first J, and then those one step further, where PA has entries.
class Neighbourhood {
 public:
  explicit Neighbourhood(Eigen::Index n) : place_(n, -1) {}

  /// Stops short of the further step if J is larger than a local system may be.
  template <class Matrix>
  void find(const Matrix& a, int row, std::int64_t level) {
    for (const int unknown : unknowns) place_[unknown] = -1;
    unknowns.assign(1, row);
    place_[row] = 0;
    int done = 0;
    for (std::int64_t step = 0; step <= level && done < std::ssize(unknowns); ++step) {
      inner = static_cast<int>(unknowns.size());
      for (; done < inner && inner <= largest_local_system; ++done) {
        for (typename Matrix::InnerIterator it(a, unknowns[done]); it; ++it) {
          if (place_[it.col()] >= 0) continue;
          place_[it.col()] = static_cast<int>(unknowns.size());
          unknowns.push_back(static_cast<int>(it.col()));
        }
      }
      if (inner > largest_local_system) return;
    }
  }

  [[nodiscard]] int place_of(Eigen::Index unknown) const { return place_[unknown]; }

  std::vector<int> unknowns;  ///< the row's own is the first
  int inner = 0;              ///< the size of J

 private:
  std::vector<int> place_;
};

/// Solves A[J, J]ᵀ p = e₀. Neighbouring rows of a stencil have the same system, so the last is
/// kept.
template <class Scalar>
class LocalSolver {
 public:
  void solve(const Eigen::MatrixX<Scalar>& local) {
    if (local.rows() == last_.rows() && local == last_) return;
    last_ = local;
    const auto unit = Eigen::VectorX<Scalar>::Unit(local.rows(), 0);
    // Each column is a row of A, and is judged by its own size.
    const Eigen::ArrayXd sizes = local.cwiseAbs().colwise().maxCoeff();
    p = lu_.compute(local).solve(unit);
    is_regular = (lu_.matrixLU().diagonal().array().abs() > 1e-11 * sizes).all() &&
                 (p.array().abs() * sizes < 1e13).all();
    if (is_regular) return;
    Eigen::CompleteOrthogonalDecomposition<Eigen::MatrixX<Scalar>> decomposition;
    decomposition.setThreshold(1e-14);
    p = decomposition.compute(local).solve(unit);
    is_regular = decomposition.rank() == local.rows();
  }

  Eigen::VectorX<Scalar> p;
  bool is_regular = false;

 private:
  Eigen::MatrixX<Scalar> last_;
  Eigen::PartialPivLU<Eigen::MatrixX<Scalar>> lu_;
};

/// Refuses a level that would take too long or too much memory, before any of P is formed.
template <class Scalar>
void check_size(const ByRows<Scalar>& a, std::int64_t level, int chunks, const Diagnose& tell) {
  const auto n = static_cast<int>(a.rows());
  std::atomic<std::int64_t> unknowns = 0;
  std::atomic<std::int64_t> entries = 0;
  std::atomic<std::int64_t> operations = 0;
  std::atomic<int> largest = 0;
  for_each_chunk(chunks, [&] {
    return [&, near = Neighbourhood(n)](int chunk) mutable {
      std::array<std::int64_t, 3> sums{};
      for (int row = chunk * rows_per_chunk;
           row < std::min(n, (chunk + 1) * rows_per_chunk) && largest == 0; ++row) {
        near.find(a, row, level);
        const std::int64_t m = near.inner;
        if (m > largest_local_system) largest = near.inner;
        sums = {sums[0] + m, sums[1] + std::ssize(near.unknowns) - m + 1, sums[2] + m * m * m};
      }
      unknowns += sums[0];
      entries += sums[1];
      operations += sums[2];
    };
  });
  const std::string name = level == 0 ? "jacobi" : fmt::format("spai:{}", level);
  const auto mean = static_cast<std::int64_t>(std::ceil(static_cast<double>(unknowns) / n));
  if (largest > 0) {
    throw Error(
        fmt::format("{} needs a local system of at least {} unknowns, and the limit is {}; choose "
                    "a lower level",
                    name, format_count(largest), format_count(largest_local_system)));
  }
  if (static_cast<double>(operations) > most_operations) {
    throw Error(
        fmt::format("{} needs local systems of {} unknowns on average, or {} operations, and the "
                    "limit is {}; choose a lower level",
                    name, format_count(mean), tick_label(static_cast<double>(operations)),
                    tick_label(most_operations)));
  }
  // PA is held by rows and then by columns, and measuring copies it.
  const double bytes = 4 * static_cast<double>(entries) * (sizeof(Scalar) + sizeof(int));
  if (entries > std::numeric_limits<int>::max() ||
      bytes > std::min(free_memory(), free_address_space())) {
    throw Error(
        fmt::format("under {}, PA has about {} nonzeros and needs {}, which is more than there is; "
                    "choose a lower level",
                    name, format_count(entries), format_bytes(bytes)));
  }
  if (level > 0 && 4 * mean > n) {
    tell(
        {fmt::format("the local systems of {} hold {} of the {} unknowns on average, so forming P "
                     "nearly solves the system outright, and the count says little of a larger one",
                     name, format_count(mean), format_count(n))});
  }
}

/// Some consecutive rows of PA.
template <class Scalar>
struct Chunk {
  std::vector<int> ends;
  std::vector<std::pair<int, Scalar>> entries;
};

template <class Scalar>
void assemble(std::vector<Chunk<Scalar>> chunks, Eigen::SparseMatrix<Scalar>& product) {
  Eigen::VectorXi counts = Eigen::VectorXi::Zero(product.cols());
  for (const Chunk<Scalar>& chunk : chunks) {
    for (const auto& [column, value] : chunk.entries) ++counts[column];
  }
  product.setZero();
  product.reserve(counts);
  int row = 0;
  for (Chunk<Scalar>& chunk : chunks) {
    int k = 0;
    for (const int end : chunk.ends) {
      for (; k < end; ++k)
        product.insertBackUncompressed(row, chunk.entries[k].first) = chunk.entries[k].second;
      ++row;
    }
    chunk = {};
  }
  product.makeCompressed();
}

template <class Scalar>
void apply_spai(LinearSystem<Scalar>& system, std::span<Eigen::VectorXcd> further_rhs,
                std::int64_t level, const Diagnose& tell) {
  const ByRows<Scalar> a = system.matrix.pruned(0);
  const auto n = static_cast<int>(a.rows());
  for (int row = 0; row < n && level == 0; ++row) {
    if (a.coeff(row, row) != 0.0) continue;
    throw Error(
        fmt::format("jacobi divides each row by its diagonal entry, and that of row {} (counted "
                    "from 1) is zero; spai:1 needs no diagonal",
                    row + 1));
  }
  std::vector<Chunk<Scalar>> chunks((n + rows_per_chunk - 1) / rows_per_chunk);
  check_size(a, level, static_cast<int>(chunks.size()), tell);
  const Eigen::VectorX<Scalar> b = system.rhs;
  const std::vector<Eigen::VectorXcd> further(further_rhs.begin(), further_rhs.end());
  for_each_chunk(static_cast<int>(chunks.size()), [&] {
    return [&, near = Neighbourhood(n), solver = LocalSolver<Scalar>(),
            local = Eigen::MatrixX<Scalar>(), sums = std::vector<Scalar>()](int chunk) mutable {
      const auto for_each_near_entry = [&](const auto& visit) {
        for (int k = 0; k < near.inner; ++k) {
          for (typename ByRows<Scalar>::InnerIterator it(a, near.unknowns[k]); it; ++it)
            visit(k, near.place_of(it.col()), it.value());
        }
      };
      for (int row = chunk * rows_per_chunk; row < std::min(n, (chunk + 1) * rows_per_chunk);
           ++row) {
        near.find(a, row, level);
        local.setZero(near.inner, near.inner);
        for_each_near_entry([&](int k, int place, Scalar value) {
          if (place < near.inner) local(place, k) = value;
        });
        solver.solve(local);
        sums.assign(near.unknowns.size(), 0);
        for_each_near_entry(
            [&](int k, int place, Scalar value) { sums[place] += solver.p[k] * value; });
        // There the row is e₀ on J by construction, and all else is round-off.
        if (solver.is_regular) std::fill_n(sums.begin(), near.inner, 0);
        if (solver.is_regular) sums[0] = 1;
        for (std::size_t k = 0; k < sums.size(); ++k) {
          if (sums[k] != 0.0) chunks[chunk].entries.emplace_back(near.unknowns[k], sums[k]);
        }
        chunks[chunk].ends.push_back(static_cast<int>(chunks[chunk].entries.size()));
        const auto times_p = [&](const auto& side) {
          auto sum = solver.p[0] * side[row];
          for (int k = 1; k < near.inner; ++k) sum += solver.p[k] * side[near.unknowns[k]];
          return sum;
        };
        system.rhs[row] = times_p(b);
        for (std::size_t side = 0; side < further.size(); ++side)
          further_rhs[side][row] = times_p(further[side]);
      }
    };
  });
  assemble(std::move(chunks), system.matrix);
}

void apply_own(System& system, std::span<Eigen::VectorXcd> further_rhs, const std::string& file,
               const Diagnose& tell) {
  const Warn warn = [&](const std::string& text) { tell({text}); };
  std::vector<SystemFiles> files = find_systems(file, {}, {.rectangular = true}, warn);
  if (files.size() != 1) throw Error(file + ": is a folder; name the file of P");
  files[0].wants_rhs = files[0].is_named = false;
  const LoadedSystem loaded = load_system(files[0], warn);
  for (const std::string& note : loaded.notes) tell({.text = note, .is_remark = true});
  const auto multiply = [&]<class Of, class Scalar>(const LinearSystem<Of>& own,
                                                    const LinearSystem<Scalar>& given) -> System {
    const auto rows = given.matrix.rows();
    if (own.matrix.rows() != rows || own.matrix.cols() != rows) {
      throw Error(fmt::format("{}: P is {} x {}, but must be {} x {}, as A has that many rows",
                              file, own.matrix.rows(), own.matrix.cols(), rows, rows));
    }
    using Product = decltype(Of() * Scalar());
    const Eigen::SparseMatrix<Product> p = own.matrix.template cast<Product>();
    for (Eigen::VectorXcd& side : further_rhs)
      side = Eigen::VectorXcd(p.template cast<Complex>() * side);
    const Eigen::SparseMatrix<Product> a = given.matrix.template cast<Product>();
    return LinearSystem<Product>{(p * a).pruned(0),
                                 p * Eigen::VectorX<Product>(given.rhs.template cast<Product>())};
  };
  system = std::visit(multiply, loaded.system, system);
}

void precondition_system(System& system, std::span<Eigen::VectorXcd> further_rhs,
                         const std::string& value, const Diagnose& tell) {
  const measuring::Step step("forming the preconditioner");
  const measuring::Stopwatch watch;
  const std::string word = lower_case(value);
  std::optional<std::int64_t> level;
  if (word == "jacobi") level = 0;
  if (word.starts_with("spai:")) level = parse_integer(word.substr(5));
  if (!level && !std::filesystem::exists(value.substr(0, value.rfind(':'))) &&
      !std::filesystem::exists(value))
    level = -1;
  if (level && *level < 0) {
    throw Error(
        fmt::format("{}: {} is neither jacobi, nor spai:LEVEL with a level such as 2, nor a file",
                    spelled("precondition"), in_quotes(value)));
  }
  if (level && !is_square(system)) throw Error(word + " needs a square matrix");
  if (level) {
    std::visit([&](auto& typed) { apply_spai(typed, further_rhs, *level, tell); }, system);
  } else {
    apply_own(system, further_rhs, value, tell);
  }
  const auto is_finite = [](auto& typed) {
    return typed.matrix.coeffs().allFinite() && typed.rhs.allFinite();
  };
  if (!std::visit(is_finite, system)) throw Error("PA or Pb is too large for a double");
  tell({.text =
            fmt::format("forming {} took {}", level ? "P and PA" : "PA", duration(watch.seconds())),
        .is_remark = true});
}

}  // namespace

const Transform precondition = {
    .option = {.name = "--precondition",
               .value = "jacobi|spai:LEVEL|FILE",
               .help = "Solve PAx = Pb, where P is the inverse of A's diagonal, a sparse "
                       "approximate inverse, or your own",
               .type = Option::Type::path},
    .apply = precondition_system,
    .caveat =
        "Forming the preconditioner P is classical work that reads all of A. The queries now go to "
        "PA, and Pb must be prepared.",
    .mixes_or_scales_rows = true,
    .if_singular =
        "PA is singular, so P or A is; measure A without the preconditioner to see which"};

}  // namespace qlsbench::transforms
