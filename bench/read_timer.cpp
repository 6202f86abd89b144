// read_timer FILE: loads a real matrix and prints a digest of it, for job_read.py to time.
// read_timer FILE OUT: also saves it as a MAT-file of version 7.3, which SciPy cannot.
#include <dlfcn.h>
#include <fmt/format.h>
#include <matio.h>

#include <array>
#include <bit>
#include <cstdint>

#include "qlsbench/matrix_market.hpp"

namespace {

/// Linking matio would add its start-up to every timing.
template <class Function>
Function* from_matio(const char* name) {
  return reinterpret_cast<Function*>(dlsym(dlopen(QLSBENCH_MATIO_FILE, RTLD_LAZY), name));
}

void save(Eigen::SparseMatrix<double>& matrix, const char* file) {
  const auto count = static_cast<mat_uint32_t>(matrix.nonZeros());
  mat_sparse_t sparse{count,
                      reinterpret_cast<mat_uint32_t*>(matrix.innerIndexPtr()),
                      count,
                      reinterpret_cast<mat_uint32_t*>(matrix.outerIndexPtr()),
                      static_cast<mat_uint32_t>(matrix.cols() + 1),
                      count,
                      matrix.valuePtr()};
  std::array sizes{std::size_t(matrix.rows()), std::size_t(matrix.cols())};
  mat_t* const mat =
      from_matio<decltype(Mat_CreateVer)>("Mat_CreateVer")(file, nullptr, MAT_FT_MAT73);
  matvar_t* const variable = from_matio<decltype(Mat_VarCreate)>("Mat_VarCreate")(
      "A", MAT_C_SPARSE, MAT_T_DOUBLE, 2, sizes.data(), &sparse, MAT_F_DONT_COPY_DATA);
  from_matio<decltype(Mat_VarWrite)>("Mat_VarWrite")(mat, variable, MAT_COMPRESSION_ZLIB);
  from_matio<decltype(Mat_Close)>("Mat_Close")(mat);
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 2) return 2;
  qlsbench::System system = qlsbench::read_system(arguments[1]);
  Eigen::SparseMatrix<double>& matrix = std::get<qlsbench::RealSystem>(system).matrix;
  std::uint64_t digest = 0;
  for (Eigen::Index k = 0; k < matrix.nonZeros(); ++k) {
    digest = 31 * digest + std::bit_cast<std::uint64_t>(matrix.valuePtr()[k]) +
             matrix.innerIndexPtr()[k];
  }
  fmt::print("{}\n", digest);
  if (count > 2) save(matrix, arguments[2]);
}
