#include "dataset/sha256.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <openssl/evp.h>

#include <memory>
#include <vector>

#include "qlsbench/error.hpp"
#include "text/byte_source.hpp"

namespace qlsbench {
namespace {

using Digest = std::array<unsigned char, 32>;

Digest digest_of(const ByteSource& source, std::size_t read_bytes) {
  const std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context(EVP_MD_CTX_new(),
                                                                        EVP_MD_CTX_free);
  if (!context || EVP_DigestInit_ex(context.get(), EVP_sha256(), nullptr) != 1) {
    throw Error("OpenSSL provides no SHA-256");
  }
  std::vector<char> block(read_bytes);
  while (const std::size_t count = source(block)) {
    EVP_DigestUpdate(context.get(), block.data(), count);
  }
  Digest digest{};
  EVP_DigestFinal_ex(context.get(), digest.data(), nullptr);
  return digest;
}

}  // namespace

std::string sha256_of_contents(const std::filesystem::path& file) {
  return fmt::format("{:02x}", fmt::join(digest_of(open_bytes(file), 1 << 16), ""));
}

std::array<std::uint64_t, 4> sha256_words(std::string_view text) {
  const Digest digest = digest_of(bytes_of(std::string(text)), 256);
  std::array<std::uint64_t, 4> words{};
  for (std::size_t i = 0; i < digest.size(); ++i) words[i / 8] = words[i / 8] << 8 | digest[i];
  return words;
}

}  // namespace qlsbench
