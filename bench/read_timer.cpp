// read_timer FILE: loads a real matrix and prints a digest of it, for job_read.py to time.
#include <fmt/format.h>

#include <bit>
#include <cstdint>

#include "qlsbench/matrix_market.hpp"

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
}
