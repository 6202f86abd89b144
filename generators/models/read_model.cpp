#include "models/read_model.hpp"

#include <new>

#include "text/byte_source.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

/// By the first line that is not blank. If that fits neither, the name picks the reader that says
/// what is wrong.
bool is_lp(const std::filesystem::path& file) {
  LineReader lines(file);
  while (const auto line = lines.next()) {
    const std::string start = lower_case(trim(*line).substr(0, 16));
    if (start.empty()) continue;
    for (const char* opening : {"\\", "/", "min", "max"}) {
      if (start.starts_with(opening)) return true;
    }
    for (const char* opening : {"*", "$", "name", "objsens", "objname", "rows"}) {
      if (start.starts_with(opening)) return false;
    }
    break;
  }
  return lower_case(uncompressed_name(file).extension().string()) == ".lp";
}

}  // namespace

Model read_model(const std::filesystem::path& file, const Warn& warn) {
  try {
    const auto open = [&] { return LineReader(file); };
    return is_lp(file) ? read_lp(open, warn) : read_mps(open, warn);
  } catch (const std::bad_alloc&) {
    throw Error(printable(file.string()) + ": the model does not fit in memory");
  }
}

}  // namespace qlsbench::models
