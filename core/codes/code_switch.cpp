#include "core/codes/code_switch.hpp"

#include <map>

namespace lajedo {
namespace {

/// The name whose value is nearest to that of the old name. A name that the new code knows is kept.
template <class Value>
std::string nearest(const std::string& name, const std::vector<std::string>& old_names,
                    const std::vector<Value>& old_values, const std::vector<std::string>& names,
                    const std::vector<Value>& values, const std::string& preferred = {}) {
    const auto known = std::ranges::find(old_names, name);
    if (std::ranges::count(names, name) > 0) {
        return name;
    }
    const Value wanted = old_values.at(known != old_names.end() ? known - old_names.begin() : 1);
    const auto gap = [&](const std::string& candidate) {
        const Value& value = values.at(&candidate - names.data());
        return std::pair{std::max(value - wanted, wanted - value), candidate != preferred};
    };
    return *std::ranges::min_element(names, {}, gap);
}

void switch_rooms(Floor& floor, RoomCode wanted, std::vector<Text>& changes) {
    std::map<std::pair<const Room*, bool>, std::vector<std::string>> switched;
    for (Slab& slab : floor.slabs) {
        if (const Room* old = find_room(slab.room); old != nullptr && old->code != wanted) {
            const Room& room = *find_room(old->counterpart);
            const bool follows = slab.live == old->live && room.live != old->live;
            slab.live = follows ? room.live : slab.live;
            slab.use = slab.use == old->use ? room.use : slab.use;
            slab.room = room.key;
            switched[{&room, follows}].push_back(slab.name);
        }
    }
    for (const auto& [to, names] : switched) {
        changes.push_back((to.second ? phrase("%1: now “%2”, with a live load of %3.")
                                     : phrase("%1: now “%2”, with the same live load."))
                              .with(listed(names), to.first->label, brief(to.first->live, unit::kN_m2)));
    }
}

void compare_bases(const Project& before, const Project& after, std::vector<Text>& changes) {
    Problems ignored;
    const auto old = make_code(before, {}, ignored);
    const auto code = make_code(after, {}, ignored);
    if (!old || !code) {
        return;
    }
    const auto add = [&]<class Q>(const Text& what, Term<Q> from, Term<Q> to, Unit<Q> in) {
        if (from.value != to.value) {
            changes.push_back(phrase("%1: from %2 to %3.").with(what, brief(from.value, in), brief(to.value, in)));
        }
    };
    add(phrase("Cover"), old->basis().cover, code->basis().cover, unit::cm);
    add(phrase("Factor on dead load"), old->load_factors().dead, code->load_factors().dead, unit::none);
    add(phrase("Factor on live load"), old->load_factors().live, code->load_factors().live, unit::none);
}

} // namespace

std::vector<Text> switch_code(Floor& floor, const CodeOptions& code) {
    const Project before = floor;
    const CodeOptions& old = options_for(before);
    std::vector<Text> changes;
    const auto change = [&](const Text& what, std::string& name, const std::string& was, const std::string& now) {
        if (now != was) {
            changes.push_back(phrase("%1: from %2 to %3.").with(what, was, now));
            name = now;
        }
    };
    floor.code = code.key;
    change(phrase("Concrete"), floor.concrete, before.concrete,
           nearest(before.concrete, old.concretes, old.concrete_strengths, code.concretes, code.concrete_strengths));
    change(phrase("Steel"), floor.steel, before.steel,
           nearest(before.steel, old.steels, old.steel_strengths, code.steels, code.steel_strengths));
    const std::string exposure = before.exposure.empty() ? old.usual_exposure : before.exposure;
    change(phrase("Exposure"), floor.exposure, exposure,
           nearest(exposure, old.exposures, old.severities, code.exposures, code.severities, code.usual_exposure));
    if (old.rooms != code.rooms && !floor.settings.diameters.empty()) {
        floor.settings.diameters.clear();
        changes.push_back(phrase("The diameters are now the code's usual ones."));
    }
    if (floor.prices == Prices{} && code.rooms != RoomCode::nbr6120) {
        floor.prices.currency = "€";
    } else if (floor.prices == Prices{.currency = "€"} && code.rooms == RoomCode::nbr6120) {
        floor.prices = {};
    }
    switch_rooms(floor, code.rooms, changes);
    compare_bases(before, floor, changes);
    const Settings& settings = floor.settings;
    if (old.rooms != code.rooms &&
        (settings.gamma_g || settings.gamma_q || settings.cover || settings.top_cover || settings.modulus)) {
        changes.push_back(phrase("The factors, covers and modulus that you typed are kept. Check them."));
    }
    return changes;
}

} // namespace lajedo
