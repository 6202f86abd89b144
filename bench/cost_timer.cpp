// Prints the processor seconds that the paper's four solvers take on a CSV of parameters, reading
// aside, and the sum of qsvt's counts.

#include <fmt/format.h>

#include <ctime>
#include <fstream>
#include <string>
#include <vector>

#include "qlsbench/solvers.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ifstream file(argv[1]);
  std::string header;
  std::getline(file, header);
  std::vector<qlsbench::Parameters> points;
  qlsbench::Parameters p;
  for (char comma = 0;
       file >> p.kappa >> comma >> p.sparsity >> comma >> p.max_norm >> comma >> p.x_norm;) {
    points.push_back(p);
  }

  const std::clock_t start = std::clock();
  double sum = 0;
  for (const qlsbench::Parameters& point : points) {
    for (const char* solver : {"hhl", "fourier", "chebyshev"}) qlsbench::estimate(solver, point);
    sum += qlsbench::estimate("qsvt", point).queries;
  }
  fmt::print("{} {}\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, sum);
}
