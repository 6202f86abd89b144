// What PETSc's binary viewer writes (see the manual pages of MatLoad and VecLoad): big-endian
// objects one after another, each opened by its class id. Nothing says how wide an index or a value
// is. The first id shows the one, and the other is the width that leads to the next object or to
// the end. It can change within a file.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "formats/binary/blocks.hpp"
#include "formats/format.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"

namespace qlsbench::formats {
namespace petsc {
namespace {

constexpr auto big = std::endian::big;
constexpr std::int64_t real_id = 1211213;
constexpr std::int64_t vector_id = 1211214;
constexpr std::int64_t matrix_id = 1211216;
constexpr std::int64_t index_set_id = 1211218;
constexpr std::int64_t dense_mark = -1;

bool is_class_id(std::int64_t id) {
  return id >= 1211211 && id <= 1211229;
}

/// The bytes of an index, or 0 if this is no file of PETSc's.
int index_width(std::string_view head) {
  for (const int width : {4, 8}) {
    if (std::ssize(head) >= width && is_class_id(signed_in(head.substr(0, width), big))) {
      return width;
    }
  }
  return 0;
}

struct Object {
  std::int64_t id;
  int index_width;
  int value_width = 8;
  std::int64_t rows = 1;
  std::int64_t columns = 1;
  std::int64_t entries = dense_mark;
  std::size_t body = 0;  ///< the offsets of what follows the header, and of the values
  std::size_t values = 0;
  std::size_t end = 0;
  bool has_pairs = false;  ///< whether its values of 8 bytes are complex singles
};

/// Sets the width and the end of an object that has `count` values.
bool find_end(std::string_view file, std::int64_t count, Object& object) {
  for (const int width : {4, 8, 16}) {
    if (object.id == index_set_id && width != object.index_width) continue;
    object.value_width = width;
    object.end = object.values + count * width;
    if (object.end > file.size()) return false;
    if (object.end == file.size() || index_width(file.substr(object.end)) == object.index_width) {
      return true;
    }
  }
  return false;
}

Object object_at(std::string_view file, std::size_t offset, const std::string& name) {
  const int width = index_width(file);
  ByteReader bytes(view_of(file.substr(offset)), name, offset);
  const auto next = [&] { return signed_in(bytes.take(width, "a header"), big); };
  Object object{next(), width};
  const bool is_matrix = object.id == matrix_id;
  if (is_matrix || object.id == vector_id || object.id == index_set_id) {
    object.rows = next();
  } else if (object.id != real_id) {
    object.end = file.size();  // A mesh or a bag has a layout of its own, and ends our reading.
    return object;
  }
  if (is_matrix) {
    object.columns = next();
    object.entries = next();
  }
  if (std::min(object.rows, object.columns) < 0 ||
      std::max(object.rows, object.columns) > max_rows || object.entries < dense_mark ||
      object.entries > max_entries) {
    bytes.fail(fmt::format("the header claims {} x {}{}; the limits are {} rows and {} entries",
                           object.rows, object.columns,
                           is_matrix ? fmt::format(" with {} entries", object.entries) : "",
                           format_count(max_rows), format_count(max_entries)));
  }
  const bool is_sparse = object.entries != dense_mark;
  object.body = bytes.offset();
  object.values = object.body + (is_sparse ? object.rows + object.entries : 0) * width;
  if (!find_end(file, is_sparse ? object.entries : object.rows * object.columns, object)) {
    throw Error(fmt::format(
        "{}: byte {}: the {} that begins here ends neither at another object nor with the file, at "
        "byte {}: the file is cut short, or a size is wrong",
        name, offset, is_matrix ? "matrix" : "vector", file.size()));
  }
  return object;
}

/// How values look as pairs of singles. The second half of a double is zero or noise.
struct Pairs {
  bool all_in_proportion = true;
  bool any_second = false;
  bool any_uses_last_bits = false;
  bool any_low_bits = false;
  std::size_t count = 0;
  /// The leading bits of the second halves. Under one in four would be in proportion by chance.
  /// Doubles that differ only by round-off count once.
  std::set<std::uint64_t> seconds = {};
  /// Pairs of short singles, such as (4, 0.25). As a double, that is 512.00006.
  std::set<std::uint64_t> short_pairs = {};
  /// Fractions that fill their first half to its end, as a single does.
  std::set<std::uint64_t> full_firsts = {};

