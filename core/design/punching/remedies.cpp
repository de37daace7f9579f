#include "core/design/punching/punching.hpp"

namespace lajedo {
namespace {

using unit::cm;

constexpr Length head_step = cm(5);

PunchingSite foreseen(PunchingSite site, const ColumnHead& head) {
    const Length before = site.head ? site.head->depth : Length{};
    const double deeper = ratio(site.thickness.value + head.depth, site.thickness.value + before);
    site.force = {site.force.value * (site.position == ColumnPosition::interior ? 1.08 : 1.12)};
    for (int side = 0; side < 2 && site.moments; ++side) {
        site.moments->at(side) = {site.moments->at(side).value * (1 + 0.4 * std::min(deeper - 1, 1.0))};
    }
    site.top_steel = [present = site.top_steel, deeper](Length reach) {
        return present(reach) / std::max(deeper, 1.0);
    };
    return site;
}

} // namespace

std::optional<ColumnHead> size_head(PunchingSite site, HeadKind kind, Length farthest, bool foresee,
                                    const DesignCode& code) {
    site.steel = ShearSteel::none;
    std::optional<ColumnHead> best;
    const auto volume = [&](const ColumnHead& head) {
        return (site.sides[0] + 2.0 * head.reach) * (site.sides[1] + 2.0 * head.reach) * head.depth;
    };
    const Length deepest = kind == HeadKind::drop ? 1.2 * site.thickness.value : std::min(farthest / 2.0, unit::m(1));
    for (Length depth = head_step; depth <= deepest + tolerance; depth += head_step) {
        // A capital slopes at one in two, the flattest that works as a part of the column.
        const Length widest = kind == HeadKind::drop ? farthest : 2.0 * depth;
        for (Length reach = kind == HeadKind::drop ? 2.0 * depth + head_step : widest; reach <= widest + tolerance;
             reach += head_step) {
            const ColumnHead head{kind, round_up(reach, head_step), round_up(depth, head_step)};
            if (best && volume(head) >= volume(*best)) {
                break;
            }
            PunchingSite tried = foresee ? foreseen(site, head) : site;
            tried.head = head;
            best = check_punching(tried, code, {}).passes() ? head : best;
        }
    }
    return best;
}

std::vector<PunchingRemedy> remedies_for(const PunchingSite& site, Length farthest, bool foresee,
                                         const DesignCode& code) {
    std::vector<PunchingRemedy> found;
    if (const auto head = size_head(site, HeadKind::drop, farthest, foresee, code)) {
        found.push_back(
            {"drop", phrase("Drop panel: %1 deep, %2 out").with(brief(head->depth, cm), brief(head->reach, cm)), head});
    }
    if (const auto head = size_head(site, HeadKind::capital, farthest, foresee, code)) {
        found.push_back(
            {"capital", phrase("Capital: %1 deep, %2 out").with(brief(head->depth, cm), brief(head->reach, cm)), head});
    }
    for (const ShearSteel steel : {ShearSteel::links, ShearSteel::studs}) {
        PunchingSite tried = site;
        tried.steel = steel;
        if (const Punching with = check_punching(tried, code, {}); with.passes() && with.rings) {
            found.push_back({choice(steel).key,
                             phrase("%1: %2 rings of %3 ø%4")
                                 .with(choice(steel).label, with.rings->count, with.rings->legs,
                                       brief(unit::mm.of(with.rings->diameter), unit::none)),
                             site.head, steel});
        }
    }
    return found;
}

Text punching_fault(const Punching& punching, bool remediable) {
    const PerimeterCheck& worst = punching.worst();
    if (worst.passes) {
        const Text text = phrase("The slab braces the building, so it needs punching steel for half of the force.");
        return punching.steel_fault ? Text("%1 %2").with(text, *punching.steel_fault) : text;
    }
    Text text = phrase("%1, the stress of %2 is more than the %3 that the slab resists.")
                    .with(worst.title(), measure(worst.acting.stress.value, unit::MPa, 3),
                          measure(worst.resisting.value, unit::MPa, 3));
    text = punching.steel_fault ? Text("%1 %2").with(text, *punching.steel_fault) : text;
    return remediable
               ? text
               : phrase("%1 Neither a head nor punching steel can mend that. Enlarge the column, or thicken the slab.")
                     .with(text);
}

std::optional<Text> doubt_at_the_face(const Punching& punching) {
    const PerimeterCheck& face = punching.of(PerimeterCheck::Kind::face);
    if (!punching.passes() || face.acting.stricter <= face.resisting.value) {
        return std::nullopt;
    }
    return phrase("The column's face passes for the force alone. With the moments, as some read the code, its stress "
                  "would be %1, more than the %2 that it resists. A larger column would meet both readings.")
        .with(measure(face.acting.stricter, unit::MPa), measure(face.resisting.value, unit::MPa));
}

} // namespace lajedo
