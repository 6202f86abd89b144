// Version 7.3 is HDF5. A dense array is a dataset with its sizes reversed, a sparse array is a
// group of the datasets `ir`, `jc` and `data`, and a struct is a group of its fields.
//
// HDF5 allocates what a header claims and can crash on a damaged file, so it runs in a child
// process, under limits. The child answers with 64-bit integers, and with texts and runs of numbers
// that follow their length.
#include <dlfcn.h>
#include <fmt/format.h>
#include <hdf5.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "formats/binary/blocks.hpp"
#include "formats/matlab/versions.hpp"
#include "os/isolated.hpp"
#include "os/memory.hpp"
#include "os/no_fork.hpp"

// In two steps, as some of HDF5's names are macros for a numbered version.
#define QLSBENCH_QUOTED(name) #name
#define QLSBENCH_HDF5(name) (*reinterpret_cast<decltype(name)*>(hdf5_symbol(QLSBENCH_QUOTED(name))))

namespace qlsbench::formats::matlab {
namespace {

/// HDF5 is loaded on first use: with curl behind it, it would double the time of a short run.
void* hdf5_symbol(const char* name) {
  static void* const library = dlopen(QLSBENCH_HDF5_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
  // A wheel links its own copy, under another name.
  return dlsym(library != nullptr ? library : RTLD_DEFAULT, name);
}

constexpr int damaged_class = -1;

// In the child, which closes nothing, as it ends at once.

template <class Result>
Result succeeded(Result result) {
  if (result < 0) throw Error("HDF5 failed");
  return result;
}

void send_number(const Send& send, std::int64_t number) {
  send({reinterpret_cast<const char*>(&number), sizeof number});
}

hid_t open_root(const std::string& file) {
  constexpr unsigned read_only = 0;
  return succeeded(QLSBENCH_HDF5(H5Fopen)(file.c_str(), read_only, H5P_DEFAULT));
}

/// Follows no link, as a link can lead to another file.
hid_t open_member(hid_t group, const std::string& name) {
  H5L_info_t link{};
  succeeded(QLSBENCH_HDF5(H5Lget_info)(group, name.c_str(), &link, H5P_DEFAULT));
  if (link.type != H5L_TYPE_HARD) throw Error("a link");
  return succeeded(QLSBENCH_HDF5(H5Oopen)(group, name.c_str(), H5P_DEFAULT));
}

bool has_attribute(hid_t object, const char* name) {
  return succeeded(QLSBENCH_HDF5(H5Aexists)(object, name)) > 0;
}

template <class Value>
Value read_attribute(hid_t attribute, hid_t type) {
  const hid_t space = QLSBENCH_HDF5(H5Aget_space)(attribute);
  if (QLSBENCH_HDF5(H5Sget_simple_extent_npoints)(space) != 1 ||
      QLSBENCH_HDF5(H5Tget_size)(type) > sizeof(Value)) {
    throw Error("an attribute of the wrong size");
  }
  Value value{};
  succeeded(QLSBENCH_HDF5(H5Aread)(attribute, type, static_cast<void*>(&value)));
  return value;
}

std::int64_t number_attribute(hid_t object, const char* name) {
  if (!has_attribute(object, name)) return 0;
  return read_attribute<std::int64_t>(QLSBENCH_HDF5(H5Aopen)(object, name, H5P_DEFAULT),
                                      QLSBENCH_HDF5(H5T_NATIVE_INT64_g));
}

/// Empty for the fields of an array of structs, which have no class.
std::string class_name(hid_t object) {
  if (!has_attribute(object, "MATLAB_class")) return {};
  const hid_t attribute = QLSBENCH_HDF5(H5Aopen)(object, "MATLAB_class", H5P_DEFAULT);
  const hid_t type = QLSBENCH_HDF5(H5Aget_type)(attribute);
  if (QLSBENCH_HDF5(H5Tis_variable_str)(type) > 0) {
    const char* const name = read_attribute<char*>(attribute, type);
    return name != nullptr ? name : "";
  }
  const auto name = read_attribute<std::array<char, 1024>>(attribute, type);
  return {name.begin(), std::find(name.begin(), name.end(), '\0')};
}

/// The code that version 5 has for the object's class.
int class_of(hid_t object) {
  const std::string name = class_name(object);
  const bool is_group = QLSBENCH_HDF5(H5Iget_type)(object) == H5I_GROUP;
  if (has_attribute(object, "MATLAB_object_decode")) return object_class;
  if (has_attribute(object, "MATLAB_sparse")) return sparse_class;
  if (name == "struct") return struct_class;
  if (name == "cell") return cell_class;
  if (name == "char") return text_class;
  const bool is_number = name == "double" || name == "single" || name == "logical" ||
                         name.starts_with("int") || name.starts_with("uint");
  return is_number && !is_group ? double_class : object_class;
}

std::vector<std::int64_t> sizes_of(hid_t dataset) {
  std::array<hsize_t, H5S_MAX_RANK> sizes{};
  const int rank = succeeded(QLSBENCH_HDF5(H5Sget_simple_extent_dims)(
      QLSBENCH_HDF5(H5Dget_space)(dataset), sizes.data(), nullptr));
  std::vector<std::int64_t> reversed(sizes.rend() - rank, sizes.rend());
  reversed.resize(std::max(rank, 2), 1);
  return reversed;
}

std::int64_t count_in(hid_t dataset) {
  return succeeded(
      QLSBENCH_HDF5(H5Sget_simple_extent_npoints)(QLSBENCH_HDF5(H5Dget_space)(dataset)));
}

/// For each array in a group: its path, its class, its rank and its sizes.
void send_list(hid_t group, const std::string& prefix, int depth, const Send& send) {
  H5G_info_t members{};
  succeeded(QLSBENCH_HDF5(H5Gget_info)(group, &members));
  for (hsize_t k = 0; k < members.nlinks; ++k) {
    std::array<char, 4096> name{};
    succeeded(QLSBENCH_HDF5(H5Lget_name_by_idx)(group, ".", H5_INDEX_NAME, H5_ITER_INC, k,
                                                name.data(), name.size(), H5P_DEFAULT));
    if (name[0] == '#') continue;  // the contents of cells and objects
    const std::string path = prefix + name.data();
    int class_code = damaged_class;
    std::vector<std::int64_t> sizes;
    try {
      const hid_t object = open_member(group, name.data());
      class_code = class_of(object);
      if (number_attribute(object, "MATLAB_empty") != 0) {
        class_code = double_class;
      } else if (class_code == struct_class && depth < max_depth) {
        send_list(object, path + '/', depth + 1, send);
        continue;
      } else if (class_code == sparse_class) {
        sizes = {number_attribute(object, "MATLAB_sparse"),
                 count_in(open_member(object, "jc")) - 1};
      } else if (class_code == double_class) {
        sizes = sizes_of(object);
      }
    } catch (const Error&) {
      class_code = damaged_class;
    }
    send_number(send, std::ssize(path));
    send(path);
    send_number(send, class_code);
    send_number(send, std::ssize(sizes));
    for (const std::int64_t size : sizes) send_number(send, size);
  }
}

/// The count, and then the elements, converted to `type`.
void send_run(hid_t dataset, hid_t type, const Send& send) {
  const hid_t storage = QLSBENCH_HDF5(H5Dget_create_plist)(dataset);
  const std::int64_t count = count_in(dataset);
  if (count > max_entries || QLSBENCH_HDF5(H5Pget_external_count)(storage) != 0 ||
      QLSBENCH_HDF5(H5Pget_layout)(storage) == H5D_VIRTUAL) {
    throw Error("too large, or stored in other files");
  }
  std::string bytes(count * QLSBENCH_HDF5(H5Tget_size)(type), '\0');
  succeeded(QLSBENCH_HDF5(H5Dread)(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.data()));
  send_number(send, count);
  send(bytes);
}

/// Whether they are complex, and then the values as doubles.
void send_values(hid_t dataset, const Send& send) {
  const hid_t stored = QLSBENCH_HDF5(H5Dget_type)(dataset);
  const hid_t real = QLSBENCH_HDF5(H5T_NATIVE_DOUBLE_g);
  const bool is_complex = QLSBENCH_HDF5(H5Tget_class)(stored) == H5T_COMPOUND;
  send_number(send, is_complex ? 1 : 0);
  if (!is_complex) return send_run(dataset, real, send);
  const hid_t pair = QLSBENCH_HDF5(H5Tcreate)(H5T_COMPOUND, 2 * sizeof(double));
  std::size_t offset = 0;
  for (const char* part : {"real", "imag"}) {
    // HDF5 would leave a missing part zero.
    succeeded(QLSBENCH_HDF5(H5Tget_member_index)(stored, part));
    succeeded(QLSBENCH_HDF5(H5Tinsert)(pair, part, offset, real));
    offset += sizeof(double);
  }
  send_run(dataset, pair, send);
}

void send_array(const std::string& file, const std::string& path, bool is_sparse,
                const Send& send) {
  const hid_t array = open_member(open_root(file), path);
  if (!is_sparse) return send_values(array, send);
  const hid_t index = QLSBENCH_HDF5(H5T_NATIVE_INT32_g);
  send_run(open_member(array, "jc"), index, send);
  if (QLSBENCH_HDF5(H5Lexists)(array, "ir", H5P_DEFAULT) > 0) {
    send_run(open_member(array, "ir"), index, send);
    send_values(open_member(array, "data"), send);
  } else {
    // A matrix of zeros has no indices, is not complex, and has no values.
    for (int k = 0; k < 3; ++k) send_number(send, 0);
  }
}

// In the parent.

ByteReader ask_child(const std::string& file, const std::string& place,
                     const std::function<void(const Send&)>& work) {
  constexpr double most_that_deflate_expands = 1032;
  constexpr double bytes_to_doubles = 8;
  std::error_code unknown;
  const auto size = static_cast<double>(std::filesystem::file_size(file, unknown));
  const double most =
      std::min(bytes_to_doubles * most_that_deflate_expands * size, double{max_decompressed_bytes});
  const auto answer = run_isolated(
      work, {.bytes = std::min(most + 64e6, memory_limit() / 2), .seconds = 10 + most / 1e9});
  if (!answer) {
    throw Error(place +
                ": HDF5 cannot read this MAT-file of version 7.3: it is cut short or damaged, or "
                "claims more than it can hold or than fits in memory");
  }
  return {*answer, place};
}

std::int64_t receive_number(ByteReader& answer) {
  return signed_in(answer.take(8, "what HDF5 read"), std::endian::native);
}

Listing receive_array(const std::string& file, const std::string& path, bool is_sparse,
                      Listing listing) {
  if (!is_sparse) listing.check_count(std::int64_t{listing.rows} * listing.columns);
  ByteReader answer = ask_child(file, listing.file,
                                [&](const Send& send) { send_array(file, path, is_sparse, send); });
  if (is_sparse) {
    const NumberType index{NumberType::Kind::signed_integer, 4, std::endian::native};
    const auto starts = read_indices(answer, index, receive_number(answer), "the column starts");
    const auto rows = read_indices(answer, index, receive_number(answer), "the row indices");
    place_compressed(listing, Order::by_columns, starts, rows);
  }
  const NumberType type{NumberType::Kind::floating, 8, std::endian::native};
  const Part part = receive_number(answer) != 0 ? Part::both : Part::real;
  const std::int64_t count = receive_number(answer);
  if (is_sparse) {
    read_values(answer, type, part, count, listing);
  } else {
    read_dense(answer, type, part, Order::by_columns, listing);
  }
  match_values(listing);
  return listing;
}

}  // namespace

Arrays open_version_73(const Input& input) {
  const std::string& file = input.name();
  if (!input.is_plain_file()) {
    throw Error(file + ": a MAT-file of version 7.3 cannot be read compressed or from a pipe");
  }
  if (const NoFork while_loading; hdf5_symbol("H5Fopen") == nullptr) {
    throw Error(file + ": a MAT-file of version 7.3 needs " QLSBENCH_HDF5_LIBRARY
                       ", which cannot be loaded; install HDF5, or save the file with -v7");
  }
  ByteReader answer =
      ask_child(file, file, [&](const Send& send) { send_list(open_root(file), "", 0, send); });
  Arrays arrays;
  while (!answer.at_end()) {
    const std::string path(answer.take(receive_number(answer), "a name"));
    std::string name = path;
    std::replace(name.begin(), name.end(), '/', '.');
    const auto class_code = static_cast<int>(receive_number(answer));
    std::vector<std::int64_t> sizes(receive_number(answer));
    for (std::int64_t& size : sizes) size = receive_number(answer);
    if (class_code == damaged_class) {
      arrays.push_back(unreadable_array(file, name, Array::Kind::sealed, "damaged or a link",
                                        ", and cannot be read"));
    } else if (const auto other = describe_other(class_code, sizes)) {
      arrays.push_back(unreadable_array(file, name, Array::Kind::other, *other));
    } else {
      arrays.push_back({name, sizes[0], sizes[1], [=] {
                          Listing listing{.file = place_of(file, name)};
                          listing.set_shape(sizes[0], sizes[1]);
                          return receive_array(file, path, class_code == sparse_class, listing);
                        }});
    }
  }
  return arrays;
}

}  // namespace qlsbench::formats::matlab
