#pragma once

#include <complex>
#include <filesystem>
#include <functional>
#include <span>

#include "random/instance.hpp"

namespace qlsbench::random {

/// Receives a block of A = U D U†, by columns, and its part of b, before the permutation.
using VisitBlock = std::function<void(const Block& block, std::span<const std::complex<double>> a,
                                      std::span<const std::complex<double>> b)>;

/// The paper's steps 4 and 6, a block at a time.
void form_blocks(const Identity& identity, const VisitBlock& visit);

/// Writes the permuted A.mtx and b.mtx of the system that `parameters_of` describes. Holds 20
/// bytes a row, and never the matrix.
void write_instance(const Identity& identity, const std::filesystem::path& folder);

}  // namespace qlsbench::random
