#include <type_traits>

#include "formats/matrix_market/writer.hpp"
#include "qlsbench/matrix_market.hpp"

namespace qlsbench {
namespace {

using matrix_market::Field;
using matrix_market::Symmetry;

template <class Scalar, class Visit>
void for_each_nonzero(const Eigen::SparseMatrix<Scalar>& matrix, const Visit& visit) {
  for (int column = 0; column < matrix.cols(); ++column) {
    for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(matrix, column); it; ++it) {
      if (it.value() != Scalar(0)) visit(it.index(), column, it.value());
    }
  }
}

template <class Scalar>
void write(const LinearSystem<Scalar>& system, const std::filesystem::path& folder) {
  constexpr bool is_real = std::is_same_v<Scalar, double>;
  constexpr Field field = is_real ? Field::real : Field::complex;
  const Eigen::SparseMatrix<Scalar>& matrix = system.matrix;

  // An exactly Hermitian matrix takes half the disk.
  bool halved = matrix.rows() == matrix.cols();
  std::int64_t all = 0;
  std::int64_t lower = 0;
  for_each_nonzero(matrix, [&](int row, int column, Scalar value) {
    halved = halved && matrix.coeff(column, row) == Eigen::numext::conj(value);
    ++all;
    lower += row >= column ? 1 : 0;
  });
  constexpr Symmetry self_adjoint = is_real ? Symmetry::symmetric : Symmetry::hermitian;
  MatrixMarketWriter a(folder / "A.mtx", field, halved ? self_adjoint : Symmetry::general,
                       matrix.rows(), matrix.cols(), halved ? lower : all);
  for_each_nonzero(matrix, [&](int row, int column, Scalar value) {
    if (!halved || row >= column) a.add(row, column, value);
  });
  MatrixMarketWriter b(folder / "b.mtx", field, system.rhs.size());
  for (const Scalar& value : system.rhs) b.add(value);
  a.commit();
  b.commit();
}

}  // namespace

void write_system(const System& system, const std::filesystem::path& folder) {
  std::visit([&](const auto& typed) { write(typed, folder); }, system);
}

}  // namespace qlsbench
