#pragma once

#include <cstdint>
#include <stdexcept>
#include <string_view>

namespace lajedo::fuzz {

/// Each fuzzer defines this. An exception that leaves it is a finding.
void try_input(std::string_view bytes);

inline void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

} // namespace lajedo::fuzz

// Each fuzzer is one file, so this is defined once in each.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    lajedo::fuzz::try_input({reinterpret_cast<const char*>(data), size});
    return 0;
}
