#include <fmt/format.h>

#include <algorithm>
#include <new>

#include "formats/assemble.hpp"
#include "formats/file_names.hpp"
#include "formats/folder.hpp"
#include "formats/pick.hpp"
#include "formats/system_files.hpp"
#include "formats/table.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using formats::Listing;

struct Listings {
  Listing matrix;
  std::optional<Listing> rhs = {};
  bool has_further_rhs = false;
};

std::optional<formats::Symmetry> symmetry_named(std::string_view word) {
  if (word.empty()) return {};
  if (word == "general") return formats::Symmetry::general;
  return word == "symmetric" ? formats::Symmetry::symmetric : formats::Symmetry::hermitian;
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
    std::string advice;
    if (std::min(matrix.rows, matrix.columns) == 1) {
      advice = "; if this vector is b, give it with " + spelled("rhs");
    }
    if (!matrix.shape_is_guessed) {
      advice += fmt::format("; {} takes it as a least-squares problem", spelled("pseudo-inverse"));
    }
    matrix.fail(
        fmt::format("the matrix is {} x {}, which is not square{}{}", matrix.rows, matrix.columns,
                    matrix.shape_hint.empty() ? "" : " (" + matrix.shape_hint + ")", advice));
  }
  // A square Matrix Market file is promised to be read whatever it leaves empty.
  if (!is_square || !matrix.is_matrix_market) {
    require_filled(matrix, std::max(matrix.rows, matrix.columns), 1 << 20);
  }
  if (purpose.symmetry && purpose.symmetry != matrix.symmetry && is_square &&
      matrix.lists_one_triangle()) {
    purpose.warn(
        matrix.locate(spelled("symmetry") + " does not apply, as the format leaves no doubt"));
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

Listing read_given_rhs(const SystemFiles& files, const Listing& matrix, const Warn& warn) {
  const formats::Input input(*files.rhs);
  const formats::Arrays arrays = formats::open_arrays(
      input, "",
      {.rhs_length = matrix.rows, .has_petsc_pairs = matrix.has_petsc_pairs, .warn = warn});
  return formats::pick_rhs(arrays, files.rhs_array, input.name(), matrix.rows).read();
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
    listings.rhs = read_given_rhs(files, listings.matrix, warn);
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
    warn(rhs.locate(fmt::format(
        "taking the first of {} right-hand sides; for each, give them with "
        "{}{}",
        rhs.columns, spelled("rhs"), is_suitesparse ? " under a name without _b" : "")));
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
  if (!listings.rhs && files.wants_rhs)
    warn(files.matrix.string() + ": no right-hand side given; b is all ones");
  return system;
}

/// "an 8 × 8 matrix".
std::string shape_in_words(const Listing& listing) {
  const std::string rows = std::to_string(listing.rows);
  const bool is_eleven_or_eighteen =
      rows.size() % 3 == 2 && (rows.starts_with("11") || rows.starts_with("18"));
  return fmt::format("{} {} × {} matrix", rows[0] == '8' || is_eleven_or_eighteen ? "an" : "a",
                     rows, listing.columns);
}

void note_reading(const Listing& listing, bool is_rhs, std::vector<std::string>& notes) {
  if (listing.reading.empty()) return;
  const bool is_vector = is_rhs && std::min(listing.rows, listing.columns) == 1;
  notes.push_back(fmt::format(
      "{}: read as {}, {}{}", listing.file, listing.reading,
      is_vector ? fmt::format("a vector of length {}", std::max(listing.rows, listing.columns))
                : shape_in_words(listing),
      listing.is_complex ? " of complex numbers" : ""));
}

std::optional<fs::path> find_unused_rhs(const Listings& listings, const SystemFiles& files,
                                        const Warn& warn) {
  if (listings.rhs || !files.is_named) return {};
  auto file = formats::rhs_beside(files.matrix);
  if (file) {
    warn(fmt::format("{}: {} lies beside it, but is not used; to use it as b, give {}",
                     files.matrix.string(), file->filename().string(),
                     spelled("rhs", file->string())));
  }
  return file;
}

}  // namespace

LoadedSystem load_system(const SystemFiles& files, const Warn& warn) {
  return read_and(files, warn, [&](const Listings& listings) {
    std::vector<std::string> notes;
    note_reading(listings.matrix, false, notes);
    if (listings.rhs) note_reading(*listings.rhs, true, notes);
    return LoadedSystem{assemble_first(listings, files, warn),
                        listings.rhs ? fs::path(listings.rhs->file).filename().string() : "ones",
                        listings.has_further_rhs ? formats::later_columns(*listings.rhs)
                                                 : std::vector<Eigen::VectorXcd>{},
                        std::move(notes),
                        listings.matrix.shape_is_guessed,
                        find_unused_rhs(listings, files, warn)};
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
