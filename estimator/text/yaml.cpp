#include "text/yaml.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t max_bytes = 4 << 20;
constexpr int max_depth = 32;
constexpr int max_values = 500'000;

std::string normal_key(std::string_view key) {
  std::string normal = lower_case(trim(key));
  std::replace(normal.begin(), normal.end(), '_', '-');
  return normal;
}

/// Text copied from a page may have a no-break space after its key, which YAML takes for a letter.
std::string with_plain_space_after_key(std::string_view line) {
  const std::size_t colon = line.find_first_of(":'\"");
  if (colon == std::string_view::npos || !line.substr(colon).starts_with(":\u00a0")) {
    return std::string(line);
  }
  return fmt::format("{}: {}", line.substr(0, colon), trim(line.substr(colon + 1)));
}

std::string read_text(LineReader& lines) {
  std::string text;
  std::ptrdiff_t marks = 0;
  while (const auto line = lines.next()) {
    const std::string_view content = trim(*line);
    if (!content.empty() && !content.starts_with('#')) {
      const std::string_view indent(line->data(), content.data());
      if (indent.find_first_not_of(' ') != std::string_view::npos) {
        lines.fail("the line is indented with a tab or a no-break space; YAML needs plain spaces");
      }
      if (content.find('\0') != std::string_view::npos) lines.fail("this is not a text file");
      if (content.starts_with("```")) lines.fail("remove the ``` lines around the settings");
      text.append(indent).append(with_plain_space_after_key(content));
      // yaml-cpp holds a token for each of these before it hands over the first value.
      marks += std::count_if(content.begin(), content.end(),
                             [](char c) { return c == '[' || c == '{' || c == ','; });
    }
    text += '\n';
    if (text.size() > max_bytes) lines.fail("the file is larger than the limit of 4 MiB");
    if (marks > max_values) lines.fail("the file has more than the limit of 500,000 values");
  }
  return text;
}

class Converter {
 public:
  explicit Converter(std::string file) : file_(std::move(file)) {}

  [[nodiscard]] std::string place(const YAML::Mark& mark) const {
    return fmt::format("{}:{}", file_, std::max(mark.line, 0) + 1);
  }

  Yaml convert(const YAML::Node& node, int depth) {
    Yaml value{.place = place(node.Mark())};
    if (depth > max_depth) value.fail("values are nested deeper than the limit of 32 levels");
    bytes_ += node.Scalar().size();
    if (++values_ > max_values || bytes_ > 4 * max_bytes) {
      value.fail("the file, with its aliases expanded, is past the limit of 500,000 values");
    }
    if (node.IsScalar()) {
      value.kind = Yaml::Kind::scalar;
      value.text = node.Scalar();
    } else if (node.IsSequence()) {
      value.kind = Yaml::Kind::list;
      for (const auto& item : node) value.items.push_back(convert(item, depth + 1));
    } else if (node.IsMap()) {
      value.kind = Yaml::Kind::map;
      std::set<std::string> keys;
      for (const auto& entry : node) {
        Yaml& item = value.items.emplace_back(convert(entry.second, depth + 1));
        item.key = convert(entry.first, depth + 1).as_text();
        item.place = place(entry.first.Mark());
        if (!keys.insert(normal_key(item.key)).second) item.fail("the key is given twice");
      }
    }
    return value;
  }

 private:
  std::string file_;
  int values_ = 0;
  std::size_t bytes_ = 0;
};

/// Notes where a document's first value stands.
class FirstValue : public YAML::EventHandler {
 public:
  std::optional<YAML::Mark> mark;

 private:
  using Mark = const YAML::Mark&;
  using Text = const std::string&;
  using Style = YAML::EmitterStyle::value;

  void OnDocumentStart(Mark /*at*/) override { mark.reset(); }
  void OnDocumentEnd() override {}
  void OnNull(Mark /*at*/, YAML::anchor_t /*anchor*/) override {}
  void OnAlias(Mark /*at*/, YAML::anchor_t /*anchor*/) override {}
  void OnScalar(Mark at, Text /*tag*/, YAML::anchor_t /*anchor*/, Text /*value*/) override {
    if (!mark) mark = at;
  }
  void OnSequenceStart(Mark /*at*/, Text /*tag*/, YAML::anchor_t /*anchor*/,
                       Style /*style*/) override {}
  void OnSequenceEnd() override {}
  void OnMapStart(Mark /*at*/, Text /*tag*/, YAML::anchor_t /*anchor*/, Style /*style*/) override {}
  void OnMapEnd() override {}
};

