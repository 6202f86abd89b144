// What numpy.savez and scipy.sparse.save_npz write: a zip of .npy files.
#include <memory>

#include "formats/numpy/scipy_sparse.hpp"

namespace qlsbench::formats {
namespace npz {
namespace {

constexpr std::string_view extension = ".npy";

/// By the name of the first member, which tells it from a workbook or any other zip.
bool recognises(const Input& input) {
  const std::string_view head = input.head();
  constexpr std::size_t name_length_at = 26;
  constexpr std::size_t name_at = 30;
  if (!head.starts_with("PK\x03\x04") || head.size() < name_at) return false;
  const std::size_t length = unsigned_in(head.substr(name_length_at, 2), std::endian::little);
  return head.substr(name_at, length).ends_with(extension);
}

Arrays open(const Input& input, const Purpose& purpose) {
  const auto members = std::make_shared<Members>(Members{{input.take_all(), input.name()}});
  members->zip.for_each_member([&](const std::string& member, const ByteSource& contents) {
    if (!member.ends_with(extension)) return;
    const std::string name = member.substr(0, member.size() - extension.size());
    ByteReader bytes(contents, place_of(input.name(), name));
    if (!members->headers.emplace(name, npy::read_header(bytes)).second) {
      throw Error(bytes.name() + ": two arrays have this name");
    }
  });
  Arrays arrays;
  if (auto sparse = take_sparse_matrix(*members, purpose.warn))
    arrays.push_back(std::move(*sparse));
  for (const auto& member : members->headers) {
    const std::string& name = member.first;
    arrays.push_back(npy::dense_array(member.second, input.name(), name,
                                      [members, name] { return members->open_data(name); }));
  }
  return arrays;
}

}  // namespace
}  // namespace npz

extern const Format npz_format{"npz", "NumPy and SciPy .npz", true, npz::recognises, npz::open};

}  // namespace qlsbench::formats
