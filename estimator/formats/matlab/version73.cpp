// Version 7.3 is HDF5, which matio reads. Both allocate what a header claims, can crash on a
// damaged file and are not thread-safe, so they run in a child process, under limits. The child
// answers with 64-bit integers, texts that follow their length, and matio's own arrays.
#include <dlfcn.h>
#include <fmt/format.h>
#include <matio.h>

#include <algorithm>
#include <filesystem>

#include "formats/binary/blocks.hpp"
#include "formats/matlab/versions.hpp"
#include "os/isolated.hpp"
#include "os/memory.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::matlab {
namespace {

/// Loaded on first use: with HDF5 and curl behind it, it would double the time of a short run.
struct Matio {
  void* library = dlopen(QLSBENCH_MATIO_LIBRARY, RTLD_LAZY | RTLD_LOCAL);

  template <class Function>
  Function* find(const char* name) const {
    // A wheel links its own copy, under another name.
    return reinterpret_cast<Function*>(dlsym(library != nullptr ? library : RTLD_DEFAULT, name));
  }

  decltype(&Mat_LogInitFunc) set_log = find<decltype(Mat_LogInitFunc)>("Mat_LogInitFunc");
  decltype(&Mat_Open) open = find<decltype(Mat_Open)>("Mat_Open");
  decltype(&Mat_VarReadNextInfo) next = find<decltype(Mat_VarReadNextInfo)>("Mat_VarReadNextInfo");
  decltype(&Mat_VarReadInfo) named = find<decltype(Mat_VarReadInfo)>("Mat_VarReadInfo");
  decltype(&Mat_VarReadDataAll) read = find<decltype(Mat_VarReadDataAll)>("Mat_VarReadDataAll");
  decltype(&Mat_VarGetNumberOfFields) fields =
      find<decltype(Mat_VarGetNumberOfFields)>("Mat_VarGetNumberOfFields");
  decltype(&Mat_VarGetStructFieldByIndex) field =
      find<decltype(Mat_VarGetStructFieldByIndex)>("Mat_VarGetStructFieldByIndex");
};

const Matio& matio() {
  static const Matio loaded;
  return loaded;
}

// In the child, which frees nothing, as it ends at once.

bool matio_complained = false;

void send_number(const Send& send, std::int64_t number) {
  send({reinterpret_cast<const char*>(&number), sizeof number});
}

mat_t* open_in_child(const std::string& file) {
  matio().set_log("qlsbench", [](int level, auto* /*message*/) {
    matio_complained |= level <= (MATIO_LOG_LEVEL_CRITICAL);
  });
  mat_t* const mat = matio().open(file.c_str(), MAT_ACC_RDONLY);
  if (mat == nullptr || matio_complained) throw Error("cannot open");
  return mat;
}

/// Visits a variable, or else its fields, with their dotted names.
void walk(matvar_t* variable, const std::string& prefix, int depth,
          const std::function<void(const std::string&, matvar_t&)>& visit) {
  if (variable == nullptr || variable->name == nullptr) return;
  const std::string name = prefix + variable->name;
  const bool is_one_struct = variable->class_type == MAT_C_STRUCT && variable->rank == 2 &&
                             variable->dims[0] == 1 && variable->dims[1] == 1;
  if (!is_one_struct || depth == max_depth) return visit(name, *variable);
  for (unsigned k = 0; k < matio().fields(variable); ++k) {
    walk(matio().field(variable, k, 0), name + '.', depth + 1, visit);
  }
}

/// For each array its name, class, rank and sizes; then 0, and whether matio met a fault.
void send_list(const std::string& file, const Send& send) {
  mat_t* const mat = open_in_child(file);
  while (matvar_t* const variable = matio().next(mat)) {
    walk(variable, "", 0, [&](const std::string& name, const matvar_t& array) {
      if (name.empty()) return;
      send_number(send, std::ssize(name));
      send(name);
      send_number(send, array.class_type);
      send_number(send, array.rank);
      for (int k = 0; k < array.rank; ++k) send_number(send, std::int64_t(array.dims[k]));
    });
  }
  send_number(send, 0);
  send_number(send, matio_complained ? 1 : 0);
}

/// The type and the number of parts; a sparse array's indices and starts; then each part.
void send_data(const matvar_t& array, const Send& send) {
  const auto send_run = [&](const void* data, std::size_t count, std::size_t bytes) {
    send_number(send, static_cast<std::int64_t>(count));
    if (count > 0) send({static_cast<const char*>(data), count * bytes});
  };
  const int parts = array.isComplex != 0 ? 2 : 1;
  send_number(send, array.data_type);
  send_number(send, parts);
  const void* data = array.data;
  std::size_t count = array.dims[0] * array.dims[1];
  if (array.class_type == MAT_C_SPARSE) {
    const auto& sparse = *static_cast<const mat_sparse_t*>(data);
    send_run(sparse.ir, sparse.nir, sizeof *sparse.ir);
    send_run(sparse.jc, sparse.njc, sizeof *sparse.jc);
    data = sparse.data;
    count = sparse.ndata;
  }
  const int bytes = number_type_of(array.data_type, std::endian::native).value().bytes;
  if (parts == 1) return send_run(data, count, bytes);
  const auto* const split = static_cast<const mat_complex_split_t*>(data);
  send_run(count > 0 ? split->Re : nullptr, count, bytes);
  send_run(count > 0 ? split->Im : nullptr, count, bytes);
}

void send_array(const std::string& file, const std::string& wanted, const Send& send) {
  mat_t* const mat = open_in_child(file);
  const std::string variable = wanted.substr(0, wanted.find('.'));
  walk(matio().named(mat, variable.c_str()), "", 0, [&](const std::string& name, matvar_t& array) {
    if (name != wanted) return;
    matio_complained = false;
    if (matio().read(mat, &array) != 0 || matio_complained) throw Error("cannot read");
    send_data(array, send);
  });
}

// In the parent.

ByteReader ask_child(const std::string& file, const std::string& place,
                     const std::function<void(const Send&)>& work) {
  constexpr double most_that_deflate_expands = 1032;
  std::error_code unknown;
  const auto size = static_cast<double>(std::filesystem::file_size(file, unknown));
  const double most = std::min(most_that_deflate_expands * size, double{max_decompressed_bytes});
  const auto answer = run_isolated(
      work, {.bytes = std::min(most + 64e6, memory_limit() / 2), .seconds = 10 + most / 1e8});
  if (!answer) {
    throw Error(place +
                ": HDF5 cannot read this MAT-file of version 7.3: it is cut short or damaged, or "
                "claims more than it can hold or than fits in memory");
  }
  return {*answer, place};
}

std::int64_t receive_number(ByteReader& answer) {
  return signed_in(answer.take(8, "what matio read"), std::endian::native);
}

Listing receive_array(const std::string& file, const std::string& name, bool is_sparse,
                      const std::vector<std::int64_t>& sizes) {
  Listing listing{.file = place_of(file, name)};
  listing.set_shape(sizes[0], sizes[1]);
  if (!is_sparse) listing.check_count(sizes[0] * sizes[1]);
  ByteReader answer =
      ask_child(file, listing.file, [&](const Send& send) { send_array(file, name, send); });
  const NumberType type = number_type_of(receive_number(answer), std::endian::native).value();
  const std::int64_t parts = receive_number(answer);
  if (is_sparse) {
    const NumberType index{NumberType::Kind::unsigned_integer, 4, std::endian::native};
    const auto rows = read_indices(answer, index, receive_number(answer), "the row indices");
    const auto starts = read_indices(answer, index, receive_number(answer), "the column starts");
    place_compressed(listing, Order::by_columns, starts, rows);
  }
  for (int k = 0; k < parts; ++k) {
    const Part part = k == 0 ? Part::real : Part::imaginary;
    const std::int64_t count = receive_number(answer);
    if (is_sparse) {
      read_values(answer, type, part, count, listing);
    } else {
      read_dense(answer, type, part, Order::by_columns, listing);
    }
  }
  match_values(listing);
  return listing;
}

}  // namespace