/// YAML::Load ignores what follows the first document, such as lines indented less than the
/// first. YAML::LoadAll would not, but on a stray comma it finds empty documents without end.
void refuse_second_document(const std::string& text) {
  std::istringstream stream(text);
  YAML::Parser parser(stream);
  FirstValue first;
  parser.HandleNextDocument(first);
  for (int empty = 0; parser.HandleNextDocument(first); ++empty) {
    if (first.mark || empty > 8) {
      throw YAML::ParserException(first.mark.value_or(YAML::Mark()),
                                  "text follows the settings; check '---' and the indentation");
    }
  }
}

std::string scalar_text(const std::string& text) {
  YAML::Emitter emitter;
  emitter << YAML::Flow << YAML::BeginSeq << text << YAML::EndSeq;
  return std::string(emitter.c_str()).substr(1, emitter.size() - 2);
}

}  // namespace

Yaml Yaml::scalar(std::string text, std::string key) {
  return {.kind = Kind::scalar, .text = std::move(text), .key = std::move(key)};
}

const Yaml* Yaml::find(std::string_view name) const {
  const auto found = std::find_if(items.begin(), items.end(), [&](const Yaml& item) {
    return normal_key(item.key) == normal_key(name);
  });
  return found == items.end() ? nullptr : &*found;
}

const Yaml& Yaml::at(std::string_view name) const {
  const Yaml* item = find(name);
  if (item == nullptr) fail(fmt::format("the key '{}' is missing", name));
  return *item;
}

void Yaml::allow_only(const std::vector<std::string>& names) const {
  if (kind != Kind::map) fail("expected lines of the form 'key: value'");
  for (const Yaml& item : items) {
    if (std::find(names.begin(), names.end(), normal_key(item.key)) == names.end()) {
      throw Error(fmt::format("{}: {}", item.place, unknown_word("key", item.key, names)));
    }
  }
}

const std::string& Yaml::as_text() const {
  if (kind != Kind::scalar) fail(kind == Kind::empty ? "has no value" : "expected a single value");
  return text;
}

bool Yaml::as_bool() const {
  const std::string word = lower_case(as_text());
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off") return false;
  fail(in_quotes(text) + " is neither true nor false");
}

std::vector<Yaml> Yaml::as_list() const {
  if (kind == Kind::empty || (kind == Kind::list && items.empty())) fail("has no value");
  std::vector<Yaml> list = kind == Kind::list ? items : std::vector{*this};
  for (Yaml& item : list) item.key = key;
  return list;
}

void Yaml::fail(std::string_view cause) const {
  throw Error(fmt::format("{}{}{}", place.empty() ? "" : place + ": ",
                          key.empty() ? "" : printable(key) + ": ", cause));
}

Yaml read_yaml(LineReader lines) {
  const std::string text = read_text(lines);
  Converter converter(lines.name());
  Yaml root{.place = lines.name()};
  try {
    root = converter.convert(YAML::Load(text), 0);
    refuse_second_document(text);
  } catch (const YAML::Exception& error) {
    const bool too_deep = error.msg == YAML::ErrorMsg::BAD_FILE;
    const bool backslash =
        error.msg.find("escape") != std::string::npos || error.msg.find("hex") != std::string::npos;
    throw Error(fmt::format(
        "{}: not valid YAML: {}{}", converter.place(error.mark),
        too_deep ? "values are nested deeper than the limit of 32 levels" : printable(error.msg),
        backslash ? " (put a path with backslashes in single quotes)" : ""));
  }
  if (root.kind == Yaml::Kind::empty) throw Error(lines.name() + ": holds no settings");
  if (root.kind != Yaml::Kind::map) root.fail("expected lines of the form 'key: value'");
  return root;
}

std::string flow_text(const Yaml& value) {
  if (value.kind == Yaml::Kind::empty) return "null";
  if (value.kind == Yaml::Kind::scalar) return scalar_text(value.text);
  const bool is_map = value.kind == Yaml::Kind::map;
  std::vector<std::string> items;
  items.reserve(value.items.size());
  for (const Yaml& item : value.items) {
    items.push_back((is_map ? scalar_text(item.key) + ": " : "") + flow_text(item));
  }
  return fmt::format("{}{}{}", is_map ? '{' : '[', fmt::join(items, ", "), is_map ? '}' : ']');
}

std::string block_text(const Yaml& map) {
  std::string text;
  for (const Yaml& entry : map.items) {
    text += scalar_text(entry.key) + ':';
    if (entry.kind == Yaml::Kind::map && !entry.items.empty()) {
      std::string inner = '\n' + block_text(entry);
      inner.pop_back();
      for (const char c : inner) text += c == '\n' ? std::string("\n  ") : std::string(1, c);
    } else if (!entry.items.empty() && entry.items[0].kind == Yaml::Kind::map) {
      for (const Yaml& item : entry.items) text += "\n  - " + flow_text(item);
    } else {
      text += ' ' + flow_text(entry);
    }
    text += '\n';
  }
  return text;
}

}  // namespace qlsbench
