#pragma once

#include <span>
#include <string_view>

#include "formats/format.hpp"

namespace qlsbench::formats {

/// In the order in which they are tried.
std::span<const Format* const> all_formats();

/// The first format that recognises the file, or null.
const Format* recognise(const Input& input);

/// The same among the distinctive formats only, which costs no more than a look at the head.
const Format* recognise_distinctive(const Input& input);

/// Opens the file in the format of that name or, if `name` is empty, in the one that recognises it.
Arrays open_arrays(const Input& input, std::string_view name, const Purpose& purpose);

}  // namespace qlsbench::formats
