#include "report/page/html.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr std::string_view style_sheet = R"(
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff;
       max-width: 54rem; margin: 0 auto; padding: 1rem 1rem 4rem; overflow-wrap: anywhere }
h1 { font-size: 1.7rem; line-height: 1.2; margin-bottom: .4rem }
h2 { margin-top: 2.6rem; padding-bottom: .2rem; border-bottom: 2px solid #1c2430 }
h3 { margin: 1.8rem 0 .4rem }
h3 small { font-weight: 400; font-size: .9rem; margin-left: .4rem }
p { margin: .5rem 0 }
a { color: #0b5fa5 }
nav a { display: inline-block; margin-right: .8rem }
sup { line-height: 0 }
small, figcaption, .note, dt { color: #505a68 }
figcaption, .note { font-size: .9rem }
.verdict { background: #eef4fa; border-left: 4px solid #0072b2; padding: .4rem .8rem }
.scroll { overflow-x: auto; margin: .8rem 0 }
table { border-collapse: collapse; width: 100%; font-size: .92rem; overflow-wrap: normal }
th, td { text-align: left; vertical-align: top; padding: .25rem .5rem;
         border-bottom: 1px solid #dde2e8 }
thead th { border-bottom: 1px solid #1c2430; vertical-align: bottom }
tbody th { font-weight: 500; white-space: nowrap }
tbody th[colspan] { font-style: italic; font-weight: 400; color: #505a68; padding-top: .7rem }
.counts td, .counts thead th + th { text-align: right; font-variant-numeric: tabular-nums }
.counts td, .ranges td:not(:last-child) { white-space: nowrap }
tbody bdi { display: inline-block; min-width: 4.8em; white-space: normal; overflow-wrap: anywhere }
.overview td:nth-child(odd):not(:last-child), .overview thead th:nth-child(odd):not(:last-child) {
  text-align: left }
.overview tbody th { min-width: 8em }
.ranges td:last-child { min-width: 14rem }
.pattern { width: min(100%, 24rem); border: 1px solid #1c2430; fill: #0072b2 }
figure { margin: 0 0 1.5rem }
img { display: block; width: 100%; margin-bottom: .4rem }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; margin: .4rem 0 }
dd { margin: 0; min-width: 0 }
pre { margin: 0; padding: .5rem; background: #f4f6f8; max-height: 16rem; overflow: auto;
      font-size: .85rem }
summary { cursor: pointer }
@media (max-width: 900px) {
  .overview { font-size: 1.6vw }
}
@media (max-width: 600px) {
  body { padding: .6rem .6rem 3rem }
  table { font-size: min(2.8vw, .92rem) }
  th, td { padding: .25rem .2rem }
  .ranges td:nth-child(n) { white-space: normal; min-width: 0 }
  .dense { font-size: min(2.4vw, .92rem) }
  .dense tbody th, .dense td { white-space: normal }
  .overview { font-size: min(2.8vw, .92rem) }
  .overview tr > :nth-child(2n + 4) { display: none }  /* the medians, which follow below */
  .overview tbody th { min-width: 0 }
  .overview td:nth-child(odd) { white-space: normal }
  dl { display: block }
  dd { margin: 0 0 .3rem }
}
)";

}  // namespace

std::string html_text(std::string_view text) {
  std::string safe;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find('\n');
    for (const char c : printable(text.substr(0, end))) {
      if (std::string_view("&<>\"").find(c) == std::string_view::npos) {
        safe += c;
      } else {
        safe += fmt::format("&#{};", static_cast<int>(c));
      }
    }
    if (end != std::string_view::npos) safe += '\n';
  }
  return safe;
}

std::string html_prose(std::string_view text) {
  return converted(
      text,
      [](std::string_view ours) { return with_powers_of_ten(html_text(ours), "<sup>", "</sup>"); },
      [](std::string_view theirs) { return "<bdi>" + html_text(theirs) + "</bdi>"; });
}

std::string html_table(const TextTable& table, std::string_view style) {
  std::string html = fmt::format("<div class=\"scroll\"><table class=\"{}\">\n<thead><tr>", style);
  for (const std::string& heading : table[0]) html += "<th>" + html_prose(heading) + "</th>";
  html += "</tr></thead>\n<tbody>\n";
  for (std::size_t i = 1; i < table.size(); ++i) {
    const auto& row = table[i];
    const std::string span = row.size() == 1 ? fmt::format(" colspan=\"{}\"", table[0].size()) : "";
    html += fmt::format("<tr><th{}>{}</th>", span, html_prose(row[0]));
    for (std::size_t j = 1; j < row.size(); ++j) html += "<td>" + html_prose(row[j]) + "</td>";
    html += "</tr>\n";
  }
  return html + "</tbody></table></div>\n";
}

std::string paragraph(std::string_view style, std::string_view text) {
  return fmt::format("<p class=\"{}\">{}</p>\n", style, html_prose(text));
}

std::string link(std::string_view target, std::string_view text) {
  return fmt::format("<a href=\"{}\">{}</a>", target, html_text(text));
}

std::string figure_html(const Figure& figure) {
  std::string html = fmt::format("<h3>{}</h3>\n<figure>\n", html_text(figure.title));
  std::vector<std::string> links;
  if (!figure.wide_picture.empty()) {
    html += fmt::format(
        "<picture><source media=\"(max-width: 600px)\" srcset=\"{}\">\n"
        "<img src=\"{}\" alt=\"{}\"></picture>\n",
        figure.narrow_picture, figure.wide_picture, html_text(figure.title));
    links = {link(figure.path + ".svg", "SVG"), link(figure.path + ".pdf", "PDF"),
             link(figure.path + ".png", "PNG")};
  }
  links.push_back(link(figure.path + ".csv", "CSV"));
  links.push_back(link(figure.path + ".gp", "gnuplot"));
  return html + fmt::format("<figcaption>{} {}</figcaption>\n</figure>\n",
                            html_prose(figure.caption), fmt::join(links, " · "));
}

std::string html_page(std::string_view title, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>{}</title>
<style>{}</style>
</head>
<body>
{}</body>
</html>
)",
                     html_text(title), style_sheet, body);
}

}  // namespace qlsbench
