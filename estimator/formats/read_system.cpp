#include <fmt/format.h>

#include <new>

#include "formats/archive.hpp"
#include "formats/assemble.hpp"
#include "formats/matrix_market/parse.hpp"
#include "formats/system_files.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using matrix_market::Listing;
using matrix_market::read_listing;

struct Listings {
  std::optional<Listing> matrix;
  std::optional<Listing> rhs;
};

/// SuiteSparse's NAME.tar.gz holds NAME/NAME.mtx and perhaps NAME/NAME_b.mtx. The folder inside
/// gives the name too, as a download may have been renamed.
Listings read_archive(const SystemFiles& files, const Warn& warn) {
  Listings found;
  const auto visit = [&](const fs::path& member, const ByteSource& contents) {
    const auto is_named = [&](const std::string& ending) {
      return member.filename() == files.name + ending ||
             member.filename() == member.parent_path().filename().string() + ending;
    };
    const bool is_rhs = !files.rhs && is_named("_b.mtx");
    if (!is_rhs && !is_named(".mtx")) return;
    const std::string name = files.matrix.string() + "/" + printable(member.string());
    std::optional<Listing>& slot = is_rhs ? found.rhs : found.matrix;
    if (slot) throw Error(fmt::format("{}: the archive also holds {}", name, slot->file));
    slot = read_listing(LineReader(contents, name), warn);
  };
  matrix_market::for_each_member(files.matrix, visit);
  if (!found.matrix) {
    throw Error(fmt::format(
        "{}: the archive holds no {}.mtx; from SuiteSparse, download the Matrix Market form",
        files.matrix.string(), files.name));
  }
  return found;
}

/// Sets `rhs_name` as `LoadedSystem` has it.
System read_files(const SystemFiles& files, std::string& rhs_name, const Warn& warn) try {
  Listings listings = matrix_market::is_archive(files.matrix)
                          ? read_archive(files, warn)
                          : Listings{read_listing(LineReader(files.matrix), warn), {}};
  if (files.rhs) listings.rhs = read_listing(LineReader(*files.rhs), warn);
  rhs_name = listings.rhs ? fs::path(listings.rhs->file).filename().string() : "ones";
  System system =
      matrix_market::assemble(*listings.matrix, listings.rhs, files.options.rectangular, warn);
  if (!listings.rhs) warn(files.matrix.string() + ": no right-hand side given; b is all ones");
  return system;
} catch (const std::bad_alloc&) {
  throw Error(files.matrix.string() + ": not enough memory to hold the system");
}

}  // namespace

LoadedSystem load_system(const SystemFiles& files, const Warn& warn) {
  std::string rhs_name;
  // Braces evaluate from left to right.
  return {read_files(files, rhs_name, warn), rhs_name};
}

System read_system(const fs::path& matrix, const std::optional<fs::path>& rhs, const Warn& warn) {
  return read_system(matrix, rhs, warn, {});
}

System read_system(const fs::path& matrix, const std::optional<fs::path>& rhs, const Warn& warn,
                   const ReadOptions& options) {
  check_read_options(options);
  std::string rhs_name;
  return read_files({system_name(matrix), matrix, rhs, {}, {}, options}, rhs_name, warn);
}

}  // namespace qlsbench