  void add(std::string_view values) {
    values = values.substr(0, 8000);
    for (; values.size() >= 8 && all_in_proportion; values.remove_prefix(8), ++count) {
      std::array<double, 2> pair{};
      decode(values, {NumberType::Kind::floating, 4, big}, pair);
      const std::uint64_t bits = unsigned_in(values.substr(0, 8), big);
      const double ratio = std::abs(pair[1]) / (pair[0] == 0 ? 1 : std::abs(pair[0]));
      const bool uses_last_bits = (bits >> 32 & 3) != 0;
      all_in_proportion &= pair[1] == 0 || (ratio > 1e-9 && ratio < 1e9);
      any_second |= pair[1] != 0;
      any_uses_last_bits |= uses_last_bits;
      any_low_bits |= (bits & 0xffffffff) != 0;
      const auto as_double = std::bit_cast<double>(bits);
      if (std::abs(as_double) < 1e15 && as_double == std::floor(as_double)) continue;
      if (uses_last_bits) full_firsts.insert(bits);
      // A double that was made from a single ends in 29 zeros, and shows nothing.
      if ((bits & 0x1fffffff) == 0) continue;
      seconds.insert(bits >> 16 & 0xffff);
      if ((bits & 0xfff00000fff) == 0) short_pairs.insert(bits);
    }
  }

