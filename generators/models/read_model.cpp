#include "models/read_model.hpp"

#include <new>

#include "text/byte_source.hpp"
#include "text/words.hpp"

namespace qlsbench::models {

Model read_model(const std::filesystem::path& file, const Warn& warn) {
  try {
    if (lower_case(uncompressed_name(file).extension().string()) == ".lp") {
      return read_lp(LineReader(file), warn);
    }
    return read_mps([&] { return LineReader(file); }, warn);
  } catch (const std::bad_alloc&) {
    throw Error(printable(file.string()) + ": the model does not fit in memory");
  }
}

}  // namespace qlsbench::models
