#include "formats/numpy/scipy_sparse.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::npz {
namespace {

npy::Header numbers_header(const Members& members, const std::string& name) {
  const auto found = members.headers.find(name);
  if (found == members.headers.end()) {
    throw Error(fmt::format("{}: the sparse matrix has no array '{}'", members.zip.file, name));
  }
  const npy::Header& header = found->second;
  if (!header.number_type() || (name != "data" && header.part() != Part::real)) {
    throw Error(fmt::format("{}: has the type {}{}", place_of(members.zip.file, name),
                            in_quotes(header.descr),
                            header.descr == "|O" ? ", a pickle, which is never opened" : ""));
  }
  return header;
}

std::vector<int> indices_in(const Members& members, const std::string& name) {
  const npy::Header header = numbers_header(members, name);
  ByteReader bytes = members.open_data(name);
  auto indices = read_indices(bytes, *header.number_type(), header.count(),
                              name == "shape" ? "the sizes" : "the indices");
  bytes.expect_end("the array");
  return indices;
}

/// Gives each value of `data` to `visit`, with its place in the order of the file.
template <class Visit>
void for_each_value(const Members& members, const Visit& visit) {
  const npy::Header header = numbers_header(members, "data");
  const std::size_t step = header.part() == Part::both ? 2 : 1;
  ByteReader bytes = members.open_data("data");
  std::int64_t place = 0;
  read_numbers(bytes, *header.number_type(), header.count() * step, "the values",
               [&](std::span<const double> numbers) {
                 for (std::size_t k = 0; k < numbers.size(); k += step) {
                   visit(place++, std::complex(numbers[k], step == 2 ? numbers[k + 1] : 0));
                 }
               });
  bytes.expect_end("the array");
}

/// Throws `Error` unless `name` has an index for each value, before either is expanded.
std::vector<int> index_of_each_value(const Members& members, const std::string& name) {
  const npy::Header data = numbers_header(members, "data");
  const std::int64_t count = numbers_header(members, name).count();
  if (data.shape.size() != 1 || data.count() != count) {
    throw Error(fmt::format("{}: 'data' has the shape ({}), but '{}' has {} indices",
                            members.zip.file, fmt::join(data.shape, ", "), name, count));
  }
  return indices_in(members, name);
}

std::vector<int> starts_in(const Members& members, int lines) {
  const std::int64_t count = numbers_header(members, "indptr").count();
  if (count != lines + 1) {
    throw Error(fmt::format("{}: 'indptr' has {} starts, but the shape needs {}", members.zip.file,
                            count, lines + 1));
  }
  return indices_in(members, "indptr");
}

void read_data(const Members& members, Listing& listing) {
  const npy::Header header = numbers_header(members, "data");
  ByteReader bytes = members.open_data("data");
  read_values(bytes, *header.number_type(), header.part(), header.count(), listing);
  bytes.expect_end("the array");
  match_values(listing);
}

void read_compressed(const Members& members, Order order, Listing& listing) {
  const auto starts = starts_in(members, order == Order::by_rows ? listing.rows : listing.columns);
  place_compressed(listing, order, starts, index_of_each_value(members, "indices"));
  read_data(members, listing);
}

void read_coo(const Members& members, Listing& listing) {
  std::vector<int> rows;
  std::vector<int> columns;
  if (members.headers.contains("coords")) {  // SciPy's form for any but two dimensions
    columns = index_of_each_value(members, "coords");
    rows.resize(columns.size());
  } else {
    rows = index_of_each_value(members, "row");
    columns = index_of_each_value(members, "col");
  }
  listing.positions.reserve(rows.size());
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (rows[k] < 0 || rows[k] >= listing.rows || columns[k] < 0 || columns[k] >= listing.columns) {
      listing.fail(fmt::format("entry {}: the indices ({}, {}) are out of range for {} x {}", k,
                               rows[k], columns[k], listing.rows, listing.columns));
    }
    listing.positions.push_back({rows[k], columns[k]});
  }
  read_data(members, listing);
}

/// data[k, j] stands in column j of the diagonal offsets[k]. What falls outside is padding.
void read_dia(const Members& members, Listing& listing) {
  const std::int64_t diagonals = numbers_header(members, "offsets").count();
  const npy::Header data = numbers_header(members, "data");
  if (data.shape.size() != 2 || data.shape[0] != diagonals) {
    listing.fail(fmt::format("'data' has the shape ({}), but there are {} offsets",
                             fmt::join(data.shape, ", "), diagonals));
  }
  const std::vector<int> offsets = indices_in(members, "offsets");
  const bool by_rows = data.order == Order::by_rows;
  listing.expect(data.count());
  for_each_value(members, [&](std::int64_t place, std::complex<double> value) {
    if (value == 0.0) return;
    const auto [slow, fast] = std::div(place, data.shape[by_rows ? 1 : 0]);
    const std::int64_t column = by_rows ? fast : slow;
    const std::int64_t row = column - offsets[by_rows ? slow : fast];
    if (column >= listing.columns || row < 0 || row >= listing.rows) return;
    listing.add(static_cast<int>(row), static_cast<int>(column), value);
  });
}

