// SuiteSparse's NAME.tar.gz holds NAME/NAME.mtx or NAME/NAME.rb, and perhaps NAME/NAME_b.mtx. The
// folder inside gives the name too, as a download may have been renamed.
#include <fmt/format.h>

#include "formats/archive.hpp"
#include "formats/file_names.hpp"
#include "formats/matrix_market/parse.hpp"
#include "formats/table.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace suitesparse {
namespace {

namespace fs = std::filesystem;

bool recognises(const Input& input) {
  constexpr std::size_t magic_at = 257;
  if (input.is_text()) return false;
  return has_archive_extension(input.name()) ||
         (input.head().size() > magic_at && input.head().substr(magic_at).starts_with("ustar"));
}

Arrays open(const Input& input, const Purpose& purpose) {
  const std::string stem = matrix_market_stem(input.name());
  std::optional<Listing> matrix;
  std::optional<Listing> rhs;
  std::optional<Input> rutherford_boeing;
  for_each_member(input.take(), input.name(), [&](const fs::path& member, const ByteSource& bytes) {
    const auto is_named = [&](const std::string& ending) {
      return member.filename() == stem + ending ||
             member.filename() == member.parent_path().filename().string() + ending;
    };
    const std::string name = input.name() + "/" + printable(member.string());
    if (is_named(".rb")) rutherford_boeing.emplace(bytes_of(*Input(bytes, name).take_all()), name);
    const bool is_rhs = !purpose.has_rhs && is_named("_b.mtx");
    if (!is_rhs && !is_named(".mtx")) return;
    std::optional<Listing>& slot = is_rhs ? rhs : matrix;
    if (slot) throw Error(fmt::format("{}: the archive also holds {}", name, slot->file));
    Purpose member_purpose = purpose;
    if (is_rhs) member_purpose.rhs_length = 0;
    slot = matrix_market::finish(matrix_market::parse_file({bytes, name}), member_purpose);
  });
  if (!matrix && !rutherford_boeing) {
    throw Error(fmt::format(
        "{}: the archive holds no {}.mtx; from SuiteSparse, download the Matrix Market form",
        input.name(), stem));
  }
  if (!matrix) matrix = open_arrays(*rutherford_boeing, "harwell-boeing", purpose)[0].read();
  Arrays arrays{array_of(std::move(*matrix), "A")};
  if (rhs) arrays.push_back(array_of(std::move(*rhs), "b"));
  return arrays;
}

}  // namespace
}  // namespace suitesparse

extern const Format suitesparse_format{"tar", "SuiteSparse's .tar.gz", false,
                                       suitesparse::recognises, suitesparse::open};

}  // namespace qlsbench::formats
