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

}  // namespace qlsbench::test