  [[nodiscard]] bool are_certain() const {
    const std::size_t signs =
        any_low_bits ? seconds.size() + 3 * short_pairs.size() : full_firsts.size();
    return all_in_proportion && signs >= 8;
  }
};

std::string_view values_of(std::string_view file, const Object& object) {
  return file.substr(object.values, object.end - object.values);
}

/// Complex singles are as wide as real doubles, so only the values of the whole file can tell.
void find_complex_singles(std::string_view file, bool are_expected, std::vector<Object>& objects) {
  const auto may_have_them = [](const Object& object) {
    return object.value_width == 8 && (object.id == matrix_id || object.id == vector_id);
  };
  Pairs pairs;
  for (const Object& object : objects) {
    if (may_have_them(object)) pairs.add(values_of(file, object));
  }
  const bool has_them = pairs.are_certain() || (are_expected && pairs.all_in_proportion);
  for (Object& object : objects) object.has_pairs = has_them && may_have_them(object);
}

void warn_of_doubtful_width(std::string_view file, const Object& object, const Listing& listing,
                            const Warn& warn) {
  Pairs pairs;
  pairs.add(values_of(file, object));
  if (object.has_pairs) {
    warn(listing.locate("read as complex singles, as the values are unlike real doubles"));
  } else if (object.value_width == 8 && pairs.all_in_proportion &&
             (pairs.any_second || pairs.any_uses_last_bits)) {
    warn(listing.locate(
        "read as real doubles, but the values look like complex singles; if PETSc was built for "
        "those, the numbers are wrong: save the system in double precision"));
  }
  if (object.value_width == 4 && pairs.count > 0 &&
      !(pairs.all_in_proportion && pairs.any_second)) {
    warn(listing.locate(
        "read as singles, but the values look like doubles; check that the file is not cut short"));
  }
}

/// Whether the entries are an upper triangle of square blocks. Trying each block size finds the one
/// that the .info file gives, also where that file has been lost.
bool lists_upper_blocks(const Listing& listing) {
  constexpr int largest_block = 64;
  const std::vector<Listing::Position>& all = listing.positions;
  for (int block = 1; block <= largest_block; ++block) {
    const auto is_below = [&](Listing::Position at) { return at.row / block > at.column / block; };
    const auto is_above = [&](Listing::Position at) { return at.row / block < at.column / block; };
    if (listing.rows % block == 0 && std::none_of(all.begin(), all.end(), is_below)) {
      return std::any_of(all.begin(), all.end(), is_above);
    }
  }
  return false;
}

/// PETSc saves a symmetric (SBAIJ) matrix as its upper blocks, and does not say so.
void settle_upper_blocks(Listing& listing, const Purpose& purpose) {
  if (purpose.rhs_length || listing.rows != listing.columns || !lists_upper_blocks(listing)) return;
  if (purpose.symmetry) return settle_symmetry(listing, purpose);
  purpose.warn(listing.locate(fmt::format(
      "the file lists only an upper triangle, and is read as it stands. PETSc saves a symmetric "
      "(SBAIJ) matrix in that way: for one of those the numbers are wrong without {}",
      spelled("symmetry", "symmetric"))));
}

Listing read_object(std::string_view file, const Object& object, const std::string& name) {
  Listing listing{.file = name, .has_petsc_pairs = object.has_pairs};
  listing.set_shape(object.rows, object.columns);
  const bool is_complex = object.value_width == 16 || object.has_pairs;
  const NumberType value_type{NumberType::Kind::floating, object.value_width / (is_complex ? 2 : 1),
                              big};
  const Part part = is_complex ? Part::both : Part::real;
  ByteReader bytes(view_of(file.substr(object.body)), name, object.body);
  if (object.entries == dense_mark) {
    read_dense(bytes, value_type, part, Order::by_rows, listing);
    return listing;
  }
  const NumberType index_type{NumberType::Kind::signed_integer, object.index_width, big};
  std::vector<int> starts = read_indices(bytes, index_type, object.rows, "the row lengths");
  if (*std::min_element(starts.begin(), starts.end()) < 0 ||
      std::accumulate(starts.begin(), starts.end(), std::int64_t{0}) != object.entries) {
    bytes.fail(
        fmt::format("the row lengths do not add up to the {} entries that the header promises",
                    object.entries));
  }
  starts.push_back(0);
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0);
  place_compressed(listing, Order::by_rows, starts,
                   read_indices(bytes, index_type, object.entries, "the column indices"));
  read_values(bytes, value_type, part, object.entries, listing);
  return listing;
}

bool recognises(const Input& input) {
  return index_width(input.head()) > 0;
}

/// Objects have no names. One matrix is A, and the vector straight after it b. Several are A1, A2
/// with b1, b2. Other vectors are v1, v2.
Arrays open(const Input& input, const Purpose& purpose) {
  if (!recognises(input)) throw Error(input.name() + ": byte 0: there is no class id of PETSc's");
  const auto file = input.take_all();
  std::vector<Object> objects;
  for (std::size_t offset = 0; offset < file->size(); offset = objects.back().end) {
    objects.push_back(object_at(*file, offset, input.name()));
  }
  find_complex_singles(*file, purpose.has_petsc_pairs, objects);
  const auto matrices = std::count_if(objects.begin(), objects.end(),
                                      [](const Object& object) { return object.id == matrix_id; });
  Arrays arrays;
  int matrix_number = 0;
  int vector_number = 0;
  std::int64_t previous_id = 0;
  for (const Object& object : objects) {
    const bool follows_matrix = std::exchange(previous_id, object.id) == matrix_id;
    if (object.id != matrix_id && object.id != vector_id) continue;
    if (object.id == matrix_id) ++matrix_number;
    const std::string number = matrices > 1 ? std::to_string(matrix_number) : "";
    std::string name = (object.id == matrix_id ? "A" : "b") + number;
    if (object.id == vector_id && follows_matrix) arrays.back().own_rhs = name;
    if (object.id == vector_id && !follows_matrix) name = fmt::format("v{}", ++vector_number);
    const bool is_alone = objects.size() == 1;
    const auto read = [file, object, purpose,
                       place = place_of(input.name(), is_alone ? "" : name)] {
      Listing listing = read_object(*file, object, place);
      warn_of_doubtful_width(*file, object, listing, purpose.warn);
      if (object.entries != dense_mark) settle_upper_blocks(listing, purpose);
      return listing;
    };
    arrays.push_back({name, object.rows, object.columns, read});
  }
  return arrays;
}

}  // namespace
}  // namespace petsc

extern const Format petsc_format{"petsc", "PETSc binary", true, petsc::recognises, petsc::open};

}  // namespace qlsbench::formats