Arrays open_version_73(const Input& input, const Warn& warn) {
  const std::string& file = input.name();
  if (!input.is_plain_file()) {
    throw Error(file + ": a MAT-file of version 7.3 cannot be read compressed or from a pipe");
  }
  if (matio().open == nullptr) {
    throw Error(file + ": a MAT-file of version 7.3 needs " QLSBENCH_MATIO_LIBRARY
                       ", which cannot be loaded; install matio, or save the file with -v7");
  }
  ByteReader answer = ask_child(file, file, [&](const Send& send) { send_list(file, send); });
  Arrays arrays;
  while (const std::int64_t length = receive_number(answer)) {
    const std::string name(answer.take(length, "a name"));
    const auto class_code = static_cast<int>(receive_number(answer));
    std::vector<std::int64_t> sizes;
    for (auto rank = receive_number(answer); rank > 0; --rank) {
      sizes.push_back(receive_number(answer));
    }
    if (const auto other = describe_other(class_code, sizes)) {
      arrays.push_back(unreadable_array(file, name, Array::Kind::other, *other));
    } else {
      arrays.push_back({name, sizes[0], sizes[1], [=] {
                          return receive_array(file, name, class_code == sparse_class, sizes);
                        }});
    }
  }
  if (receive_number(answer) != 0) {
    warn(file + ": some variables cannot be read, and are passed over; the file may be damaged");
  }
  return arrays;
}

}  // namespace qlsbench::formats::matlab
