#include <archive.h>
#include <archive_entry.h>

#include <bit>
#include <cmath>
#include <random>

#include "support/files.hpp"
#include "text/line_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"
#include "text/yaml.hpp"

namespace qlsbench {
namespace {

using namespace std::string_literals;
using test::fails_with;
using testing::ElementsAre;

std::vector<std::string> lines_of(LineReader reader) {
  std::vector<std::string> lines;
  while (const auto line = reader.next()) lines.emplace_back(*line);
  return lines;
}

/// Delivers a few bytes at a time, so that endings and characters are split between reads.
LineReader trickled(const std::string& text) {
  return {[source = bytes_of(text)](std::span<char> buffer) { return source(buffer.first(3)); },
          "f"};
}

std::string compressed(const std::string& text, const char* filter) {
  std::string out(text.size() + 1000, 0);
  std::size_t used = 0;
  archive* writer = archive_write_new();
  archive_write_add_filter_by_name(writer, filter);
  archive_write_set_format_raw(writer);
  archive_write_open_memory(writer, out.data(), out.size(), &used);
  archive_entry* entry = archive_entry_new();
  archive_entry_set_filetype(entry, AE_IFREG);
  archive_write_header(writer, entry);
  archive_write_data(writer, text.data(), text.size());
  archive_entry_free(entry);
  archive_write_free(writer);
  return out.substr(0, used);
}

TEST(LineReader, ReadsEveryEndingAndEncoding) {
  for (const std::string& text :
       {"a\n\nκ\n"s, "a\r\n\r\nκ"s, "a\r\rκ\r"s, "\xef\xbb\xbf"s + "a\n\r\nκ\r\n\x1a",
        "\xff\xfe"s + "a\0\r\0\n\0\n\0\xba\x03"s, "\xfe\xff\0a\0\n\0\n\x03\xba"s,
        "a\0\n\0\n\0\xba\x03"s, "\xff\xfe\0\0a\0\0\0\n\0\0\0\n\0\0\0\xba\x03\0\0"s}) {
    EXPECT_THAT(lines_of({bytes_of(text), "f"}), ElementsAre("a", "", "κ")) << printable(text);
    EXPECT_THAT(lines_of(trickled(text)), ElementsAre("a", "", "κ")) << printable(text);
  }
}

TEST(LineReader, GivesBackRandomLines) {
  std::mt19937 engine(4);
  std::vector<std::string> lines;
  std::string text;
  for (int i = 0; i < 300; ++i) {
    lines.emplace_back(1 + engine() % (i % 50 == 0 ? 300000 : 600),
                       static_cast<char>('a' + i % 26));
    text += lines.back() + std::array{"\n", "\r\n", "\r"}[engine() % 3];
  }
  EXPECT_EQ(lines_of({bytes_of(text), "f"}), lines);
}

TEST(LineReader, KnowsALastLineWithoutAnEnding) {
  for (const bool ended : {false, true}) {
    LineReader reader(bytes_of(ended ? "a\r\nb\r\n" : "a\r\nb"), "f");
    while (reader.next()) EXPECT_EQ(reader.line_was_ended(), ended || reader.line_number() == 1);
    EXPECT_EQ(reader.line_was_ended(), ended);
  }
}

TEST(LineReader, RefusesAnEndlessLineAndAMissingFile) {
  const auto endless = [](std::span<char> buffer) {
    std::fill(buffer.begin(), buffer.end(), 'x');
    return buffer.size();
  };
  EXPECT_THAT([&] { LineReader(endless, "f").next(); }, fails_with("f:1: the line is longer"));
  EXPECT_THAT([] { LineReader("no/such").next(); }, fails_with("no/such: cannot open"));
}

TEST(ByteSource, DecompressesByContentAndNoticesDamage) {
  const test::Scratch scratch;
  std::string text;
  for (int i = 0; i < 20000; ++i) text += std::to_string(i * 7919) + '\n';
  const auto expected = lines_of({bytes_of(text), "f"});
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) {
    SCOPED_TRACE(filter);
    const std::string packed = compressed(text, filter);
    ASSERT_LT(packed.size(), text.size());
    EXPECT_EQ(lines_of(LineReader(scratch.write("f", packed))), expected);
    EXPECT_EQ(lines_of(LineReader(scratch.write("f", packed + packed))).size(), 40000);
    const auto cut = scratch.write("cut", packed.substr(0, packed.size() - 3));
    EXPECT_THAT([&] { lines_of(LineReader(cut)); }, fails_with("damaged or cut short"));
  }
  std::string wrong_checksum = compressed(text, "gzip");
  wrong_checksum[wrong_checksum.size() - 6] ^= 1;
  EXPECT_THAT([&] { lines_of(LineReader(scratch.write("f", wrong_checksum))); },
              fails_with("damaged"));
}

TEST(Numbers, AreReadWholeOrNotAtAll) {
  EXPECT_EQ(parse_real("+.5"), 0.5);
  EXPECT_EQ(parse_real("1.5D3"), 1500);
  EXPECT_EQ(parse_real("-2.d-1"), -0.2);
  EXPECT_EQ(parse_real("0.25+101"), 2.5e100);
  EXPECT_EQ(parse_real("1e999"), INFINITY);
  for (const char* text :
       {"", "+", "1,5", "1e", "1d", "1.5x", "+-1", "0x10", "1-100", "1.0e2d3", " 1"}) {
    EXPECT_EQ(parse_real(text), std::nullopt) << text;
  }
  EXPECT_EQ(parse_whole_number("1e6"), 1000000);
  EXPECT_EQ(parse_whole_number("2.5"), std::nullopt);
  EXPECT_EQ(parse_whole_number("99999999999999999999"), std::nullopt);
}

TEST(Numbers, ReadBackToTheSameDouble) {
  std::mt19937_64 engine(2);
  for (int i = 0; i < 20000; ++i) {
    const auto value = std::bit_cast<double>(engine());
    if (!std::isfinite(value)) continue;
    ASSERT_EQ(std::strtod(format_real(value).c_str(), nullptr), value);
    ASSERT_EQ(parse_real(format_real(value)), value);
  }
}

TEST(Words, ShowControlCodesAndBrokenCharactersAsText) {
  EXPECT_EQ(printable("κ\x1b[2J\xe9\xc0\x80"), "κ\\x1b[2J\\xe9\\xc0\\x80");
  EXPECT_EQ(trim("\u00a0 κ b\t\u200b"), "κ b");
}

Yaml yaml(const std::string& text) {
  return read_yaml({bytes_of(text), "s.yaml"});
}

TEST(Yaml, FindsKeysHoweverTheyAreSpelt) {
  const Yaml root =
      yaml("\xef\xbb\xbf---\r\n# note\r\n\t\r\nMax_Kappa: &k [1, 2]\t\r\nb: *k\r\n...\r\n");
  EXPECT_EQ(flow_text(root.at("max-kappa")), "[1, 2]");
  EXPECT_EQ(flow_text(root.at("b")), "[1, 2]");
  EXPECT_EQ(root.at("b").place, "s.yaml:5");
}

TEST(Yaml, TakesANoBreakSpaceAfterAKeyForASpace) {
  const Yaml root = yaml("a:\u00a01\nb: 'x:\u00a0y'\n");
  EXPECT_EQ(root.at("a").text, "1");
  EXPECT_EQ(root.at("b").text, "x:\u00a0y");
}

TEST(Yaml, NamesTheLineAndTheCause) {
  EXPECT_THAT([] { yaml("```yaml\na: 1\n```\n"); }, fails_with("s.yaml:1: remove the ```"));
  EXPECT_THAT(
      [] {
        yaml("size: 1\nkapa: 2\n").allow_only({"size", "kappa"});
      },
      fails_with("s.yaml:2: unknown key 'kapa'; did you mean 'kappa'?"));
  EXPECT_THAT([] { yaml("a: 1\nA: 2\n"); }, fails_with("s.yaml:2: A: the key is given twice"));
  EXPECT_THAT([] { yaml("a:\n\tb: 2\n"); },
              fails_with("s.yaml:2: the line is indented with a tab"));
  EXPECT_THAT([] { yaml("a: 1\nb: \"C:\\data\"\n"); }, fails_with("single quotes"));
  EXPECT_THAT([] { yaml("a: 1\n---\nb: 2\n"); }, fails_with("s.yaml:3"));
  EXPECT_THAT([] { yaml("  a: 1\nb: 2\n"); }, fails_with("s.yaml:2"));
  EXPECT_THAT([] { yaml("# nothing\n"); }, fails_with("holds no settings"));
}

TEST(Yaml, StopsAtItsLimits) {
  EXPECT_THAT([] { yaml("a: &a [*a]\n"); }, fails_with("32 levels"));
  EXPECT_THAT([] { yaml("a: " + std::string(5000, '[') + std::string(5000, ']')); },
              fails_with("32 levels"));
  std::string doubling = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 28; ++i) {
    const std::string last = "*a" + std::to_string(i - 1);
    doubling.append("a").append(std::to_string(i)).append(": &a").append(std::to_string(i));
    doubling.append(" [").append(last).append(", ").append(last).append("]\n");
  }
  EXPECT_THAT([&] { yaml(doubling); }, fails_with("aliases expanded"));
}

TEST(Yaml, WritesAnyNameSoThatItReadsBack) {
  for (const char* name :
       {"a: b", "#x", "[1]", "null", "a, b", "*x", "'", "\"", " κ ", "a\\b", "{", "a?b"}) {
    Yaml root{.kind = Yaml::Kind::map, .items = {{.kind = Yaml::Kind::list, .key = "files"}}};
    root.items[0].items = {{.kind = Yaml::Kind::map, .items = {Yaml::scalar(name, "file")}}};
    EXPECT_EQ(yaml(block_text(root)).at("files").items.at(0).at("file").text, name);
  }
}

}  // namespace
}  // namespace qlsbench
