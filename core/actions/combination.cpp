#include "core/actions/combination.hpp"

namespace lajedo {

RowCombination::RowCombination(const Combination& combination, const std::vector<LoadCase>& cases) {
    for (std::size_t index = 0; index < cases.size(); ++index) {
        factors_.push_back(combination.allows(cases[index]) ? combination.factor_on(cases[index]).value : 0);
        if (index == 0 || !cases[index].goes_with(cases[index - 1])) {
            groups_.push_back({static_cast<int>(index), 0, cases[index].optional(), combination.has(cases[index])});
        }
        groups_.back().end = static_cast<int>(index) + 1;
    }
}

} // namespace lajedo
