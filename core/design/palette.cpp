#include "core/design/palette.hpp"

#include <limits>

namespace lajedo {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();

} // namespace

void Palette::add(const BarRun& steel, Area covers) {
    if (steel.options.empty() || steel.fixed) {
        return;
    }
    for (const Length& diameter : diameters_) {
        const auto option = std::ranges::find(steel.options, diameter, &BarOption::diameter);
        volumes_.push_back(option == steel.options.end() ? impossible : raw(option->cost * covers));
    }
}

double Palette::steel_with(const std::vector<bool>& allowed) const {
    double total = 0;
    for (std::size_t row = 0; row < volumes_.size(); row += diameters_.size()) {
        double lightest = impossible;
        for (std::size_t i = 0; i < diameters_.size(); ++i) {
            lightest = allowed[i] ? std::min(lightest, volumes_[row + i]) : lightest;
        }
        total += lightest;
    }
    return total;
}

std::vector<Length> Palette::reduced() const {
    std::vector<bool> allowed(diameters_.size(), false);
    for (auto row = volumes_.begin(); row != volumes_.end(); row += std::ssize(diameters_)) {
        allowed[std::min_element(row, row + std::ssize(diameters_)) - row] = true;
    }
    const std::vector<bool> used = allowed;
    for (double total = steel_with(allowed);;) {
        std::optional<std::size_t> cheapest;
        const double among_few = practical_ ? 1.02 : 1.01;
        double without_it = total * (std::ranges::count(allowed, true) > 3 ? 1.05 : among_few);
        for (std::size_t i = 0; i < allowed.size(); ++i) {
            if (allowed[i]) {
                allowed[i] = false;
                if (const double without = steel_with(allowed); without < without_it) {
                    without_it = without;
                    cheapest = i;
                }
                allowed[i] = true;
            }
        }
        if (!cheapest) {
            break;
        }
        allowed[*cheapest] = false;
        total = without_it;
    }
    std::vector<Length> kept;
    for (std::size_t i = 0; i < allowed.size() && (practical_ || allowed != used); ++i) {
        if (allowed[i]) {
            kept.push_back(diameters_[i]);
        }
    }
    return kept;
}

} // namespace lajedo
