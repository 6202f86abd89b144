#include "dataset/sha256.hpp"
#include "support/files.hpp"

namespace qlsbench {
namespace {

TEST(Sha256, GivesTheStandardsExampleForTheDecompressedText) {
  const test::Scratch scratch;
  const std::string abc_gzipped("\x1f\x8b\x08\0\0\0\0\0\0\x03KLJ\x06\0\xc2\x41$5\x03\0\0\0", 23);
  EXPECT_EQ(sha256_of_contents(scratch.write("f", abc_gzipped)),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_EQ(sha256_words("abc")[1], 0x414140de5dae2223U);
}

}  // namespace

}  // namespace qlsbench