/// Compressed rows of dense blocks: data[k] is the k-th block.
void read_bsr(const Members& members, Listing& listing) {
  const std::int64_t count = numbers_header(members, "indices").count();
  const npy::Header data = numbers_header(members, "data");
  const std::vector<std::int64_t>& shape = data.shape;
  if (shape.size() != 3 || shape[0] != count || shape[1] == 0 || shape[2] == 0 ||
      listing.rows % shape[1] != 0 || listing.columns % shape[2] != 0) {
    listing.fail(fmt::format("'data' has the shape ({}), which is not {} that tile {} x {}",
                             fmt::join(shape, ", "), count_of(count, "block"), listing.rows,
                             listing.columns));
  }
  Listing blocks{.file = listing.file + ": counting in blocks"};
  blocks.set_shape(listing.rows / shape[1], listing.columns / shape[2]);
  place_compressed(blocks, Order::by_rows, starts_in(members, blocks.rows),
                   indices_in(members, "indices"));
  const bool by_rows = data.order == Order::by_rows;
  listing.expect(data.count());
  for_each_value(members, [&](std::int64_t place, std::complex<double> value) {
    if (value == 0.0) return;
    const auto [rest, fast] = std::div(place, shape[by_rows ? 2 : 0]);
    const auto [slow, row] = std::div(rest, shape[1]);
    const std::int64_t block = by_rows ? slow : fast;
    if (block >= std::ssize(blocks.positions)) return;
    const Listing::Position at = blocks.positions[block];
    listing.add(static_cast<int>(at.row * shape[1] + row),
                static_cast<int>(at.column * shape[2] + (by_rows ? fast : slow)), value);
  });
}

/// "csr", stored as bytes or as UTF-32.
std::string stated_layout(const Members& members) {
  const std::string& descr = members.headers.at("format").descr;
  const bool is_wide = descr == "<U3" || descr == ">U3";
  if (!is_wide && descr != "|S3") return "of the type " + descr;
  std::string word(members.open_data("format").take(is_wide ? 12 : 3, "the layout's name"));
  std::erase(word, '\0');
  return word;
}

/// People also save the arrays of a sparse matrix by hand, without the name of the layout.
std::string layout_of(const Members& members, const Listing& listing, const Warn& warn) {
  if (members.headers.contains("format")) return stated_layout(members);
  if (!members.headers.contains("indptr")) return "coo";
  if (members.headers.at("indptr").count() != listing.rows + 1) return "csc";
  if (listing.rows == listing.columns) {
    warn(listing.locate("the layout is not stated; read as csr, which transposes a csc matrix"));
  }
  return "csr";
}

Listing read_sparse(const Members& members, std::int64_t rows, std::int64_t columns,
                    const Warn& warn) {
  Listing listing{.file = members.zip.file};
  listing.set_shape(rows, columns);
  listing.is_complex = numbers_header(members, "data").part() == Part::both;
  const std::string layout = layout_of(members, listing, warn);
  if (layout == "csr" || layout == "csc") {
    read_compressed(members, layout == "csr" ? Order::by_rows : Order::by_columns, listing);
  } else if (layout == "coo") {
    read_coo(members, listing);
  } else if (layout == "dia") {
    read_dia(members, listing);
  } else if (layout == "bsr") {
    read_bsr(members, listing);
  } else {
    listing.fail(unknown_word("sparse layout", layout, {"csr", "csc", "coo", "dia", "bsr"}));
  }
  return listing;
}

}  // namespace

ByteReader Members::open_data(const std::string& name) const {
  ByteReader bytes(zip.open(name + ".npy"), place_of(zip.file, name));
  npy::read_header(bytes);
  return bytes;
}

std::optional<Array> take_sparse_matrix(Members& members, const Warn& warn) {
  const auto has = [&](const char* name) { return members.headers.contains(name); };
  const bool has_indices = has("indptr") || (has("row") && has("col"));
  if (!has("shape") || !(has("format") || (has("data") && has_indices))) return {};
  const std::int64_t rank = numbers_header(members, "shape").count();
  if (rank != 1 && rank != 2) {
    throw Error(fmt::format("{}: the sparse array has {} dimensions", members.zip.file, rank));
  }
  std::vector<int> shape = indices_in(members, "shape");
  if (rank == 1) shape.insert(shape.begin(), 1);
  if (rank == 2 && has("coords")) {
    throw Error(members.zip.file + ": 'coords' is known only for a vector; save A.tocsr() instead");
  }
  Array matrix{"", shape[0], shape[1],
               [members, shape, warn] { return read_sparse(members, shape[0], shape[1], warn); }};
  for (const char* name : {"format", "shape", "data", "indices", "indptr", "row", "col", "coords",
                           "offsets", "_is_array"}) {
    members.headers.erase(name);
  }
  if (!members.headers.empty()) matrix.name = has("A") ? "sparse" : "A";
  return matrix;
}

}  // namespace qlsbench::formats::npz
