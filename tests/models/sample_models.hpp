#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "models/model.hpp"

namespace qlsbench::test {

/// The MIPLIB models that coinor-libcoinutils-dev ships in Debian 12. Without them, a test that
/// asks for one is skipped.
inline const std::vector<std::string> sample_names = {"p0033", "lseu", "p0201", "p0548"};

std::filesystem::path sample_file(const std::string& name);
models::Model sample_model(const std::string& name);

/// A small model with every kind of bound, and with coefficients that print exactly. It is
/// feasible, and every row and column has an entry.
models::Model random_model(unsigned seed);

struct KnownModel {
  models::Model model;
  std::string status;    ///< optimal, infeasible or unbounded
  double objective = 0;  ///< if optimal
  double unit = 1;       ///< of the objective, whose terms are small multiples of it
};

/// A model of small whole numbers that is built around its answer. Each row, each column and the
/// objective then get a unit of their own, up to that many decades from 1.
KnownModel model_in_mixed_units(unsigned seed, int decades);

}  // namespace qlsbench::test
