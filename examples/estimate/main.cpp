#include <iostream>
#include <qlsbench/measure.hpp>
#include <qlsbench/solvers.hpp>

int main() {
  const Eigen::Matrix2d a{{2, -1}, {-1, 2}};
  const auto measured =
      qlsbench::measure(qlsbench::RealSystem{a.sparseView(), Eigen::Vector2d(1, 0)});
  for (const auto solver : {"hhl", "fourier", "chebyshev", "qsvt"}) {
    std::cout << solver << ' ' << qlsbench::estimate(solver, measured.parameters(), 1e-8).queries
              << '\n';
  }
}
