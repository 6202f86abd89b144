#include "text/latex.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <map>

#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

/// The characters that LaTeX would obey, print as another, or not know.
const std::map<std::string_view, std::string_view>& latex_spellings() {
  // clang-format off
  static const std::map<std::string_view, std::string_view> spellings = {
      {"#", R"(\#)"}, {"$", R"(\$)"}, {"%", R"(\%)"}, {"&", R"(\&)"}, {"_", R"(\_)"},
      {"{", R"(\{)"}, {"}", R"(\})"}, {"\\", R"(\textbackslash{})"},
      {"^", R"(\textasciicircum{})"}, {"~", R"(\textasciitilde{})"},
      {"<", R"(\textless{})"}, {">", R"(\textgreater{})"}, {"|", R"(\textbar{})"},
      {"'", R"(\textquotesingle{})"}, {"`", R"(\textasciigrave{})"}, {"\"", R"(\texttt{\char34})"},
      // After \\ or a rule, these would be read as its argument.
      {"[", "{[}"}, {"]", "{]}"}, {"*", "{*}"},
      {"†", R"($\dagger$)"}, {"…", R"(\dots{})"}, {"–", R"(\textendash{})"}, {"—", R"(\textemdash{})"},
      {"×", R"($\times$)"}, {"·", R"($\cdot$)"}, {"−", "$-$"}, {"≤", R"($\le$)"}, {"≥", R"($\ge$)"},
      {"√", R"($\surd$)"}, {"‖", R"($\|$)"}, {"²", "$^2$"}, {"³", "$^3$"}, {"µ", R"($\mu$)"},
      {"α", R"($\alpha$)"}, {"β", R"($\beta$)"}, {"γ", R"($\gamma$)"}, {"δ", R"($\delta$)"},
      {"ε", R"($\varepsilon$)"}, {"ζ", R"($\zeta$)"}, {"η", R"($\eta$)"}, {"θ", R"($\theta$)"},
      {"κ", R"($\kappa$)"}, {"λ", R"($\lambda$)"}, {"μ", R"($\mu$)"}, {"ν", R"($\nu$)"},
      {"ξ", R"($\xi$)"}, {"π", R"($\pi$)"}, {"ρ", R"($\rho$)"}, {"σ", R"($\sigma$)"},
      {"τ", R"($\tau$)"}, {"φ", R"($\varphi$)"}, {"χ", R"($\chi$)"}, {"ψ", R"($\psi$)"},
      {"ω", R"($\omega$)"}, {"Δ", R"($\Delta$)"}, {"Σ", R"($\Sigma$)"}, {"Ω", R"($\Omega$)"}};
  // clang-format on
  return spellings;
}

/// The letters beyond ASCII that pdflatex prints with its default fonts.
constexpr std::string_view latex_letters =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
    "ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

/// pdflatex stops at a character that it does not know, so it gets the character's number instead.
/// XeLaTeX and LuaLaTeX, which define \Umathchar, get the character.
std::string character_or_number(std::string_view character) {
  unsigned code = static_cast<unsigned char>(character[0]) & (0x7fU >> character.size());
  for (const char byte : character.substr(1))
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  return fmt::format(R"({{\ifdefined\Umathchar {}\else[U+{:04X}]\fi}})", character, code);
}

}  // namespace

std::string latex_text(std::string_view text) {
  const std::string valid = printable(text);
  std::string latex;
  for (std::size_t start = 0, end = 0; start < valid.size(); start = end) {
    for (++end; end < valid.size() && (valid[end] & 0xc0) == 0x80;) ++end;
    const std::string_view character = std::string_view(valid).substr(start, end - start);
    if (const auto found = latex_spellings().find(character); found != latex_spellings().end()) {
      latex += found->second;
    } else if (character.size() > 1 && latex_letters.find(character) == std::string_view::npos) {
      latex += character_or_number(character);
    } else {
      // TeX would join two hyphens into a dash, two commas into a quote, and two spaces into one.
      const bool may_join = character == "-" || character == "," || character == " ";
      if (may_join && latex.ends_with(character)) latex += "{}";
      latex += character;
    }
  }
  return latex;
}

std::string latex_number(double value) {
  if (std::isnan(value)) return "--";
  const std::string_view sign = value < 0 ? "-" : "";
  if (std::isinf(value)) return fmt::format(R"(${}\infty$)", sign);
  const std::vector<std::string> parts = split(rounded(std::abs(value)), 'e');
  if (parts.size() == 1) return fmt::format("${}{}$", sign, parts[0]);
  return fmt::format("${}{}10^{{{}}}$", sign, parts[0] == "1" ? "" : parts[0] + R"(\times)",
                     parts[1]);
}

std::string latex_row(const std::vector<std::string>& cells) {
  return fmt::format("{} \\\\\n", fmt::join(cells, " & "));
}

std::string latex_table_head(std::string_view alignment, const std::vector<std::string>& headings) {
  return fmt::format(
      "% Needs \\usepackage{{booktabs}}.\n\\begin{{tabular}}{{{}}}\n\\toprule\n{}\\midrule\n",
      alignment, latex_row(headings));
}

std::string latex_table_foot(std::size_t columns, const std::vector<std::string>& notes) {
  std::string latex = "\\bottomrule\n";
  for (const std::string& note : notes)
    latex +=
        latex_row({fmt::format(R"(\multicolumn{{{}}}{{l}}{{\footnotesize {}}})", columns, note)});
  return latex + "\\end{tabular}\n";
}

}  // namespace qlsbench
