#include <fmt/format.h>

#include <algorithm>
#include <new>

#include "formats/assemble.hpp"
#include "formats/file_names.hpp"
#include "formats/pick.hpp"
#include "formats/system_files.hpp"
#include "formats/table.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using formats::Listing;
using formats::Symmetry;

struct Listings {
  Listing matrix;
  std::optional<Listing> rhs = {};
  bool has_further_rhs = false;
};

std::optional<Symmetry> symmetry_named(std::string_view word) {
  if (word.empty()) return {};
  if (word == "general") return Symmetry::general;
  return word == "symmetric" ? Symmetry::symmetric : Symmetry::hermitian;
}

/// A system takes memory for each row, so a shape must be borne out by what the file holds.
void require_filled(const Listing& listing, std::int64_t needed, std::int64_t allowed) {
  const std::int64_t held = std::ssize(listing.real) + listing.zeros;
  if (needed <= allowed + 4 * held) return;
  listing.fail(fmt::format(
      "the shape is {} x {}, but there {} only {} to fill it: a size or an "
      "index is wrong",
      listing.rows, listing.columns, held == 1 ? "is" : "are", count_of(held, "number")));
}

void check_matrix(const Listing& matrix, const formats::Purpose& purpose) {
  const bool is_square = matrix.rows == matrix.columns;
  if (!is_square && !purpose.rectangular) {
    matrix.fail(fmt::format(
        "the matrix is {} x {}, which is not square{}; {}", matrix.rows, matrix.columns,
        matrix.shape_hint.empty() ? "" : " (" + matrix.shape_hint + ")",
        std::min(matrix.rows, matrix.columns) == 1
            ? "if this vector is b, give it with --rhs, and otherwise add --pseudo-inverse"
            : "--pseudo-inverse takes it as a least-squares problem"));
  }
  // A square Matrix Market file is promised to be read whatever it leaves empty.
  if (!is_square || !matrix.is_matrix_market) {
    require_filled(matrix, std::max(matrix.rows, matrix.columns), 1 << 20);
  }
  if (purpose.symmetry && purpose.symmetry != matrix.symmetry && is_square &&
      matrix.lists_one_triangle()) {
    purpose.warn(matrix.locate("--symmetry does not apply, as the format leaves no doubt"));
  }
}

/// b may be a column or a row. Returns whether it has several columns instead.
bool check_rhs(const Listing& rhs, int rows) {
  if (std::min(rhs.rows, rhs.columns) == 1 && std::max(rhs.rows, rhs.columns) == rows) return false;
  if (rhs.rows == rows) return true;
  if (std::min(rhs.rows, rhs.columns) == 1) {
    rhs.fail(fmt::format("the right-hand side has length {}, but the matrix has {} rows",
                         std::max(rhs.rows, rhs.columns), rows));
  }
  rhs.fail(fmt::format("the right-hand side is a {} x {} matrix, not columns of length {}",
                       rhs.rows, rhs.columns, rows));
}

Listing read_given_rhs(const SystemFiles& files, int rows, const Warn& warn) {
  const formats::Input input(*files.rhs);
  const formats::Arrays arrays =
      formats::open_arrays(input, "", {.rhs_length = rows, .warn = warn});
  return formats::pick_rhs(arrays, files.rhs_array, input.name(), rows).read();
}

Listings read_listings(const SystemFiles& files, const Warn& warn) {
  check_read_options(files.options);
  const formats::Purpose purpose{.has_rhs = files.rhs.has_value(),
                                 .symmetry = symmetry_named(files.options.symmetry),
                                 .rectangular = files.options.rectangular,
                                 .warn = warn};
  const formats::Input input(files.matrix);
  const formats::Arrays arrays = formats::open_arrays(input, files.options.format, purpose);
  const formats::Array& matrix = formats::pick_matrix(arrays, files.matrix_array, input.name());
  Listings listings{matrix.read()};
  check_matrix(listings.matrix, purpose);
  const int rows = listings.matrix.rows;
  if (files.rhs) {
    listings.rhs = read_given_rhs(files, rows, warn);
  } else if (const auto* own = formats::pick_own_rhs(arrays, matrix, input.name(), warn)) {
    listings.rhs = own->read();
  }
  if (!listings.rhs || !check_rhs(*listings.rhs, rows)) return listings;

  const Listing& rhs = *listings.rhs;
  const bool is_suitesparse = formats::is_suitesparse_rhs(rhs.file);
  listings.has_further_rhs = files.rhs && !files.rhs_is_paired && !is_suitesparse;
  if (listings.has_further_rhs) {
    require_filled(rhs, std::int64_t{rows} * rhs.columns, std::int64_t{16} * rows + (1 << 22));
    require_filled(rhs, rhs.columns, 1 << 10);
  } else {
    warn(
        rhs.locate(fmt::format("taking the first of {} right-hand sides; for each, give them with "
                               "--rhs{}",
                               rhs.columns, is_suitesparse ? " under a name without _b" : "")));
  }
  return listings;
}

/// Reads the files, and gives `build` what they list.
template <class Build>
auto read_and(const SystemFiles& files, const Warn& warn, const Build& build) try {
  const Listings listings = read_listings(files, warn);
  return build(listings);
} catch (const std::bad_alloc&) {
  throw Error(files.matrix.string() + ": not enough memory to hold the system");
}

System assemble_first(const Listings& listings, const SystemFiles& files, const Warn& warn) {
  System system = formats::assemble(listings.matrix, listings.rhs);
  if (!listings.rhs) warn(files.matrix.string() + ": no right-hand side given; b is all ones");
  return system;
}

}  // namespace

LoadedSystem load_system(const SystemFiles& files, const Warn& warn) {
  return read_and(files, warn, [&](const Listings& listings) {
    return LoadedSystem{assemble_first(listings, files, warn),
                        listings.rhs ? fs::path(listings.rhs->file).filename().string() : "ones",
                        listings.has_further_rhs ? formats::later_columns(*listings.rhs)
                                                 : std::vector<Eigen::VectorXcd>{}};
  });
}

System read_system(const fs::path& matrix, const std::optional<fs::path>& rhs, const Warn& warn) {
  return read_system(matrix, rhs, warn, {});
}

System read_system(const fs::path& matrix, const std::optional<fs::path>& rhs, const Warn& warn,
                   const ReadOptions& options) {
  if (std::error_code ignored; fs::is_directory(matrix, ignored)) {
    throw Error(matrix.string() + ": cannot read: it is a folder");
  }
  const SystemFiles files = find_systems(matrix, rhs, options, warn).front();
  return read_and(files, warn, [&](const Listings& listings) {
    if (listings.has_further_rhs) {
      listings.rhs->fail(fmt::format("the right-hand side is a {} x {} matrix, not a vector",
                                     listings.rhs->rows, listings.rhs->columns));
    }
    return assemble_first(listings, files, warn);
  });
}

}  // namespace qlsbench
