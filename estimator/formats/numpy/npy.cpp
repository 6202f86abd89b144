#include "formats/numpy/npy.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace npy {
namespace {

constexpr std::string_view magic = "\x93NUMPY";

/// The text of a key's value in a Python dictionary, up to the comma outside any brackets.
std::optional<std::string_view> value_of_key(std::string_view dictionary, std::string_view key) {
  int depth = 0;
  char quote = 0;
  std::size_t start = 0;
  bool is_wanted = false;
  for (std::size_t k = 0; k < dictionary.size(); ++k) {
    const char c = dictionary[k];
    if (quote != 0 || c == '\'' || c == '"') {
      if (quote == 0 || c == quote) quote = quote == 0 ? c : '\0';
      continue;
    }
    if (depth == 1 && (c == ':' || c == ',' || c == '}')) {
      const std::string_view text = trim(dictionary.substr(start, k - start));
      if (is_wanted) return text;
      is_wanted = c == ':' && text.size() == key.size() + 2 && text.substr(1, key.size()) == key;
      start = k + 1;
    }
    if ((c == '{' || c == '(' || c == '[') && ++depth == 1) start = k + 1;
    if (c == '}' || c == ')' || c == ']') --depth;
  }
  return {};
}

std::optional<std::vector<std::int64_t>> parse_shape(std::string_view tuple) {
  if (!tuple.starts_with('(') || !tuple.ends_with(')')) return {};
  std::vector<std::int64_t> shape;
  for (std::string& word : split(tuple.substr(1, tuple.size() - 2), ',')) {
    if (word.empty()) continue;
    if (word.ends_with('L')) word.pop_back();  // Python 2
    const auto size = parse_integer(word);
    if (!size || *size < 0) return {};
    shape.push_back(*size);
  }
  return shape;
}

bool recognises(const Input& input) {
  return input.head().starts_with(magic);
}

Arrays open(const Input& input, const Purpose& /*purpose*/) {
  const auto bytes = std::make_shared<ByteReader>(input.take(), input.name());
  return {
      dense_array(read_header(*bytes), input.name(), "", [bytes] { return std::move(*bytes); })};
}

}  // namespace

std::optional<NumberType> Header::number_type() const {
  using Kind = NumberType::Kind;
  if (descr.size() < 3 || std::string_view("<>|=").find(descr[0]) == std::string::npos) return {};
  const char letter = descr[1];
  const std::int64_t size = parse_integer(descr.substr(2)).value_or(0);
  if (size < 1 || size > 32 || !std::has_single_bit(static_cast<unsigned>(size))) return {};
  const auto type = [&](Kind kind, std::int64_t bytes) {
    return NumberType{kind, static_cast<int>(bytes),
                      descr[0] == '>' ? std::endian::big : std::endian::little};
  };
  if (letter == 'i' && size <= 8) return type(Kind::signed_integer, size);
  if ((letter == 'u' || letter == 'b') && size <= 8) return type(Kind::unsigned_integer, size);
  if (letter == 'f' && size >= 2 && size <= 16) return type(Kind::floating, size);
  if (letter == 'c' && size >= 8) return type(Kind::floating, size / 2);
  return {};
}

Part Header::part() const {
  return descr.size() > 1 && descr[1] == 'c' ? Part::both : Part::real;
}

std::int64_t Header::count() const {
  std::int64_t product = 1;
  for (const std::int64_t size : shape) {
    product = std::min(product * std::min(size, max_entries + 1), max_entries + 1);
  }
  return product;
}

Header read_header(ByteReader& bytes) {
  if (bytes.take(magic.size(), "the header") != magic) bytes.fail("this is not a .npy file");
  const int version = static_cast<unsigned char>(bytes.take(2, "the header")[0]);
  if (version < 1 || version > 3) {
    bytes.fail(fmt::format("version {} of the .npy format is not known", version));
  }
  const std::uint64_t length =
      unsigned_in(bytes.take(version == 1 ? 2 : 4, "the header"), std::endian::little);
  const std::string_view text = bytes.take(length, "the header");
  const std::string_view descr = value_of_key(text, "descr").value_or("");
  const std::string_view fortran = value_of_key(text, "fortran_order").value_or("");
  const auto shape = parse_shape(value_of_key(text, "shape").value_or(""));
  if (descr.size() < 2 || (fortran != "True" && fortran != "False") || !shape) {
    bytes.fail("the header does not give a type, an order and a shape: " + in_quotes(trim(text)));
  }
  return {std::string(descr[0] == '[' ? descr : descr.substr(1, descr.size() - 2)),
          fortran == "True" ? Order::by_columns : Order::by_rows, *shape};
}

Array dense_array(const Header& header, const std::string& file, const std::string& name,
                  std::function<ByteReader()> open_data) {
  if (header.descr.size() > 1 && header.descr[1] == 'O') {
    return unreadable_array(
        file, name, Array::Kind::sealed, "a pickled Python object",
        ", and a pickle is never opened, as it can run any code; save a sparse matrix with "
        "scipy.sparse.save_npz('A.npz', A), and a dense one with numpy.save('A.npy', "
        "A.astype(float))");
  }
  const auto type = header.number_type();
  if (!type) {
    return unreadable_array(file, name, Array::Kind::other,
                            "an array of the type " + in_quotes(header.descr));
  }
  // Axes of length 1, as in the shape (n, 1, 1), do not change the order of the data.
  std::vector<std::int64_t> shape = header.shape;
  if (shape.size() > 2) std::erase(shape, 1);
  if (shape.size() > 2) {
    return unreadable_array(file, name, Array::Kind::other,
                            fmt::format("an array of {}", fmt::join(header.shape, " x ")));
  }
  shape.resize(2, 1);
  return {name, shape[0], shape[1], [=, open_data = std::move(open_data)] {
            Listing listing{.file = place_of(file, name)};
            listing.set_shape(shape[0], shape[1]);
            ByteReader bytes = open_data();
            read_dense(bytes, *type, header.part(), header.order, listing);
            bytes.expect_end("the array");
            return listing;
          }};
}

}  // namespace npy

extern const Format npy_format{"npy", "NumPy .npy", true, npy::recognises, npy::open};

}  // namespace qlsbench::formats
