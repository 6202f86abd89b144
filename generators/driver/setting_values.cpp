#include "driver/setting_values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "dataset/manifest.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using Values = std::vector<Settings::Value>;

std::int64_t parse_number(const Integer& kind, std::string_view text, const Yaml& place) {
  const auto value = parse_whole_number(text);
  if (!value || *value < kind.min || *value > kind.max) {
    place.fail(
        fmt::format("{} is not a whole number from {} to {}", in_quotes(text), kind.min, kind.max));
  }
  return *value;
}

double parse_number(const Real& kind, std::string_view text, const Yaml& place) {
  const auto value = parse_real(text);
  if (!value || !(*value >= kind.min && *value <= kind.max)) {
    place.fail(
        fmt::format("{} is not a number from {:g} to {:g}", in_quotes(text), kind.min, kind.max));
  }
  return *value + 0.0;  // no negative zero
}

/// Rounded, so that the last bit of `pow` cannot change an id or a seed.
double grid_point(const Real& /*kind*/, double value) {
  return *parse_real(fmt::format("{:.6g}", value));
}

std::int64_t grid_point(const Integer& /*kind*/, double value) {
  return std::llround(value);
}

/// A number; A..B for every whole number; or A..B/N for N values in geometric progression.
template <class Kind>
Values parse_numbers(const Kind& kind, const Yaml& item) {
  const std::string_view text = trim(item.as_text());
  if (text.find(',') != std::string_view::npos) {
    item.fail(in_quotes(text) + " has a comma; write a list as [1, 2] and a decimal as 1.5");
  }
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) return {parse_number(kind, text, item)};

  const auto end_and_count = split(text.substr(dots + 2), '/');
  const auto first = parse_number(kind, trim(text.substr(0, dots)), item);
  const auto last = parse_number(kind, end_and_count[0], item);
  const bool geometric = end_and_count.size() == 2;
  const double count = geometric ? static_cast<double>(parse_integer(end_and_count[1]).value_or(0))
                                 : static_cast<double>(last) - static_cast<double>(first) + 1;
  const bool sound = geometric ? first > 0 && count >= 2
                               : std::is_same_v<Kind, Integer> && end_and_count.size() == 1;
  if (!sound || first > last) {
    item.fail(in_quotes(text) +
              " is not a range: write A..B for whole numbers, or A..B/N for N log-spaced values");
  }
  if (count > max_list_values) {
    item.fail(fmt::format("{} is past the limit of {} values", in_quotes(text), max_list_values));
  }
  Values values = {first};
  const double ratio = geometric ? static_cast<double>(last) / static_cast<double>(first) : 1;
  for (int i = 1; i + 1 < count; ++i) {
    values.emplace_back(
        geometric
            ? std::clamp(grid_point(kind, first * std::pow(ratio, i / (count - 1))), first, last)
            : first + i);
  }
  values.emplace_back(last);
  return values;
}

Values parse_choices(const Choice& kind, const Yaml& item) {
  Values values;
  for (const std::string& word : split(item.as_text(), ',')) {
    const auto found = std::find_if(kind.words.begin(), kind.words.end(), [&](const auto& known) {
      return lower_case(known) == lower_case(word);
    });
    if (found == kind.words.end()) item.fail(unknown_word("value", word, kind.words));
    values.emplace_back(*found);
  }
  return values;
}

Values parse_item(const Setting& setting, const Yaml& item) {
  if (const auto* kind = std::get_if<Integer>(&setting.kind)) return parse_numbers(*kind, item);
  if (const auto* kind = std::get_if<Real>(&setting.kind)) return parse_numbers(*kind, item);
  return parse_choices(std::get<Choice>(setting.kind), item);
}

}  // namespace

Yaml typed_values(const std::string& flag, const std::vector<std::string>& texts) {
  Yaml list{.kind = Yaml::Kind::list, .key = flag};
  for (const std::string& text : texts) list.items.push_back(Yaml::scalar(text));
  return list;
}

Values parse_values(const Setting& setting, const Yaml& given) {
  Values values;
  std::set<std::string> seen;
  std::size_t count = 0;
  for (const Yaml& item : given.as_list()) {
    // In "[1,000]" or "[2,05]" the comma was not meant to part two values.
    const std::string_view text = trim(item.as_text());
    if (count > 0 && text.size() > 1 && text[0] == '0' && parse_integer(text)) {
      item.fail(in_quotes(text) + " follows a comma, which parts values; write 1000 and 1.5");
    }
    for (Settings::Value& value : parse_item(setting, item)) {
      ++count;
      if (seen.insert(value_text(value)).second) values.push_back(std::move(value));
    }
    if (count > max_list_values) {
      given.fail(fmt::format("is past the limit of {} values", max_list_values));
    }
  }
  if (!setting.list && count > 1) given.fail("takes one value, not a list");
  return values;
}

std::string value_text(const Settings::Value& value) {
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return std::to_string(*integer);
  if (const auto* real = std::get_if<double>(&value)) return format_real(*real);
  if (const auto* word = std::get_if<std::string>(&value)) return *word;
  return std::get<InputFile>(value).id;
}

Yaml recorded_values(const Setting& setting, const Values& values) {
  Yaml list{.kind = Yaml::Kind::list, .key = setting.name};
  for (const Settings::Value& value : values) {
    const auto* file = std::get_if<InputFile>(&value);
    list.items.push_back(file ? recorded_file(file->path, file->sha256)
                              : Yaml::scalar(value_text(value)));
  }
  const bool is_scalar = !setting.list && list.items[0].kind == Yaml::Kind::scalar;
  return is_scalar ? Yaml::scalar(list.items[0].text, setting.name) : list;
}

}  // namespace qlsbench
