#include <array>
#include <cstdint>
#include <random>
#include <string>

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

/// Half of the changes put an awkward number in the place of another. Changing bytes alone seldom makes one, and
/// usually spoils the syntax around it.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed) {
    constexpr std::array awkward{"0",     "-1",     "1e-320",     "1e-10",       "1e9",   "1e19", "1e155",
                                 "1e308", "-1e308", "2147483647", "-2147483648", "32767", "nan",  "inf"};
    std::minstd_rand random(seed);
    std::string text(data, data + size);
    const std::size_t digit = text.find_first_of("0123456789", random() % (size + 1));
    if (digit == std::string::npos || random() % 2 == 0) {
        return LLVMFuzzerMutate(data, size, most);
    }
    constexpr const char* in_number = "0123456789.-e";
    const std::size_t start = text.find_last_not_of(in_number, digit) + 1;
    text.replace(start, text.find_first_not_of(in_number, digit) - start, awkward.at(random() % awkward.size()));
    return text.copy(reinterpret_cast<char*>(data), most);
}
// NOLINTEND(readability-identifier-naming)
