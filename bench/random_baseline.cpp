// Prints max_norm and x_norm of one random instance the plain way, by forming every block.

#include <fmt/format.h>

#include <armadillo>

#include "random/matrix.hpp"

int main(int argc, char** argv) {
  using namespace qlsbench::random;
  if (argc != 4) {
    fmt::print(stderr, "usage: random_baseline SIZE SPARSITY KAPPA\n");
    return 2;
  }
  const Identity identity{.size = std::stol(argv[1]),
                          .sparsity = std::stol(argv[2]),
                          .kappa = std::stod(argv[3]),
                          .seed = 1};
  double largest = 0;
  double square = 0;
  form_blocks(identity, [&](const Block& block, auto a, auto b) {
    const arma::cx_mat matrix(a.data(), block.size, block.size);
    const arma::cx_vec x =
        arma::solve(matrix, arma::cx_vec(b.data(), b.size()), arma::solve_opts::fast);
    largest = std::max(largest, arma::abs(matrix).max());
    square += arma::cdot(x, x).real();
  });
  fmt::print("{} {}\n", largest, std::sqrt(square));
}
