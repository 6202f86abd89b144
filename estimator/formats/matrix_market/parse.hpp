#pragma once

#include <string>
#include <vector>

#include "formats/format.hpp"
#include "formats/matrix_market/header.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::matrix_market {

struct ParsedFile {
  Header header;
  formats::Listing listing;
  Field field = Field::real;
  bool counts_from_zero = false;
  /// Held back, as a file without a banner may yet turn out to be a plain table.
  std::vector<std::string> warnings = {};
};

/// Memory grows with what the file holds, never with what it claims.
ParsedFile parse_file(LineReader lines);

/// Settles what the banner leaves open, and gives the warnings.
formats::Listing finish(ParsedFile parsed, const formats::Purpose& purpose);

}  // namespace qlsbench::matrix_market
