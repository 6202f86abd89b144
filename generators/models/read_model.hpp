#pragma once

#include <filesystem>
#include <functional>

#include "models/model.hpp"
#include "qlsbench/error.hpp"
#include "text/line_reader.hpp"

// These give a file's LP relaxation. They warn of what they relax and of doubtful forms, and throw
// `Error` with the file, the line and the cause for a model that is damaged or not linear.
namespace qlsbench::models {

/// CPLEX LP or MPS, as the content shows; either may be compressed.
Model read_model(const std::filesystem::path& file, const Warn& warn);

/// Free MPS or, if that fails, fixed MPS, for which `open` is called a second time.
Model read_mps(const std::function<LineReader()>& open, const Warn& warn);

/// Calls `open` twice, the first time to learn how the file spells its names.
Model read_lp(const std::function<LineReader()>& open, const Warn& warn);

}  // namespace qlsbench::models
