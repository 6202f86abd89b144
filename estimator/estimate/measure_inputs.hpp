#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "dataset/reporter.hpp"
#include "qlsbench/dataset.hpp"

namespace qlsbench {

/// What the user named on a command line.
struct Inputs {
  std::vector<std::filesystem::path> paths;
  std::optional<std::filesystem::path> rhs = {};
  std::optional<std::filesystem::path> output = {};  ///< refused if it is one of the inputs
};

struct MeasuredInputs {
  std::vector<Instance> instances;  ///< their one value says where b came from
  Batch batch;
};

/// Measures matrix files and folders of them. One that fails is reported, and the rest go on.
MeasuredInputs measure_inputs(const Inputs& inputs, const Reporter& reporter);

}  // namespace qlsbench
