#include "dataset/recorded_options.hpp"

#include "qlsbench/error.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {

void record_options(const MeasureOptions& options, Yaml& settings) {
  const auto add = [&](const char* key, const std::string& text) {
    settings.items.push_back(Yaml::scalar(text, key));
  };
  if (options.drop) add("drop", format_real(*options.drop));
  if (options.scale_rows) add("scale", "rows");
  if (!options.cutoff) return;
  add("pseudo-inverse", "true");
  add("cutoff", format_real(*options.cutoff));
}

MeasureOptions recorded_options(const Manifest& manifest) {
  if (manifest.family != imported_family) return {};
  const auto number = [&](const char* key) -> std::optional<double> {
    const Yaml* value = manifest.settings.find(key);
    if (value == nullptr) return {};
    if (const auto parsed = parse_real(value->as_text())) return parsed;
    value->fail(in_quotes(value->text) + " is not a number");
  };
  bool scaled = manifest.settings.find("scale") != nullptr;
  if (const Yaml* sources = manifest.settings.find("datasets")) {
    for (const Yaml& source : sources->items) scaled = scaled || source.find("scale") != nullptr;
  }
  const MeasureOptions options{
      .drop = number("drop"), .scale_rows = scaled, .cutoff = number("cutoff")};
  options.check();
  return options;
}

}  // namespace qlsbench
