// What PETSc's text viewer writes in the format `ascii_matlab`: a script that assigns each object
// in brackets, a sparse matrix as the triplets `zzz`. The default format has the same lines of
// numbers for a vector or a dense matrix.
#include <fmt/format.h>

#include <algorithm>

#include "formats/plain_text/variable.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace plain_text {
namespace {

bool opens_object(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of("% "), line.size()));
  return line.starts_with("Mat Object:") || line.starts_with("Vec Object:");
}

bool is_petsc_text(const Input& input) {
  const std::vector<std::string> lines = input.first_lines();
  return std::any_of(lines.begin(), lines.end(),
                     [](const auto& line) { return opens_object(line) || line == "zzz = ["; });
}

/// "1 + 2 i" as "1+2i".
std::string join_complex_parts(std::string_view line) {
  std::string joined;
  for (std::size_t k = 0; k < line.size(); ++k) {
    const std::string_view rest = line.substr(k);
    if (rest.starts_with(" + ") || rest.starts_with(" - ")) {
      joined += rest[1];
      k += 2;
    } else if (!rest.starts_with(" i")) {
      joined += rest[0];
    }
  }
  return joined;
}

std::vector<Variable> read_objects(LineReader lines, const Warn& warn) {
  std::vector<Variable> objects(1);
  bool is_in_brackets = false;
  while (const auto line = lines.next()) {
    const std::string_view text = trim(*line);
    const std::size_t equals = text.find(" = ");
    const bool begins = opens_object(text) || text.ends_with("= [") || text.starts_with("% Size");
    if (begins && !is_in_brackets && (objects.back().numbers || !objects.back().name.empty())) {
      objects.emplace_back();
    }
    Variable& object = objects.back();
    if (text.starts_with("% Size")) {
      object.size.read(text, lines.line_number());
    } else if (text.ends_with("= [") && !is_comment(text)) {
      is_in_brackets = true;
      object.name = text.substr(0, equals);
      if (object.name == "zzz") object.form = Variable::Form::triplets;
    } else if (text == "];") {
      is_in_brackets = false;
    } else if (text.ends_with(" = spconvert(zzz);")) {
      object.name = text.substr(0, equals);
    } else if (!text.empty() && !is_comment(text) && !opens_object(text) &&
               !text.starts_with("type:") && !text.starts_with("Process [") &&
               text.find(" = zeros(") == std::string_view::npos) {
      object.add_line(text.ends_with('i') ? join_complex_parts(text) : text, lines, warn);
    }
  }
  if (is_in_brackets) lines.fail("the file ends before the closing '];': it is cut short");
  return objects;
}

Arrays open_petsc_text(const Input& input, const Purpose& purpose) {
  std::vector<Variable> objects = read_objects({input.take(), input.name()}, purpose.warn);
  Arrays arrays;
  for (Variable& object : objects) {
    if (object.name.empty()) object.name = fmt::format("v{}", arrays.size() + 1);
    // As in a binary file, the vector straight after a matrix is its b, unless the user named it.
    if (object.name.starts_with("Vec_") && !arrays.empty()) arrays.back().own_rhs = object.name;
    const std::string place = place_of(input.name(), objects.size() == 1 ? "" : object.name);
    arrays.push_back(to_array(std::move(object), place, purpose));
  }
  return arrays;
}

}  // namespace
}  // namespace plain_text

extern const Format petsc_text_format{"", "PETSc's ascii_matlab", false, plain_text::is_petsc_text,
                                      plain_text::open_petsc_text};

}  // namespace qlsbench::formats
