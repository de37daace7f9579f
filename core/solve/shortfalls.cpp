#include "core/solve/shortfalls.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;
using Cause = std::pair<const char*, Text>;

class Investigator {
public:
    Investigator(const Solution& hand, const Solution& plate, const Solution& rigid)
        : hand_(&hand), plate_(&plate), rigid_(exit_status(rigid.problems) < 2 ? &rigid : &plate) {}

    [[nodiscard]] Cause of_span(const ComparedRow<SlabMoment>& row, SlabMoment by_hand) const {
        const auto index =
            std::ranges::find(hand_->layout.panels, row.name, &Panel::name) - hand_->layout.panels.begin();
        if (index == std::ssize(hand_->layout.panels) || hand_->layout.panels[index].framed()) {
            return by_frames();
        }
        const Panel& panel = hand_->layout.panels[index];
        const PanelForces& held = rigid_->forces.panels[index];
        const SlabMoment on_rigid = held.spans[row.part].moment.value;
        if (mostly_the_beams(by_hand, on_rigid, row.by_method.back()->moment)) {
            return beams_deflect(measure(on_rigid, kNm_m));
        }
        if (hand_->forces.panels[index].spanning != Spanning::two_way &&
            row.part != hand_->forces.panels[index].main_axis) {
            return {
                "one-way",
                phrase("The hand method takes the slab as spanning one way, but near its ends it bends this way too.")};
        }
        if (panel.by_strips() && hand_->forces.panels[index].spanning == Spanning::two_way) {
            return by_strips();
        }
        const SlabMoment untwisted = moment_map(rigid_->floor, rigid_->layout.panels[index], *held.field->mesh,
                                                row.part, held.field->bending(Face::bottom, panel.direction(row.part)))
                                         .greatest();
        if (untwisted - by_hand < on_rigid - untwisted) {
            return {"twisting", phrase("The hand method leaves out twisting. Without it, plate elements give %1.")
                                    .with(measure(untwisted, kNm_m))};
        }
        if (!panel.walls.empty() && !panel.meshed()) {
            return {"walls", phrase("The hand method spreads the walls, which bend the slab more where they stand.")};
        }
        if (std::ranges::any_of(panel.sides, &Side::fixed)) {
            return {"fixity",
                    phrase("The hand method takes continuous edges as fixed, but the slabs beyond let them turn.")};
        }
        return {"coefficient", phrase("The hand method's span or coefficient gives less than the peak of the plate.")};
    }

    [[nodiscard]] Cause of_joint(const ComparedRow<SlabMoment>& row, SlabMoment by_hand) const {
        if (std::ranges::none_of(hand_->layout.support_lines, [&](const SupportLine& support_line) {
                return hand_->layout.name_of(support_line) == row.name;
            })) {
            return by_frames();
        }
        SlabMoment on_rigid;
        for (std::size_t support_line = 0; support_line < rigid_->layout.support_lines.size(); ++support_line) {
            on_rigid = rigid_->layout.name_of(rigid_->layout.support_lines[support_line]) == row.name
                           ? std::max(on_rigid, rigid_->forces.support_lines[support_line].moment.value)
                           : on_rigid;
        }
        if (mostly_the_beams(by_hand, on_rigid, row.by_method.back()->moment)) {
            return beams_deflect(measure(on_rigid, kNm_m));
        }
        SlabMoment isolated;
        for (const SupportLine& support_line : hand_->layout.support_lines) {
            support_line.for_each_side([&](const SupportLineSide& side) {
                isolated = hand_->layout.name_of(support_line) == row.name
                               ? std::max(isolated, hand_->forces.panels[side.panel].edges[side.side].isolated.value)
                               : isolated;
            });
        }
        if (isolated <= SlabMoment{}) {
            return {"continuity",
                    phrase("The hand method takes both edges as simple, but the slabs are continuous there.")};
        }
        if (isolated > 1.02 * by_hand) {
            return {"compatibility", phrase("Compatibility lowered the moment from the %1 of the isolated panel.")
                                         .with(measure(isolated, kNm_m))};
        }
        if (hand_->floor.settings.method == Method::strips) {
            return by_strips();
        }
        return {"concentration", phrase("The hand method has one even moment here. It peaks near walls and corners, "
                                        "and where the next spans are lightly loaded.")};
    }

    [[nodiscard]] Cause of_beam(const ComparedRow<Moment>& row, Moment by_hand) const {
        const auto index = std::ranges::find(hand_->floor.beams, row.name, &Beam::name) - hand_->floor.beams.begin();
        const BeamForces& held = rigid_->forces.beams[index];
        const Moment on_rigid = row.part == 0 ? held.sagging.value : held.hogging.value;
        if (mostly_the_beams(by_hand, on_rigid, row.by_method.back()->moment)) {
            return {"stiffness", phrase("The hand method has pinned columns and gives each beam its area of slab. "
                                        "Solved together, the stiffer members draw more.")};
        }
        return {"load-shape", phrase("The hand method spreads the slabs' load evenly, but they put more of it at "
                                     "midspan and on inner beams.")};
    }

private:
    template <class Q>
    static bool mostly_the_beams(Q by_hand, Q on_rigid, Q by_plate) {
        return by_plate - on_rigid >= (by_plate - by_hand) / 2.0;
    }

    static Cause by_frames() {
        return {"frames",
                phrase("Frames share each moment among the strips by fixed percentages, and leave out twisting.")};
    }

    static Cause by_strips() {
        return {"strips", phrase("Strips share the load as the slab can once it yields, and not as it does while "
                                 "elastic. They are safe at collapse, but it may crack more here.")};
    }

    static Cause beams_deflect(const Measure& on_rigid) {
        return {
            "beam-deflection",
            phrase(
                "The beams deflect, and the hand method takes them as rigid. On rigid beams, plate elements give %1.")
                .with(on_rigid)};
    }

    const Solution* hand_;
    const Solution* plate_;
    const Solution* rigid_;
};

} // namespace

void find_shortfalls(const std::vector<const Solution*>& solutions, const Solution& on_rigid_beams,
                     Comparison& comparison) {
    for (std::size_t method = 0; method < solutions.size(); ++method) {
        if (solutions[method]->floor.settings.whole_floor()) {
            continue;
        }
        const Investigator investigator(*solutions[method], *solutions.back(), on_rigid_beams);
        const auto look = [&](Compared kind, const auto& rows, auto negligible, auto cause_of) {
            for (std::size_t row = 0; row < rows.size(); ++row) {
                const auto& hand = rows[row].by_method[method];
                const auto& plate = rows[row].by_method.back();
                if (hand && plate && hand->moment < 0.9 * plate->moment && plate->moment - hand->moment > negligible) {
                    const auto [cause, why] = (investigator.*cause_of)(rows[row], hand->moment);
                    comparison.shortfalls.push_back(
                        {kind, row, method, !plate->required || hand->provided < plate->required, cause, why});
                }
            }
        };
        look(Compared::joint, comparison.joints, kNm_m(0.2), &Investigator::of_joint);
        look(Compared::span, comparison.spans, kNm_m(0.2), &Investigator::of_span);
        look(Compared::beam, comparison.beams, unit::kNm(2), &Investigator::of_beam);
    }
    std::ranges::stable_partition(comparison.shortfalls, &Shortfall::unsafe);
}

} // namespace lajedo
