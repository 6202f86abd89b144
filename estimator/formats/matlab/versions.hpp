#pragma once

#include <optional>
#include <string_view>

#include "formats/binary/number_type.hpp"
#include "formats/format.hpp"

// MATLAB's three kinds of file. A field of a struct is an array named STRUCT.FIELD.
namespace qlsbench::formats::matlab {

/// Structs within structs are followed this far.
inline constexpr int max_depth = 8;

bool is_version_4(std::string_view head);
Arrays open_version_4(const Input& input);

/// What `save -v6` and `save -v7` write.
Arrays open_version_5(const Input& input, std::endian order);

Arrays open_version_73(const Input& input);

/// For a data type's code in version 5. Nothing if it is no number.
std::optional<NumberType> number_type_of(std::int64_t code, std::endian order);

/// What an array is, by its class's code and its sizes, unless it is a matrix of numbers.
std::optional<std::string> describe_other(int class_code, const std::vector<std::int64_t>& sizes);

inline constexpr int cell_class = 1;
inline constexpr int struct_class = 2;
inline constexpr int object_class = 3;
inline constexpr int text_class = 4;
inline constexpr int sparse_class = 5;
inline constexpr int double_class = 6;

}  // namespace qlsbench::formats::matlab
